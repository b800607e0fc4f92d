package calc

import (
	"errors"
	"fmt"
	"io/fs"
	"math"
	"slices"

	"github.com/dslconform/dslconform/internal/calc/breakpoints"
	"github.com/dslconform/dslconform/internal/files/language"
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
	Heading     []language.Text
	FileCurves  []FileCurve
	Unconfirmed []language.Text     // the data used that is not confirmed
	fileNotes   []language.Text     // what was assumed or left unused in the user's files
	placement   reference.Placement // or Custom
}

// Notice is the one line that a result with unconfirmed data must carry.
func (s Setup) Notice() language.Text {
	if len(s.Unconfirmed) == 0 {
		return language.Text{}
	}
	return language.Sprintf("Note: this result uses unconfirmed data: %s.", language.Commas(s.Unconfirmed))
}

// FileNotes say what was assumed or left unused in the user's files.
func (s Setup) FileNotes() []language.Text {
	var notes []language.Text
	for _, note := range s.fileNotes {
		notes = append(notes, language.Sprintf("Note: %s", note))
	}
	return notes
}

// Notes are the lines about the inputs that every result must carry.
func (s Setup) Notes() []language.Text {
	if len(s.Unconfirmed) == 0 {
		return s.FileNotes()
	}
	return append(s.FileNotes(), s.Notice())
}

func (s *Setup) uses(item language.Text, status linedata.Status) {
	if status.Unconfirmed && !slices.Contains(s.Unconfirmed, item) {
		s.Unconfirmed = append(s.Unconfirmed, item)
	}
}

// note keeps each note once, since one file can serve two flags.
func (s *Setup) note(notes ...language.Text) {
	for _, note := range notes {
		if !slices.Contains(s.fileNotes, note) {
			s.fileNotes = append(s.fileNotes, note)
		}
	}
}

func (r Request) setup(g grid) (Setup, error) {
	s := Setup{Study: ratetable.Study{Pilot: r.Pilot, RoundRates: r.Round}}
	if err := s.setDisturber(r, g); err != nil {
		return Setup{}, err
	}
	if err := s.loadCable(r.Cable, r.CableColumn, g.band()); err != nil {
		return Setup{}, err
	}
	if err := s.setISDNSignal(r.ISDNSignal, g); err != nil {
		return Setup{}, err
	}
	if err := s.setLosses(r); err != nil {
		return Setup{}, err
	}
	s.noteHabits()
	return s, nil
}

func (s *Setup) setDisturber(r Request, g grid) error {
	disturber, err := s.loadDisturber(r.Disturber, r.DisturberFile, g.band())
	s.Disturber = disturber.Disturber
	s.Heading = disturber.heading(language.Sprintf("Disturber"))
	return err
}

func (s *Setup) noteHabits() {
	if s.Pilot || s.RoundRates {
		s.Heading = append(s.Heading, language.Sprintf("Not part of the method (reading R9): %s", habitsOf(s.Study)))
	}
}

// setISDNSignal takes the spectrum that ISDN sends as a victim. The disturber tcm-isdn keeps its own.
func (s *Setup) setISDNSignal(name string, g grid) error {
	isAVictim := slices.Contains(g.victims, ratetable.ISDN)
	if name == "" {
		if isAVictim {
			signal, status := linedata.ISDNSignal()
			s.ISDNSignal = signal
			s.uses(language.Sprintf("ISDN's signal"), status)
		}
		return nil
	}
	data, err := table.ReadFile(name)
	if err != nil {
		return err
	}
	options := breakpoints.Options{Band: bandOf(ratetable.ISDN, "")}
	if len(g.directions) == 1 {
		options.Direction = g.directions[0]
	}
	signal, err := breakpoints.ReadSpectrum(name, data, options)
	if err != nil {
		return err
	}
	if !isAVictim {
		s.note(language.Sprintf("--isdn-signal was not used, since ISDN is not among the victims."))
		return nil
	}
	s.ISDNSignal = signal.Curve
	s.Heading = append(s.Heading, language.Sprintf("ISDN's signal: %s", fmt.Sprintf("%s, %.60q", text.Line(name, longestName), signal.Header)))
	s.note(signal.Notes...)
	s.keepISDNSignal(name, signal)
	return nil
}

// system is a disturber, with where its spectra came from.
type system struct {
	reference.Disturber
	source language.Text // empty for a built-in one
}

func disturberLine(role, name language.Text, ohm float64, synchronous bool) language.Text {
	if synchronous {
		return language.Sprintf("%s: %s, %v ohm, synchronous with ISDN", role, name, ohm)
	}
	return language.Sprintf("%s: %s, %v ohm, not synchronous with ISDN", role, name, ohm)
}

func (d system) heading(role language.Text) []language.Text {
	heading := []language.Text{disturberLine(role, language.Verbatim(text.Line(d.Name, longestName)), d.Ohm, d.Synchronous)}
	if !d.source.IsZero() {
		heading = append(heading, indented(d.source))
	}
	return heading
}

func (s *Setup) loadDisturber(name string, file SpectraFile, band breakpoints.Band) (system, error) {
	builtIn, status, notBuiltIn := linedata.Disturber(name)
	if notBuiltIn == nil {
		s.uses(language.Sprintf("the %s spectra", name), status)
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
	s.note(spectra.Notes...)
	s.keepSpectra(name, spectra)

	source := language.Sprintf("from the columns %.60q (downstream) and %.60q (upstream)", spectra.DownHeader, spectra.UpHeader)
	if file.LowerByDB != 0 {
		source = language.Sprintf("%s, lowered by %v dB", source, file.LowerByDB)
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
	heading := language.Sprintf("Cable: %s", text.Line(name, longestName))
	builtIn, status, notBuiltIn := linedata.Cable(name)
	if notBuiltIn == nil {
		s.Cable = builtIn
		s.Heading = append(s.Heading, heading)
		s.uses(language.Sprintf("the %s cable", name), status)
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
	s.Heading = append(s.Heading, language.Layout("%s, %.60q", heading, cable.Header))
	s.note(cable.Notes...)
	s.keepCable(name, cable)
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
