package phrase

import (
	"slices"
	"strings"

	"github.com/dslconform/dslconform/golden/protocol"
)

// Labelled writes the phrase with a label in each slot: "a line of <length>".
func (p *Phrase) Labelled(language Language) string {
	return p.labelled(language)
}

func (t *template) labelled(language Language) string {
	labels := Parts{}
	for _, name := range t.slotNames(language) {
		labels[name] = slotNamed(name).labelIn(language)
	}
	return t.fill(labels, language)
}

func (s slot) labelIn(language Language) string {
	if s.kind == cornersSlot {
		return cornerForm.labelled(language) + Wording{", …", "、…"}[language]
	}
	return "<" + s.label[language] + ">"
}

// Values says what each slot of the phrase may hold, where its label does not.
func (p *Phrase) Values(language Language) []string {
	var lines []string
	for _, name := range p.slotNames(language) {
		s := p.narrowSlot(name)
		values := s.values(language)
		if values != "" {
			lines = append(lines, s.labelIn(language)+": "+values)
		}
	}
	return slices.Compact(lines)
}

// narrowSlot has only the choices that the phrase's own operation takes.
func (p *Phrase) narrowSlot(name string) slot {
	op, _ := protocol.Lookup(p.Op)
	for _, field := range op.In {
		if field.Name == name {
			return slotOf(field)
		}
	}
	return slotNamed(name)
}

func (s slot) values(language Language) string {
	var alternatives []string
	for _, choice := range s.choices {
		alternatives = append(alternatives, choice[language])
	}
	switch {
	case s.kind == curveSlot:
		alternatives = CurveForms(language)
	case s.units != "":
		return Wording{"a number in " + s.units, "数値（単位は " + strings.Replace(s.units, "bits", "ビット", 1) + "）"}[language]
	}
	return strings.Join(alternatives, " | ")
}
