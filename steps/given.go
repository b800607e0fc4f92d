package steps

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference/linedata"
	"github.com/dslconform/dslconform/steps/internal/featurefile"
	"github.com/dslconform/dslconform/steps/internal/phrase"
)

const disturberName = "disturber.name"

func isOfDisturber(field string) bool {
	return strings.HasPrefix(field, "disturber.")
}

func (w *world) set(field string, value any) {
	w.given[field] = value
	w.givenAt[field] = w.line
	if w.asked != nil && w.unusedGiven == 0 {
		w.unusedGiven = w.line
	}
}

func (w *world) setInputs(step phrase.Step) error {
	for _, field := range step.Inputs() {
		value, err := w.parseValue(field, step.Parts[field.Name])
		if err != nil {
			return err
		}
		if isOfDisturber(field.Name) {
			delete(w.given, disturberName) // it is no longer the named one
		}
		w.set(field.Name, value)
	}
	return nil
}

func (w *world) parseValue(field protocol.Field, text string) (any, error) {
	if field.Kind == protocol.Curve {
		return w.parseCurve(field, text)
	}
	for _, choice := range phrase.Choices(field) {
		if phrase.Word(choice) == text {
			return choice, nil
		}
	}
	return parseFigure(field, text)
}

// setTabulatedLoss sets NPSL or FPSL. The count enters no formula (reading
// R11), so its part is to agree with table 2 or 3.
func (w *world) setTabulatedLoss(parts phrase.Parts) error {
	field, _ := phrase.Input(strings.ToLower(parts["end"]) + "_db")
	lossDB, err := parseFigure(field, parts["loss"])
	if err != nil {
		return err
	}
	count, _ := strconv.ParseFloat(parts["count"], 64)
	for _, table := range stored().lossTables {
		if table["disturbers"] == count && table[field.Name] == lossDB {
			w.set(field.Name, lossDB)
			return nil
		}
	}
	plain := phrase.Setting(field.Name).Write(phrase.Parts{field.Name: parts["loss"]}, w.language)
	return fmt.Errorf("neither table 2 nor table 3 has %v disturbers at %v dB %s; for a loss of your own, write: %s",
		count, lossDB, parts["end"], plain)
}

func (w *world) setNamedDisturber(name string) error {
	in, found := stored().disturbers[name]
	if !found {
		return fmt.Errorf("no golden vector has a disturber named %s; the usual ones are %s and silent",
			featurefile.Quote(name), strings.Join(linedata.DisturberNames(), ", "))
	}
	for field, value := range in {
		if isOfDisturber(field) {
			w.set(field, value)
		}
	}
	return nil
}
