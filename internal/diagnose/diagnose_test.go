package diagnose

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
	"github.com/dslconform/dslconform/internal/files/slowtest"
	"github.com/dslconform/dslconform/reference"
)

var (
	isdnOnly = []string{protocol.OpISDNSNR}
	adslOnly = []string{protocol.OpADSLRate}
)

func TestACorrectProgramHasNoDiagnosis(t *testing.T) {
	t.Parallel()
	if result := diagnoseProgram(plain{}.formulas(), plainOps...); text(result) != "" || len(result.Blame) > 0 {
		t.Errorf("%s\nblame: %v", text(result), blamed(result))
	}
}

func TestMistakesThatNobodyListedAreMeasured(t *testing.T) {
	t.Parallel()
	times := func(factor float64) func(float64) float64 { return func(x float64) float64 { return factor * x } }
	for name, c := range map[string]struct {
		slips slips
		ops   []string
		want  []string
	}{
		"an exponent":       {slips{"NEXT's exponent": is(1.4)}, wholeOnly, []string{"2.1 next-exponent 1.4 1.5"}},
		"a frequency":       {slips{"NEXT's frequency": is(150e3)}, plainOps, []string{"2.1 next-reference-frequency 150000 160000 Hz"}},
		"one cause not two": {slips{"gap": is(9.55)}, plainOps, []string{"1.4 gap-constant 9.55 9.75 dB"}},
		"the background":    {slips{"background": is(linear(-167))}, wholeOnly, []string{"2.3 background -137 -140 dBm/Hz"}},
		"an impedance":      {slips{"ISDN's ohms": is(135)}, isdnOnly, []string{"2.4 isdn-termination 135 110 Ω"}},
		"a cell":            {slips{"downstream first tone": is(38)}, adslOnly, []string{"4.2 table-1-first-tone 38 33"}},
		"a slight error":    {slips{"spacing": is(4312)}, adslOnly, []string{"4.2 tone-spacing 4312 4312.5 Hz"}},
		"an index":          {slips{"index": func(i float64) float64 { return i - 1 }}, adslOnly, []string{"1.3 curve-index -1 0 tones"}},
		"a power of the gain": {
			slips{"FEXT's gain": func(h float64) float64 { return h * h }}, plainOps, []string{"2.2 fext-gain-power 2 1"},
		},
		"weights": {
			slips{"NEXT's share": is(0.63), "FEXT's share": is(0.37)}, adslOnly, []string{"4.6 bitmap-shares 0.63 0.629412"},
		},
		"a threshold":               {slips{"threshold": is(26.64)}, plainOps, []string{"3.3 required-snr 26.64 26.46 dB"}},
		"a slight error in the SNR": {slips{"ISDN's ohms": is(111)}, isdnOnly, []string{"2.4 isdn-termination 111 110 Ω"}},
		"a coarse step":             {slips{"step": is(16e3)}, isdnOnly, []string{"3.2 integration-step 16000 4312.5 Hz"}},
		"one direction":             {slips{"upstream NEXT": times(3)}, wholeOnly, []string{"2.1 next-scaled 3 1"}},
		"one bitmap": {
			slips{"background in NEXT symbols": is(0)}, adslOnly, []string{"4.5 background-left-out 0 1e-17 W/Hz"},
		},
		"a rounded value": {
			slips{"SNR": func(snr float64) float64 { return linear(math.Floor(2*reference.ToDB(snr)) / 2) }},
			adslOnly, []string{"1.3 tone-snr-rounded 0.5 0 dB"},
		},
		"too few digits": {
			slips{"NEXT's answer": func(x float64) float64 { return mistake.ToDigits(x, 3) }}, plainOps, []string{"2.1 next-digits 3 6 digits"},
		},
		"a step so coarse that some signals vanish": {slips{"step": is(40e3)}, isdnOnly, []string{"3.2 integration-step 40000 4312.5 Hz"}},
		"a cell of a table of loads": {
			slips{"load": func(bits float64) float64 { return []float64{0, 0, 2, 3, 4, 4, 6, 7, 8}[int(bits)] }},
			adslOnly, []string{"4.3 load-replaced 4 5 bits"},
		},
		"loads from a table of any thresholds": {
			slips{"rounding": func(bits float64) float64 { return bits + math.Sin(3*bits)/4 }}, adslOnly, []string{"4.3 load-thresholds"},
		},
		"a cable that is looked up in steps": {
			slips{"cable's frequency": func(fHz float64) float64 { return 8 * 4312.5 * math.Floor(fHz/(8*4312.5)) }},
			adslOnly, []string{"5.1 cable-thinned 8 1 tones"},
		},
		"a background in one loop": {slips{"background": is(1e-16)}, adslOnly, []string{"2.3 background -130 -140 dBm/Hz"}},
		"a filter of any shape": {
			slips{"filter": func(gain float64) float64 { return gain * gain * (3 - 2*gain) }}, isdnOnly, []string{"1.2 filter-shape"},
		},
		"integrals with gaps of any size": {
			slips{"weight at": func(fHz float64) float64 { return fHz * max(0, math.Sin(fHz*fHz/2e9)) }},
			isdnOnly, []string{"3.2 integrals-skip-tones"},
		},
		"an ignored input":        {slips{"NPSL": is(50)}, plainOps, []string{"2.1 npsl-ignored 50 dB"}},
		"a sum that is not reset": {slips{"carried share": is(1)}, adslOnly, []string{"2.3 noise-not-reset"}},
		"three in one formula": {
			slips{"rounding": math.Round, "cap": is(15), "minimum": is(1)}, []string{protocol.OpToneBits},
			[]string{"4.3 cap-of-15 15 8 bits", "4.3 one-bit-tones-kept 1 2 bits", "4.3 rounded-to-nearest"},
		},
		"three in one rate": {
			slips{"FEXT's exponent": is(2.2), "gap": is(9.55), "cap": is(12)}, adslOnly,
			[]string{"1.4 gap-constant 9.55 9.75 dB", "2.2 fext-exponent 2.2 2", "4.3 bit-cap 12 8 bits"},
		},
		"one that hides behind a rounder pair": {
			slips{"background": is(1e-14), "ISDN's SNR": func(db float64) float64 { return db + reference.ToDB(4) }}, isdnOnly,
			[]string{"1.1 signal-factor 16 4", "2.3 background-in-mw -110 -140 dBm/Hz"},
		},
		"two slight ones that a third would imitate": {
			slips{"NEXT's exponent": is(1.49), "NEXT's frequency": is(163840)}, []string{protocol.OpNEXT},
			[]string{"2.1 next-exponent 1.49 1.5", "2.1 next-reference-frequency 163840 160000 Hz"},
		},
		"a slight gap is no rounded capacity": {slips{"gap": is(9.73)}, adslOnly, []string{"1.4 gap-constant 9.73 9.75 dB"}},
		"two that act on the same answers": {
			slips{"NEXT's exponent": is(1.3), "NEXT's frequency": is(100e3)}, []string{protocol.OpNEXT},
			[]string{"2.1 next-exponent 1.3 1.5", "2.1 next-reference-frequency 100000 160000 Hz"},
		},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			skipIfSlow(t, c.ops)
			result := diagnoseProgram(plain{slips: c.slips}.formulas(), c.ops...)
			if !slices.Equal(figures(result), c.want) || len(result.Observations) > 0 {
				t.Errorf("got %q, want %q\n%s", figures(result), c.want, text(result))
			}
		})
	}
}

func TestTheWordsOfADiagnosis(t *testing.T) {
	slowtest.Skip(t)
	t.Parallel()
	for name, c := range map[string]struct {
		result func() Result
		want   []string
	}{
		"a sheet is measured with no further question": {
			func() Result {
				return diagnoseSheet(plain{slips: slips{"NEXT's exponent": is(1.4)}}.formulas(), wholeOnly...)
			},
			[]string{"Diagnosis: clause 2.1: the results are consistent with this cause: your NEXT grows as f^1.4; the exponent is 1.5.\n  That reproduces all "},
		},
		"a value that a sheet cannot fix is a span": {
			func() Result {
				return diagnoseSheet(plain{slips: slips{"threshold": is(26.64)}}.formulas(), protocol.OpISDNVerdict)
			},
			[]string{"any value from 26.5 dB to 27.01 dB"},
		},
		"what cannot be told apart is offered": {
			func() Result { return diagnoseSheet(plain{slips: slips{"gap": is(9.55)}}.formulas(), adslOnly...) },
			[]string{"your gap starts from 9.55 dB", "would give the same answers", "clause 4.2, table-1-coding-gain: you have 3.2 dB"},
		},
		"an odd value is only an effect": {
			func() Result {
				return diagnoseProgram(plain{slips: slips{"NPSL": func(db float64) float64 { return db - 0.5815 }}}.formulas(), adslOnly...)
			},
			[]string{"clause 2.1: the effect is the same as that of this mistake: your NEXT is 1.143", "Or it is one of the causes listed below."},
		},
		"another reading is no mistake": {
			func() Result { return diagnoseSheet(making("largest-of-three")) },
			[]string{"agrees with the text, and differs only on reading R7"},
		},
		"a cable of one's own": {
			func() Result {
				own := func(_ string, fHz, _ float64) float64 { return linear(-25 * math.Sqrt(fHz/160e3)) }
				return diagnoseProgram(plain{gainOf: own}.formulas(), isdnOnly...)
			},
			[]string{"clause 5.1: your answers do not depend on cable", "docs/built-in-data.md"},
		},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			said := text(c.result())
			for _, want := range c.want {
				if !strings.Contains(said, want) {
					t.Errorf("no %q in:%s", want, said)
				}
			}
		})
	}
}

func TestAFaultThatIsNotFoundIsNotNamed(t *testing.T) {
	t.Parallel()
	saturating := slips{"FEXT's length": func(km float64) float64 { return km / (1 + km/7) }}
	for name, c := range map[string]struct {
		slips  slips
		ops    []string
		blamed []string
		want   string
	}{
		"in a whole calculation": {saturating, isdnOnly, []string{"2.2"},
			"right with NEXT alone, and fails with FEXT alone. That points to FEXT (clause 2.2). The error in dB changes with length_m."},
		"in a formula that the whole calculations use": {saturating, plainOps, []string{"2.2"},
			"adsl_rate: the failures that were tried follow from your own answers to fext."},
		"in one branch": {
			slips{"upstream NEXT": func(x float64) float64 { return x * (2 + math.Sin(math.Log(x+1e-30))) }}, adslOnly, []string{"2.1"},
			"among the questions that were asked, it fails only where direction is upstream",
		},
		"between tones": {slips{"carried share": is(0.7)}, adslOnly, nil, "your rate is not the sum of the rates of its tones"},
		"in a part of the range": {
			slips{"NEXT's answer": func(x float64) float64 { return x * (1 + 1e10*x) }}, []string{protocol.OpNEXT}, []string{"2.1"},
			"each wrong answer is too high"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			skipIfSlow(t, c.ops)
			result := diagnoseProgram(plain{slips: c.slips}.formulas(), c.ops...)
			if len(result.Findings) > 0 || !slices.Equal(blamed(result), c.blamed) || !strings.Contains(text(result), c.want) {
				t.Errorf("blamed %v:%s", blamed(result), text(result))
			}
			if strings.Contains(text(result), "digits") || len(result.Notes) > 0 {
				t.Errorf("rounding is blamed: %v%s", result.Notes, text(result))
			}
		})
	}
}

func TestOneRoundedAnswerGetsANote(t *testing.T) {
	t.Parallel()
	answers := answersOf(golden.Reference(), protocol.OpLineGain)
	rounded := &answers[slices.IndexFunc(answers, func(a Answer) bool { return a.ID == "line_gain/length/2750m" })]
	rounded.Got, rounded.Failed = protocol.Values{"power_gain": 0.000768}, true
	if result := Diagnose(t.Context(), answers, Options{}); !strings.Contains(result.Notes[rounded.ID].String(), "too few digits") {
		t.Errorf("notes: %v%s", result.Notes, text(result))
	}
}

func TestStateBetweenQuestionsIsNamed(t *testing.T) {
	t.Parallel()
	for name, c := range map[string]struct {
		start func() protocol.Implementation
		op    string
		want  string
	}{
		"a cache with too few keys": {
			func() protocol.Implementation {
				cache := map[[2]any]float64{}
				return plain{gainOf: func(cable string, fHz, gain float64) float64 {
					if _, found := cache[[2]any{cable, fHz}]; !found {
						cache[[2]any{cable, fHz}] = gain
					}
					return cache[[2]any{cable, fHz}]
				}}.formulas()
			},
			protocol.OpADSLRate, "clause 5.1: |H|² from an earlier question is used again although length_m has changed",
		},
		"a sum that is never reset": {
			func() protocol.Implementation {
				sum := 0.0
				return plain{slips: slips{"rate": func(rate float64) float64 { sum += rate; return sum }}}.formulas()
			},
			protocol.OpADSLRate, "is not reset from one question to the next",
		},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			result := diagnoseStarts(c.start, c.op)
			if !strings.Contains(text(result), c.want) || len(result.AskedAfter) != 1 {
				t.Errorf("asked after: %v%s", result.AskedAfter, text(result))
			}
		})
	}
}

// A fault that nothing fits, in both whole calculations, makes the longest search.
func BenchmarkTheLongestSearch(b *testing.B) {
	*long = true
	program := plain{slips: slips{"cable": func(dbPerKm float64) float64 { return 3 * math.Sqrt(dbPerKm) }}}.formulas()
	for b.Loop() {
		diagnoseProgram(program, wholeOnly...)
	}
}
