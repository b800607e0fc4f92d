package reference

import (
	"fmt"
	"math"
)

// ISDN's figures.
const (
	ISDNSymbolRateHz  = 320e3  // reading R3
	ISDNOhm           = 110    // clause 2.4
	ISDNRequiredSNRDB = 26.46  // clause 3.3
	MaxStepHz         = 4312.5 // the coarsest step of the integrals, clause 3.2
)

const (
	defaultStepHz = MaxStepHz / 4
	minStepHz     = 1 // finer gains nothing and would run for ever
)

// ISDNSNR is the SNR in dB after ISDN's linear equaliser (clause 1.1), for a
// transmitted signal in W/Hz. It is [Equaliser.SNR] at a quarter of the
// coarsest lawful step.
func ISDNSNR(loop Loop, signal Curve) (float64, error) {
	equaliser, err := NewEqualiser(loop, signal)
	if err != nil {
		return 0, err
	}
	return equaliser.SNR(defaultStepHz)
}

// ISDNCompatible reports whether an SNR is enough for ISDN (clause 3.3, reading R10).
func ISDNCompatible(snrDB float64) (bool, error) {
	if err := finite("snr_db", snrDB); err != nil {
		return false, err
	}
	return snrDB >= ISDNRequiredSNRDB, nil
}

// Equaliser is ISDN's receiver at the end of one loop.
type Equaliser struct {
	channel channel
	signal  Curve
}

// NewEqualiser checks the loop and the transmitted signal, in W/Hz.
func NewEqualiser(loop Loop, signal Curve) (*Equaliser, error) {
	if err := firstError(loop.check(ISDNSymbolRateHz), signal.check("signal", ISDNSymbolRateHz)); err != nil {
		return nil, err
	}
	return &Equaliser{loop.seenBy(ReceiverISDN, ISDNOhm), signal}, nil
}

// Receive is what reaches the equaliser at a frequency from 0 to f_sym.
func (e *Equaliser) Receive(fHz float64) Reception {
	return e.channel.receive(fHz, e.signal.At(fHz))
}

// Integrands are the two integrands of clause 1.1, in W/Hz, at a frequency
// from 0 to f_sym:
//
//	4·S·filter²   and   N·|H|⁻²·filter²
func (e *Equaliser) Integrands(fHz float64) (signal, noise float64) {
	sent := e.signal.At(fHz)
	received := e.channel.receive(fHz, sent)
	gain := filter(fHz, ISDNSymbolRateHz)
	return 4 * sent * gain * gain, received.NoiseWPerHz / received.PowerGain * gain * gain
}

// SNR is the ratio of the two integrals in dB, by the midpoint rule with a
// step from 1 Hz to [MaxStepHz]. The last panel is cut short at f_sym.
func (e *Equaliser) SNR(stepHz float64) (float64, error) {
	if !(stepHz >= minStepHz && stepHz <= MaxStepHz) {
		return 0, &DomainError{"step_hz", fmt.Sprintf("from %v to %v", minStepHz, MaxStepHz), stepHz}
	}
	var signalW, noiseW float64
	for panel := range int(math.Ceil(ISDNSymbolRateHz / stepHz)) {
		fromHz := float64(panel) * stepHz
		widthHz := min(stepHz, ISDNSymbolRateHz-fromHz)
		signal, noise := e.Integrands(fromHz + widthHz/2)
		signalW += signal * widthHz
		noiseW += noise * widthHz
	}
	if signalW == 0 {
		return 0, &DomainError{"signal", "a spectrum with some power below f_sym", signalW}
	}
	return checked("snr_db", ToDB(signalW/noiseW))
}
