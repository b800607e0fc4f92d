package steps

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/steps/internal/featurefile"
	"github.com/dslconform/dslconform/steps/internal/phrase"
)

// judgeRemarks holds the lines of prose that give inputs against what the steps gave.
// A line that agrees with the steps only describes them.
func (w *world) judgeRemarks() {
	for _, remark := range w.inspected.Remarks {
		if w.isFaulty || len(w.record.Notes) > mostNotes {
			return
		}
		switch isIgnored, isContradicted := w.weigh(remark); {
		case isContradicted:
			w.faultAt(remark.Line, errors.New(w.own.OnlyProse(remark.Line)))
		case isIgnored && !w.hasStep(remark.Text):
			w.note(remark.Line, language.Sprintf(
				"%s is not a step, so it has no effect. If it is only a comment, begin the line with #.", featurefile.Quote(remark.Text)))
		}
	}
}

// weigh reports whether a remark gives what the steps do not, and whether it can only have been meant as a step.
func (w *world) weigh(remark featurefile.Remark) (isIgnored, isContradicted bool) {
	isIgnored = remark.Mentions == nil && (remark.IsPlain || !remark.IsShared)
	agreesInPart := false // as "FPSL 51.5 dB at 1 km" does, on a line of any length
	for _, mention := range remark.Mentions {
		isGiven, agrees := w.compare(mention)
		isElsewhere := w.own.HasValue(mention.Value) // so the line may speak of another scenario or row
		switch {
		case agrees:
			agreesInPart = true
		case remark.IsPlain:
			isIgnored = true
			isOfAnotherRow := w.isExample && isElsewhere
			isContradicted = isContradicted || isGiven && len(mention.Inputs) == 1 && !isOfAnotherRow
		case isGiven && !isElsewhere:
			isIgnored = true
		}
	}
	return isIgnored, isContradicted && !agreesInPart && !remark.IsShared
}

// compare reports whether the steps gave the input that prose mentions, and whether one gave it that value.
func (w *world) compare(mention phrase.Mention) (isGiven, agrees bool) {
	if placement := phrase.PlacementOf(mention.Value); placement != "" {
		losses, _ := reference.CrosstalkLossOf(placement)
		mention = phrase.Mention{Inputs: []string{"npsl_db"}, Value: fmt.Sprint(losses.NPSLDB, " dB")}
	}
	for _, s := range w.settings {
		if slices.Contains(mention.Inputs, s.field) {
			isGiven, agrees = true, agrees || isWrittenAs(s, mention.Value)
		}
	}
	return isGiven, agrees
}

func isWrittenAs(s *setting, text string) bool {
	field, _ := phrase.Input(s.field)
	if _, isTable := s.value.(tableCurve); isTable {
		return true // the user's table may be of the cable that the line names
	}
	if _, isNumber := s.value.(float64); !isNumber {
		return strings.Contains(field.Format(s.value)+" ", text+" ") // a drawn curve's name has its levels
	}
	number, _ := phrase.SplitFigure(text)
	if value, err := parseFigure(field, text); err == nil {
		return value == s.value
	}
	// Prose may leave the unit out, and then a word may follow the number.
	return slices.ContainsFunc(unitsOf(field), func(u unit) bool {
		value, err := parseFigure(field, number+" "+u.name)
		return err == nil && value == s.value
	})
}

// hasStep reports whether a line of prose only repeats one of the steps.
func (w *world) hasStep(line string) bool {
	said, isPhrase := phrase.Match(line, phrase.Then)
	return isPhrase && slices.ContainsFunc(w.steps, func(other *written) bool {
		step, _ := phrase.Match(other.text, phrase.Then)
		return step.Phrase == said.Phrase && maps.Equal(step.Parts, said.Parts)
	})
}
