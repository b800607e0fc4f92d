package mistake

import (
	"math"
	"slices"

	"github.com/dslconform/dslconform/internal/diagnose/model"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/reference"
)

// cell is a row of one of the specification's tables.
type cell struct {
	clause, name string
	words        language.Format
	unit         string
	span         Span
	at           func(*model.Model) *float64
}

var cells = []cell{
	{"4.2", "table-1-termination", "ADSL's termination", "Ω", decades(1, 1e4),
		func(m *model.Model) *float64 { return &m.Table1.Ohm }},
	{"4.2", "table-1-spectrum", "the transmitted spectrum", "dBm/Hz", from(-150, 60),
		func(m *model.Model) *float64 { return &m.Table1.PSDDBmPerHz }},
	{"4.2", "table-1-coding-gain", "the coding gain", "dB", from(-20, 30),
		func(m *model.Model) *float64 { return &m.Table1.CodingGainDB }},
	{"4.2", "table-1-margin", "the margin", "dB", from(-20, 30),
		func(m *model.Model) *float64 { return &m.Table1.MarginDB }},
	{"4.2", "tone-spacing", "the tone spacing", "Hz", decades(1, 1e7),
		func(m *model.Model) *float64 { return &m.Table1.SpacingHz }},
	{"4.2", "table-1-first-tone", "the first tone", "", from(0, 255),
		func(m *model.Model) *float64 { return &m.Table1.FirstTone }},
	{"4.2", "table-1-last-tone", "the last tone", "", from(0, 520),
		func(m *model.Model) *float64 { return &m.Table1.LastTone }},
	{"6.1", "table-disturbers", "the number of disturbers", "", from(0, 100),
		func(m *model.Model) *float64 { return &m.Losses.Disturbers }},
	{"6.2", "table-npsl", "NPSL", "dB", from(-100, 200),
		func(m *model.Model) *float64 { return &m.Losses.NPSLDB }},
	{"6.2", "table-fpsl", "FPSL", "dB", from(-100, 200),
		func(m *model.Model) *float64 { return &m.Losses.FPSLDB }},
}

const wrongCell = "you have {value} for %s; the table has {right}."

func tableDials() []*Dial {
	var all []*Dial
	for _, c := range cells {
		dial := number(c.clause, c.name, c.span, wrongCell, c.at).of(language.Sprintf(c.words)).in(c.unit).ofKind(tableCell)
		if c.clause == "4.2" && c.unit == "" {
			dial.being(aToneNumber)
		}
		all = append(all, dial)
	}
	// Where a row of table 1 differs from column to column, a slip can move all its cells alike.
	for i, c := range cells {
		if c.clause == "4.2" && len(all[i].rightsIn(model.Place{})) > 1 {
			all = append(all, c.moved())
		}
	}
	byFrequency := derived("4.2", "tone-spacing", from(1000, 9000), reference.ToneSpacingHz, wrongCell,
		func(m *model.Model, spacingHz float64) {
			m.Table1.SpacingHz = spacingHz
			m.Band.CurvesByFrequency = true
		})
	inWatts := derived("4.2", "table-1-spectrum", decades(1e-18, 1e3), math.NaN(), wrongCell,
		func(m *model.Model, wPerHz float64) { m.Table1.PSDDBmPerHz = reference.ToDBm(wPerHz) })
	inWatts.right = func(m *model.Model) float64 { return reference.FromDBm(m.Table1.PSDDBmPerHz) }
	all = append(all, inWatts.of(language.Sprintf("the transmitted spectrum")).in("W/Hz").ofKind(tableCell).keyed("table-1-spectrum-in-watts"))
	return append(all, byFrequency.of(language.Sprintf("the tone spacing")).in("Hz").ofKind(tableCell).keyed("tone-spacing-and-curves"))
}

func (c cell) moved() *Dial {
	const says = "%s is {value} than in table 1."
	dial := derived(c.clause, c.name, from(-130, 130), 0, says, func(m *model.Model, offset float64) { *c.at(m) += offset })
	if c.unit == "" {
		dial.in("tones").among(slices.Concat(multiples(1, 1, 8), multiples(-1, 1, 6))...)
	} else {
		dial.in("dB")
	}
	dial.spellBySize(dial.Unit, "%s higher", "%s lower")
	return dial.of(language.Sprintf(c.words)).keyed(c.name + "-moved").ofKind(tableShift)
}
