package fuzz_test

import (
	"math"
	"slices"
	"testing"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
)

// meddler is the method, with a function that may change each quantity on its way, by name.
type meddler func(quantity string, value float64) float64

func (m meddler) lineGain(dbPerKm, lengthM float64) (float64, error) {
	return m("gain", math.Pow(10, -dbPerKm*lengthM/1e4)), nil
}

func (m meddler) next(c reference.Coupling, npslDB float64) (float64, error) {
	c.PSDWPerHz, c.FHz = m("disturber", c.PSDWPerHz), m("frequency", c.FHz)
	return m("NEXT", must(reference.NEXT(c, npslDB))), nil
}

func (m meddler) fext(c reference.Coupling, fpslDB, dbPerKm, lengthM float64) (float64, error) {
	c.PSDWPerHz, c.FHz = m("disturber", c.PSDWPerHz), m("frequency", c.FHz)
	lossless := must(reference.FEXT(c, fpslDB, 0, m("length", lengthM)))
	return m("FEXT", lossless*m("FEXT's gain", must(m.lineGain(dbPerKm, lengthM)))), nil
}

func (m meddler) noise(receiver reference.Receiver, synchronous bool, next, fext float64) (float64, error) {
	return m("noise", must(reference.Noise(receiver, synchronous, next, fext))), nil
}

func (m meddler) capacity(psd, gain, noise, gapDB float64) (float64, error) {
	snr := m("SNR", m("received", m("signal", psd)*gain)/m("divisor", noise*reference.FromDB(gapDB)))
	return m("capacity", math.Log2(1+snr)), nil
}

func (m meddler) bits(psd, gain, noise, gapDB float64) (int, error) {
	return reference.Truncate(must(m.capacity(psd, gain, noise, gapDB)))
}

func (m meddler) receive(l reference.Loop, receiver reference.Receiver, ohm, fHz float64) (gain, noise float64) {
	far, near := l.Disturber.Downstream, l.Disturber.Upstream
	if l.Direction == reference.Upstream {
		far, near = near, far
	}
	from := func(source reference.Curve) reference.Coupling {
		return reference.Coupling{PSDWPerHz: source.At(fHz), FHz: fHz, VictimOhm: ohm, DisturberOhm: l.Disturber.Ohm}
	}
	next := must(m.next(from(near), l.NPSLDB))
	fext := must(m.fext(from(far), l.FPSLDB, l.Cable.At(fHz), l.LengthM))
	return must(m.lineGain(l.Cable.At(fHz), l.LengthM)), must(m.noise(receiver, l.Disturber.Synchronous, next, fext))
}

func (m meddler) isdnSNR(loop reference.Loop, sent reference.Curve) (float64, error) {
	var signalW, noiseW float64
	for fHz := 0.0; fHz < symbolRateHz; fHz += maxStepHz {
		gain, noise := m.receive(loop, reference.ReceiverISDN, reference.ISDNOhm, fHz)
		weightHz := maxStepHz * math.Pow(must(reference.Filter(fHz, symbolRateHz)), 2)
		signalW += 4 * m("signal", sent.At(fHz)) * weightHz
		noiseW += noise / gain * weightHz
	}
	return reference.ToDB(m("SNR", m("received", signalW)/m("divisor", noiseW))), nil
}

func (m meddler) adslRate(loop reference.Loop, system reference.System, annex reference.Annex) (float64, error) {
	p := must(reference.ParametersOf(system, loop.Direction))
	gapDB := must(reference.SNRGap(p.CodingGainDB, p.MarginDB))
	loading := must(reference.Load(loop, system, annex))
	for _, bitmap := range loading.Bitmaps {
		for i, tone := range bitmap.Tones {
			gain, noise := m.receive(loop, bitmap.Receiver, p.Ohm, tone.FHz)
			bitmap.Tones[i].Bits = must(m.bits(reference.FromDBm(p.PSDDBmPerHz), gain, noise, gapDB))
		}
	}
	return loading.RateBPS(), nil
}

// fails reports whether some vector of an operation refuses the meddler's answer.
func (m meddler) fails(op string) bool {
	program := protocol.Formulas{
		LineGain: m.lineGain, NEXT: m.next, FEXT: m.fext, Noise: m.noise, ToneCapacity: m.capacity, ToneBits: m.bits,
		ISDNSNR: m.isdnSNR, ADSLRate: m.adslRate,
	}
	// The vectors made for guards come last.
	for _, v := range slices.Backward(golden.Vectors()) {
		if v.Op == op && !v.Accepts(must(program.Answer(v.Question))) {
			return true
		}
	}
	return false
}

// The sizes are those that docs/tolerances.md gives.
func TestSmallGuardsAreCaught(t *testing.T) {
	t.Parallel()
	const isdn, adsl = protocol.OpISDNSNR, protocol.OpADSLRate
	add := func(value, guard float64) float64 { return value + guard }
	type sizeByOp map[string]float64
	for _, c := range []struct {
		quantity string
		apply    func(value, guard float64) float64
		sizes    sizeByOp
	}{
		{"noise", add, sizeByOp{protocol.OpNoise: 2e-22, isdn: 3e-21, adsl: 3e-22}},
		{"divisor", add, sizeByOp{protocol.OpToneCapacity: 1e-90, protocol.OpToneBits: 1e-90, isdn: 1e-15, adsl: 3e-21}},
		{"gain", add, sizeByOp{protocol.OpLineGain: 1e-99, isdn: 1e-38, adsl: 1e-13}},
		{"gain", math.Max, sizeByOp{protocol.OpLineGain: 1e-95, isdn: 1e-35, adsl: 1e-8}},
		{"FEXT's gain", math.Max, sizeByOp{protocol.OpFEXT: 1e-80, isdn: 1e-20}},
		{"signal", math.Max, sizeByOp{protocol.OpToneCapacity: 1e-85, protocol.OpToneBits: 1e-85, isdn: 1e-34}},
		{"received", add, sizeByOp{protocol.OpToneCapacity: 1e-90, protocol.OpToneBits: 1e-90, isdn: 1e-30, adsl: 1e-20}},
		{"disturber", math.Max, sizeByOp{protocol.OpNEXT: 1e-300, protocol.OpFEXT: 1e-300, isdn: 1e-21, adsl: 1e-23}},
		{"NEXT", math.Max, sizeByOp{protocol.OpNEXT: 1e-300, isdn: 3e-21, adsl: 3e-22}},
		{"FEXT", math.Max, sizeByOp{protocol.OpFEXT: 1e-300, isdn: 3e-21, adsl: 3e-22}},
		{"length", math.Max, sizeByOp{protocol.OpFEXT: 1e-100, isdn: 1e-16, adsl: 1e-14}},
		{"frequency", math.Max, sizeByOp{protocol.OpNEXT: 1e-100, protocol.OpFEXT: 1e-100}},
		{"SNR", add, sizeByOp{protocol.OpToneCapacity: 1e-7, isdn: 1e-38, adsl: 1e-4}},
		{"SNR", math.Min, sizeByOp{protocol.OpToneCapacity: 1e80, isdn: 1e17}},
		{"noise", math.Min, sizeByOp{protocol.OpNoise: 1, isdn: 1}},
		{"capacity", add, sizeByOp{protocol.OpToneCapacity: 2e-7, protocol.OpToneBits: 3e-5, adsl: 3e-5}},
	} {
		for op, size := range c.sizes {
			guarded := meddler(func(quantity string, value float64) float64 {
				if quantity == c.quantity {
					return c.apply(value, size)
				}
				return value
			})
			if !guarded.fails(op) {
				t.Errorf("%s passes with a guard of %v on the %s", op, size, c.quantity)
			}
		}
	}
}

func TestNoGuardIsSeenWhereThereIsNone(t *testing.T) {
	t.Parallel()
	double := meddler(func(_ string, value float64) float64 { return value })
	single := meddler(func(_ string, value float64) float64 { return float64(float32(value)) })
	for _, op := range []string{
		protocol.OpLineGain, protocol.OpNEXT, protocol.OpFEXT, protocol.OpNoise, protocol.OpToneCapacity, protocol.OpToneBits,
	} {
		if double.fails(op) {
			t.Errorf("%s fails", op)
		}
	}
	for _, op := range []string{protocol.OpISDNSNR, protocol.OpADSLRate} {
		if double.fails(op) || single.fails(op) {
			t.Errorf("%s fails in double or in single precision", op)
		}
	}
}
