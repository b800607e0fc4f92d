package reference

// ToneSpacingHz is the distance between ADSL's tones. Tone i is at i times
// this frequency (reading R5).
const ToneSpacingHz = 4312.5

// System is an ADSL recommendation.
type System string

// The systems: full-rate ADSL, and its lighter form with half the band.
const (
	G9921 System = "g992.1"
	G9922 System = "g992.2"
)

// Direction is the way a signal travels.
type Direction string

// The directions. Downstream runs from the exchange to the subscriber.
const (
	Downstream Direction = "downstream"
	Upstream   Direction = "upstream"
)

// Parameters is a column of table 1.
type Parameters struct {
	Ohm          float64
	PSDDBmPerHz  float64
	CodingGainDB float64
	MarginDB     float64
	SpacingHz    float64
	FirstTone    int
	LastTone     int // included
}

// ParametersOf reads table 1 (clause 4.2, reading R8).
func ParametersOf(system System, direction Direction) (Parameters, error) {
	if err := firstError(oneOf("system", system, G9921, G9922), direction.check()); err != nil {
		return Parameters{}, err
	}
	p := Parameters{Ohm: 100, CodingGainDB: 3, SpacingHz: ToneSpacingHz}
	if direction == Upstream {
		p.PSDDBmPerHz, p.MarginDB, p.FirstTone, p.LastTone = -38, 4, 6, 31
	} else if system == G9921 {
		p.PSDDBmPerHz, p.MarginDB, p.FirstTone, p.LastTone = -40, 6, 33, 255
	} else {
		p.PSDDBmPerHz, p.MarginDB, p.FirstTone, p.LastTone = -40, 4, 33, 127
	}
	return p, nil
}

func (d Direction) check() error {
	return oneOf("direction", d, Downstream, Upstream)
}
