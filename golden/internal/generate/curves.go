package generate

import (
	"math"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/linedata"
)

// spectrum makes a curve in W/Hz of a function from tone to dBm/Hz.
func spectrum(name string, dbmPerHz func(tone float64) float64) reference.Curve {
	return rounded(linedata.Sample(name, func(fHz float64) float64 {
		return reference.FromDBm(dbmPerHz(fHz / reference.ToneSpacingHz))
	}))
}

func flat(name string, dbmPerHz float64) reference.Curve {
	return spectrum(name, func(float64) float64 { return dbmPerHz })
}

func silence() reference.Curve {
	return flat("silence", math.Inf(-1))
}

// jagged differs on every tone, so that reading the wrong one shows.
func jagged(name string, lowDBmPerHz, highDBmPerHz float64) reference.Curve {
	d := newDice(name)
	return spectrum(name, func(float64) float64 { return d.between(lowDBmPerHz, highDBmPerHz, 0.01) })
}

func madeUpCable(name string, dbPerKm func(tone float64) float64) reference.Curve {
	return rounded(linedata.Sample(name, func(fHz float64) float64 { return dbPerKm(fHz / reference.ToneSpacingHz) }))
}

func flatCable(dbPerKm float64) reference.Curve {
	return madeUpCable("flat-"+label(dbPerKm)+"db", func(float64) float64 { return dbPerKm })
}

// rippledCable has the notches of a line with bridged taps.
func rippledCable() reference.Curve {
	return madeUpCable("rippled", func(tone float64) float64 { return 4 + 1.1*math.Sqrt(tone) + 1.5*math.Sin(tone/3) })
}

func builtInCable(name string) reference.Curve {
	curve, _, err := linedata.Cable(name)
	return rounded(must(curve, err))
}

func isdnSignal() reference.Curve {
	signal, _ := linedata.ISDNSignal()
	return rounded(signal)
}

func builtInDisturber(name string) values {
	d, _, err := linedata.Disturber(name)
	d = must(d, err)
	return disturber(name, d.Ohm, d.Synchronous, rounded(d.Downstream), rounded(d.Upstream))
}

func disturber(name string, ohm float64, synchronous bool, downstream, upstream reference.Curve) values {
	return values{
		"disturber.name": name, "disturber.ohm": ohm, "disturber.synchronous": synchronous,
		"disturber.downstream": downstream, "disturber.upstream": upstream,
	}
}

// facing is a disturber whose near spectrum gives NEXT to a victim in the
// given direction, and whose far spectrum gives FEXT. It takes its name from them.
func facing(direction string, synchronous bool, near, far reference.Curve) values {
	if direction == "upstream" {
		near, far = far, near
	}
	return disturber("", 100, synchronous, far, near)
}

// lopsided differs by direction at every frequency.
func lopsided(name string, ohm float64, synchronous bool) values {
	return disturber(name, ohm, synchronous,
		spectrum("falling", func(tone float64) float64 { return -34 - 0.12*tone }),
		spectrum("rising", func(tone float64) float64 { return -58 + 0.05*tone }))
}

// crossing makes NEXT and FEXT overtake each other several times in each band.
func crossing() values {
	wave := func(sign float64) func(float64) float64 {
		return func(tone float64) float64 { return -52 + sign*22*math.Sin(tone/4) }
	}
	return disturber("crossing", 120, true, spectrum("wave-up", wave(1)), spectrum("wave-down", wave(-1)))
}

func rounded(curve reference.Curve) reference.Curve {
	for k, value := range curve.Values {
		curve.Values[k] = golden.Round(value)
	}
	return curve
}
