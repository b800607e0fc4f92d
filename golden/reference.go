package golden

import (
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
)

// standard is how an operation's right answer is worked out, and how far from
// it a correct program's may lie.
type standard struct {
	formula protocol.Formulas
	spread  spread // nil where the method leaves no choice
}

var standards = map[string]standard{
	protocol.OpFilter:        {formula: protocol.Formulas{Filter: reference.Filter}},
	protocol.OpSNRGap:        {formula: protocol.Formulas{SNRGap: reference.SNRGap}},
	protocol.OpLineGain:      {formula: protocol.Formulas{LineGain: reference.LineGain}},
	protocol.OpNEXT:          {formula: protocol.Formulas{NEXT: reference.NEXT}},
	protocol.OpFEXT:          {formula: protocol.Formulas{FEXT: reference.FEXT}},
	protocol.OpNoise:         {formula: protocol.Formulas{Noise: reference.Noise}},
	protocol.OpToneCapacity:  {formula: protocol.Formulas{ToneCapacity: reference.ToneCapacity}},
	protocol.OpTruncate:      {formula: protocol.Formulas{Truncate: reference.Truncate}},
	protocol.OpToneBits:      {formula: protocol.Formulas{ToneBits: reference.ToneBits}, spread: eitherLoad},
	protocol.OpAnnexARate:    {formula: protocol.Formulas{AnnexARate: reference.AnnexARate}},
	protocol.OpAnnexCRate:    {formula: protocol.Formulas{AnnexCRate: reference.AnnexCRate}},
	protocol.OpISDNVerdict:   {formula: protocol.Formulas{ISDNCompatible: reference.ISDNCompatible}},
	protocol.OpParameters:    {formula: protocol.Formulas{ParametersOf: reference.ParametersOf}},
	protocol.OpCrosstalkLoss: {formula: protocol.Formulas{CrosstalkLossOf: reference.CrosstalkLossOf}},
	protocol.OpISDNSNR:       {formula: protocol.Formulas{ISDNSNR: reference.ISDNSNR}, spread: anyIntegrationRule},
	protocol.OpADSLRate:      {formula: protocol.Formulas{ADSLRate: reference.ADSLRate}, spread: eitherLoadOnEachTone},
}

// precision is how coarsely an output may be given, beyond six significant digits.
type precision struct {
	// absolute is allowed only where terms cancel. A noise density or a power
	// gain is tiny by nature, and gets none.
	absolute float64
	// lastDigit is the step to which the output may be rounded or cut.
	lastDigit float64
}

var precisionOf = map[string]precision{
	"gain":          {absolute: 1e-7},
	"capacity_bits": {absolute: 1e-7},
	"gap_db":        {absolute: 1e-5},
	"snr_db":        {absolute: 1e-3, lastDigit: 0.01}, // the text's own 26.46 dB has two decimals
	"rate_bps":      {lastDigit: 1},
}

// Reference is package reference as an implementation.
func Reference() protocol.Implementation {
	return protocol.Func(func(q protocol.Question) (protocol.Values, error) {
		return standards[q.Op].formula.Answer(q)
	})
}
