package breakpoints

import (
	"strings"

	"github.com/dslconform/dslconform/internal/files/lazy"
	"github.com/dslconform/dslconform/internal/files/vocabulary"
)

// quantity is what a column of levels holds.
type quantity struct {
	ours        vocabulary.Unit
	others      string  // for a message
	cleanHeader string  // likewise
	difference  string  // the unit of a difference between two levels
	low, high   float64 // what is physically possible
	unnamedTop  float64 // above this, a column that names no unit cannot be in ours
}

const silentDBmPerHz = -1000

var (
	spectrum = &quantity{
		ours:        vocabulary.Unit{Kind: vocabulary.Spectrum, Name: "dBm/Hz", Size: 1e-3, InDecibels: true},
		others:      "dBW/Hz, dBm/kHz, mW/Hz or W/Hz",
		cleanHeader: "frequency (kHz),downstream (dBm/Hz),upstream (dBm/Hz)",
		difference:  "dB",
		low:         silentDBmPerHz,
		high:        20,
		unnamedTop:  -1,
	}
	attenuation = &quantity{
		ours:        vocabulary.Unit{Kind: vocabulary.Attenuation, Name: "dB/km", Size: 1},
		others:      "dB/m, dB/100m, dB/kft, dB/mile or Np/km",
		cleanHeader: "frequency (kHz),loss (dB/km)",
		difference:  "dB/km",
		high:        1000,
		unnamedTop:  1000,
	}
)

// toOurs converts a level to dBm/Hz, or a loss to dB/km.
func toOurs(level float64, from vocabulary.Unit) float64 {
	switch {
	case from.Kind != vocabulary.Spectrum:
		return from.ToBase(level)
	case level == 0 && !from.InDecibels:
		return silentDBmPerHz
	}
	return from.ToDBmPerHz(level)
}

// unitIn finds the first unit of this kind in some text.
func (q *quantity) unitIn(text string) (vocabulary.Mention, bool) {
	if text == "" {
		return vocabulary.Mention{}, false
	}
	mentions := q.ours.Kind.Mentions(vocabulary.WithWordsApart(text))
	if mentions == nil {
		return vocabulary.Mention{}, false
	}
	return mentions[0], true
}

var (
	perSomeLength = lazy.Compile(`(?i)(?:\bper|/) ?(?:\d+ ?)?(?:yards?|yd|foot|hundred|thousand|kilo|section|loop|pair|length)|` +
		`(?:^|[^長])(?:あたり|当た?り)|\bper \d|往復|round.trip`)
	relativeLevel = lazy.Compile(`(?i)relative to|referred to|reference[ a-z]*[:=] ?-?[\d.]+ ?(?:m?w|db)|` +
		`(?:^|\D )db (?:re|below|above|down)\b|\bre\.? -?\d|相対|(?:を|に対する)基準|を0 ?dB`)
)

// mayGiveUnit reports whether text with no unit in it may still say what the levels are in.
func (q *quantity) mayGiveUnit(text string) bool {
	if vocabulary.AnnouncesUnit(text) || relativeLevel.MatchString(text) {
		return true
	}
	if q == spectrum {
		return vocabulary.MayGiveBandwidth(text)
	}
	return perSomeLength.MatchString(text)
}

var decibels = lazy.Compile(`(?i)(?:^|[^a-z])(?:db|m?np(?:$|[^a-z]))|デシベル`)

// hertzIn finds a unit of frequency that stands by itself, and not in dBm/Hz or "at 160 kHz". It gives its size in Hz.
func hertzIn(text string) (float64, bool) {
	text = vocabulary.WithWordsApart(text)
	for _, density := range vocabulary.Spectrum.Mentions(text) {
		text = strings.Replace(text, density.Name, " ", 1)
	}
	mentions := vocabulary.Frequency.Mentions(text)
	for i, mention := range mentions {
		before := strings.TrimRight(text[:mention.Start], " ")
		isDivisor := strings.HasSuffix(before, "/") || strings.HasSuffix(before, "√")
		// "frequency, 4 to 1104 kHz" and "f/kHz" do give the unit.
		givesTheUnit := i == len(mentions)-1 && frequencyWord.MatchString(text) && !decibels.MatchString(text)
		if !mention.IsFigure && !isDivisor || givesTheUnit {
			return mention.Size, true
		}
	}
	return 0, false
}
