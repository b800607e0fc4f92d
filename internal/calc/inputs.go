package calc

import (
	"github.com/dslconform/dslconform/internal/calc/breakpoints"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/text"
)

// FileCurve is a curve of the user's as it was read, so that a page can stand without the file.
type FileCurve struct {
	Title  language.Text
	Unit   string
	Points []breakpoints.Breakpoint
}

func (s *Setup) keepSpectra(name string, spectra breakpoints.Disturber) {
	name = text.Line(name, longestName)
	s.FileCurves = append(s.FileCurves,
		FileCurve{Title: language.Sprintf("%s: the downstream spectrum", name), Unit: "dBm/Hz", Points: spectra.DownAsRead},
		FileCurve{Title: language.Sprintf("%s: the upstream spectrum", name), Unit: "dBm/Hz", Points: spectra.UpAsRead})
}

func (s *Setup) keepCable(name string, cable breakpoints.Column) {
	title := language.Sprintf("%s: the cable's loss", text.Line(name, longestName))
	s.FileCurves = append(s.FileCurves, FileCurve{Title: title, Unit: "dB/km", Points: cable.AsRead})
}

func (s *Setup) keepISDNSignal(name string, signal breakpoints.Column) {
	title := language.Layout("%s: %s", text.Line(name, longestName), language.Sprintf("ISDN's signal"))
	s.FileCurves = append(s.FileCurves, FileCurve{Title: title, Unit: "dBm/Hz", Points: signal.AsRead})
}
