package working

import (
	"math"

	"github.com/dslconform/dslconform/reference"
)

// Absolute allowances, for the places where a relative one is less than the error of the arithmetic.
const (
	filterError        = 1e-7  // a single-precision cosine, which the suite also accepts
	capacityErrorBits  = 1e-6  // log₂(1 + x) for a very small x
	crosstalkErrWPerHz = 1e-32 // of subtracting the background from the noise
)

// formula calculates a quantity from the values of those before it. The formulas are the reference's.
func (c *calculation) formula(q quantity) span {
	switch q {
	case frequency:
		return exactly(c.row.fHz)
	case cable:
		return c.lookUpCable()
	case nearSpectrum, farSpectrum:
		return c.spectrum(q)
	case isdnSignal:
		return c.lookUpSpectrum(c.study.ISDNSignal)
	case adslSignal:
		return exactly(reference.FromDBm(c.table1.PSDDBmPerHz))
	case gain:
		return c.value(cable).reversed().through(func(dbPerKm float64) (float64, error) {
			return reference.LineGain(dbPerKm, c.cell.LengthM)
		})
	case next, fext, crosstalk, background, noise:
		return c.noiseFormula(q)
	case received:
		return c.sent().times(c.value(gain))
	case snr:
		return c.value(received).over(c.value(noise))
	}
	if q.isForISDNOnly() {
		return c.isdnFormula(q)
	}
	return c.loadingFormula(q)
}

func (c *calculation) sent() span {
	if c.isISDN() {
		return c.value(isdnSignal)
	}
	return c.value(adslSignal)
}

func (c *calculation) spectrum(q quantity) span {
	if both, found := c.fromFile(bothSpectra); found {
		return both
	}
	if (q == farSpectrum) == (c.cell.Direction == reference.Downstream) {
		return c.lookUpSpectrum(c.study.Disturber.Downstream)
	}
	return c.lookUpSpectrum(c.study.Disturber.Upstream)
}

func (c *calculation) coupling(psdWPerHz, fHz float64) reference.Coupling {
	return reference.Coupling{PSDWPerHz: psdWPerHz, FHz: fHz, VictimOhm: c.victimOhm(), DisturberOhm: c.study.Disturber.Ohm}
}

func (c *calculation) noiseFormula(q quantity) span {
	heard := func(nextWPerHz, fextWPerHz float64) (float64, error) {
		return reference.Noise(c.receiver, c.study.Disturber.Synchronous, nextWPerHz, fextWPerHz)
	}
	backgroundWPerHz, _ := heard(0, 0)
	switch q {
	case next:
		return c.value(nearSpectrum).with(c.value(frequency), func(psd, fHz float64) (float64, error) {
			return reference.NEXT(c.coupling(psd, fHz), c.study.NPSLDB)
		})
	case fext:
		withNoLoss := c.value(farSpectrum).with(c.value(frequency), func(psd, fHz float64) (float64, error) {
			return reference.FEXT(c.coupling(psd, fHz), c.study.FPSLDB, 0, c.cell.LengthM)
		})
		return withNoLoss.times(c.value(gain))
	case crosstalk:
		near, far := exactly(0), exactly(0)
		if withNEXT, _ := heard(1, 0); withNEXT > backgroundWPerHz {
			near = c.value(next)
		}
		if withFEXT, _ := heard(0, 1); withFEXT > backgroundWPerHz {
			far = c.value(fext)
		}
		return near.with(far, heard).plus(exactly(-backgroundWPerHz)).widened(crosstalkErrWPerHz)
	case background:
		return exactly(backgroundWPerHz)
	}
	return c.value(crosstalk).plus(c.value(background))
}

func (c *calculation) loadingFormula(q quantity) span {
	switch q {
	case gap:
		gapDB, _ := reference.SNRGap(c.table1.CodingGainDB, c.table1.MarginDB)
		return exactly(reference.FromDB(gapDB))
	case snrOverGap:
		return c.value(snr).over(c.value(gap))
	case capacity:
		return c.value(snrOverGap).through(func(ratio float64) (float64, error) {
			return reference.ToneCapacity(ratio, 1, 1, 0)
		}).widened(capacityErrorBits)
	case partlyTruncated:
		return c.value(capacity).toSixDigits()
	}
	if c.study.Pilot && c.row.tone == pilotTone || c.isEmpty(c.receiver) {
		return exactly(0)
	}
	return c.value(partlyTruncated).through(func(capacityBits float64) (float64, error) {
		loaded, err := reference.Truncate(capacityBits)
		return float64(loaded), err
	})
}

const pilotTone = 64

// truncation is some of clause 4.3's rules, for a working that applies them in a column each.
type truncation struct{ roundsDown, caps, dropsUnder2 bool }

const fewestBits, mostBits = 2, 8

func (t truncation) apply(capacityBits float64) (float64, error) {
	if t.roundsDown {
		capacityBits = math.Floor(capacityBits)
	}
	if t.caps {
		capacityBits = min(capacityBits, mostBits)
	}
	if t.dropsUnder2 && capacityBits < fewestBits {
		return 0, nil
	}
	return capacityBits, nil
}

func (c *calculation) isdnFormula(q quantity) span {
	switch q {
	case filter:
		return c.value(frequency).reversed().through(func(fHz float64) (float64, error) {
			return reference.Filter(fHz, reference.ISDNSymbolRateHz)
		}).widened(filterError)
	case filterSquared:
		amplitude := c.value(filter)
		return amplitude.times(amplitude)
	case equalisedNoise:
		return c.value(noise).over(c.value(gain))
	case numerator:
		return exactly(4).times(c.isdnSignalAsTheFileHasIt()).times(c.value(filterSquared))
	}
	return c.value(equalisedNoise).times(c.value(filterSquared))
}

// isdnSignalAsTheFileHasIt goes back from the received signal, if the file has only that.
func (c *calculation) isdnSignalAsTheFileHasIt() span {
	if sent, found := c.fromFile(isdnSignal); found {
		return sent
	}
	if signal, found := c.fromFile(received); found {
		return signal.over(c.value(gain))
	}
	return c.value(isdnSignal)
}
