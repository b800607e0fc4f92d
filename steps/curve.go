package steps

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/linedata"
	"github.com/dslconform/dslconform/steps/internal/featurefile"
	"github.com/dslconform/dslconform/steps/internal/phrase"
)

const cableUnit = "dB/km"

func unknownCurve(text string, step phrase.Step) error {
	language := phrase.LanguageOf(text)
	return fmt.Errorf("unknown step %s\n  nearest phrase: %s\n  in which the curve is one of:\n    %s",
		featurefile.Quote(text), step.Labelled(language), strings.Join(phrase.CurveForms(language), "\n    "))
}

// parseCurve gives a curve, or a tableCurve that a When step will read.
func (w *world) parseCurve(field protocol.Field, text string) (any, error) {
	curve, _ := phrase.ReadCurve(text) // the step was well formed
	switch curve.Form {
	case phrase.Stored:
		return storedCurve(field, curve.Parts["name"], w.language)
	case phrase.Flat:
		return drawCurve(field, []phrase.Parts{{"level": curve.Parts["level"], "tone": "0"}})
	case phrase.Table:
		return w.parseTable(field, curve.Parts)
	}
	return drawCurve(field, curve.Corners)
}

func storedCurve(field protocol.Field, name string, language phrase.Language) (reference.Curve, error) {
	name = storedName(name, maps.Keys(golden.Curves()))
	curve, found := golden.Curves()[name]
	if found && stored().curveUnits[name] == field.Unit {
		return curve, nil
	}
	kind, usual := "spectrum", []string{"tcm-isdn", "adsl-up", "adsl-down", "adsl-down-overlapped", "adsl-down-g992.2"}
	if field.Unit == cableUnit {
		kind, usual = "cable", linedata.CableNames()
	}
	fromATable := phrase.Setting(field.Name).Write(phrase.Parts{field.Name: phrase.TableNamed(kind + ".csv")}, language)
	return reference.Curve{}, fmt.Errorf("no stored %s is named %s; the usual ones are %s. For a file of your own, write: %s",
		kind, featurefile.Quote(name), strings.Join(usual, ", "), fromATable)
}

// drawCurve names the curve by its corners in one spelling, however the step had them.
func drawCurve(field protocol.Field, points []phrase.Parts) (reference.Curve, error) {
	level := protocol.Field{Name: "a level of " + field.Name, Unit: "dBm/Hz"}
	if field.Unit == cableUnit {
		level.Unit = cableUnit
	}
	var corners []golden.Corner
	for i, point := range points {
		// A level is not rounded, so that a curve's name reads back as the same curve.
		number, _, err := splitFigure(level, point["level"])
		if err != nil {
			return reference.Curve{}, err
		}
		tone, err := strconv.Atoi(point["tone"])
		if err != nil {
			return reference.Curve{}, tooLarge(point["tone"])
		}
		if i > 0 && tone <= corners[i-1].Tone {
			return reference.Curve{}, fmt.Errorf("tone %d comes after tone %d; a curve's tones must rise", tone, corners[i-1].Tone)
		}
		corners = append(corners, golden.Corner{Tone: tone, Level: number})
	}
	curve := golden.Draw(field.Unit, corners...)
	if slices.ContainsFunc(curve.Values, func(value float64) bool { return math.IsInf(value, 0) }) {
		return reference.Curve{}, errors.New("a level of this curve is too large")
	}
	return curve, nil
}
