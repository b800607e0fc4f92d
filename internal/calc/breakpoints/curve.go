// Package breakpoints reads users' spectra and cables: tables of breakpoints,
// joined by straight lines in log frequency and dB.
package breakpoints

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/reference"
)

// Band is the frequencies that a calculation needs.
type Band struct{ FromHz, ToHz float64 }

type point struct{ fHz, level float64 }

// Line is one column's breakpoints, in order of frequency.
type Line struct {
	Header string
	points []point
}

// At is the level at a frequency. At a step it is the lower band's, since a
// band includes its upper edge. Outside the breakpoints the nearest is held.
func (l Line) At(fHz float64) float64 {
	i, _ := slices.BinarySearchFunc(l.points, fHz, func(p point, fHz float64) int { return cmp.Compare(p.fHz, fHz) })
	if i == 0 || i == len(l.points) {
		return l.points[max(i-1, 0)].level
	}
	from, to := l.points[i-1], l.points[i]
	share := math.Log(fHz/from.fHz) / math.Log(to.fHz/from.fHz)
	if from.fHz == 0 {
		share = fHz / to.fHz // 0 Hz has no logarithm
	}
	return from.level + share*(to.level-from.level)
}

func (l Line) covers(band Band) error {
	if len(l.points) == 0 {
		return fmt.Errorf("the column %q has no breakpoints", l.Header)
	}
	var missing []string
	span := func(fromHz, toHz float64) {
		missing = append(missing, fmt.Sprintf("%.10g to %.10g kHz", fromHz/1000, toHz/1000))
	}
	if first := l.points[0].fHz; band != (Band{}) && first > max(band.FromHz, reference.ToneSpacingHz) {
		span(band.FromHz, min(first, band.ToHz))
	}
	if last := l.points[len(l.points)-1].fHz; last < band.ToHz {
		span(max(last, band.FromHz), band.ToHz)
	}
	if missing != nil {
		return fmt.Errorf("the column %q does not cover %s, which these victims need; add breakpoints there", l.Header, strings.Join(missing, " or "))
	}
	return nil
}
