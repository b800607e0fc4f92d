package model

import (
	"math"

	"github.com/dslconform/dslconform/reference"
)

// Averaging says what the equaliser makes of the band.
type Averaging int

// The method divides one integral by the other.
const (
	RatioOfIntegrals Averaging = iota
	MeanOfRatios
	MeanOfDecibels
	MeanOfCapacities // of 1 + SNR in dB, as for a decision-feedback equaliser
)

// Equaliser is clause 1.1.
type Equaliser struct {
	Ohm, SymbolRateHz             float64
	Factor                        float64 // on the signal
	FromHz                        float64
	ToShare                       float64 // of the symbol rate
	SignalToHz, NoiseToHz         float64 // where one integral ends before the other
	GainOnSignal, GainOnNoise     float64 // powers of |H|²
	FilterOnSignal, FilterOnNoise float64 // powers of the filter
	DecibelFactor                 float64
	Averaging                     Averaging
	Rule                          Rule

	// The two integrals are in W.
	Signal, Gain, SignalIntegral, NoiseIntegral, SNRDB Site
}

var rightEqualiser = Equaliser{
	Ohm:            reference.ISDNOhm,
	SymbolRateHz:   reference.ISDNSymbolRateHz,
	Factor:         4,
	ToShare:        1,
	SignalToHz:     math.Inf(1),
	NoiseToHz:      math.Inf(1),
	GainOnNoise:    -1,
	FilterOnSignal: 2,
	FilterOnNoise:  2,
	DecibelFactor:  10,
	Rule:           Rule{Shape: Trapezoid, StepHz: reference.ToneSpacingHz},
}

func (m *Model) isdnSNR(loop *reference.Loop, signal *reference.Curve) float64 {
	e := &m.Equaliser
	link := m.link(loop, signal, e.Ohm)
	var signalW, noiseW float64
	for k := 0; ; k++ {
		offsetHz, widthHz := e.Rule.point(k)
		fHz := e.FromHz + offsetHz
		if fHz > e.ToShare*e.SymbolRateHz {
			break
		}
		if widthHz != 0 {
			signalWPerHz, noiseWPerHz := link.integrands(fHz)
			signalW += widthHz * signalWPerHz
			noiseW += widthHz * noiseWPerHz
		}
	}
	ratio := e.SignalIntegral.pass(signalW) / e.NoiseIntegral.pass(noiseW)
	if e.Averaging >= MeanOfDecibels {
		return e.SNRDB.pass(e.DecibelFactor * ratio)
	}
	return e.SNRDB.pass(e.DecibelFactor * math.Log10(ratio))
}

func (l *link) integrands(fHz float64) (signal, noise float64) {
	e := &l.Equaliser
	gain, noise := l.receive(fHz, fHz)
	gain = e.Gain.pass(gain)
	sent := e.Signal.pass(l.Channel.Signal.read(l.Signal, l.Channel.CurveHz.pass(fHz)/reference.ToneSpacingHz))
	signal = e.Factor * sent * power(gain, e.GainOnSignal)
	noise *= power(gain, e.GainOnNoise)
	switch e.Averaging {
	case MeanOfRatios:
		signal, noise = signal/noise, 1
	case MeanOfDecibels:
		signal, noise = math.Log10(signal/noise), 1
	case MeanOfCapacities:
		signal, noise = math.Log10(1+signal/noise), 1
	}
	if fHz > e.SignalToHz {
		signal = 0
	}
	if fHz > e.NoiseToHz {
		noise = 0
	}
	filter := l.Filter.gain(fHz, e.SymbolRateHz)
	return signal * power(filter, e.FilterOnSignal), noise * power(filter, e.FilterOnNoise)
}
