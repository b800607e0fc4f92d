package model

import (
	"slices"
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
	return len(p.Choices())
}

// Choices lists the choices that the place fixes, as in g992.2, downstream.
func (p Place) Choices() []string {
	choices := []string{
		string(p.System), string(p.Receiver), string(p.Annex),
		string(p.Direction), string(p.Timing), string(p.Placement),
	}
	return slices.DeleteFunc(choices, func(choice string) bool { return choice == "" })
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
