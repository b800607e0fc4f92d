package calc

import (
	"errors"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/calc/working"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/reference"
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
			party.Advice = adviceOn(r, file, check, setting)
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
		useOwn(disturberLine(language.Sprintf("Disturber"), own, setting.Ohm, setting.Synchronous), "--disturber", r.ChoseDisturber && !check.LacksASpectrum)
	}
	switch {
	case len(check.OwnSpectra) == 0:
		use(data.disturber)
	case check.LacksASpectrum:
		data.disturber.Heading = []language.Text{indented(language.Sprintf("the other direction's spectrum is that of %s", text.Line(r.Disturber, longestName)))}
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

// adviceOn names a flag with which every column agrees. Failing that, it names the data that may not be the file's.
func adviceOn(r Request, file *working.File, check *working.Check, setting working.Setting) []language.Text {
	for _, other := range otherSettings(r, check, setting) {
		if file.Agrees(other.Setting) {
			return []language.Text{language.Sprintf("Every column agrees with %s. If the file was made for that case, add it to the command.", other.flags)}
		}
	}
	var advice []language.Text
	for _, input := range []struct {
		isDefault bool
		clauses   []string
		says      language.Text
	}{
		{check.OwnCable == "" && !r.ChoseCable, []string{"5.1"},
			language.Sprintf("The file has no column of dB/km, so the cable is %s. If yours is another, give it with --cable.", r.Cable)},
		{check.LacksASpectrum && !r.ChoseDisturber, []string{"2.1", "2.2"},
			language.Sprintf("The file lacks a disturber's spectrum, so that of %s is used. If yours is another, give it with --disturber.", r.Disturber)},
		{check.OwnSignal == "" && r.ISDNSignal == "" && setting.Study.ISDNSignal.Values != nil, []string{"1.1"},
			language.Sprintf("The file has no column of ISDN's signal, so the built-in one is used. If yours is another, give it with --isdn-signal.")},
	} {
		mayShow := func(c working.Column) bool {
			return c.Differing > 0 && slices.ContainsFunc(input.clauses, func(clause string) bool { return strings.Contains(c.Clause, clause) })
		}
		if input.isDefault && slices.ContainsFunc(check.Columns, mayShow) {
			advice = append(advice, input.says)
		}
	}
	return advice
}

type otherSetting struct {
	working.Setting
	flags string
}

// otherSettings lists the flags that a user can forget, since a working does not state them in its columns.
func otherSettings(r Request, check *working.Check, given working.Setting) []otherSetting {
	var others []otherSetting
	add := func(applies bool, flags string, change func(*working.Setting)) {
		if other := given; applies {
			change(&other)
			others = append(others, otherSetting{other, flags})
		}
	}
	asISDN := func(s *working.Setting) { s.Ohm, s.Study.Disturber.Ohm = reference.ISDNOhm, reference.ISDNOhm }
	inStep := func(s *working.Setting) { s.Synchronous, s.Study.Disturber.Synchronous = true, true }
	takesFileFlags := len(check.OwnSpectra) > 0 && !r.ChoseDisturber || !slices.Contains(linedata.DisturberNames(), r.Disturber)
	add(takesFileFlags, "--ohm 110", asISDN)
	add(takesFileFlags, "--synchronous", inStep)
	add(takesFileFlags, "--ohm 110 --synchronous", func(s *working.Setting) { asISDN(s); inStep(s) })
	add(!r.Pilot, "--pilot", func(s *working.Setting) { s.Study.Pilot = true })
	for _, placement := range []reference.Placement{reference.Unrestricted, reference.AdjacentQuad} {
		add(r.NPSLDB == nil && r.FPSLDB == nil && r.Placement != string(placement), "--placement "+string(placement),
			func(s *working.Setting) { s.Study = placed(s.Study, placement) })
	}
	for _, name := range linedata.CableNames() {
		add(check.OwnCable == "" && name != r.Cable, "--cable "+name, func(s *working.Setting) { s.Study.Cable, _, _ = linedata.Cable(name) })
	}
	return others
}
