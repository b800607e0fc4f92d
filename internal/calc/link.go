package calc

import (
	"slices"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// Link is one victim in one direction: a column of the table.
type Link struct {
	Victim    ratetable.Victim
	Direction reference.Direction
}

// Text names the link, as in "G.992.1 Annex C FBM downstream".
func (l Link) Text() language.Text {
	return inDirection(language.Verbatim(VictimName(l.Victim)), l.Direction)
}

// VictimName writes g992.1-c-dbm as G.992.1 Annex C DBM.
func VictimName(victim ratetable.Victim) string {
	system, annex := headerOf(victim)
	if victim == ratetable.ISDN {
		return system
	}
	return system + " Annex " + annex
}

func inDirection(what language.Text, direction reference.Direction) language.Text {
	return language.Layout("%s %s", what, language.Term(direction))
}

func inBothDirections(what language.Text) language.Text {
	return language.Sprintf("%s in both directions", what)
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
	name  language.Text
	links []Link
}

// linkSets lists the larger sets first.
func linkSets() []linkSet {
	everyADSL := ratetable.Victims()[1:]
	all, allADSL := language.Sprintf("every victim"), language.Sprintf("every ADSL victim")
	sets := []linkSet{
		{name: inBothDirections(all), links: allLinks()},
		{name: inBothDirections(allADSL), links: linksOf(everyADSL, bothDirections)},
	}
	for _, direction := range bothDirections {
		only := []reference.Direction{direction}
		sets = append(sets,
			linkSet{name: inDirection(all, direction), links: linksOf(ratetable.Victims(), only)},
			linkSet{name: inDirection(allADSL, direction), links: linksOf(everyADSL, only)})
	}
	return sets
}

// nameLinks names exactly these links, in few words.
func nameLinks(links []Link) language.Text {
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

	var names, bothWays []language.Text
	for _, set := range linkSets() {
		if take(set.links) {
			names = append(names, set.name)
		}
	}
	for _, victim := range ratetable.Victims() {
		if take(linksOf([]ratetable.Victim{victim}, bothDirections)) {
			bothWays = append(bothWays, language.Verbatim(VictimName(victim)))
		}
	}
	if len(bothWays) > 0 {
		names = append(names, inBothDirections(language.Commas(bothWays)))
	}
	for _, link := range left {
		names = append(names, link.Text())
	}
	return language.Join(names, "; ")
}
