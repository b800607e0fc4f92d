package calc

import (
	"errors"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/calc/working"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/reference/linedata"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// WorkingCheck is one party's working of a cell, or two parties', held against the method.
type WorkingCheck struct {
	Setup
	Cell    ratetable.Cell
	Parties []CheckedWorking
	Between []working.Pair // for two parties
}

// CheckedWorking is one file's outcome, with the data that it was held against.
type CheckedWorking struct {
	*working.Check
	Heading []language.Text
	Advice  []language.Text // flags that may be missing
}

// Holds reports whether every column of every file agrees.
func (w *WorkingCheck) Holds() bool {
	return !slices.ContainsFunc(w.Parties, func(p CheckedWorking) bool { return !p.Agrees() })
}

// lineData is what a working may have of its own. Each part is loaded apart, so that only those in use are named.
type lineData struct{ disturber, cable, signal Setup }

// CheckWorkings checks the files to compare, for a request that names exactly one cell.
func CheckWorkings(r Request) (*WorkingCheck, error) {
	g, cell, err := r.oneCell()
	if err != nil {
		return nil, err
	}
	var data lineData
	w := &WorkingCheck{Cell: cell, Setup: Setup{Study: ratetable.Study{Pilot: r.Pilot}}}
	w.Heading = []language.Text{language.Sprintf("Working: %s", describe(cell))}
	err = errors.Join(data.disturber.setDisturber(r, g), data.cable.loadCable(r.Cable, r.CableColumn, g.band()),
		data.signal.setISDNSignal(r.ISDNSignal, g), w.setLosses(r))
	if err != nil {
		return nil, err
	}
	w.noteHabits()
	w.Disturber, w.Cable, w.ISDNSignal = data.disturber.Disturber, data.cable.Cable, data.signal.ISDNSignal

	setting := working.Setting{Study: w.Study, Ohm: r.DisturberFile.Ohm, Synchronous: r.DisturberFile.Synchronous}
	if r.ChoseDisturber {
		setting.Ohm, setting.Synchronous = w.Disturber.Ohm, w.Disturber.Synchronous
	}
	for _, name := range r.Compare {
		file, err := working.Read(name, cell)
		if err != nil {
			return nil, err
		}
		check, err := file.Check(setting)
		if err != nil {
			return nil, err
		}
		if len(check.OwnSpectra) == 0 && !r.ChoseDisturber && r.DisturberFile != (SpectraFile{Ohm: DefaultOhm}) {
			return nil, errors.New("--ohm and --synchronous are for a disturber from a file, and " + name + " has no column of a disturber's spectrum")
		}
		party := CheckedWorking{Check: check, Heading: w.takeData(r, data, check, setting)}
		if !check.Agrees() {
			party.Advice = slices.Concat(check.Contradictions, adviceOn(r, file, check, setting))
		}
		w.note(check.Notes...)
		w.Parties = append(w.Parties, party)
	}
	if len(w.Parties) == 2 {
		w.Between = working.Between(w.Parties[0].Check, w.Parties[1].Check)
	}
	return w, nil
}

// takeData says where a file's cable and spectra came from, and keeps the notes on those that came from the flags.
func (w *WorkingCheck) takeData(r Request, data lineData, check *working.Check, setting working.Setting) []language.Text {
	heading := []language.Text{language.Sprintf("Compared with: %s", text.Line(check.Name, longestName))}
	use := func(part Setup) {
		heading = append(heading, part.Heading...)
		w.note(part.fileNotes...)
		w.FileCurves = append(w.FileCurves, part.FileCurves...)
		for _, item := range part.Unconfirmed {
			w.uses(item, linedata.Status{Unconfirmed: true})
		}
	}
	useOwn := func(line language.Text, flag string, wasGiven bool) {
		heading = append(heading, line)
		if wasGiven {
			w.note(language.Sprintf("%s has its own data, so that of %s was not used for it.", text.Line(check.Name, longestName), flag))
		}
	}
	if len(check.OwnSpectra) > 0 {
		own := language.Sprintf("the file's own spectra (%s)", strings.Join(check.OwnSpectra, ", "))
		line := disturberLine(language.Sprintf("Disturber"), own, setting.Ohm, setting.Synchronous)
		useOwn(line, "--disturber", r.ChoseDisturber && !check.LacksASpectrum)
	}
	switch {
	case len(check.OwnSpectra) == 0:
		use(data.disturber)
	case check.LacksASpectrum:
		other := language.Sprintf("the other direction's spectrum is that of %s", text.Line(r.Disturber, longestName))
		data.disturber.Heading = []language.Text{indented(other)}
		use(data.disturber)
	}
	if check.OwnCable == "" {
		use(data.cable)
	} else {
		useOwn(language.Sprintf("Cable: %s", ownColumn(check.OwnCable)), "--cable", r.ChoseCable)
	}
	if check.OwnSignal == "" {
		use(data.signal)
	} else {
		useOwn(language.Sprintf("ISDN's signal: %s", ownColumn(check.OwnSignal)), "--isdn-signal", r.ISDNSignal != "")
	}
	return heading
}

func ownColumn(letter string) language.Text { return language.Sprintf("the file's own (%s)", letter) }
