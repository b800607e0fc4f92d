package calc

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// Link is one victim in one direction: a column of the table.
type Link struct {
	Victim    ratetable.Victim
	Direction reference.Direction
}

func (l Link) String() string {
	return fmt.Sprintf("%s %s", l.Victim, l.Direction)
}

// Link is the column that the row belongs to.
func (r Row) Link() Link {
	return Link{Victim: r.Victim, Direction: r.Direction}
}

func allLinks() []Link {
	return linksOf(ratetable.Victims(), bothDirections)
}

func linksOf(victims []ratetable.Victim, directions []reference.Direction) []Link {
	var links []Link
	for _, victim := range victims {
		for _, direction := range directions {
			links = append(links, Link{Victim: victim, Direction: direction})
		}
	}
	return links
}

// linkSet is some links that have a shorter name than their list.
type linkSet struct {
	name  string
	links []Link
}

// linkSets lists the larger sets first.
func linkSets() []linkSet {
	everyADSL := ratetable.Victims()[1:]
	sets := []linkSet{
		{name: "every victim in both directions", links: allLinks()},
		{name: "every ADSL victim in both directions", links: linksOf(everyADSL, bothDirections)},
	}
	for _, direction := range bothDirections {
		only := []reference.Direction{direction}
		sets = append(sets,
			linkSet{name: "every victim " + string(direction), links: linksOf(ratetable.Victims(), only)},
			linkSet{name: "every ADSL victim " + string(direction), links: linksOf(everyADSL, only)})
	}
	return sets
}

// nameLinks names exactly these links, in few words.
func nameLinks(links []Link) string {
	left := slices.Clone(links)
	// take removes a set from those left, if all of it is there.
	take := func(set []Link) bool {
		isMissing := func(link Link) bool { return !slices.Contains(left, link) }
		if slices.ContainsFunc(set, isMissing) {
			return false
		}
		left = slices.DeleteFunc(left, func(link Link) bool { return slices.Contains(set, link) })
		return true
	}

	var names, bothWays []string
	for _, set := range linkSets() {
		if take(set.links) {
			names = append(names, set.name)
		}
	}
	for _, victim := range ratetable.Victims() {
		if take(linksOf([]ratetable.Victim{victim}, bothDirections)) {
			bothWays = append(bothWays, string(victim))
		}
	}
	if len(bothWays) > 0 {
		names = append(names, strings.Join(bothWays, ", ")+" in both directions")
	}
	for _, link := range left {
		names = append(names, link.String())
	}
	return strings.Join(names, "; ")
}
