package ratefile

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/internal/files/vocabulary"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// example makes the header that a refusal suggests. It keeps what the file says, and fills in the rest.
type example struct {
	*reader
	table.Outline
	header []string
	taken  []string // the choices of the columns of figures so far
}

func explain(name string, data []byte, chosen Chosen, refusal error) error {
	return table.Adviser{
		IsValue: isANumber,
		Header: func(o table.Outline) []string {
			e := &example{reader: newReader(name, chosen), Outline: o, header: make([]string, len(o.Columns))}
			e.nameTexts()
			return e.nameNumbers()
		},
		Units: "km for a length, and bit/s, kbit/s or Mbit/s for a rate",
		Read: func(name string) error {
			_, err := parse(name, data, chosen)
			return err
		},
	}.Explain(name, data, refusal)
}

// nameTexts names the columns that hold victims, directions or placements.
func (e *example) nameTexts() {
	for i, column := range e.Columns {
		last := column.First()
		if cell := column.Cells[len(column.Cells)-1]; !isNoFigure(cell) && !table.IsDitto(cell) {
			last = cell // the first row may be a header
		}
		l := e.label(last)
		switch {
		case column.IsNumeric || table.HeadsNotes(column.Header) || e.label(column.Header).aboutADisturber:
		case vocabulary.PlacementNamed(last) != "":
			e.header[i] = "placement"
		case !l.isPlain():
		case l.namesAVictim() && e.has("victim"):
			e.header[i] = "annex"
		case l.namesAVictim():
			e.header[i] = "victim"
		case l.direction != "":
			e.header[i] = "direction"
		}
		if e.header[i] == "victim" && l.direction != "" {
			e.header[i] = "victim name" // which has the direction too
		}
	}
}

func (e *example) has(header string) bool { return slices.Contains(e.header, header) }

func (e *example) nameNumbers() []string {
	length := slices.IndexFunc(e.Columns, func(c table.Column) bool {
		return c.IsNumeric && (isLengthHeader(c.Header) || isALength(c.First()))
	})
	if length < 0 {
		length = slices.IndexFunc(e.Columns, func(c table.Column) bool {
			return c.IsNumeric && !table.HeadsCounter(c.Header) && (c.First() != "0" || !c.CountsRows())
		})
	}
	if length < 0 {
		return nil
	}
	e.header[length] = "length (" + e.lengthUnit(e.Columns[length]) + ")"
	var figures []int
	for i, c := range e.Columns {
		l := e.label(c.Header)
		isAside := table.HeadsNotes(c.Header) || table.HeadsCounter(c.Header) || isLengthHeader(c.Header) ||
			l.measure == derived || l.isOtherSystem || i < length && c.CountsRows()
		if c.IsNumeric && i != length && !isAside {
			figures = append(figures, i)
		}
	}
	// Those that say more choose first. Of a rate and a requirement, the requirement may be what the table is for.
	slices.SortStableFunc(figures, func(a, b int) int { return e.rank(e.Columns[b]) - e.rank(e.Columns[a]) })
	for _, i := range figures {
		// Beside columns that say what they hold, one that says something else holds no figures.
		if c := e.Columns[i]; e.rank(c) > 0 || c.Header == "" || e.rank(e.Columns[figures[0]]) == 0 {
			e.header[i] = e.figureHeader(c)
		}
	}
	if e.taken == nil {
		return nil
	}
	return e.header
}

func (e *example) rank(c table.Column) int {
	l := e.label(c.Header)
	rank := 0
	for _, says := range []bool{l.hasVictim(), l.direction != "", l.measure != none, e.chosen.AreCriteria && requirementWord.MatchString(c.Header)} {
		if says {
			rank++
		}
	}
	return rank
}

// figureHeader is empty for a column whose victim and direction another has taken.
func (e *example) figureHeader(c table.Column) string {
	around := e.Texts
	if vocabulary.IsAtAModem(c.Header) {
		around = []string{"receives"}
	}
	l := e.label(vocabulary.AsMostLikelyMeant(c.Header, around))
	said := l.names
	for _, text := range e.Texts {
		if title := e.label(text); !title.doubtfulVictim && !title.aboutADisturber {
			said = said.with(title.names)
		}
	}
	isSNR := l.measure == snr || l.inDecibels || l.system == isdn && l.measure != rate
	for _, named := range e.choices(isSNR) {
		victim, isWhole := named.victim()
		if !isWhole {
			said = names{direction: said.direction} // a column of names gives the victim
		}
		choice := fmt.Sprint(named, isSNR)
		if slices.Contains(e.taken, choice) || named.contradicts(said) {
			continue
		}
		e.taken = append(e.taken, choice)
		figure := "rate (" + e.rateUnit(c) + ")"
		if isSNR {
			figure = "SNR (dB)"
		}
		return strings.Join(strings.Fields(fmt.Sprint(victim, " ", named.direction, " ", figure)), " ")
	}
	return ""
}

// choices lists what a column's header may name: whatever no column of names gives. The chosen victims come first.
func (e *example) choices(isSNR bool) []names {
	directions := []reference.Direction{reference.Downstream, reference.Upstream}
	switch {
	case e.has("direction") || e.has("victim name"):
		directions = []reference.Direction{""}
	case e.chosen.Direction == reference.Upstream:
		slices.Reverse(directions)
	}
	var choices []names
	for _, victim := range slices.Concat(e.chosen.Victims, victims) {
		named := e.label(string(victim)).names
		if e.has("victim") || e.has("victim name") {
			named = names{}
		}
		for _, named.direction = range directions {
			if isSNR == (victim == ratetable.ISDN) {
				choices = append(choices, named)
			}
		}
	}
	return choices
}

func (e *example) lengthUnit(c table.Column) string {
	if vocabulary.IsScaled(c.Header) {
		return table.UnknownUnit
	}
	if unit, found := vocabulary.Length.In(c.Header); found {
		return unit.Name
	}
	if bracketed.MatchString(c.Header) && !isGloss(c.Header) {
		return table.UnknownUnit
	}
	for _, text := range e.Texts {
		if unit, found := vocabulary.Length.In(text); found {
			return unit.Name
		}
	}
	if c.Largest() > maxLengthM/1000 {
		return "m"
	}
	return "km"
}

// rateUnit never puts an example in the place of something that the file says.
func (e *example) rateUnit(c table.Column) string {
	if e.label(c.Header).isScaled || slices.ContainsFunc(e.Texts, vocabulary.ScalesTable) {
		return table.UnknownUnit
	}
	texts := append([]string{c.Header}, e.Texts...)
	for _, other := range e.Columns {
		if !other.IsNumeric {
			texts = append(texts, other.First())
		} else if vocabulary.Rate.IsIn(other.Header) {
			texts = append(texts, other.Header)
		}
	}
	for _, text := range texts {
		switch l := e.label(text); {
		case l.doubtfulUnit, l.mayGiveUnit:
			return table.UnknownUnit
		case l.rateUnit.Size != 0:
			return l.rateUnit.Name
		}
	}
	switch {
	case c.Largest() > mostKbps:
		return "bit/s"
	case c.Largest() > 0 && c.Largest() < mostMbps:
		return "Mbit/s"
	}
	return "kbit/s"
}
