package calc

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/calc/ratefile"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/internal/files/vocabulary"
)

// rateFile is a file of criteria, or a table to compare.
type rateFile struct {
	*ratefile.Table
	isPrintout bool // calc wrote it, with --format table
}

// readRates reads each file that is named.
func (r Request) readRates(names ...string) ([]rateFile, error) {
	var files []rateFile
	for _, name := range names {
		if name == "" {
			continue
		}
		data, err := table.ReadFile(name)
		if err != nil {
			return nil, err
		}
		rates, err := ratefile.Parse(name, data, r.chosenFor(name))
		if err != nil {
			return nil, err
		}
		files = append(files, rateFile{Table: rates, isPrintout: isPrintout(text.Decode(data))})
	}
	return files, nil
}

// chosenFor tells a table's reader what --victims and --direction say. The grid has checked both.
func (r Request) chosenFor(name string) ratefile.Chosen {
	chosen := ratefile.Chosen{
		Direction:   vocabulary.DirectionNamed(r.Direction),
		AreCriteria: slices.Contains(r.CriteriaFiles, name),
	}
	if len(r.Victims) > 0 {
		chosen.Victims, _ = parseVictims(r.Victims)
	}
	return chosen
}

func isPrintout(contents string) bool {
	for _, direction := range bothDirections {
		for _, lang := range language.Both() {
			if strings.Contains("\n"+contents, "\n"+ratesTitle(direction).In(lang)) {
				return true
			}
		}
	}
	return false
}

// checkPlacements refuses rows that are marked for the other placement. A title gets only a note,
// since one placement's printout may well serve as the criteria for another.
func (s *Setup) checkPlacements(file rateFile) error {
	for _, p := range file.Placements {
		isCustom := s.placement == Custom && slices.ContainsFunc(language.Both(), func(lang language.Language) bool {
			return p.Text == PlacementName(Custom).In(lang)
		})
		isChosen := p.Name == s.placement || isCustom
		isTheOther := p.Name != "" && s.placement != Custom
		switch {
		case isChosen:
		case isTheOther && p.InColumn:
			return fmt.Errorf("%s: this row is for the placement %s, and %s is being judged; "+
				"pass --placement %[2]s, or remove the column", p.Place, p.Name, s.placement)
		default:
			s.note(language.Sprintf("%s names the placement %.60q, and was used for %s.", p.Place, p.Text, PlacementName(s.placement)))
		}
	}
	return nil
}

func nothingChecked(file *ratefile.Table) error {
	return fmt.Errorf("%s has no figure for any of the chosen lengths and victims, so nothing was checked", file.Name)
}

func leftOut(count int) language.Text {
	if count == 0 {
		return language.Text{}
	}
	return language.Sprintf("; left out, as blank or not chosen: %d", count)
}
