package calc

import (
	"fmt"
	"math"
	"slices"

	"github.com/dslconform/dslconform/internal/calc/breakpoints"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/vocabulary"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/ratetable"
)

var bothDirections = []reference.Direction{reference.Downstream, reference.Upstream}

// grid is the cells of a table.
type grid struct {
	lengthsM   []float64 // in rising order
	victims    []ratetable.Victim
	directions []reference.Direction
}

func (r Request) grid() (grid, error) {
	lengths := r.Lengths
	if lengths == nil {
		lengths = []string{defaultLengths}
	}
	lengthsM, err := parseLengths(lengths)
	if err != nil {
		return grid{}, fmt.Errorf("--lengths: %w", err)
	}
	victims, err := parseVictims(r.Victims)
	if err != nil {
		return grid{}, err
	}
	directions, err := parseDirections(r.Direction)
	if err != nil {
		return grid{}, err
	}
	return grid{lengthsM: lengthsM, victims: victims, directions: directions}, nil
}

// parseVictims keeps the table's usual order. No names means all.
func parseVictims(names []string) ([]ratetable.Victim, error) {
	if len(names) == 0 {
		return ratetable.Victims(), nil
	}
	for _, name := range names {
		if _, err := ratetable.ParseVictim(name); err != nil {
			return nil, err
		}
	}
	notChosen := func(victim ratetable.Victim) bool { return !slices.Contains(names, string(victim)) }
	return slices.DeleteFunc(ratetable.Victims(), notChosen), nil
}

func parseDirections(name string) ([]reference.Direction, error) {
	if name == "" {
		return bothDirections, nil
	}
	if direction := vocabulary.DirectionNamed(name); direction != "" {
		return []reference.Direction{direction}, nil
	}
	return nil, fmt.Errorf("the direction must be downstream or upstream, not %.40q", name)
}

// addLengthsOf adds the lengths that some tables mention.
func (g *grid) addLengthsOf(files []rateFile) error {
	for _, file := range files {
		for cell := range file.Figures {
			g.lengthsM = append(g.lengthsM, cell.LengthM)
		}
	}
	slices.Sort(g.lengthsM)
	g.lengthsM = slices.Compact(g.lengthsM)
	if len(g.lengthsM) > maxLengths {
		return errTooManyLengths
	}
	return nil
}

// cells lists the cells by length, then victim, then direction.
func (g grid) cells() []ratetable.Cell {
	var cells []ratetable.Cell
	for _, lengthM := range g.lengthsM {
		for _, victim := range g.victims {
			for _, direction := range g.directions {
				cells = append(cells, ratetable.Cell{LengthM: lengthM, Victim: victim, Direction: direction})
			}
		}
	}
	return cells
}

// band is the frequencies that the victims use.
func (g grid) band() breakpoints.Band {
	all := breakpoints.Band{FromHz: math.Inf(1)}
	for _, victim := range g.victims {
		for _, direction := range g.directions {
			band := bandOf(victim, direction)
			all.FromHz = min(all.FromHz, band.FromHz)
			all.ToHz = max(all.ToHz, band.ToHz)
		}
	}
	return all
}

func bandOf(victim ratetable.Victim, direction reference.Direction) breakpoints.Band {
	if victim == ratetable.ISDN {
		return breakpoints.Band{FromHz: 0, ToHz: reference.ISDNSymbolRateHz}
	}
	system, _ := victim.ADSL()
	p, _ := reference.ParametersOf(system, direction) // both were parsed
	return breakpoints.Band{FromHz: float64(p.FirstTone) * p.SpacingHz, ToHz: float64(p.LastTone) * p.SpacingHz}
}

func describe(cell ratetable.Cell) language.Text {
	return language.Sprintf("%s at %s", Link{Victim: cell.Victim, Direction: cell.Direction}, kilometres(cell.LengthM))
}
