package breakpoints

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/files/lazy"
	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/internal/files/vocabulary"
)

var (
	linearGain = lazy.Compile(`(?i)\|[hs]|(?:^|[^a-z])(?:h ?\(f\)|h$|h[²^]|abs|s21|gain|magnitude|transfer|` +
		`transmission|v_?o(?:ut)? ?/|ratio|amplitude)|伝達|利得|振幅|[圧力幅]比|ゲイン`)
	otherOfALine = lazy.Compile(`(?i)impedance|(?:^|[^a-z])z[0c]?(?:$|[^a-z])|phase|beta|β|delay|velocity|インピーダンス|位相|遅延|速度`)
	// fitParameter is a name in the usual curve fit of R, L, G and C.
	fitParameter = lazy.Compile(`(?i)^(?:r_?[0o][cs]|a_?[cs]|l_?[0o]|[lc]_?(?:inf[a-z]*|∞)|f_?m|[gc]_?[0oe]|n_?[gc]e)(?:$|[^a-z\d])`)
)

const cableNeeded = "a cable needs its loss in dB/km against frequency, or " + constantsNeeded

// otherQuantityIn says what a cable's column holds, if its header shows that this is not the loss.
func otherQuantityIn(header string) string {
	switch c := constantIn(header); {
	case decibels.MatchString(header), levelWord.MatchString(header):
		return ""
	case c != nil:
		return "the primary constant " + c.symbol
	case linearGain.MatchString(header):
		return "a linear gain, whose loss in dB/km is -20 log10 |H| divided by the line's length in km"
	case otherOfALine.MatchString(header):
		return "an impedance, a phase or a delay"
	}
	return ""
}

// isSaidToBeALoss lets a cable be named C, or its loss "transmission", under a title that gives dB/km.
func (s *series) isSaidToBeALoss() bool {
	heading := s.headings.At(s.column)
	_, around := s.surroundings()
	constantsBeside := slices.DeleteFunc(slices.Clone(s.headings), func(h table.Heading) bool { return constantIn(h.Text()) == nil })
	hasOnlyTheTitle := !vocabulary.HasUnit(heading.Text()) && len(constantsBeside) < len(constants)-1
	return vocabulary.Attenuation.IsIn(heading.Whole()) || hasOnlyTheTitle && slices.ContainsFunc(around, vocabulary.Attenuation.IsIn)
}

// checkNotAFit refuses the parameters of a curve fit, since several formulas share their names.
func (f *file) checkNotAFit() error {
	const fewestNames = 3
	var names []string
	for _, sheet := range f.sheets {
		for _, row := range sheet.Rows[:min(len(sheet.Rows), table.MostTitles)] {
			for _, cell := range row.Cells {
				if name := strings.TrimRight(fitParameter.FindString(cell), " (=[:"); name != "" && !slices.Contains(names, name) {
					names = append(names, name)
				}
			}
		}
	}
	if len(names) < fewestNames {
		return nil
	}
	return fmt.Errorf("%s holds the parameters of a curve fit (%s), which are not read; calculate the values at "+
		"some frequencies first, since %s", f.where(), table.List(names), cableNeeded)
}
