package model

import (
	"math"

	"github.com/dslconform/dslconform/reference"
)

// Filter is clause 1.2: ((Pedestal + Swing·cos(Pi·f/f_sym + Phase)) / Divisor)^Power.
type Filter struct {
	Pi, Phase, Pedestal, Swing, Divisor, Power float64
	CutOffShare                                float64 // of the symbol rate
	GainAbove                                  float64 // the cut-off
	// Table, if not nil, takes the cosine's place.
	Table *reference.Curve

	// The symbol rate goes on to the cut-off and to the cosine. Share is the frequency over the cosine's.
	FHz, SymbolRateHz, CutOffRateHz, CosineRateHz, Share, Gain Site
}

func (f *Filter) gain(fHz, symbolRateHz float64) float64 {
	fHz, symbolRateHz = f.FHz.pass(fHz), f.SymbolRateHz.pass(symbolRateHz)
	if fHz/f.CutOffRateHz.pass(symbolRateHz) > f.CutOffShare {
		return f.Gain.pass(f.GainAbove)
	}
	if f.Table != nil {
		return f.Table.At(min(fHz/symbolRateHz, 1) * reference.ISDNSymbolRateHz)
	}
	share := f.Share.pass(fHz / f.CosineRateHz.pass(symbolRateHz))
	wave := math.Cos(f.Pi*share + f.Phase)
	return f.Gain.pass(power((f.Pedestal+f.Swing*wave)/f.Divisor, f.Power))
}
