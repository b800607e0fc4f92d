package vocabulary

import (
	"slices"
	"strings"

	"github.com/dslconform/dslconform/reference"
)

// placementNames are sure wherever they stand. A name comes before any that it starts with.
var placementNames = map[reference.Placement][]string{
	reference.Unrestricted: {
		"unrestricted placement", "unrestricted", "収容制限無し", "収容制限なし", "収容制限無", "収容制限ナシ",
	},
	reference.AdjacentQuad: {
		"placement in adjacent quads", "adjacent-quad placement", "adjacent quads", "adjacent-quad", "隣接カッド収容", "隣接カッド",
	},
}

// shortPlacementNames are sure only where nothing else stands beside them.
var shortPlacementNames = map[reference.Placement][]string{
	reference.Unrestricted: {"no restriction", "no restrictions", "制限無し", "制限なし", "制限無", "無制限"},
	reference.AdjacentQuad: {"adjacent", "隣接", "隣接収容"},
}

var placements = []reference.Placement{reference.Unrestricted, reference.AdjacentQuad}

var wordBreaks = strings.NewReplacer(" ", "", "-", "", "_", "", "(", "", ")", "", "[", "", "]", "")

func runTogether(text string) string { return wordBreaks.Replace(strings.ToLower(text)) }

// NamesOfPlacement lists a placement's names in both languages. A name comes before any that it starts with.
func NamesOfPlacement(placement reference.Placement) []string {
	return slices.Clone(placementNames[placement])
}

// PlacementNamed reads text that is a placement's name and nothing else. It is empty for any other text.
func PlacementNamed(text string) reference.Placement {
	text = runTogether(text)
	isIt := func(name string) bool { return runTogether(name) == text }
	for _, placement := range placements {
		if slices.ContainsFunc(placementNames[placement], isIt) || slices.ContainsFunc(shortPlacementNames[placement], isIt) {
			return placement
		}
	}
	return ""
}

// PlacementsIn lists the placements that some text names, such as a title.
func PlacementsIn(text string) []reference.Placement {
	if named := PlacementNamed(text); named != "" {
		return []reference.Placement{named}
	}
	text = runTogether(text)
	return slices.DeleteFunc(slices.Clone(placements), func(placement reference.Placement) bool {
		return !slices.ContainsFunc(placementNames[placement], func(name string) bool {
			return strings.Contains(text, runTogether(name))
		})
	})
}
