package linedata

import (
	"math"

	"github.com/dslconform/dslconform/reference"
)

// ISDNSignal is what TCM-ISDN transmits either way, in W/Hz.
func ISDNSignal() (reference.Curve, Status) {
	return Sample("tcm-isdn", amiPulses), Status{
		Unconfirmed: true,
		Source:      "6 V half-width AMI pulses at 320 kbaud into 110 Ω; only the line code is confirmed",
	}
}

func amiPulses(fHz float64) float64 {
	const (
		peakV    = 6
		baudHz   = reference.ISDNSymbolRateHz
		cornerHz = 640e3
	)
	if fHz == 0 {
		return 0
	}
	x := math.Pi * fHz / baudHz
	shape := math.Sin(x) * math.Sin(x/2) / (x / 2)
	return peakV * peakV / (4.0 * reference.ISDNOhm) * (2 / baudHz) * shape * shape / (1 + math.Pow(fHz/cornerHz, 4))
}

// band is a piece of a peak mask. It starts at dbmPerHz where the band below
// ends, and includes its upper edge.
type band struct {
	topKHz, dbmPerHz, dbPerOctave float64
}

func upstreamSpectrum() reference.Curve {
	return underMask("adsl-up", band{25.875, -92.5, 21.5}, band{138, -34.5, 0}, band{307, -34.5, -48}, band{1104, -90, 0})
}

func downstreamSpectrum(name string, above138KHz ...band) reference.Curve {
	return underMask(name, append([]band{{80, -92.5, 4.63}, {138, -72.5, 36}}, above138KHz...)...)
}

// underMask is the spectrum that ADSL sends: 3.5 dB under its peak mask.
func underMask(name string, aboveVoice ...band) reference.Curve {
	const (
		backOffDB     = 3.5
		voiceTopKHz   = 4
		voiceDBmPerHz = -97.5
	)
	return Sample(name, func(fHz float64) float64 {
		fKHz := fHz / 1000
		peakDBmPerHz, fromKHz := voiceDBmPerHz, float64(voiceTopKHz)
		for _, b := range aboveVoice {
			if fKHz > fromKHz {
				peakDBmPerHz = b.dbmPerHz + b.dbPerOctave*math.Log2(fKHz/fromKHz)
			}
			fromKHz = b.topKHz
		}
		return reference.FromDBm(peakDBmPerHz - backOffDB)
	})
}
