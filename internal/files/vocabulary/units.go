// Package vocabulary knows how people write units, directions and placements, in English and in Japanese.
// Every reader of users' files takes them from here, so that all accept the same spellings.
//
// The text that it is given must have plain letters, and not full-width ones.
package vocabulary

import (
	"math"
	"strconv"
	"strings"

	"github.com/dslconform/dslconform/internal/files/lazy"
)

// Kind is what a unit measures. Each kind has a base unit.
type Kind int

// The kinds, with their base units.
const (
	Frequency   Kind = iota + 1 // Hz
	Length                      // m
	Rate                        // bit/s
	Spectrum                    // W/Hz
	Attenuation                 // dB/km
	Loss                        // dB, for any level or ratio
	Resistance                  // ohm/km
	Inductance                  // H/km
	Conductance                 // S/km
	Capacitance                 // F/km
)

// Unit is a unit that can be converted. The zero Unit is none.
type Unit struct {
	Kind       Kind
	Name       string  // as the text writes it
	Size       float64 // in the kind's base unit
	InDecibels bool    // the numbers are decibels above Size, as in dBm/Hz
}

// ToBase converts a number in this unit to the base unit of its kind.
func (u Unit) ToBase(number float64) float64 {
	if u.InDecibels {
		number = math.Pow(10, number/10)
	}
	return number * u.Size
}

// ToDBmPerHz converts a level in a unit of the kind Spectrum.
func (u Unit) ToDBmPerHz(level float64) float64 {
	const mWPerW = 1000
	if u.InDecibels {
		return level + 10*math.Log10(u.Size*mWPerW)
	}
	return 10 * math.Log10(level*(u.Size*mWPerW))
}

// Equals reports whether two units differ at most in their spelling.
func (u Unit) Equals(other Unit) bool {
	return u.Kind == other.Kind && u.InDecibels == other.InDecibels && math.Abs(u.Size-other.Size) <= 1e-9*u.Size
}

// LengthUnits is a regular expression for the units of length.
const LengthUnits = `km|k?ft|feet|miles?|mi|(?:kilo)?met(?:er|re)s?|m`

const (
	// per also takes dBm_Hz, dbmPerHz, and R's dBm.Hz.
	per         = `(?:\s*(?:/|[_ .]?per[_ .]?|毎|_)\s*\(?|[ ·・.-])`
	count       = `(\d[\d.,]*)?[ _]?`
	aLength     = count + `(` + LengthUnits + `)`
	smallPrefix = `[mnpuµμ]`
	notAWord    = `^|[^a-z]`
)

// spelling finds the units of one kind. Group 1 of its pattern is the whole unit.
type spelling struct {
	pattern lazy.Regexp
	size    func(parts []string) float64 // from the later groups, in lower case
}

func spelt(before, unit, after string, size func(parts []string) float64) spelling {
	return spelling{pattern: lazy.Compile(`(?i)(?:` + before + `)(` + unit + `)(?:$|` + after + `)`), size: size}
}

var spellings = map[Kind]spelling{
	Frequency: spelt(notAWord+`|freq(?:uency)?`, `(?:([kmg]|キロ|メガ|kilo|mega) ?)?(?:hz|hertz|ヘルツ)`, `[^a-z]`,
		func(p []string) float64 { return largePrefixes[p[0]] }),
	Length: spelt(`^|[^a-z/]|length|distance`, `(`+LengthUnits+`)`, `[^a-z/]`,
		func(p []string) float64 { return metresIn(p[0]) }),
	Rate: spelt(notAWord+`|rate`, `(?:([kmg]|キロ|メガ|kilo|mega)[ _]?)?`+
		`(?:bps|(?:bits?|(?-i:b)|ビット) ?(?:/|[ _.]per[ _.]|[_.]|毎) ?(?:s|sec|second|秒))|([kmg])bits?`, `[^a-z/]`,
		func(p []string) float64 { return largePrefixes[p[0]+p[1]] }),
	Spectrum: spelt(``, `(dbm|dbw|`+smallPrefix+`?w)`+per+`?`+count+`([kmg]?)hz`, `[^a-z/]`,
		func(p []string) float64 { return wattsIn(p[0]) / (Count(p[1]) * largePrefixes[p[2]]) }),
	Attenuation: spelt(``, `(db|m?np|decibels?|nepers?|デシベル|ネーパー?)`+per+aLength, `[^a-z/√]`,
		func(p []string) float64 { return decibelsIn[strings.TrimRight(p[0], "sー")] * perKm(p[1], p[2]) }),
	Loss: spelt(notAWord+`|snr`, `(db|m?np)`, `[^a-z/]`,
		func(p []string) float64 { return decibelsIn[p[0]] }),
	Resistance:  perLength(`(?-i:[kKm])`, `(?:ohms?|Ω|オーム)`), // MΩ is the insulation's
	Inductance:  perLength(smallPrefix, `h`),
	Conductance: perLength(smallPrefix, `(?:s|mhos?|℧)`),
	Capacitance: perLength(smallPrefix, `f`),
}

// perLength spells a cable's primary constant, such as mH/km.
func perLength(prefix, symbol string) spelling {
	return spelt(``, `(`+prefix+`)?`+symbol+per+aLength, `[^a-z/]`,
		func(p []string) float64 { return smallPrefixes[p[0]] * perKm(p[1], p[2]) })
}

const dBPerNeper = 20 / math.Ln10

var (
	// largePrefixes take m for mega, since nobody counts millibits or millihertz.
	largePrefixes = map[string]float64{
		"": 1, "k": 1e3, "kilo": 1e3, "キロ": 1e3, "m": 1e6, "mega": 1e6, "メガ": 1e6, "g": 1e9,
	}
	smallPrefixes = map[string]float64{"": 1, "k": 1e3, "m": 1e-3, "u": 1e-6, "µ": 1e-6, "μ": 1e-6, "n": 1e-9, "p": 1e-12}
	decibelsIn    = map[string]float64{
		"db": 1, "decibel": 1, "デシベル": 1, "np": dBPerNeper, "neper": dBPerNeper, "ネーパ": dBPerNeper, "mnp": dBPerNeper / 1000,
	}
	metresPerUnit = map[string]float64{
		"m": 1, "meter": 1, "metre": 1, "km": 1000, "kilometer": 1000, "kilometre": 1000,
		"ft": 0.3048, "feet": 0.3048, "kft": 304.8, "mi": 1609.344, "mile": 1609.344,
	}
)

func metresIn(unit string) float64 { return metresPerUnit[strings.TrimSuffix(unit, "s")] }

func perKm(count, unit string) float64 { return 1000 / (Count(count) * metresIn(unit)) }

func wattsIn(power string) float64 {
	return smallPrefixes[strings.TrimSuffix(strings.TrimPrefix(power, "db"), "w")]
}

var (
	withThousands = lazy.Compile(`^[1-9]\d{0,2},(?:\d{3}\.\d+|000)$`)
	eitherComma   = lazy.Compile(`^[1-9]\d{0,2},\d{3}$`)
)

// Count reads the number within a unit, such as the 100 of dB/100m. It is 1 if there is none, and NaN if it is in doubt.
func Count(written string) float64 {
	switch {
	case written == "":
		return 1
	case withThousands.MatchString(written):
		written = strings.ReplaceAll(written, ",", "")
	case eitherComma.MatchString(written):
		return math.NaN()
	}
	number, err := strconv.ParseFloat(strings.Replace(written, ",", ".", 1), 64)
	if err != nil || number == 0 {
		return math.NaN()
	}
	return number
}
