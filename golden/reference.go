package golden

import (
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
)

// Reference is package reference as an implementation.
func Reference() protocol.Implementation {
	return protocol.Formulas{
		Filter:          reference.Filter,
		SNRGap:          reference.SNRGap,
		LineGain:        reference.LineGain,
		NEXT:            reference.NEXT,
		FEXT:            reference.FEXT,
		Noise:           reference.Noise,
		ToneCapacity:    reference.ToneCapacity,
		Truncate:        reference.Truncate,
		ToneBits:        reference.ToneBits,
		AnnexARate:      reference.AnnexARate,
		AnnexCRate:      reference.AnnexCRate,
		ISDNCompatible:  reference.ISDNCompatible,
		ParametersOf:    reference.ParametersOf,
		CrosstalkLossOf: reference.CrosstalkLossOf,
		ISDNSNR:         reference.ISDNSNR,
		ADSLRate:        reference.ADSLRate,
	}
}

func toneCapacity(in protocol.Values) (float64, error) {
	return reference.ToneCapacity(in.Number("psd_w_per_hz"), in.Number("power_gain"), in.Number("noise_w_per_hz"), in.Number("gap_db"))
}
