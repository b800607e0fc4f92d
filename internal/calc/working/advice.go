package working

import (
	"slices"

	"github.com/dslconform/dslconform/internal/files/table"
)

// advise ends a refusal about the layout with a name for the user's own file.
func (s subject) advise(name string, data []byte, refusal error) error {
	return table.Adviser{
		IsValue: table.HoldsNumber,
		Header:  s.exampleHeader,
		Units:   "W/Hz, mW/Hz or dBm/Hz",
		Read: func(name string) error {
			_, err := s.read(name, data)
			return err
		},
	}.Explain(name, data, refusal)
}

// exampleHeader keeps the file's own headers where it has some that are known. Otherwise it gives the usual steps.
func (s subject) exampleHeader(o table.Outline) []string {
	header := make([]string, len(o.Columns))
	for i, column := range o.Columns {
		h := parseHeader(column.Header)
		switch known := s.quantities(h); {
		case len(known) == 0:
		case h.unit.unknown != "":
			header[i] = known[0].Text().String() + " (" + table.UnknownUnit + ")"
		default:
			header[i] = column.Header
		}
	}
	if slices.ContainsFunc(header, func(text string) bool { return s.holdsAStep(&column{header: parseHeader(text)}) }) {
		return header
	}
	usual := []string{"tone", "line loss (dB)", "NEXT (W/Hz)", "FEXT (W/Hz)", "noise (W/Hz)", "SNR (dB)", "bits"}
	if s.isISDN() {
		usual = []string{"frequency (kHz)", "line loss (dB)", "noise (W/Hz)", "filter", "numerator (W/Hz)", "denominator (W/Hz)"}
	}
	for i, column := range o.Columns {
		header[i] = ""
		if column.IsNumeric && len(usual) > 0 {
			header[i], usual = usual[0], usual[1:]
		}
	}
	return header
}
