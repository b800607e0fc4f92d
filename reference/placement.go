package reference

// Placement is where the disturbers may lie in the victim's unit of the cable.
type Placement string

// The placements of tables 2 and 3.
const (
	Unrestricted Placement = "unrestricted"
	AdjacentQuad Placement = "adjacent-quad"
)

// CrosstalkLoss is table 2 or 3. The losses already include the count of
// disturbers (reading R11).
type CrosstalkLoss struct {
	Disturbers int
	NPSLDB     float64 // at 160 kHz
	FPSLDB     float64 // at 160 kHz and 1 km
}

// CrosstalkLossOf reads table 2 or 3 (clauses 6.2 and 6.3).
func CrosstalkLossOf(placement Placement) (CrosstalkLoss, error) {
	if err := oneOf("placement", placement, Unrestricted, AdjacentQuad); err != nil {
		return CrosstalkLoss{}, err
	}
	if placement == AdjacentQuad {
		return CrosstalkLoss{Disturbers: 4, NPSLDB: 55.0, FPSLDB: 52.0}, nil
	}
	return CrosstalkLoss{Disturbers: 5, NPSLDB: 50.0, FPSLDB: 51.5}, nil
}
