package steps

import (
	"fmt"
	"iter"
	"maps"
	"regexp"
	"strconv"
	"strings"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/linedata"
	"github.com/dslconform/dslconform/steps/internal/featurefile"
	"github.com/dslconform/dslconform/steps/internal/phrase"
)

const disturberName = "disturber.name"

func isOfDisturber(field string) bool {
	return strings.HasPrefix(field, "disturber.")
}

// setting is the value that a step gave to one input.
type setting struct {
	field string
	value any
	step  *written
	// from is the disturber or the table that the step named, if the step does not write the value out.
	from       string
	isUsed     bool
	replacedBy *setting
	// ignoredBy is a whole calculation that was asked for, while this input is only for a single formula.
	ignoredBy string
}

func (w *world) set(field string, value any, from string) {
	made := &setting{field: field, value: value, step: w.current, from: from}
	if earlier := w.given[field]; earlier != nil {
		earlier.replacedBy = made
	}
	w.given[field] = made
	w.settings = append(w.settings, made)
	if w.asked != nil && w.lateGiven == nil {
		w.lateGiven = w.current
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
		w.set(field.Name, value, "")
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

// setLossesOfTable sets NPSL and FPSL from table 2 or 3, which a step names by its number or its placement.
func (w *world) setLossesOfTable(parts phrase.Parts) error {
	name := parts["table"] + parts["placement"]
	losses, err := reference.CrosstalkLossOf(phrase.PlacementOf(name))
	w.set("npsl_db", losses.NPSLDB, name)
	w.set("fpsl_db", losses.FPSLDB, name)
	return err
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
			w.set(field.Name, lossDB, "")
			return nil
		}
	}
	plain := phrase.Setting(field.Name).Write(phrase.Parts{field.Name: parts["loss"]}, w.language)
	return fmt.Errorf("neither table 2 nor table 3 has %v disturbers at %v dB %s; for a loss of your own, write: %s",
		count, lossDB, parts["end"], plain)
}

func (w *world) setNamedDisturber(name string) error {
	name = storedName(name, maps.Keys(stored().disturbers))
	in, found := stored().disturbers[name]
	if !found {
		return w.unknownDisturber(name)
	}
	op, _ := protocol.Lookup(protocol.OpADSLRate)
	for _, field := range op.In {
		if isOfDisturber(field.Name) {
			w.set(field.Name, in[field.Name], name)
		}
	}
	return nil
}

var fileName = regexp.MustCompile(`\.[A-Za-z]+(?:#|$)`)

// unknownDisturber shows the steps that describe a disturber, since the name may be that of a file.
func (w *world) unknownDisturber(name string) error {
	file := "mask.csv"
	if fileName.MatchString(name) {
		file = name
	}
	table := phrase.TableNamed(file)
	return fmt.Errorf("no built-in disturber is named %s; the usual ones are %s and silent. "+
		"For a disturber of your own, write these steps:\n  %s\n  %s\n  %s",
		featurefile.Quote(name), strings.Join(linedata.DisturberNames(), ", "),
		phrase.Setting("disturber.downstream").Write(phrase.Parts{"disturber.downstream": table}, w.language),
		phrase.Setting("disturber.upstream").Write(phrase.Parts{"disturber.upstream": table}, w.language),
		phrase.Setting("disturber.ohm").Example(w.language))
}

// storedName finds a name that was written in another letter case or width, or as G.992.1 for g992.1. An unknown one stays as it is.
func storedName(name string, stored iter.Seq[string]) string {
	found, plain := name, strings.Replace(strings.ToLower(phrase.FoldAll(name)), "g.99", "g99", 1)
	for candidate := range stored {
		if candidate == name {
			return name
		}
		if strings.EqualFold(candidate, plain) {
			found = candidate
		}
	}
	return found
}
