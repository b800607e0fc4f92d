package calc

import (
	"fmt"
	"strings"
	"testing"

	"github.com/dslconform/dslconform/internal/diagnose/mistake"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// printedBy writes a table as another program would: rates in whole kbit/s, and SNRs to 0.01 dB.
func printedBy(t *testing.T, lengths string, program mistake.Program, change func(*ratetable.Study)) string {
	ours := calculate(t, func(r *Request) { r.Lengths = []string{lengths} })
	study := ours.Study
	change(&study)
	rows := []string{"length_m,victim,direction,rate_kbps,snr_db"}
	for _, row := range ours.Rows {
		out, err := program.Answer(Question(study, row.Cell))
		if err != nil {
			t.Fatal(err)
		}
		figures := fmt.Sprintf("%.0f,", out.Number("rate_bps")/1000)
		if row.Victim == ratetable.ISDN {
			figures = fmt.Sprintf(",%.2f", out.Number("snr_db"))
		}
		rows = append(rows, fmt.Sprintf("%v,%s,%s,%s", row.LengthM, row.Victim, row.Direction, figures))
	}
	return fileOf(t, lines(rows))
}

func scaledBy(curve reference.Curve, factor float64) reference.Curve {
	values := make([]float64, len(curve.Values))
	for k, value := range curve.Values {
		values[k] = factor * value
	}
	curve.Values = values
	return curve
}

func TestATableIsToldItsCause(t *testing.T) {
	asGiven := func(*ratetable.Study) {}
	for name, c := range map[string]struct {
		program mistake.Program
		change  func(*ratetable.Study)
		want    string
	}{
		"a cap": {mistake.Making(mistake.Find("cap-of-15").Forms()[0]), asGiven, "clause 4.3: A tone is capped at 15 bits"},
		"a cable": {nil, func(s *ratetable.Study) { s.Cable = scaledBy(s.Cable, 1.03) },
			"clause 5.1: the table was made with a cable that loses 3 % more than the one given."},
		"a spectrum": {nil, func(s *ratetable.Study) {
			s.Disturber.Downstream = scaledBy(s.Disturber.Downstream, reference.FromDB(1.5))
			s.Disturber.Upstream = s.Disturber.Downstream
		}, "clause 2.1: the table was made with a disturber whose spectrum is 1.5 dB higher than the one given."},
		"the placement": {nil, func(s *ratetable.Study) { s.NPSLDB, s.FPSLDB = 55, 52 },
			"clause 6.3: the table was made for the other placement"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			theirs := printedBy(t, "0.5km:5km:0.5km", c.program, c.change)
			table := calculate(t, func(r *Request) { r.Compare = theirs })
			wantText(t, table.Text(english), "Diagnosis: "+c.want, "That reproduces all ")
			if len(table.Comparison.Diagnosis) != 1 || table.Comparison.Undecided != "" {
				t.Errorf("more is said:\n%s", lines(english.All(table.comparisonLines())))
			}
		})
	}
}

func TestAFewCellsCannotDecide(t *testing.T) {
	theirs := ratesFile(t, "3000,g992.1-a,downstream,352000,,", "3000,g992.1-a,upstream,456000,,")
	got := calculate(t, func(r *Request) { r.Compare = theirs }).Text(english)
	if !strings.Contains(got, "cannot decide") || strings.Contains(got, "Diagnosis") {
		t.Error(got)
	}
}
