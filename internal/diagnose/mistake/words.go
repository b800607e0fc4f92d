package mistake

import (
	"math"
	"strconv"
	"strings"

	"github.com/dslconform/dslconform/internal/diagnose/model"
	"github.com/dslconform/dslconform/internal/files/language"
)

// Spell writes a value of the dial as its sentence does.
func (d *Dial) Spell(value float64) language.Text {
	if d.spell != nil {
		return d.spell(value)
	}
	return WithUnit(value, d.Unit)
}

// WithUnit writes a number to six digits, and then its unit.
func WithUnit(value float64, unit string) language.Text {
	digits := strconv.FormatFloat(value, 'g', 6, 64)
	if size := math.Abs(value); size >= 1e5 && size < 1e9 {
		digits = strconv.FormatFloat(math.Round(value), 'f', 0, 64)
	}
	return digitsWithUnit(digits, unit)
}

// wordUnits are the units that are words, and so have a plural and a translation.
var wordUnits = map[string]struct{ one, several language.Format }{
	"bits":      {"%s bit", "%s bits"},
	"tones":     {"%s tone", "%s tones"},
	"symbols":   {"%s symbol", "%s symbols"},
	"symbols/s": {"%s symbols/s", "%s symbols/s"},
	"digits":    {"%s digit", "%s digits"},
	"decimals":  {"%s decimal", "%s decimals"},
}

func digitsWithUnit(digits, unit string) language.Text {
	formats, isAWord := wordUnits[unit]
	switch {
	case !isAWord:
		return language.Verbatim(strings.TrimSpace(digits + " " + unit))
	case digits == "1":
		return language.Sprintf(formats.one, digits)
	}
	return language.Sprintf(formats.several, digits)
}

// spellBySize writes a value as its size and a word for its sign, as in "3 dB too low".
func (d *Dial) spellBySize(unit string, positive, negative language.Format) {
	d.withSign = func(value float64, size language.Text) language.Text {
		if value < 0 {
			return language.Sprintf(negative, size)
		}
		return language.Sprintf(positive, size)
	}
	d.spell = func(value float64) language.Text { return d.withSign(value, WithUnit(math.Abs(value), unit)) }
}

func signed(value float64) language.Text {
	if value < 0 {
		return language.Layout("− %v", -value)
	}
	return language.Layout("+ %v", value)
}

var placeWords = map[string]language.Format{
	"g992.1":         "for G.992.1",
	"g992.2":         "for G.992.2",
	"isdn":           "for ISDN",
	"annex":          "for ADSL",
	"annex-a":        "for Annex A",
	"annex-c":        "for Annex C",
	"annex-c-next":   "in Annex C's NEXT symbols",
	"annex-c-fext":   "in Annex C's FEXT symbols",
	"c-dbm":          "for DBM",
	"c-fbm":          "for FBM",
	"downstream":     "downstream",
	"upstream":       "upstream",
	"synchronous":    "with a synchronous disturber",
	"unsynchronised": "with a disturber that is not synchronous",
	"unrestricted":   "for unrestricted placement",
	"adjacent-quad":  "for adjacent quads",
}

// PlaceText describes a place, as in "for G.992.2, downstream". Its Japanese is a list of nouns.
func PlaceText(place model.Place) language.Text {
	var words []language.Text
	for _, choice := range place.Choices() {
		words = append(words, language.Sprintf(placeWords[choice]))
	}
	return language.Commas(words)
}
