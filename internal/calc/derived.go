package calc

import (
	"errors"
	"fmt"
	"math"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/linedata"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// deriveFrom makes criteria of the systems already in the cable: in each cell,
// the lowest rate that any of them leaves under table 2's losses. ISDN is checked
// only where it reaches its SNR beside every one of them.
func (t *Table) deriveFrom(systems []system, cells []ratetable.Cell) (requirements, error) {
	derived := requirements{}
	if len(systems) == 0 {
		return derived, nil
	}
	lowest := slices.Repeat([]float64{math.Inf(1)}, len(cells))
	for _, s := range systems {
		study := placed(t.Study, reference.Unrestricted)
		study.Disturber = s.Disturber
		rows, err := rowsOf(study, cells)
		if err != nil {
			return nil, fmt.Errorf("--no-worse-than %s: %w", s.Name, err)
		}
		for i, row := range rows {
			lowest[i] = min(lowest[i], row.Value)
		}
	}
	for i, cell := range cells {
		switch {
		case cell.Victim != ratetable.ISDN:
			derived.add(cell, atLeast(golden.Round(lowest[i])))
		case lowest[i] >= reference.ISDNRequiredSNRDB:
			derived.add(cell, isdnRequirement)
		}
	}
	return derived, nil
}

// loadSystems loads the items of --no-worse-than.
func (s *Setup) loadSystems(items []string, g grid) ([]system, error) {
	var systems []system
	for _, item := range rejoined(items) {
		name, file, err := parseSystem(item)
		if err != nil {
			return nil, fmt.Errorf("--no-worse-than: %w", err)
		}
		isFile := !slices.Contains(linedata.DisturberNames(), name)
		if !isFile && name != item {
			return nil, fmt.Errorf("--no-worse-than: %s is built in, and only a file takes options", name)
		}
		loaded, err := s.loadDisturber(name, file, g.band())
		if refusal, endsWithAName := errors.AsType[*table.Refusal](err); endsWithAName {
			refusal.Options = item[len(name):]
			return nil, fmt.Errorf("--no-worse-than: %w", err)
		}
		if err != nil {
			return nil, fmt.Errorf("--no-worse-than: %w\nA file there takes its own options: %s", err, fileWithOptions)
		}
		if isFile && name == item {
			s.note(language.Sprintf("%s in --no-worse-than is taken as %d ohm, not synchronous and not lowered. "+
				"To change that, write %s.", text.Line(name, longestName), DefaultOhm, fileWithOptions))
		}
		s.Heading = append(s.Heading, loaded.heading(language.Sprintf("No worse than"))...)
		systems = append(systems, loaded)
	}
	return systems, nil
}

// rejoined undoes the split of the list at a comma within a sheet's name or a header.
func rejoined(items []string) []string {
	var whole []string
	for _, item := range items {
		name, _, _ := parseSystem(item)
		path, _ := table.SplitSheet(name)
		isASystem := slices.Contains(linedata.DisturberNames(), name) || exists(path)
		if last := len(whole) - 1; last >= 0 && !isASystem && goesOnAfterAComma(whole[last], item) {
			whole[last] += "," + item
		} else {
			whole = append(whole, item)
		}
	}
	return whole
}

// goesOnAfterAComma is false for a mistyped name after a whole header, which must get its error.
func goesOnAfterAComma(item, next string) bool {
	_, part := table.SplitSheet(item)
	hasRange := strings.Contains(part, ":")
	unclosed := strings.Count(part, "(") > strings.Count(part, ")")
	return part != "" && (!hasRange || unclosed || strings.ContainsAny(next, "| "))
}

// Each system has its own termination and timing, so --ohm and --synchronous cannot serve them all.
const fileWithOptions = "FILE:ohm=110:synchronous:lower-by=3.5:down-column=HEADER:up-column=HEADER"

var lastOption = regexp.MustCompile(`^(.+):(?:(synchronous)|(ohm|lower-by|down-column|up-column)=([^:]*))$`)

// parseSystem reads a name or a file, and the options after it.
func parseSystem(item string) (name string, file SpectraFile, err error) {
	name, file = item, SpectraFile{Ohm: DefaultOhm}
	for {
		parts := lastOption.FindStringSubmatch(name)
		if parts == nil || exists(name) {
			return name, file, nil
		}
		name = parts[1]
		option, value := parts[2]+parts[3], parts[4]
		switch option {
		case "synchronous":
			file.Synchronous = true
		case "ohm":
			file.Ohm, err = strconv.ParseFloat(value, 64)
		case "lower-by":
			file.LowerByDB, err = strconv.ParseFloat(value, 64)
		case "down-column":
			file.DownColumn = value
		case "up-column":
			file.UpColumn = value
		}
		if err != nil {
			return "", SpectraFile{}, fmt.Errorf("%s must be a number, not %.40q", option, value)
		}
	}
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}
