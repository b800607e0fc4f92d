package diagnose

import (
	"math"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
)

// plain is a program as a user might write it, sharing no code with the model.
// Each of its named values goes through slip, where a test makes its mistake.
type plain struct {
	slips map[string]func(float64) float64
	// gainOf, if not nil, stands between the loops and the line's gain.
	gainOf func(cable string, fHz, gain float64) float64
}

type slips = map[string]func(float64) float64

func is(wrong float64) func(float64) float64 { return func(float64) float64 { return wrong } }

func (p plain) slip(name string, value float64) float64 {
	if change := p.slips[name]; change != nil {
		return change(value)
	}
	return value
}

func linear(db float64) float64 { return math.Pow(10, db/10) }

func (p plain) gain(dbPerKm, lengthM float64) float64 {
	return p.slip("gain", linear(-dbPerKm*lengthM/1000))
}

func (p plain) next(c reference.Coupling, npslDB float64) float64 {
	law := math.Pow(c.FHz/p.slip("NEXT's frequency", 160e3), p.slip("NEXT's exponent", 1.5))
	return c.PSDWPerHz * c.VictimOhm / c.DisturberOhm * linear(-p.slip("NPSL", npslDB)) * law
}

func (p plain) fext(c reference.Coupling, fpslDB, gain, lengthM float64) float64 {
	law := math.Pow(c.FHz/160e3, p.slip("FEXT's exponent", 2)) * p.slip("FEXT's length", lengthM/1000)
	return c.PSDWPerHz * c.VictimOhm / c.DisturberOhm * linear(-fpslDB) * p.slip("FEXT's gain", gain) * law
}

func (p plain) noise(receiver reference.Receiver, synchronous bool, next, fext float64) float64 {
	background := p.slip("background", 1e-17)
	switch {
	case !synchronous:
		return next + fext + background
	case receiver == reference.ReceiverAnnexA:
		return max(next, fext) + background
	case receiver == reference.ReceiverAnnexCNEXT:
		return next + p.slip("background in NEXT symbols", background)
	}
	return fext + background
}

func (p plain) load(snr, gapDB float64) int {
	bits := p.slip("rounding", math.Log2(1+p.slip("SNR", snr)/linear(gapDB)))
	if math.Floor(bits) < p.slip("minimum", 2) {
		return 0
	}
	return int(p.slip("load", math.Floor(min(bits, p.slip("cap", 8)))))
}

func (p plain) receive(loop reference.Loop, receiver reference.Receiver, ohm, fHz, curveHz float64) (gain, noise float64) {
	near, far := loop.Disturber.Upstream, loop.Disturber.Downstream
	if loop.Direction == reference.Upstream {
		near, far = far, near
	}
	gain = p.gain(p.slip("cable", loop.Cable.At(p.slip("cable's frequency", curveHz))), loop.LengthM)
	if p.gainOf != nil {
		gain = p.gainOf(loop.Cable.Name, fHz, gain)
	}
	from := func(source reference.Curve) reference.Coupling {
		return reference.Coupling{PSDWPerHz: source.At(curveHz), FHz: fHz, VictimOhm: ohm, DisturberOhm: loop.Disturber.Ohm}
	}
	next := p.slip(string(loop.Direction)+" NEXT", p.next(from(near), loop.NPSLDB))
	return gain, p.noise(receiver, loop.Disturber.Synchronous, next, p.fext(from(far), loop.FPSLDB, gain, loop.LengthM))
}

func (p plain) isdnSNR(loop reference.Loop, signal reference.Curve) (float64, error) {
	var top, bottom float64
	stepHz := p.slip("step", 320e3/75)
	for fHz := stepHz / 2; fHz < 320e3; fHz += stepHz {
		weight := math.Pow(p.slip("filter", (1+math.Cos(math.Pi*fHz/320e3))/2), 2) * p.slip("weight at", fHz) / fHz
		gain, noise := p.receive(loop, reference.ReceiverISDN, p.slip("ISDN's ohms", 110), fHz, fHz)
		top += 4 * signal.At(fHz) * weight
		bottom += noise / gain * weight
	}
	return p.slip("ISDN's SNR", max(10*math.Log10(top/bottom), -999)), nil
}

func (p plain) adslRate(loop reference.Loop, system reference.System, annex reference.Annex) (float64, error) {
	table, _ := reference.ParametersOf(system, loop.Direction)
	bits := func(receiver reference.Receiver) (sum float64) {
		carried := 0.0
		for tone := p.slip(string(loop.Direction)+" first tone", float64(table.FirstTone)); tone <= float64(table.LastTone); tone++ {
			gain, noise := p.receive(loop, receiver, 100, tone*p.slip("spacing", 4312.5), p.slip("index", tone)*4312.5)
			noise += p.slip("carried share", 0) * carried
			carried = noise
			sum += float64(p.load(linear(table.PSDDBmPerHz-30)*gain/noise, p.slip("gap", 9.75)-3+table.MarginDB))
		}
		return sum
	}
	if annex == reference.AnnexA {
		return p.slip("rate", 4000*bits(reference.ReceiverAnnexA)), nil
	}
	perSymbol := bits(reference.ReceiverAnnexCFEXT) * p.slip("FEXT's share", 126.0/340)
	if annex == reference.AnnexCDBM {
		perSymbol += bits(reference.ReceiverAnnexCNEXT) * p.slip("NEXT's share", 214.0/340)
	}
	return p.slip("rate", 4000*perSymbol), nil
}

func (p plain) formulas() protocol.Formulas {
	return protocol.Formulas{
		SNRGap:   func(c, m float64) (float64, error) { return p.slip("gap", 9.75) - c + m, nil },
		LineGain: func(k, d float64) (float64, error) { return p.gain(k, d), nil },
		NEXT: func(c reference.Coupling, db float64) (float64, error) {
			return p.slip("NEXT's answer", p.next(c, db)), nil
		},
		FEXT: func(c reference.Coupling, db, k, d float64) (float64, error) {
			return p.fext(c, db, p.gain(k, d), d), nil
		},
		ToneBits:       func(s, h, n, gapDB float64) (int, error) { return p.load(s*h/n, gapDB), nil },
		ISDNCompatible: func(snrDB float64) (bool, error) { return snrDB >= p.slip("threshold", 26.46), nil },
		ISDNSNR:        p.isdnSNR,
		ADSLRate:       p.adslRate,
	}
}

var plainOps = []string{
	protocol.OpSNRGap, protocol.OpLineGain, protocol.OpNEXT, protocol.OpFEXT, protocol.OpToneBits,
	protocol.OpISDNVerdict, protocol.OpISDNSNR, protocol.OpADSLRate,
}
