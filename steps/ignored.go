package steps

import (
	"cmp"
	"fmt"
	"maps"
	"reflect"
	"slices"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/steps/internal/featurefile"
	"github.com/dslconform/dslconform/steps/internal/phrase"
)

// This file finds the inputs that a user's scenario seems to have, and has not.

// mostNotes is the limit for one scenario. One more note then says that there are others.
const mostNotes = 20

func (w *world) note(line int, message language.Text) {
	note := language.Layout("%s:%d: %s", w.record.File, line, message)
	switch count := len(w.record.Notes); {
	case count > mostNotes || slices.Contains(w.record.Notes, note):
	case count == mostNotes:
		w.record.Notes = append(w.record.Notes, language.Sprintf("This scenario has more notes. Deal with these first."))
	default:
		w.record.Notes = append(w.record.Notes, note)
	}
}

func (w *world) noteWhatWasIgnored() {
	if w.own == nil || w.isFaulty {
		return
	}
	w.judgeRemarks()
	w.noteReplaced()
	w.noteUnused()
	for _, column := range w.inspected.UnusedColumns {
		w.note(w.inspected.HeaderLine, language.Sprintf(
			"No step uses the column %s, so its values have no effect. To use them, write %s in a step.",
			featurefile.Quote(column), "<"+column+">"))
	}
}

// usedSteps holds the steps of which a question took at least one input.
func (w *world) usedSteps() map[*written]bool {
	used := map[*written]bool{}
	for _, s := range w.settings {
		if s.isUsed {
			used[s.step] = true
		}
	}
	return used
}

// noteReplaced notes the values that a later step replaced before any question took them.
func (w *world) noteReplaced() {
	used, noted := w.usedSteps(), map[*written]bool{}
	for _, s := range w.settings {
		if s.isUsed || noted[s.step] || s.replacedBy == nil || reflect.DeepEqual(s.value, s.replacedBy.value) {
			continue
		}
		// It is usual to change a Background's value, or one value of a table or of a named disturber.
		// But a name replaces a whole description of the disturbers, which is easy to overlook.
		nameReplacesDescription := isOfDisturber(s.field) && s.from == "" && s.replacedBy.from != ""
		changesBackground := s.step.section != s.replacedBy.step.section && !nameReplacesDescription
		if changesBackground || s.from != "" && used[s.step] {
			continue
		}
		noted[s.step] = true
		step, later := featurefile.Quote(s.step.text), featurefile.Quote(s.replacedBy.step.text)
		if used[s.step] {
			w.note(s.step.line, language.Sprintf(
				"In %s, the value of %s has no effect. The later step %s replaces it before it is used.", step, s.field, later))
		} else {
			w.note(s.step.line, language.Sprintf(
				"%s has no effect. The later step %s replaces it before it is used.", step, later))
		}
	}
}

// unused gives the first setting of each step that no question took an input from, and no later step replaced.
func (w *world) unused() []*setting {
	var unused []*setting
	passOver := w.usedSteps()
	for _, s := range w.settings {
		if !passOver[s.step] && s.replacedBy == nil && s.field != disturberName {
			unused, passOver[s.step] = append(unused, s), true
		}
	}
	return unused
}

func (w *world) noteUnused() {
	var others []*written
	for _, s := range w.unused() {
		switch {
		case s.ignoredBy != "":
			w.note(s.step.line, language.Sprintf(
				"%s has no effect on this scenario. It is for a single formula, and %s takes no such input.",
				featurefile.Quote(s.step.text), s.ignoredBy))
		case w.asked == nil && s.step.section > 0:
			// A scenario with no When of ours, such as one for the golden vectors, plainly has no use for a Background.
		default:
			others = append(others, s.step)
		}
	}
	switch {
	case len(others) > 1 && others[0].line != others[1].line: // the lines are known, so one note can list them
		var lines []string
		for _, step := range others {
			lines = append(lines, fmt.Sprint(step.line))
		}
		w.note(others[0].line, language.Sprintf(
			"The steps on lines %s have no effect on this scenario. No When step after them takes their inputs.",
			language.List(language.Names(lines))))
	default:
		for _, step := range others {
			w.note(step.line, language.Sprintf(
				"%s has no effect on this scenario. No When step after it takes that input.", featurefile.Quote(step.text)))
		}
	}
}

// noteKeptFromNamed notes a spectrum of the user's own that is asked about with the rest of a named disturber.
func (w *world) noteKeptFromNamed() {
	var own *written
	var kept []language.Text
	var name string
	for _, field := range []string{"disturber.ohm", "disturber.synchronous", "disturber.downstream", "disturber.upstream"} {
		switch s := w.given[field]; {
		case s.from != "":
			name, kept = s.from, append(kept, w.describeKept(field))
		case field == "disturber.downstream" || field == "disturber.upstream":
			own = cmp.Or(own, s.step)
		}
	}
	if own == nil || kept == nil {
		return
	}
	message := language.Sprintf("%s changes only a part of the disturbers %s. They keep %s.",
		featurefile.Quote(own.text), featurefile.Quote(name), language.List(kept))
	if w.given["disturber.ohm"].from != "" {
		example := phrase.Setting("disturber.ohm").Example(w.language)
		message = language.Sentences(message, language.Sprintf("To change the impedance and the timing, add a step such as: %s", example))
	}
	w.note(own.line, message)
}

func (w *world) describeKept(field string) language.Text {
	switch field {
	case "disturber.ohm":
		return language.Sprintf("their impedance (%v Ω)", w.given[field].value)
	case "disturber.downstream":
		return language.Sprintf("their downstream spectrum")
	case "disturber.upstream":
		return language.Sprintf("their upstream spectrum")
	}
	timing := language.Term("asynchronous")
	if w.given[field].value == true {
		timing = language.Term("synchronous")
	}
	return language.Sprintf("their timing (%s)", timing)
}

// markMisplaced marks a single formula's inputs when a whole calculation is asked for. That takes its
// margin from table 1, say, and a reviewer who gives it another would take the answer for that margin's.
func (w *world) markMisplaced(whole protocol.Operation) {
	for field, s := range w.given {
		if !slices.ContainsFunc(protocol.Operations(), func(op protocol.Operation) bool { return op.Whole() && takes(op, field) }) {
			s.ignoredBy = whole.Name
		}
	}
}

func takes(op protocol.Operation, field string) bool {
	return slices.ContainsFunc(op.In, func(f protocol.Field) bool { return f.Name == field })
}

// misplacedSteps finds the misplaced steps that no scenario of a file uses. Those are faults.
type misplacedSteps struct {
	used      map[int]bool   // by line
	ignoredBy map[int]string // by line: a whole calculation
}

func (m *misplacedSteps) add(w *world) {
	if w.own == nil {
		return
	}
	if m.used == nil {
		m.used, m.ignoredBy = map[int]bool{}, map[int]string{}
	}
	for step := range w.usedSteps() {
		m.used[step.line] = true
	}
	for _, s := range w.unused() {
		if s.ignoredBy != "" {
			m.ignoredBy[s.step.line] = s.ignoredBy
		}
	}
}

func (m *misplacedSteps) faults() []fault {
	var faults []fault
	for _, line := range slices.Sorted(maps.Keys(m.ignoredBy)) {
		if !m.used[line] {
			faults = append(faults, fault{line: line, cause: misplacedStep(m.ignoredBy[line])})
		}
	}
	return faults
}

func misplacedStep(whole string) error {
	return fmt.Errorf("this step has no effect: it is for a single formula, and %s takes no such input", whole)
}
