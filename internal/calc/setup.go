package calc

import (
	"errors"
	"fmt"
	"io/fs"
	"math"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/calc/breakpoints"
	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/linedata"
	"github.com/dslconform/dslconform/reference/ratetable"
)

const (
	maxLowerByDB = 200
	longestName  = 200 // characters of a user's file name that are shown
)

// Setup is a study, with the words that go around its results.
type Setup struct {
	ratetable.Study
	Heading     []string
	Unconfirmed []string            // the data used that is not confirmed
	fileNotes   []string            // what was assumed or left unused in the user's files
	placement   reference.Placement // or Custom
}

// Notice is the one line that a result with unconfirmed data must carry.
func (s Setup) Notice() string {
	if len(s.Unconfirmed) == 0 {
		return ""
	}
	return "Note: this result uses unconfirmed data: " + strings.Join(s.Unconfirmed, ", ") + "."
}

// Notes are the lines about the inputs that every result must carry.
func (s Setup) Notes() []string {
	var notes []string
	for _, note := range s.fileNotes {
		notes = append(notes, "Note: "+note)
	}
	if len(s.Unconfirmed) > 0 {
		notes = append(notes, s.Notice())
	}
	return notes
}

func (s *Setup) uses(item string, status linedata.Status) {
	if status.Unconfirmed && !slices.Contains(s.Unconfirmed, item) {
		s.Unconfirmed = append(s.Unconfirmed, item)
	}
}

// note keeps each note once, since one file can serve two flags.
func (s *Setup) note(notes []string) {
	for _, note := range notes {
		if !slices.Contains(s.fileNotes, note) {
			s.fileNotes = append(s.fileNotes, note)
		}
	}
}

func (r Request) setup(g grid) (Setup, error) {
	s := Setup{Study: ratetable.Study{Pilot: r.Pilot, RoundRates: r.Round}}
	disturber, err := s.loadDisturber(r.Disturber, r.DisturberFile, g.band())
	if err != nil {
		return Setup{}, err
	}
	s.Disturber = disturber.Disturber
	s.Heading = disturber.heading("Disturber")

	if err := s.loadCable(r.Cable, r.CableColumn, g.band()); err != nil {
		return Setup{}, err
	}
	if err := s.setLosses(r); err != nil {
		return Setup{}, err
	}
	if r.Pilot || r.Round {
		s.Heading = append(s.Heading, "Beyond the method (reading R9): "+habitsOf(s.Study).String())
	}
	if slices.Contains(g.victims, ratetable.ISDN) {
		signal, status := linedata.ISDNSignal()
		s.ISDNSignal = signal
		s.uses("ISDN's signal", status)
	}
	return s, nil
}

// system is a disturber, with where its spectra came from.
type system struct {
	reference.Disturber
	source string // empty for a built-in one
}

func (d system) heading(role string) []string {
	timing := "not synchronous"
	if d.Synchronous {
		timing = "synchronous"
	}
	heading := []string{fmt.Sprintf("%s: %s, %v ohm, %s with ISDN", role, text.Line(d.Name, longestName), d.Ohm, timing)}
	if d.source != "" {
		heading = append(heading, "  "+d.source)
	}
	return heading
}

func (s *Setup) loadDisturber(name string, file SpectraFile, band breakpoints.Band) (system, error) {
	builtIn, status, notBuiltIn := linedata.Disturber(name)
	if notBuiltIn == nil {
		s.uses("the "+name+" spectra", status)
		return system{Disturber: builtIn}, nil
	}
	data, err := readFile(name, notBuiltIn)
	if err != nil {
		return system{}, err
	}
	if !(math.Abs(file.LowerByDB) <= maxLowerByDB) {
		return system{}, fmt.Errorf("--lower-by must be from -%d to %[1]d dB, not %v", maxLowerByDB, file.LowerByDB)
	}
	spectra, err := breakpoints.ReadDisturber(name, data, breakpoints.Options{
		Band:       band,
		DownColumn: file.DownColumn,
		UpColumn:   file.UpColumn,
		LowerByDB:  file.LowerByDB,
	})
	if err != nil {
		return system{}, err
	}
	s.note(spectra.Notes)

	source := fmt.Sprintf("downstream %.60q and upstream %.60q", spectra.DownHeader, spectra.UpHeader)
	if file.LowerByDB != 0 {
		source += fmt.Sprintf(", lowered by %v dB", file.LowerByDB)
	}
	disturber := reference.Disturber{
		Name:        name,
		Ohm:         file.Ohm,
		Synchronous: file.Synchronous,
		Downstream:  spectra.Downstream,
		Upstream:    spectra.Upstream,
	}
	return system{Disturber: disturber, source: source}, nil
}

func (s *Setup) loadCable(name, column string, band breakpoints.Band) error {
	heading := "Cable: " + text.Line(name, longestName)
	builtIn, status, notBuiltIn := linedata.Cable(name)
	if notBuiltIn == nil {
		s.Cable = builtIn
		s.Heading = append(s.Heading, heading)
		s.uses("the "+name+" cable", status)
		return nil
	}
	data, err := readFile(name, notBuiltIn)
	if err != nil {
		return err
	}
	cable, err := breakpoints.ReadCable(name, data, breakpoints.Options{Band: band, Column: column})
	if err != nil {
		return err
	}
	s.Cable = cable.Curve
	s.Heading = append(s.Heading, fmt.Sprintf("%s, %.60q", heading, cable.Header))
	s.note(cable.Notes)
	return nil
}

// readFile reads a file whose name may be a mistyped built-in one.
func readFile(name string, notBuiltIn error) ([]byte, error) {
	data, err := table.ReadFile(name)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("%w; and there is no file of that name", notBuiltIn)
	}
	return data, err
}
