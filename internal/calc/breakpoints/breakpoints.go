package breakpoints

import (
	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/linedata"
)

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
	// Notes say what was assumed, converted or left unused. Whoever shows a result must show them too.
	Notes []string
}

// Disturber is the two spectra that were read from a table, in W/Hz.
type Disturber struct {
	Downstream, Upstream reference.Curve
	DownHeader, UpHeader string
	Notes                []string // as in Column
}

// ReadDisturber reads both directions' spectra from a file's contents. The name may end in #SHEET.
func ReadDisturber(name string, data []byte, options Options) (Disturber, error) {
	t, err := open(name, data)
	if err != nil {
		return Disturber{}, err
	}
	down, up, err := t.Spectra(options.DownColumn, options.UpColumn, options.Band)
	if err != nil {
		return Disturber{}, err
	}
	return Disturber{
		Downstream: down.density(options.LowerByDB),
		Upstream:   up.density(options.LowerByDB),
		DownHeader: down.Header,
		UpHeader:   up.Header,
	}, nil
}

// ReadSpectrum reads one spectrum from a file's contents. The name may end in #SHEET.
func ReadSpectrum(name string, data []byte, options Options) (Column, error) {
	t, err := open(name, data)
	if err != nil {
		return Column{}, err
	}
	usual := downstreamWord
	if options.Direction == reference.Upstream {
		usual = upstreamWord
	}
	line, err := t.line("the column", options.Column, usual, spectrum, options.Band)
	if err != nil {
		return Column{}, err
	}
	return Column{Curve: line.density(options.LowerByDB), Header: line.Header}, nil
}

// ReadCable reads a cable's attenuation from a file's contents. The name may end in #SHEET.
func ReadCable(name string, data []byte, options Options) (Column, error) {
	t, err := open(name, data)
	if err != nil {
		return Column{}, err
	}
	line, err := t.Cable(options.Column, options.Band)
	if err != nil {
		return Column{}, err
	}
	return Column{Curve: linedata.Sample(name, line.At), Header: line.Header}, nil
}

func open(name string, data []byte) (*Table, error) {
	sheets, err := table.Open(name, data)
	if err != nil {
		return nil, err
	}
	return Find(sheets, "")
}

func (l Line) density(lowerByDB float64) reference.Curve {
	return linedata.Sample(l.Header, func(fHz float64) float64 { return reference.FromDBm(l.At(fHz) - lowerByDB) })
}
