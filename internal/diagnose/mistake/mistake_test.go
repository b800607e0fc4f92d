package mistake

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/internal/diagnose/model"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/verify/clause"
	"github.com/dslconform/dslconform/reference"
)

func fails(p Hypothesis, wanted func(golden.Vector) bool) bool {
	return slices.ContainsFunc(golden.Vectors(), func(v golden.Vector) bool {
		if !wanted(v) {
			return false
		}
		out, _ := p.Answer(v.Question)
		return !v.Accepts(out)
	})
}

func TestEveryMistakeIsCaught(t *testing.T) {
	t.Parallel()
	for _, m := range Catalogue() {
		// Another reading is no mistake, and with some integration rules it gives accepted answers.
		if m.Reading != "R4" && !fails(Making(m.Forms()[0]), func(golden.Vector) bool { return true }) {
			t.Errorf("%s is not caught", m.Name)
		}
	}
}

// changes reports whether a program's answers to an operation differ clearly from the method's.
func changes(p Hypothesis, op string) bool {
	const stride, clearly = 7, 1e-3
	for i, v := range golden.Vectors() {
		if v.Op != op || i%stride != 0 {
			continue
		}
		calculation, _ := model.Prepare(v.Question)
		right := calculation.Result(model.Run{})
		if !(math.Abs(calculation.Result(model.Run{Change: p.Change})-right) <= clearly*math.Abs(right)) {
			return true
		}
	}
	return false
}

func TestEveryFormIsCaughtInAWholeCalculationAlone(t *testing.T) {
	for _, op := range []string{"isdn_snr", "adsl_rate"} {
		t.Run(op, func(t *testing.T) {
			t.Parallel()
			for _, m := range Catalogue() {
				for i, form := range m.Forms() {
					if changes(Making(form), op) && !fails(Making(form), func(v golden.Vector) bool { return v.Op == op }) {
						t.Errorf("form %d of %s is not caught", i, m.Name)
					}
				}
			}
		})
	}
}

func TestTheCatalogueCoversEveryClauseAndReading(t *testing.T) {
	names, advice := map[string]bool{}, ""
	for _, m := range Catalogue() {
		if names[m.Name] || !strings.HasSuffix(m.Advice.String(), ".") || !strings.Contains(m.Advice.String(), "; ") {
			t.Errorf("%s needs a name of its own, and a sentence with what went wrong and how to mend it", m.Name)
		}
		for i, form := range m.Forms() {
			if form.Dial == nil || form.Name() != m.Name {
				t.Fatalf("form %d of %s has no dial, or belongs to another entry too", i, m.Name)
			}
		}
		names[m.Name], advice = true, advice+m.Advice.String()
	}
	for _, c := range clause.All() {
		if !slices.ContainsFunc(Catalogue(), func(m *Mistake) bool { return m.Clause == c.Number }) {
			t.Errorf("clause %s has no mistake", c.Number)
		}
	}
	for reading := 1; reading <= 12; reading++ {
		if !strings.Contains(advice, fmt.Sprintf("(reading R%d)", reading)) {
			t.Errorf("reading R%d has no mistake", reading)
		}
	}
}

// A dial whose right value were not the model's would report a false "expected".
func TestADialAtItsRightValueChangesNothing(t *testing.T) {
	t.Parallel()
	column := model.Place{System: reference.G9921, Direction: reference.Downstream, Placement: reference.Unrestricted}
	for _, dial := range Dials() {
		right := dial.RightIn(column)
		if !dial.Continuous() || math.IsNaN(right) || dial.kind == tableCell {
			continue
		}
		p := Making(Cause{Dial: dial, Value: right})
		for i, v := range golden.Vectors() {
			if i%23 != 0 {
				continue
			}
			if out, _ := p.Answer(v.Question); !v.Accepts(out) {
				t.Errorf("%s at %v fails %s", dial.Name, right, v.ID)
				break
			}
		}
	}
}

func TestACauseSaysWhatWasMeasuredAndWhere(t *testing.T) {
	downstream := model.Place{Direction: reference.Downstream}
	isdnInStep := model.Place{Receiver: reference.ReceiverISDN, Timing: model.Synchronous}
	for _, c := range []struct {
		cause  Cause
		within Span
		want   string
	}{
		{turned("next-exponent", 1.4), Span{}, "next-exponent 2.1 your NEXT grows as f^1.4; the exponent is 1.5."},
		{turned("gap-constant", 9.8), Span{}, "gap-of-9.8 1.4 The gap starts from 9.8 dB; this method uses 9.75 dB."},
		{turned("table-1-first-tone", 38).Only(downstream), Span{},
			"table-1-first-tone 4.2 you have 38 for the first tone; the table has 33. This happens only downstream."},
		{turned("background", -130).Only(isdnInStep), Span{},
			"background 3.1 your background noise is -130 dBm/Hz; it should be -140 dBm/Hz. This happens only for ISDN, with a synchronous disturber."},
		{turned("required-snr", 27), from(26.5, 27),
			"required-snr 3.3 your ISDN needs an SNR of about 27 dB; it should need 26.46 dB. The answers fit any value from 26.5 dB to 27 dB."},
		{turned("table-fpsl", 51.5), Span{}, "table-fpsl 6.3 you have 51.5 dB for FPSL; the table has 52 dB. This happens only for adjacent quads."},
	} {
		if got := fmt.Sprint(c.cause.Name(), " ", c.cause.Clause(), " ", c.cause.Advice(c.within).String()); got != c.want {
			t.Errorf("got  %s\nwant %s", got, c.want)
		}
	}
}

var marker = regexp.MustCompile(`\{\w+\}`)

// Each dial's sentence is a format with markers, and nothing else checks that they are all filled in.
func TestEveryDialsAdviceIsWholeInBothLanguages(t *testing.T) {
	japanese, err := language.Find(language.Japanese)
	if err != nil {
		t.Fatal(err)
	}
	filter, _ := MeasuredFilter(slices.Repeat([]float64{1}, 75))
	measured := []*Dial{filter.Dial, MeasuredLoads([]Stair{{FromBits: 2.5, LoadBits: 2}}).Dial}
	englishWord := regexp.MustCompile(`(?i)\b(?:the|your?|is|of|than|bits|tones?)\b`)
	for _, dial := range slices.Concat(Dials(), UserDataDials(1, 1), measured) {
		markers := func(lang language.Language) []string {
			return slices.Compact(slices.Sorted(slices.Values(marker.FindAllString(language.Sprintf(dial.says).In(lang), -1))))
		}
		if !slices.Equal(markers(japanese), markers(language.Language{})) {
			t.Errorf("the translation of %q has other markers", dial.says)
		}
		cause := Cause{Dial: dial, Value: 1, Place: model.Place{Timing: model.Synchronous}}
		for _, advice := range []language.Text{cause.sentence(Span{}), cause.Advice(from(1, 2))} {
			both := advice.String() + advice.In(japanese)
			if marker.MatchString(both) || strings.Contains(both, "%!") || englishWord.MatchString(advice.In(japanese)) {
				t.Errorf("%s: %s", dial.Name, both)
			}
		}
	}
}

func TestABoundOnAValueThatIsWrittenByItsSize(t *testing.T) {
	dial := UserDataDials(50, 51.5)[2]
	got := Cause{Dial: dial, Value: -30}.Advice(Span{Low: dial.Span.Low, High: -25}).String()
	if !strings.Contains(got, "spectrum x lower than") || !strings.Contains(got, "at least 25 dB lower") {
		t.Error(got)
	}
}
