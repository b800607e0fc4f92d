package model

import (
	"strings"

	"github.com/dslconform/dslconform/reference"
)

// Timing says whether the disturber sends in step with ISDN.
type Timing string

// The timings.
const (
	Synchronous    Timing = "synchronous"
	Unsynchronised Timing = "unsynchronised"
)

// Groups of receivers. Each is the start of its members' names.
const (
	ADSL   reference.Receiver = "annex"
	AnnexC reference.Receiver = "annex-c"
)

// Place is a branch of the method. An empty field leaves that choice open.
type Place struct {
	Direction reference.Direction
	System    reference.System
	Receiver  reference.Receiver
	Annex     reference.Annex
	Timing    Timing
	Placement reference.Placement
}

// Covers reports whether other lies within p.
func (p Place) Covers(other Place) bool {
	return allows(p.Direction, other.Direction) &&
		allows(p.System, other.System) &&
		strings.HasPrefix(string(other.Receiver), string(p.Receiver)) &&
		allows(p.Annex, other.Annex) &&
		allows(p.Timing, other.Timing) &&
		allows(p.Placement, other.Placement)
}

func allows[T ~string](condition, value T) bool {
	return condition == "" || condition == value
}

// Conditions counts the choices that the place fixes.
func (p Place) Conditions() int {
	return len(p.words())
}

// String describes the place, as in "for G.992.2, downstream".
func (p Place) String() string {
	return strings.Join(p.words(), ", ")
}

var placeWords = map[string]string{
	"g992.1":         "for G.992.1",
	"g992.2":         "for G.992.2",
	"isdn":           "for ISDN",
	"annex":          "for ADSL",
	"annex-a":        "for Annex A",
	"annex-c":        "for Annex C",
	"annex-c-next":   "in Annex C's NEXT symbols",
	"annex-c-fext":   "in Annex C's FEXT symbols",
	"c-dbm":          "for DBM",
	"c-fbm":          "for FBM",
	"downstream":     "downstream",
	"upstream":       "upstream",
	"synchronous":    "with a synchronous disturber",
	"unsynchronised": "with a disturber that is not synchronous",
	"unrestricted":   "for unrestricted placement",
	"adjacent-quad":  "for adjacent quads",
}

func (p Place) words() []string {
	choices := []string{
		string(p.System), string(p.Receiver), string(p.Annex),
		string(p.Direction), string(p.Timing), string(p.Placement),
	}
	var words []string
	for _, choice := range choices {
		if choice != "" {
			words = append(words, placeWords[choice])
		}
	}
	return words
}

func timingOf(synchronous bool) Timing {
	if synchronous {
		return Synchronous
	}
	return Unsynchronised
}

// placeOfAnnex is where an annex's rate is made of its bitmaps.
func placeOfAnnex(annex reference.Annex) Place {
	if annex == reference.AnnexA {
		return Place{Receiver: reference.ReceiverAnnexA, Annex: annex}
	}
	return Place{Receiver: AnnexC, Annex: annex}
}
