package calc

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/internal/calc/breakpoints"
	"github.com/dslconform/dslconform/internal/calc/ratefile"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/ratetable"
)

const (
	defaultLengths = "0.5km:5km:0.25km"
	maxLengths     = 10_000
	maxLengthM     = 100_000
)

var directions = []reference.Direction{reference.Downstream, reference.Upstream}

// grid is the cells of a table.
type grid struct {
	lengthsM   []float64
	victims    []ratetable.Victim
	directions []reference.Direction
}

func (r Request) grid() (g grid, err error) {
	lengths := r.Lengths
	if lengths == nil {
		lengths = []string{defaultLengths}
	}
	if g.lengthsM, err = parseLengths(lengths); err != nil {
		return g, fmt.Errorf("--lengths: %w", err)
	}
	for _, name := range r.Victims {
		if _, err := ratetable.ParseVictim(name); err != nil {
			return g, err
		}
	}
	g.victims = slices.DeleteFunc(ratetable.Victims(), func(v ratetable.Victim) bool {
		return len(r.Victims) > 0 && !slices.Contains(r.Victims, string(v))
	})
	g.directions = directions
	if r.Direction != "" {
		direction, err := parseDirection(r.Direction)
		g.directions = []reference.Direction{direction}
		return g, err
	}
	return g, nil
}

// addLengthsOf adds the lengths that some tables mention.
func (g *grid) addLengthsOf(files []*ratefile.Table) error {
	for _, file := range files {
		for cell := range file.Figures {
			g.lengthsM = append(g.lengthsM, cell.LengthM)
		}
	}
	slices.Sort(g.lengthsM)
	g.lengthsM = slices.Compact(g.lengthsM)
	if len(g.lengthsM) > maxLengths {
		return fmt.Errorf("more lengths than the limit of %d", maxLengths)
	}
	return nil
}

func parseDirection(text string) (reference.Direction, error) {
	switch strings.ToLower(text) {
	case "downstream", "down", "下り":
		return reference.Downstream, nil
	case "upstream", "up", "上り":
		return reference.Upstream, nil
	}
	return "", fmt.Errorf("the direction must be downstream or upstream, not %.40q", text)
}

// parseLengths reads items such as 750m, 1.5km and 1km:3km:250m.
func parseLengths(items []string) ([]float64, error) {
	var lengthsM []float64
	for _, item := range items {
		var parts []float64
		for text := range strings.SplitSeq(item, ":") {
			lengthM, err := parseLength(strings.TrimSpace(text))
			if err != nil {
				return nil, err
			}
			parts = append(parts, lengthM)
		}
		if len(parts) == 1 {
			parts = append(parts, parts[0], 1)
		}
		if len(parts) != 3 || parts[1] < parts[0] || parts[2] == 0 {
			return nil, fmt.Errorf("%q is not a range FROM:TO:STEP, such as %s", item, defaultLengths)
		}
		count := math.Floor((parts[1]-parts[0])/parts[2]+1e-9) + 1
		if count+float64(len(lengthsM)) > maxLengths {
			return nil, fmt.Errorf("more lengths than the limit of %d", maxLengths)
		}
		for step := range int(count) {
			lengthsM = append(lengthsM, golden.Round(parts[0]+float64(step)*parts[2]))
		}
	}
	if len(lengthsM) == 0 {
		return nil, fmt.Errorf("no length is given")
	}
	slices.Sort(lengthsM)
	return slices.Compact(lengthsM), nil
}

func parseLength(text string) (float64, error) {
	digits, inMetres := strings.CutSuffix(text, "m")
	digits, inKm := strings.CutSuffix(digits, "k")
	length, err := strconv.ParseFloat(strings.TrimSpace(digits), 64)
	if err != nil || !inMetres {
		return 0, fmt.Errorf("%q is not a length with its unit, such as 750m or 1.5km", text)
	}
	if inKm {
		length *= 1000
	}
	return golden.Round(length), checkLength(length)
}

func checkLength(lengthM float64) error {
	if lengthM >= 0 && lengthM <= maxLengthM {
		return nil
	}
	return fmt.Errorf("a length must be from 0 to %d km, not %v m", maxLengthM/1000, lengthM)
}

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
	band := breakpoints.Band{FromHz: math.Inf(1)}
	for _, victim := range g.victims {
		for _, direction := range g.directions {
			fromHz, toHz := 0.0, reference.ISDNSymbolRateHz
			system, _ := victim.ADSL()
			if p, err := reference.ParametersOf(system, direction); err == nil {
				fromHz, toHz = float64(p.FirstTone)*p.SpacingHz, float64(p.LastTone)*p.SpacingHz
			}
			band = breakpoints.Band{FromHz: min(band.FromHz, fromHz), ToHz: max(band.ToHz, toHz)}
		}
	}
	return band
}

func describe(cell ratetable.Cell) string {
	return fmt.Sprintf("%s %s at %.9g km", cell.Victim, cell.Direction, cell.LengthM/1000)
}
