package calc

import (
	"fmt"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// Custom stands in for a placement when --npsl or --fpsl departs from its table.
const Custom reference.Placement = "custom"

const maxLossDB = 200

// PlacementName names a placement, or Custom, for people.
func PlacementName(placement reference.Placement) language.Text {
	if placement == Custom {
		return language.Sprintf("custom")
	}
	return language.Term(placement)
}

// placed is the study with the losses of table 2 or 3.
func placed(study ratetable.Study, placement reference.Placement) ratetable.Study {
	loss, _ := reference.CrosstalkLossOf(placement) // only our own constants come here
	study.NPSLDB, study.FPSLDB = loss.NPSLDB, loss.FPSLDB
	return study
}

// setLosses takes the placement's losses, but for those that the user gives.
func (s *Setup) setLosses(r Request) error {
	placement := reference.Placement(r.Placement)
	loss, err := reference.CrosstalkLossOf(placement)
	if err != nil {
		return err
	}
	if s.NPSLDB, err = lossOr("--npsl", r.NPSLDB, loss.NPSLDB); err != nil {
		return err
	}
	if s.FPSLDB, err = lossOr("--fpsl", r.FPSLDB, loss.FPSLDB); err != nil {
		return err
	}

	if s.NPSLDB == loss.NPSLDB && s.FPSLDB == loss.FPSLDB {
		s.placement = placement
		s.Heading = append(s.Heading, language.Sprintf("Placement: %s, %d disturbers, %s", PlacementName(placement), loss.Disturbers, losses(s.Study)))
		return nil
	}
	s.placement = Custom
	s.Heading = append(s.Heading, language.Sprintf("Placement: %s, %s (%s has %v and %v dB)",
		PlacementName(Custom), losses(s.Study), PlacementName(placement), loss.NPSLDB, loss.FPSLDB))
	return nil
}

func lossOr(flag string, givenDB *float64, tabulatedDB float64) (float64, error) {
	if givenDB == nil {
		return tabulatedDB, nil
	}
	inRange := *givenDB >= 0 && *givenDB <= maxLossDB
	if !inRange {
		return 0, fmt.Errorf("%s is a loss from 0 to %d dB, such as %v, not %v", flag, maxLossDB, tabulatedDB, *givenDB)
	}
	return *givenDB, nil
}

func losses(study ratetable.Study) string {
	return fmt.Sprintf("NPSL %v dB, FPSL %v dB", study.NPSLDB, study.FPSLDB)
}
