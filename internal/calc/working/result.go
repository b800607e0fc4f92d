package working

import (
	"math"
	"slices"

	"github.com/dslconform/dslconform/reference"
)

// Result is the rate in bit/s, or ISDN's SNR in dB. A value is NaN if an error in the file leaves none.
type Result struct {
	Theirs, Methods float64
	// LacksRows says that the method's value is summed over the file's rows, which alone have its
	// inputs, and that they do not cover the band.
	LacksRows bool
	// OnlyBitmap is set if the rows are of one of DBM's two bitmaps. Both values are then that bitmap's share.
	OnlyBitmap reference.Receiver
}

func (t *trial) result(rows []*row) (Result, error) {
	inputs := slices.DeleteFunc(slices.Clone(t.series), func(s *series) bool { return s.quantity.isJudged() || s.quantity == tone })
	r := Result{Theirs: t.total(t.series, rows)}
	if first, last := rows[0].receiver, rows[len(rows)-1].receiver; first == last && t.annex() == reference.AnnexCDBM {
		r.OnlyBitmap = first
	}
	if len(inputs) > 0 || r.OnlyBitmap != "" {
		r.LacksRows = slices.ContainsFunc(t.bandFaults(rows), func(fault bandFault) bool { return fault.series.quantity != bits })
		once := slices.CompactFunc(slices.Clone(rows), func(a, b *row) bool { return a.fHz == b.fHz && a.receiver == b.receiver })
		r.Methods = t.total(inputs, once)
		return r, nil
	}
	var err error
	r.Methods, err = t.study.Value(t.cell)
	return r, err
}

// total finishes the calculation from the last of some columns.
func (t *trial) total(sources []*series, rows []*row) float64 {
	c := &calculation{subject: t.subject, sources: sources}
	if t.isISDN() {
		return c.snrDB(rows)
	}
	rateBPS := 0.0
	for _, receiver := range t.receivers() {
		sumOfBits := 0.0
		for _, r := range rows {
			if r.receiver != "" && r.receiver != receiver {
				continue
			}
			if loaded, isWritten := c.on(r, receiver).fromFile(bits); t.uses(r) || isWritten && loaded.isKnown() {
				sumOfBits += c.value(bits).mid
			}
		}
		rateBPS += sumOfBits * t.bpsPerBit(receiver)
	}
	return rateBPS
}

func (s subject) bpsPerBit(receiver reference.Receiver) float64 {
	bps, _ := reference.AnnexARate(1)
	switch receiver {
	case reference.ReceiverAnnexCNEXT:
		bps, _ = reference.AnnexCRate(s.annex(), 1, 0)
	case reference.ReceiverAnnexCFEXT:
		bps, _ = reference.AnnexCRate(s.annex(), 0, 1)
	}
	return bps
}

// snrDB sums the integrands by the rectangle rule.
func (c *calculation) snrDB(rows []*row) float64 {
	var signalW, noiseW float64
	for _, r := range rows {
		signal, noise := c.on(r, "").value(numerator).mid, c.value(denominator).mid
		isAtAnEnd := r.fHz == 0 || r.fHz >= reference.ISDNSymbolRateHz
		if isAtAnEnd && math.IsNaN(signal+noise) {
			continue // the logarithm of 0
		}
		signalW += signal * r.widthHz.mid
		noiseW += noise * r.widthHz.mid
	}
	return reference.ToDB(signalW / noiseW)
}
