package model

import "github.com/dslconform/dslconform/reference"

// Table1 is a column of table 1 (clause 4.2).
type Table1 struct {
	Ohm, PSDDBmPerHz, CodingGainDB, MarginDB, SpacingHz, FirstTone, LastTone float64
}

// Table1Of is the right column.
func Table1Of(system reference.System, direction reference.Direction) Table1 {
	p, _ := reference.ParametersOf(system, direction) // the protocol has checked both
	return Table1{
		Ohm:          p.Ohm,
		PSDDBmPerHz:  p.PSDDBmPerHz,
		CodingGainDB: p.CodingGainDB,
		MarginDB:     p.MarginDB,
		SpacingHz:    p.SpacingHz,
		FirstTone:    float64(p.FirstTone),
		LastTone:     float64(p.LastTone),
	}
}

// outputs are in the protocol's order.
func (t Table1) outputs() []float64 {
	return []float64{t.Ohm, t.PSDDBmPerHz, t.CodingGainDB, t.MarginDB, t.SpacingHz, t.FirstTone, t.LastTone}
}

// Losses is table 2 or 3 (clauses 6.2 and 6.3).
type Losses struct {
	Disturbers, NPSLDB, FPSLDB float64
}

// LossesOf is the right table.
func LossesOf(placement reference.Placement) Losses {
	loss, _ := reference.CrosstalkLossOf(placement) // the protocol has checked it
	return Losses{Disturbers: float64(loss.Disturbers), NPSLDB: loss.NPSLDB, FPSLDB: loss.FPSLDB}
}

// outputs are in the protocol's order.
func (l Losses) outputs() []float64 {
	return []float64{l.Disturbers, l.NPSLDB, l.FPSLDB}
}

// Verdict is clause 3.3.
type Verdict struct {
	RequiredDB          float64
	Exclusive, Inverted bool

	SNRDB Site
}

// compatible is 1 for true and 0 for false.
func (v *Verdict) compatible(snrDB float64) float64 {
	snrDB = v.SNRDB.pass(snrDB)
	enough := snrDB > v.RequiredDB || snrDB == v.RequiredDB && !v.Exclusive
	if enough == v.Inverted {
		return 0
	}
	return 1
}
