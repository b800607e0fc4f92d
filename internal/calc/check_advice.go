package calc

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/calc/working"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/linedata"
	"github.com/dslconform/dslconform/reference/ratetable"
)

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

// pointToWorking adds to the refusal of a table of rates, if one of the files has a row for each tone.
func pointToWorking(names []string, refusal error) error {
	for _, name := range names {
		for _, victim := range []ratetable.Victim{"g992.1-a", ratetable.ISDN} {
			if _, err := working.Read(name, ratetable.Cell{Victim: victim, Direction: reference.Downstream}); err == nil {
				return fmt.Errorf("%s has a row for each tone. To check that table, add --working, and say which case it is, "+
					"as in --lengths 3km --victims %s --direction downstream.\nAs a table of rates, it cannot be read: %w", text.Line(name, longestName), victim, refusal)
			}
		}
	}
	return refusal
}
