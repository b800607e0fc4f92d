package model

import "github.com/dslconform/dslconform/reference"

// Rate is clauses 4.4, 4.6 and 4.7.
type Rate struct {
	SymbolsPerSecond                     float64
	NEXTSymbols, FEXTSymbols, AllSymbols float64
	NEXTSymbolsInFBM                     float64
	// Bitmaps, if not nil, changes Annex C's two sums of bits.
	Bitmaps func(nextBits, fextBits float64) (float64, float64)

	// Share is a bitmap's share of the symbols, Weighted its bits times that, and PerSymbol their sum.
	Bits, Share, Weighted, PerSymbol, BPS Site
}

func (r *Rate) annexA(bits float64) float64 {
	return r.BPS.pass(r.SymbolsPerSecond * r.Bits.pass(bits))
}

func (r *Rate) annexC(annex reference.Annex, nextBits, fextBits float64) float64 {
	if r.Bitmaps != nil {
		nextBits, fextBits = r.Bitmaps(nextBits, fextBits)
	}
	perSymbol := r.weigh(fextBits, r.FEXTSymbols)
	if symbols := r.nextSymbolsOf(annex); symbols != 0 {
		perSymbol += r.weigh(nextBits, symbols)
	}
	return r.BPS.pass(r.SymbolsPerSecond * r.PerSymbol.pass(perSymbol))
}

func (r *Rate) nextSymbolsOf(annex reference.Annex) float64 {
	if annex == reference.AnnexCFBM {
		return r.NEXTSymbolsInFBM
	}
	return r.NEXTSymbols
}

func (r *Rate) weigh(bits, symbols float64) float64 {
	return r.Weighted.pass(r.Bits.pass(bits) * r.Share.pass(symbols/r.AllSymbols))
}
