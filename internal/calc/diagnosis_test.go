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
func printedBy(t *testing.T, program mistake.Hypothesis, change func(*ratetable.Study)) string {
	ours := calculate(t, func(r *Request) { r.Lengths = []string{"0.5km:5km:0.5km"} })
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
		program mistake.Hypothesis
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
			theirs := printedBy(t, c.program, c.change)
			table := calculate(t, func(r *Request) { r.Compare = []string{theirs} })
			want := strings.Replace(c.want, ": ", ": the results are consistent with this cause: ", 1)
			wantText(t, table.Text(english), "Diagnosis: "+want, "That reproduces all ")
			if len(table.Comparison.Diagnosis) != 1 || !table.Comparison.Undecided.IsZero() {
				t.Errorf("more is said:\n%s", lines(english.All(table.Differences())))
			}
		})
	}
}

func TestAFewCellsCannotDecide(t *testing.T) {
	theirs := ratesFile(t, "3000,g992.1-a,downstream,352000,,", "3000,g992.1-a,upstream,456000,,")
	got := calculate(t, func(r *Request) { r.Compare = []string{theirs} }).Text(english)
	if !strings.Contains(got, "cannot decide") || strings.Contains(got, "Diagnosis") {
		t.Error(got)
	}
}

func TestATableWithNoCauseSaysWhatItShows(t *testing.T) {
	theirs := ratesFile(t, "500,g992.1-a,downstream,8001000,,", "500,g992.1-a,upstream,832000,,", "3000,g992.1-a,downstream,320000,,")
	got := calculate(t, func(r *Request) { r.Compare = []string{theirs} }).Text(english)
	wantText(t, got, "above the 7136 kbit/s that 8 bits", "a multiple of 4 kbit/s", "is higher than the method's",
		"No figure differs for G.992.1 Annex A upstream.", "differ only at 0.5 km", "--working --compare")
}

func TestATableIsTriedWithTheOtherCable(t *testing.T) {
	theirs := fileOf(t, calculate(t, func(r *Request) { r.Cable = "awg26" }).CSV())
	table := calculate(t, func(r *Request) { r.Compare = []string{theirs} })
	wantText(t, table.Text(english), "add --cable awg26")
	if table.Holds() || len(table.Comparison.Diagnosis) > 0 {
		t.Error(table.Comparison)
	}
}

func TestTwoPartiesTables(t *testing.T) {
	right := printedBy(t, nil, func(*ratetable.Study) {})
	wrong := printedBy(t, mistake.Making(mistake.Find("cap-of-15").Forms()[0]), func(*ratetable.Study) {})
	table := calculate(t, func(r *Request) { r.Compare = []string{right, wrong} })
	b := table.Parties.between()
	if table.Holds() || b.Shared != 140 || b.Differences == 0 || b.FirstAgrees != b.Differences {
		t.Errorf("%+v", b)
	}
	wantText(t, table.Text(english), right+" agrees with the method.", wrong+" differs from the method.", "clause 4.3")
	wantText(t, table.CSV(), ",first,first_differs,second,second_differs,parties_differ\n", "832000,false,1280000,true,true\n")
}

func TestAKnownMistakeIsToldBeforeOtherData(t *testing.T) {
	theirs := printedBy(t, mistake.Making(mistake.Find("fext-length-in-km").Forms()[0]), func(*ratetable.Study) {})
	causes := calculate(t, func(r *Request) { r.Compare, r.Victims = []string{theirs}, []string{"g992.1-c-fbm"} }).Comparison.Diagnosis
	if len(causes) != 1 || causes[0].Mistake != "fext-length-in-km" {
		t.Errorf("%+v", causes)
	}
}

func TestATableIsAdvisedNoFlagOfVerify(t *testing.T) {
	theirs := fileOf(t, calculate(t, func(r *Request) { r.Pilot, r.Victims = true, []string{"g992.1-a"} }).CSV())
	got := calculate(t, func(r *Request) { r.Compare = []string{theirs} }).Text(english)
	if !strings.Contains(got, "differs only on reading R9") || strings.Contains(got, "--accept-reading") {
		t.Error(got)
	}
}
