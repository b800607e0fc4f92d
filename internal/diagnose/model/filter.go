package model

import "math"

// Filter is clause 1.2: ((Pedestal + Swing·cos(Pi·f/f_sym + Phase)) / Divisor)^Power.
type Filter struct {
	Pi, Phase, Pedestal, Swing, Divisor, Power float64
	CutOffShare                                float64 // of the symbol rate
	GainAbove                                  float64 // the cut-off

	FHz, SymbolRateHz, Share, Gain Site
}

func (f *Filter) gain(fHz, symbolRateHz float64) float64 {
	share := f.FHz.pass(fHz) / f.SymbolRateHz.pass(symbolRateHz)
	if share > f.CutOffShare {
		return f.Gain.pass(f.GainAbove)
	}
	wave := math.Cos(f.Pi*f.Share.pass(share) + f.Phase)
	return f.Gain.pass(power((f.Pedestal+f.Swing*wave)/f.Divisor, f.Power))
}
