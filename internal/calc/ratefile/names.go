package ratefile

import (
	"strings"

	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/ratetable"
)

const isdn = string(ratetable.ISDN)

// names is as much of a victim and a direction as is known. Tables give them in pieces.
type names struct {
	system    string // isdn, g992.1 or g992.2
	annex     string // a or c
	bitmap    string // dbm or fbm
	direction reference.Direction
}

func (n names) namesAVictim() bool { return n.system+n.annex+n.bitmap != "" }

func (n names) victim() (ratetable.Victim, bool) {
	if n.annex == "" && n.bitmap != "" {
		n.annex = "c"
	}
	name := strings.TrimRight(n.system+"-"+n.annex+"-"+n.bitmap, "-")
	for _, victim := range victims {
		if string(victim) == name {
			return victim, true
		}
	}
	return "", false
}

var victims = ratetable.Victims()

func (n names) hasVictim() bool {
	_, whole := n.victim()
	return whole
}

func (n names) isWhole() bool { return n.direction != "" && n.hasVictim() }

// with fills what is missing from another source. A victim that is whole stays as it is.
func (n names) with(other names) names {
	if n.direction == "" {
		n.direction = other.direction
	}
	if n.hasVictim() || n.namesAVictim() && other.system == isdn {
		return n
	}
	if n.system == "" {
		n.system = other.system
	}
	if n.annex == "" && n.bitmap == "" {
		n.annex = other.annex
	}
	if n.bitmap == "" && n.annex != "a" {
		n.bitmap = other.bitmap
	}
	return n
}

// contradicts reports whether two sources give different values for some piece.
func (n names) contradicts(other names) bool {
	differ := func(a, b string) bool { return a != "" && b != "" && a != b }
	return differ(n.system, other.system) || differ(n.annex, other.annex) || differ(n.bitmap, other.bitmap) ||
		differ(string(n.direction), string(other.direction))
}

// hasRoomFor reports whether a piece can belong to the same victim as the pieces so far.
func (n names) hasRoomFor(piece names) bool {
	all := n.merged(piece)
	isAnnexOfISDN := all.system == isdn && all.annex+all.bitmap != ""
	isBitmapOfAnnexA := all.annex == "a" && all.bitmap != ""
	return !n.contradicts(piece) && !isAnnexOfISDN && !isBitmapOfAnnexA
}

// merged joins two sets of pieces that do not contradict each other.
func (n names) merged(other names) names {
	return names{
		system:    max(n.system, other.system),
		annex:     max(n.annex, other.annex),
		bitmap:    max(n.bitmap, other.bitmap),
		direction: max(n.direction, other.direction),
	}
}
