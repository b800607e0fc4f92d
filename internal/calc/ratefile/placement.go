package ratefile

import (
	"slices"

	"github.com/dslconform/dslconform/internal/files/lazy"
	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/internal/files/vocabulary"
	"github.com/dslconform/dslconform/reference"
)

// Placement is something that a file says about where the disturbers lie.
type Placement struct {
	Name     reference.Placement // empty unless it is one of the method's
	Text     string
	InColumn bool   // it stands under a header for placements, and so is surely about its row
	Place    string // of the first cell that says so
}

var (
	placementHeader = lazy.Compile(`(?i)^(?:(?:disturber[ _]?)?placements?|収容(?:条件|制限|位置)?|配置)$`)
	// placementTitle also finds the line in calc's own heading.
	placementTitle = lazy.Compile(`(?i)^(?:placement|収容条件) ?[:=] ?([^,、]+)`)
)

// readPlacements goes before the figures, so that a row for each placement is not reported as a mere repeat.
func (r *reader) readPlacements(sheet *table.Sheet) error {
	r.readPlacementTitle(sheet.Title(), sheet.Where())
	isHeaded := map[int]bool{}
	var inPassing []Placement // as in "表2 計算結果 (収容制限無)", which a stated placement overrules
	for _, row := range sheet.Rows {
		isData := slices.ContainsFunc(row.Cells, table.HoldsNumber)
		isHeader := !isData && len(row.Texts()) > 1
		for column, cell := range row.Cells {
			switch {
			case isNoFigure(cell) || table.HoldsNumber(cell):
			case placementHeader.MatchString(cell):
				isHeaded[column] = true
			case isHeaded[column] && (isData || vocabulary.PlacementNamed(cell) != ""):
				if err := r.readPlacementCell(sheet, row, column); err != nil {
					return err
				}
			default:
				isHeaded[column] = isHeaded[column] && !isHeader
				if statedPlacement(cell) != "" {
					r.readPlacementTitle(cell, sheet.Place(row, column))
				} else if !isData && len(inPassing) == 0 {
					inPassing = placementsIn(cell, sheet.Place(row, column))
				}
			}
		}
	}
	if r.Placements == nil {
		r.Placements = append(inPassing, placementsIn(sheet.Title(), sheet.Where())...)
	}
	return nil
}

// placementsIn leaves out text that names both, since it is then about neither's rows.
func placementsIn(text, place string) []Placement {
	if names := vocabulary.PlacementsIn(text); len(names) == 1 {
		return []Placement{{Name: names[0], Text: text, Place: place}}
	}
	return nil
}

func (r *reader) readPlacementCell(sheet *table.Sheet, row table.Row, column int) error {
	cell := row.Cell(column)
	name := vocabulary.PlacementNamed("収容制限" + cell) // as with 無 under that header
	if names := vocabulary.PlacementsIn(cell); len(names) == 1 {
		name = names[0]
	}
	for _, earlier := range r.Placements {
		if earlier.InColumn && earlier.Name != "" && name != "" && earlier.Name != name {
			return sheet.Errorf(row, column, "this row is for the placement %s, and an earlier one for %s; "+
				"keep one placement's rows in a file", name, earlier.Name)
		}
	}
	r.addPlacement(Placement{Name: name, Text: cell, InColumn: true, Place: sheet.Place(row, column)})
	return nil
}

// statedPlacement is the placement that some text gives, alone or after a label. It is empty if there is none.
func statedPlacement(text string) string {
	if parts := placementTitle.FindStringSubmatch(text); parts != nil {
		return parts[1]
	}
	if vocabulary.PlacementNamed(text) != "" {
		return text
	}
	return ""
}

func (r *reader) readPlacementTitle(text, place string) {
	if stated := statedPlacement(text); stated != "" {
		r.addPlacement(Placement{Name: vocabulary.PlacementNamed(stated), Text: stated, Place: place})
	}
}

// addPlacement keeps the first of each name. All that are not known count as one.
func (r *reader) addPlacement(p Placement) {
	isRepeat := slices.ContainsFunc(r.Placements, func(earlier Placement) bool {
		return earlier.Name == p.Name && earlier.InColumn == p.InColumn
	})
	if !isRepeat {
		r.Placements = append(r.Placements, p)
	}
}
