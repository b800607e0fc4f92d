package calc

import (
	"math"
	"slices"

	"github.com/dslconform/dslconform/internal/diagnose/lists"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// observations are what the differing cells show by themselves, for a table whose cause was not found.
func (t *Table) observations() []language.Text {
	compared := lists.Keep(t.Rows, func(row Row) bool { return row.Theirs != nil })
	differing := lists.Keep(compared, func(row Row) bool { return row.ValueDiffers })
	said := append(impossibleRates(differing), sideOf(differing), linksThatAgree(compared), lengthsThatAgree(compared, differing))
	return slices.DeleteFunc(said, language.Text.IsZero)
}

// rateOfBits is the rate with so many bits in each bitmap.
func rateOfBits(victim ratetable.Victim, bits int) float64 {
	_, annex := victim.ADSL()
	rateBPS, err := reference.AnnexCRate(annex, bits, bits)
	if err != nil {
		rateBPS, _ = reference.AnnexARate(bits)
	}
	return rateBPS
}

func highestRateBPS(cell ratetable.Cell) float64 {
	system, _ := cell.Victim.ADSL()
	p, _ := reference.ParametersOf(system, cell.Direction)
	mostBits, _ := reference.Truncate(math.MaxInt32)
	return rateOfBits(cell.Victim, mostBits*(p.LastTone-p.FirstTone+1))
}

// impossibleRates are those that no cable and no disturber can give.
func impossibleRates(differing []Row) []language.Text {
	var said []language.Text
	rates := lists.Keep(differing, func(row Row) bool { return row.Victim != ratetable.ISDN })
	if above := lists.Keep(rates, func(row Row) bool { return row.Theirs.Low > highestRateBPS(row.Cell) }); len(above) > 0 {
		theirs, highest := amounts(above[0].Victim, above[0].Theirs.Value, highestRateBPS(above[0].Cell))
		said = append(said, language.Sprintf("%s is %s, above the %s that 8 bits on each of table 1's tones allow (clauses 4.2 to 4.7). "+
			"Rates that are too high for any line: %d.", describe(above[0].Cell), theirs, highest, len(above)))
	}
	isBetweenSteps := func(row Row) bool {
		stepBPS := rateOfBits(row.Victim, 1)
		_, annex := row.Victim.ADSL()
		return annex == reference.AnnexA && math.Ceil(row.Theirs.Low/stepBPS)*stepBPS >= row.Theirs.High
	}
	if between := lists.Keep(rates, isBetweenSteps); len(between) > 0 {
		theirs, _ := amounts(between[0].Victim, between[0].Theirs.Value, between[0].Theirs.Value)
		said = append(said, language.Sprintf("%s is %s, and whole bits give Annex A a multiple of 4 kbit/s (clauses 4.3 and 4.4).",
			describe(between[0].Cell), theirs))
	}
	return said
}

func sideOf(differing []Row) language.Text {
	switch len(lists.Keep(differing, func(row Row) bool { return row.Theirs.Value > row.Value })) {
	case len(differing):
		return language.Sprintf("Every figure that differs is higher than the method's.")
	case 0:
		return language.Sprintf("Every figure that differs is lower than the method's.")
	}
	return language.Text{}
}

func linksThatAgree(compared []Row) language.Text {
	agreeing := slices.DeleteFunc(allLinks(), func(link Link) bool {
		own := lists.Keep(compared, func(row Row) bool { return row.Link() == link })
		return len(own) == 0 || slices.ContainsFunc(own, Row.Differs)
	})
	if len(agreeing) == 0 {
		return language.Text{}
	}
	return language.Sprintf("No figure differs for %s.", nameLinks(agreeing))
}

// lengthsThatAgree relies on the rows' order, which is by length.
func lengthsThatAgree(compared, differing []Row) language.Text {
	fromM, toM := differing[0].LengthM, differing[len(differing)-1].LengthM
	if fromM == compared[0].LengthM && toM == compared[len(compared)-1].LengthM {
		return language.Text{}
	}
	if fromM == toM {
		return language.Sprintf("The figures differ only at %s.", kilometres(fromM))
	}
	return language.Sprintf("The shortest line with a difference is %s, and the longest is %s.", kilometres(fromM), kilometres(toM))
}
