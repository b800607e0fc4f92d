package diagnose

import (
	"context"
	"errors"
	"math"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/reference"
)

func TestACauseIsStatedOnlyIfItPredictsNewAnswers(t *testing.T) {
	t.Parallel()
	ofTheSuite := map[[2]float64]bool{}
	for _, a := range answersOf(golden.Reference(), protocol.OpSNRGap) {
		ofTheSuite[[2]float64{a.In.Number("coding_gain_db"), a.In.Number("margin_db")}] = true
	}
	// This one starts from 9.55 dB on every question that the search can see, and on no other.
	surveying := true
	imitator := protocol.Formulas{SNRGap: func(c, m float64) (float64, error) {
		if ofTheSuite[[2]float64{c, m}] || surveying {
			return 9.55 - c + m, nil
		}
		return 9.55 - c + m + math.Sin(1000*(c+m)), nil
	}}
	answers := answersOf(imitator, protocol.OpSNRGap)
	start := func(context.Context) (Process, error) { return running{imitator}, nil }

	if said := text(Diagnose(t.Context(), answers, Options{})); !strings.Contains(said, "consistent with this cause: your gap starts from 9.55 dB") {
		t.Errorf("with nobody to ask:%s", said)
	}
	if said := text(Diagnose(t.Context(), answers, Options{Start: start})); !strings.Contains(said, "It then predicted your answers to ") {
		t.Errorf("with a true cause:%s", said)
	}
	endSurvey := func(stage language.Text) { surveying = !strings.HasPrefix(stage.String(), "looking for the cause") }
	if result := Diagnose(t.Context(), answers, Options{Start: start, Progress: endSurvey}); len(result.Findings) > 0 {
		t.Errorf("with a false cause:%s", text(result))
	}
}

func TestAConstantAnswerIsToldAsThatAndBlamesNoClause(t *testing.T) {
	t.Parallel()
	result := diagnoseProgram(plain{slips: slips{"ISDN's SNR": is(10)}}.formulas(), isdnOnly...)
	if len(result.Findings)+len(result.Blame) > 0 || len(result.Observations) != 1 || !strings.Contains(text(result), "every answer is 10 dB.") {
		t.Errorf("blamed %v:%s", blamed(result), text(result))
	}
}

func TestErrorsAreTracedToTheFormulaThatRaisesThem(t *testing.T) {
	t.Parallel()
	for name, c := range map[string]struct {
		fails func(in protocol.Values) bool
		want  string
	}{
		"on some questions": {func(in protocol.Values) bool { return in.Number("length_m") > 3000 }, "fails only where length_m is above"},
		"on every question": {func(protocol.Values) bool { return true }, ""},
	} {
		program := protocol.Func(func(q protocol.Question) (protocol.Values, error) {
			if (q.Op == protocol.OpFEXT || q.Op == protocol.OpISDNSNR) && c.fails(q.In) {
				return nil, errors.New("NaN")
			}
			return golden.Reference().Answer(q)
		})
		result := diagnoseProgram(program, protocol.OpNEXT, protocol.OpFEXT, protocol.OpISDNSNR)
		said := text(result)
		if !slices.Equal(blamed(result), []string{"2.2"}) || !strings.Contains(said, "isdn_snr: the errors that were tried follow from your errors in fext.") ||
			!strings.Contains(said, c.want) {
			t.Errorf("%s: blamed %v:%s", name, blamed(result), said)
		}
	}
}

func TestErrorsInAWholeCalculationAloneBlameNoClause(t *testing.T) {
	t.Parallel()
	program := protocol.Formulas{ISDNSNR: func(loop reference.Loop, signal reference.Curve) (float64, error) {
		if loop.LengthM > 3000 {
			return 0, errors.New("NaN")
		}
		return plain{}.isdnSNR(loop, signal)
	}}
	result := diagnoseProgram(program, isdnOnly...)
	if len(result.Blame) > 0 || len(result.Unexplained) == 0 || !strings.Contains(text(result), "fails only where length_m is above") {
		t.Errorf("blamed %v:%s", blamed(result), text(result))
	}
}

// The clock here is synctest's, which moves only while the program sleeps.
func TestTheTimeLimitHoldsForTheWholeDiagnosis(t *testing.T) {
	t.Parallel()
	program := plain{slips: slips{"gap": is(9.55), "NEXT's answer": func(x float64) float64 { return x * (1 + 1e10*x) }}}.formulas()
	answers := answersOf(program, protocol.OpSNRGap, protocol.OpNEXT)
	for pause, want := range map[time.Duration]string{
		700 * time.Millisecond: "It then predicted your answers", // the survey leaves time for that
		time.Hour:              "consistent with this cause",
	} {
		synctest.Test(t, func(t *testing.T) {
			began := time.Now()
			result := Diagnose(t.Context(), answers, Options{Start: func(ctx context.Context) (Process, error) {
				return running{protocol.Func(func(q protocol.Question) (protocol.Values, error) {
					select {
					case <-ctx.Done():
						return nil, ctx.Err()
					case <-time.After(pause):
						return program.Answer(q)
					}
				})}, nil
			}})
			if took := time.Since(began); took > usualTimeLimit || !strings.Contains(text(result), want) {
				t.Errorf("at %v an answer, it took %v:%s", pause, took, text(result))
			}
		})
	}
}
