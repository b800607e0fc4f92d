// Package breakpoints reads users' spectra and cables: tables of breakpoints, joined by straight lines
// in log frequency and dB, or tables of bands.
package breakpoints

import (
	"cmp"
	"slices"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/linedata"
)

// Band is the frequencies that a calculation needs.
type Band struct{ FromHz, ToHz float64 }

// Options say what to take from a file. A column is chosen by its header, and
// is found without help if that is empty.
type Options struct {
	Band                 Band    // what the table must cover; the zero Band asks for nothing
	DownColumn, UpColumn string  // for ReadDisturber
	Column               string  // for ReadSpectrum and ReadCable
	LowerByDB            float64 // taken off a spectrum
	// Direction lets ReadSpectrum choose between a downstream and an upstream column. It may be empty.
	Direction reference.Direction
}

// Column is a curve that was read from a table, sampled on the tones.
type Column struct {
	Curve  reference.Curve // in W/Hz for a spectrum, and dB/km for a cable
	Header string
	AsRead []Breakpoint
	// Notes say what was assumed, converted or left unused. Whoever shows a result must show them too.
	Notes []language.Text
}

// Disturber is the two spectra that were read from a table, in W/Hz.
type Disturber struct {
	Downstream, Upstream reference.Curve
	DownHeader, UpHeader string
	DownAsRead, UpAsRead []Breakpoint
	Notes                []language.Text // as in Column
}

// ReadDisturber reads both directions' spectra from a file's contents. The name is as for table.Open.
func ReadDisturber(name string, data []byte, options Options) (Disturber, error) {
	names := []string{cmp.Or(options.DownColumn, "downstream"), cmp.Or(options.UpColumn, "upstream")}
	return readOrAdvise(readDisturber, name, data, options, example{quantity: spectrum, names: slices.Compact(names)})
}

// ReadSpectrum reads one spectrum from a file's contents. The name is as for table.Open.
func ReadSpectrum(name string, data []byte, options Options) (Column, error) {
	names := []string{cmp.Or(options.Column, string(options.Direction), "PSD")}
	return readOrAdvise(readSpectrum, name, data, options, example{quantity: spectrum, names: names})
}

// ReadCable reads a cable's attenuation, or its primary constants, from a file's contents. The name is as for table.Open.
func ReadCable(name string, data []byte, options Options) (Column, error) {
	names := []string{cmp.Or(options.Column, usualCableName)}
	return readOrAdvise(readCable, name, data, options, example{quantity: attenuation, names: names})
}

func readDisturber(name string, data []byte, options Options) (Disturber, error) {
	f, err := open(name, data, spectrum)
	if err != nil {
		return Disturber{}, err
	}
	down, up, err := f.chooseBoth(options.DownColumn, options.UpColumn)
	if err != nil {
		return Disturber{}, err
	}
	downLine, err := f.read(down, spectrum, options.Band)
	if err != nil {
		return Disturber{}, err
	}
	upLine := downLine
	if up != down {
		upLine, err = f.read(up, spectrum, options.Band)
	}
	if err != nil {
		return Disturber{}, err
	}
	return Disturber{
		Downstream: density(down.label, downLine, options.LowerByDB),
		Upstream:   density(up.label, upLine, options.LowerByDB),
		DownHeader: down.label,
		UpHeader:   up.label,
		DownAsRead: downLine.asRead(),
		UpAsRead:   upLine.asRead(),
		Notes:      f.account(),
	}, nil
}

func readSpectrum(name string, data []byte, options Options) (Column, error) {
	f, err := open(name, data, spectrum)
	if err != nil {
		return Column{}, err
	}
	chosen, err := f.chooseOne(spectrumChoice("", options.Column, options.Direction))
	if err != nil {
		return Column{}, err
	}
	levels, err := f.read(chosen, spectrum, options.Band)
	if err != nil {
		return Column{}, err
	}
	return Column{Curve: density(chosen.label, levels, options.LowerByDB), Header: chosen.label, AsRead: levels.asRead(), Notes: f.account()}, nil
}

func readCable(name string, data []byte, options Options) (Column, error) {
	f, err := open(name, data, attenuation)
	if err != nil {
		return Column{}, err
	}
	header, levels, err := f.readLoss(options)
	if err != nil {
		return Column{}, err
	}
	return Column{Curve: linedata.Sample(name, levels.at), Header: header, AsRead: levels.asRead(), Notes: f.account()}, nil
}

func (f *file) readLoss(options Options) (header string, levels line, err error) {
	constants, err := f.chooseConstants(options.Column)
	if err != nil {
		return "", nil, err
	}
	if constants != nil {
		levels, err = f.readConstants(constants, options.Band)
		return "R, L, G, C", levels, err
	}
	chosen, err := f.chooseOne(cableChoice(options.Column))
	if err != nil {
		return "", nil, cmp.Or(f.checkNotAFit(), err)
	}
	levels, err = f.read(chosen, attenuation, options.Band)
	return chosen.label, levels, err
}

func density(name string, dBmPerHz line, lowerByDB float64) reference.Curve {
	return linedata.Sample(name, func(fHz float64) float64 { return reference.FromDBm(dBmPerHz.at(fHz) - lowerByDB) })
}
