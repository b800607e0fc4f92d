package steps

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
)

const numberPattern = `-?\d+(?:\.\d+)?(?:e[-+]?\d+)?`

// words spell the values that scenarios do not write as the protocol does.
var words = map[any]string{
	true: "synchronous with ISDN", false: "not synchronous with ISDN",
	"isdn": "ISDN", "annex-a": "Annex A", "annex-c-next": "Annex C's NEXT symbols", "annex-c-fext": "Annex C's FEXT symbols",
	"a": "Annex A", "c-dbm": "Annex C DBM", "c-fbm": "Annex C FBM", "g992.1": "G.992.1", "g992.2": "G.992.2",
	"downstream": "downstream", "upstream": "upstream",
	"unrestricted": "unrestricted placement", "adjacent-quad": "placement in adjacent quads",
}

// conversions turn a unit that a scenario may write into a field's own.
var conversions = map[[2]string]func(float64) float64{
	{"kHz", "Hz"}:       thousandfold,
	{"bit", "bits"}:     func(one float64) float64 { return one },
	{"km", "m"}:         thousandfold,
	{"kbit/s", "bit/s"}: thousandfold,
	{"dBm/Hz", "W/Hz"}:  reference.FromDBm,
	{"dB", ""}:          reference.FromDB,
}

func thousandfold(number float64) float64 { return 1000 * number }

func choicesOf(field protocol.Field) []any {
	if field.Kind == protocol.Flag {
		return []any{true, false}
	}
	var choices []any
	for _, choice := range field.Choices {
		choices = append(choices, choice)
	}
	return choices
}

func valuePattern(field protocol.Field) string {
	switch field.Kind {
	case protocol.Curve:
		return `nothing|as "[^"]+"|a flat .+|a curve through .+`
	case protocol.Flag, protocol.Text:
		var alternatives []string
		for _, choice := range choicesOf(field) {
			alternatives = append(alternatives, regexp.QuoteMeta(words[choice]))
		}
		return strings.Join(alternatives, "|")
	}
	return numberPattern + `(?: [^ ]+)?`
}

func parseValue(field protocol.Field, text string) (any, error) {
	if field.Kind == protocol.Curve {
		return parseCurve(field, text)
	}
	for _, choice := range choicesOf(field) {
		if words[choice] == text {
			return choice, nil
		}
	}
	return parseFigure(field, text, 0)
}

// parseFigure reads a number and its unit, and adds offset in that unit.
func parseFigure(field protocol.Field, text string, offset float64) (float64, error) {
	digits, unit, _ := strings.Cut(text, " ")
	number, err := strconv.ParseFloat(digits, 64)
	number += offset
	if convert := conversions[[2]string{unit, field.Unit}]; convert != nil {
		number = convert(number)
	} else if unit != field.Unit {
		return 0, fmt.Errorf("%s cannot be %q: its unit is %q", field.Name, text, field.Unit)
	}
	return golden.Round(number), err
}

var cornerPattern = regexp.MustCompile(`^(` + numberPattern + `) (?:dBm/Hz|dB/km)(?: at tone (\d+))?$`)

func parseCurve(field protocol.Field, text string) (reference.Curve, error) {
	if quoted, stored := strings.CutPrefix(text, "as "); stored {
		curve, found := golden.Curves()[strings.Trim(quoted, `"`)]
		if !found {
			return curve, fmt.Errorf("no stored curve is named %s", quoted)
		}
		return curve, nil
	}
	var corners []golden.Corner
	for point := range strings.SplitSeq(strings.TrimPrefix(strings.TrimPrefix(text, "a flat "), "a curve through "), ", ") {
		if parts := cornerPattern.FindStringSubmatch(point); parts != nil {
			level, _ := strconv.ParseFloat(parts[1], 64)
			tone, _ := strconv.Atoi(parts[2])
			corners = append(corners, golden.Corner{Tone: tone, Level: level})
		}
	}
	curve := golden.Draw(field.Unit, corners...)
	if curve.Name != text {
		return curve, fmt.Errorf("%s: %q would be read as %q", field.Name, text, curve.Name)
	}
	return curve, nil
}

// formatValue is the inverse of parseValue.
func formatValue(field protocol.Field, value any) string {
	switch value := value.(type) {
	case reference.Curve:
		if _, stored := golden.Curves()[value.Name]; stored {
			return fmt.Sprintf("as %q", value.Name)
		}
		return value.Name
	case float64:
		return field.Format(value)
	}
	return words[value]
}
