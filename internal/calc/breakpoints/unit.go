package breakpoints

import (
	"math"
	"strconv"
	"strings"

	"github.com/dslconform/dslconform/internal/files/lazy"
	"github.com/dslconform/dslconform/internal/files/table"
)

// unit is a unit that levels can be converted from.
type unit struct {
	name    string // as the file writes it
	convert func(float64) float64
}

func (u unit) equals(other unit) bool { return math.Abs(u.convert(2)-other.convert(2)) < 1e-9 }

// quantity is what a column of levels holds.
type quantity struct {
	ours       unit
	others     string      // for a message
	difference string      // the unit of a difference between two levels
	known      lazy.Regexp // finds a unit of this kind: the whole, and its three parts
	fromParts  func(numerator string, count float64, denominator string) func(float64) float64
	low, high  float64 // what is physically possible
	unnamedTop float64 // above this, a column that names no unit cannot be in ours
}

const (
	per            = `\s*(?:/|[_ ]per[_ ]|_)\s*\(?`
	countOfUnits   = `(\d[\d.,]*)?[ _]?`
	lengthUnit     = `(` + table.LengthUnits + `)`
	silentDBmPerHz = -1000
)

func unchanged(level float64) float64 { return level }

var (
	spectrum = &quantity{
		ours:       unit{name: "dBm/Hz", convert: unchanged},
		others:     "dBW/Hz, dBm/kHz, mW/Hz or W/Hz",
		difference: "dB",
		known: lazy.Compile(`(?i)((dbm|dbw|(?:\b|_|[µμ])[munp]?w)(?:` + per + `|[ ·・-]?)` + countOfUnits +
			`([kmg]?)hz)(?:$|[^a-z/])`),
		fromParts:  toDBmPerHz,
		low:        silentDBmPerHz,
		high:       20,
		unnamedTop: -1,
	}
	attenuation = &quantity{
		ours:       unit{name: "dB/km", convert: unchanged},
		others:     "dB/m, dB/100m, dB/kft, dB/mile or Np/km",
		difference: "dB/km",
		known: lazy.Compile(`(?i)((db|m?np)(?:` + per + `|[ ·・-])` + countOfUnits + lengthUnit +
			`)(?:$|[^a-z/√])`),
		fromParts:  toDBPerKm,
		high:       1000,
		unnamedTop: 1000,
	}
)

var (
	hzPerPrefix = map[string]float64{"": 1, "k": 1e3, "m": 1e6, "g": 1e9}
	mWPerUnit   = map[string]float64{"w": 1e3, "mw": 1, "uw": 1e-3, "µw": 1e-3, "μw": 1e-3, "nw": 1e-6, "pw": 1e-9}
	dBPerUnit   = map[string]float64{"db": 1, "np": 20 / math.Ln10, "mnp": 0.02 / math.Ln10}
)

func toDBmPerHz(power string, count float64, prefix string) func(float64) float64 {
	bandwidthDB := 10 * math.Log10(count*hzPerPrefix[prefix])
	return func(level float64) float64 {
		switch {
		case power == "dbm":
			return level - bandwidthDB
		case power == "dbw":
			return level + 30 - bandwidthDB
		case level == 0:
			return silentDBmPerHz
		}
		return 10*math.Log10(level*mWPerUnit[power]) - bandwidthDB
	}
}

func toDBPerKm(loss string, count float64, length string) func(float64) float64 {
	factor := dBPerUnit[loss] * 1000 / (count * table.MetresIn(length))
	return func(level float64) float64 { return level * factor }
}

// unitIn finds the first unit of this kind in some text, and where it starts.
func (q *quantity) unitIn(text string) (found unit, index int, ok bool) {
	parts := q.known.FindStringSubmatch(text)
	if parts == nil {
		return unit{}, 0, false
	}
	count, ok := countIn(parts[3])
	numerator := strings.TrimPrefix(strings.ToLower(parts[2]), "_")
	found = unit{name: strings.TrimPrefix(parts[1], "_"), convert: q.fromParts(numerator, count, strings.ToLower(parts[4]))}
	return found, strings.Index(text, parts[1]), ok
}

var (
	withThousands = lazy.Compile(`^[1-9]\d{0,2},(?:\d{3}\.\d+|000)$`)
	eitherComma   = lazy.Compile(`^[1-9]\d{0,2},\d{3}$`)
)

// countIn reads the number within a unit, such as the 100 of dB/100m. With none, it is 1.
func countIn(written string) (float64, bool) {
	switch {
	case written == "":
		return 1, true
	case withThousands.MatchString(written):
		written = strings.ReplaceAll(written, ",", "")
	case eitherComma.MatchString(written):
		return 0, false
	}
	count, err := strconv.ParseFloat(strings.Replace(written, ",", ".", 1), 64)
	return count, err == nil && count > 0
}

var (
	decibels = lazy.Compile(`(?i)(?:^|[^a-z])(?:db|m?np(?:$|[^a-z]))|デシベル`)
	// anyUnit finds what reads as a unit, whether or not we can convert it.
	anyUnit = lazy.Compile(`(?i)(?:^|[^a-z])` +
		`(db[a-zµμ]{0,3}|m?np|nepers?|watts?|volts?|[mµμunp][wv]|linear)(?:$|[^a-z])|` +
		`(?:[(\[_]| in |^) ?([wv]|vrms|%|ohms?|Ω|rad|deg)(?:[/²^_]| ?[)\]])|(?:_| in |^)([wv%])$|` +
		`[(\[]([^()\[\]]{1,12}/ ?[√\d]* ?(?:[kmg]?hz|k?m|k?ft|mi|tone|bin))[)\]]|(真数|デシベル|ワット)`)
	// dualBitmap is spelt as dBm is.
	dualBitmap = lazy.Compile(`\bDBM\b`)
	shouted    = lazy.Compile(`LEVEL|POWER`)
)

// foreignUnitIn finds a unit in text that has none that is known. A figure such as "100 ohm" does not count.
func foreignUnitIn(text string) string {
	if !shouted.MatchString(text) {
		text = dualBitmap.ReplaceAllString(text, "")
	}
	for _, match := range anyUnit().FindAllStringSubmatchIndex(text, -1) {
		for group := 2; group < len(match); group += 2 {
			if start := match[group]; start >= 0 && !table.FollowsNumber(text, start) {
				return text[start:match[group+1]]
			}
		}
	}
	return ""
}

var hertz = lazy.Compile(`(?i)(?:^|[^a-z]|freq(?:uency)?)((?:([kmg]) ?)?hz)(?:$|[^a-z])`)

// hertzIn finds a unit of frequency that stands by itself, and not in dBm/Hz or "at 160 kHz". It gives its size in Hz.
func hertzIn(text string) (float64, bool) {
	text = spectrum.known.ReplaceAllString(text, " ")
	matches := hertz().FindAllStringSubmatchIndex(text, -1)
	namesFrequency := frequencyWord.MatchString(text)
	for i, match := range matches {
		before := strings.TrimRight(text[:match[2]], " ")
		isFigure := table.FollowsNumber(text, match[2])
		isDivisor := strings.HasSuffix(before, "/") || strings.HasSuffix(before, "√")
		// "frequency, 4 to 1104 kHz" and "f/kHz" do give the unit.
		givesTheUnit := namesFrequency && i == len(matches)-1 && !decibels.MatchString(text)
		if (isFigure || isDivisor) && !givesTheUnit {
			continue
		}
		prefix := ""
		if match[4] >= 0 {
			prefix = strings.ToLower(text[match[4]:match[5]])
		}
		return hzPerPrefix[prefix], true
	}
	return 0, false
}
