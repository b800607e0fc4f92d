package working

import (
	"github.com/dslconform/dslconform/internal/files/language"
)

// quantity is what a column holds. Each is calculated from those before it in this list.
type quantity int

const (
	tone quantity = iota
	cable
	bothSpectra  // the disturber's, if one column serves both directions
	nearSpectrum // the disturber's in the opposite direction, which gives NEXT
	farSpectrum  // the disturber's in the victim's direction, which gives FEXT
	isdnSignal
	frequency
	adslSignal
	gain
	next
	fext
	crosstalk // what the receiver hears of NEXT and FEXT
	background
	noise
	received
	gap
	snr
	snrOverGap
	capacity
	partlyTruncated // the capacity after some of clause 4.3's three rules
	bits
	filter
	filterSquared
	equalisedNoise
	numerator
	denominator
)

// dimension says which units a quantity can have.
type dimension int

const (
	count dimension = iota
	hertz
	perLength
	density
	ratio
)

// facts are what is known of a quantity beside its formula.
type facts struct {
	name      language.Format
	clause    string // empty for an input, which is not judged
	dimension dimension
}

var factsOf = map[quantity]facts{
	tone:            {"tone", "", count},
	cable:           {"the cable's loss", "", perLength},
	bothSpectra:     {"the disturber's spectrum", "", density},
	nearSpectrum:    {"the spectrum that gives NEXT", "", density},
	farSpectrum:     {"the spectrum that gives FEXT", "", density},
	isdnSignal:      {"ISDN's signal", "", density},
	frequency:       {"frequency", "1.3, 4.2", hertz},
	adslSignal:      {"sent signal", "4.2", density},
	gain:            {"|H|²", "5.1", ratio},
	next:            {"NEXT", "2.1", density},
	fext:            {"FEXT", "2.2", density},
	crosstalk:       {"crosstalk", "2.3", density},
	background:      {"background", "2.3", density},
	noise:           {"noise", "2.3", density},
	received:        {"received signal", "1.3", density},
	gap:             {"SNR gap", "1.4, 4.2", ratio},
	snr:             {"SNR", "1.3", ratio},
	snrOverGap:      {"SNR after the gap", "1.3", ratio},
	capacity:        {"capacity", "1.3", count},
	partlyTruncated: {"partial truncation", "4.3", count},
	bits:            {"bits", "4.3", count},
	filter:          {"filter", "1.2", ratio},
	filterSquared:   {"filter²", "1.2", ratio},
	equalisedNoise:  {"noise / |H|²", "1.1", density},
	numerator:       {"numerator", "1.1", density},
	denominator:     {"denominator", "1.1", density},
}

func (q quantity) Text() language.Text { return language.Sprintf(factsOf[q].name) }

func (q quantity) isJudged() bool { return factsOf[q].clause != "" }

// isOfOneBitmap is true of the quantities that differ between Annex C's two bitmaps.
func (q quantity) isOfOneBitmap() bool {
	return q == crosstalk || q == noise || snr <= q && q <= bits
}

func (q quantity) isForADSLOnly() bool {
	return q == adslSignal || q == gap || snrOverGap <= q && q <= bits
}

func (q quantity) isForISDNOnly() bool { return q == isdnSignal || q >= filter }
