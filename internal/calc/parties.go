package calc

import (
	"slices"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/text"
)

// Parties is two parties' tables, each held against the method.
type Parties struct {
	tables [2]*Table // with the same cells in the same order
}

// compareBoth marks a cell where either table differs from the method.
func (t *Table) compareBoth(files []rateFile) error {
	t.Parties = &Parties{}
	for i, file := range files {
		own := &Table{Setup: t.Setup, Rows: slices.Clone(t.Rows), grid: t.grid}
		if err := own.compare(file.Table); err != nil {
			return err
		}
		t.Parties.tables[i] = own
	}
	for i := range t.Rows {
		first, second := t.Parties.rows(i)
		t.Rows[i].ValueDiffers = first.Differs() || second.Differs()
	}
	return nil
}

func (p *Parties) rows(i int) (first, second Row) { return p.tables[0].Rows[i], p.tables[1].Rows[i] }

// differ is false where both agree with the method, as two lawful integration rules do.
func differ(first, second Row) bool {
	if !first.Differs() && !second.Differs() {
		return false
	}
	a, b := first.Theirs, second.Theirs
	return a != nil && b != nil && (a.High <= b.Low || b.High <= a.Low) ||
		first.TheirVerdict != nil && second.TheirVerdict != nil && *first.TheirVerdict != *second.TheirVerdict
}

// between counts the cells that both tables have.
type between struct {
	Shared      int `json:"shared"`
	Differences int `json:"differences"`
	// Of the differences, those where only that table agrees with the method, and those where neither does.
	FirstAgrees   int `json:"first_agrees"`
	SecondAgrees  int `json:"second_agrees"`
	NeitherAgrees int `json:"neither_agrees"`
}

func (p *Parties) between() between {
	var b between
	for i := range p.tables[0].Rows {
		first, second := p.rows(i)
		if first.compared() && second.compared() {
			b.Shared++
		}
		if !differ(first, second) {
			continue
		}
		b.Differences++
		switch {
		case !first.Differs():
			b.FirstAgrees++
		case !second.Differs():
			b.SecondAgrees++
		default:
			b.NeitherAgrees++
		}
	}
	return b
}

func (p *Parties) name(party int) string {
	return text.Line(p.tables[party].Comparison.File, longestName)
}

// lines say where the tables differ from each other, and then how each stands to the method.
func (p *Parties) lines() []language.Text {
	var cells []language.Text
	for i := range p.tables[0].Rows {
		if first, second := p.rows(i); differ(first, second) {
			cells = append(cells, language.Sprintf("! %s: %s has %s, %s has %s, and the method gives %s", describe(first.Cell),
				p.name(0), theirsAndOurs(first)[0], p.name(1), theirsAndOurs(second)[0], theirsAndOurs(first)[1]))
		}
	}
	b := p.between()
	said := append(firstOf(cells), language.Sprintf("The two tables differ from each other in %d of the %s that both have.", b.Differences, countCells(b.Shared)))
	if b.Differences > 0 {
		said = append(said, indented(language.Sprintf("Of those, %s agrees with the method in %d, %s in %d, and neither in %d.",
			p.name(0), b.FirstAgrees, p.name(1), b.SecondAgrees, b.NeitherAgrees)))
	}
	for i, own := range p.tables {
		format := language.Format("%s differs from the method.")
		if own.Comparison.Differences == 0 {
			format = "%s agrees with the method."
		}
		said = append(said, language.Sprintf(format, p.name(i)))
		for _, line := range own.Comparison.summary() {
			said = append(said, indented(line))
		}
	}
	return said
}

var partyFields = []string{"first", "first_differs", "second", "second_differs", "parties_differ"}

func (p *Parties) addTo(r record, i int) {
	first, second := p.rows(i)
	for field, row := range map[string]Row{"first": first, "second": second} {
		if row.Theirs != nil {
			r[field] = golden.Round(row.Theirs.Value)
		}
		if row.compared() {
			r[field+"_differs"] = row.Differs()
		}
	}
	if first.compared() && second.compared() {
		r["parties_differ"] = differ(first, second)
	}
}
