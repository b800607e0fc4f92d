package steps

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/vocabulary"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/steps/internal/featurefile"
	"github.com/dslconform/dslconform/steps/internal/phrase"
)

// unit is one that a scenario may write.
type unit struct {
	name   string
	factor float64               // to the field's own unit,
	fromDB func(float64) float64 // or else the conversion of a logarithmic one
}

func (u unit) convert(number float64) float64 {
	if u.fromDB != nil {
		return u.fromDB(number)
	}
	return u.factor * number
}

// otherUnits lists what may be written besides a field's own unit.
var otherUnits = map[string][]unit{
	"Hz":    {{name: "kHz", factor: 1e3}, {name: "MHz", factor: 1e6}},
	"m":     {{name: "km", factor: 1e3}},
	"bit/s": {{name: "kbit/s", factor: 1e3}, {name: "Mbit/s", factor: 1e6}},
	"W/Hz":  {{name: "dBm/Hz", fromDB: reference.FromDBm}},
}

// isSpelt reports whether a text is a spelling of the unit, in any letter case: kbps is kbit/s.
func (u unit) isSpelt(text string) bool {
	if ours, isKnown := vocabulary.UnitNamed(u.name); isKnown {
		written, _ := ours.Kind.Named(text)
		return ours.Equals(written)
	}
	others := map[string][]string{"Ω": {"ohm", "ohms"}, "bits": {"bit"}}[u.name]
	return slices.Contains(append(others, u.name), strings.ToLower(text))
}

func unitsOf(field protocol.Field) []unit {
	units := []unit{{name: field.Unit, factor: 1}}
	if field.Name == "power_gain" {
		return append(units, unit{name: "dB", fromDB: reference.FromDB})
	}
	return append(units, otherUnits[field.Unit]...)
}

// splitFigure reads a number, and finds its unit among those of the field.
func splitFigure(field protocol.Field, text string) (float64, unit, error) {
	digits, name := phrase.SplitFigure(text)
	number, err := strconv.ParseFloat(digits, 64)
	if err != nil {
		return 0, unit{}, tooLarge(text)
	}
	var names []string
	for _, u := range unitsOf(field) {
		if u.name == name || u.isSpelt(name) {
			return number, u, nil
		}
		names = append(names, strconv.Quote(u.name))
	}
	allowed := strings.Replace(strings.Join(names, " or "), `""`, "none", 1)
	return 0, unit{}, fmt.Errorf("%s cannot be %s: its unit is %s", field.Name, featurefile.Quote(text), allowed)
}

func tooLarge(text string) error {
	return fmt.Errorf("%s is too large", featurefile.Quote(text))
}

// parseFigure reads a figure into the field's own unit.
func parseFigure(field protocol.Field, text string) (float64, error) {
	number, u, err := splitFigure(field, text)
	if err != nil {
		return 0, err
	}
	const largestCount = 1e9
	value := golden.Round(u.convert(number))
	isCount := field.Kind == protocol.Count
	switch {
	case math.IsInf(value, 0) || isCount && math.Abs(value) > largestCount:
		return 0, tooLarge(text)
	case isCount && number != math.Trunc(number):
		return 0, fmt.Errorf("%s cannot be %s: it is a whole number", field.Name, featurefile.Quote(text))
	}
	return value, nil
}

// parseWithin reads a figure and its tolerance. That of a figure in dB or dBm/Hz is in dB.
func parseWithin(field protocol.Field, figure, tolerance string) (float64, golden.Interval, error) {
	value, err := parseFigure(field, figure)
	if err != nil {
		return 0, golden.Interval{}, err
	}
	number, figureUnit, _ := splitFigure(field, figure)
	toleranceField := field
	if figureUnit.fromDB != nil || field.Unit == "dBm/Hz" {
		toleranceField = protocol.Field{Unit: "dB"}
	}
	amount, toleranceUnit, err := splitFigure(toleranceField, tolerance)
	if err != nil || amount < 0 || toleranceUnit.fromDB != nil {
		return 0, golden.Interval{}, fmt.Errorf("%s is no tolerance for %s",
			featurefile.Quote(tolerance), featurefile.Quote(figure))
	}
	if figureUnit.fromDB == nil {
		amount *= toleranceUnit.factor / figureUnit.factor
	}
	low, high := figureUnit.convert(number-amount), figureUnit.convert(number+amount)
	if math.IsInf(low, 0) || math.IsInf(high, 0) {
		return 0, golden.Interval{}, tooLarge(tolerance)
	}
	return value, golden.Interval{Low: golden.Round(low), High: golden.Round(high)}, nil
}

// parsePair reads two figures. The first may leave its unit to the second.
func parsePair(field protocol.Field, firstText, secondText string) (first, second float64, err error) {
	second, err = parseFigure(field, secondText)
	if err != nil {
		return 0, 0, err
	}
	if _, firstUnit := phrase.SplitFigure(firstText); firstUnit == "" {
		_, secondUnit := phrase.SplitFigure(secondText)
		firstText = strings.TrimSpace(firstText + " " + secondUnit)
	}
	first, err = parseFigure(field, firstText)
	return first, second, err
}

func parseBetween(field protocol.Field, lowText, highText string) (golden.Interval, error) {
	low, high, err := parsePair(field, lowText, highText)
	if err == nil && low > high {
		err = errors.New("no answer can lie between these figures: put the lower one first")
	}
	return golden.Interval{Low: low, High: high}, err
}

func parseEither(field protocol.Field, firstText, secondText string) (golden.Interval, error) {
	first, second, err := parsePair(field, firstText, secondText)
	if err == nil && field.Kind != protocol.Count {
		err = fmt.Errorf("only a whole number can be exactly one figure or another, and %s need not be one", field.Name)
	}
	return golden.Interval{Low: min(first, second), High: max(first, second), EndsOnly: true}, err
}
