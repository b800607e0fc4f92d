package protocol

// The operations' names, as in [Question.Op].
const (
	OpFilter        = "filter"
	OpSNRGap        = "snr_gap"
	OpLineGain      = "line_gain"
	OpNEXT          = "next"
	OpFEXT          = "fext"
	OpNoise         = "noise"
	OpToneCapacity  = "tone_capacity"
	OpTruncate      = "truncate"
	OpToneBits      = "tone_bits"
	OpAnnexARate    = "annex_a_rate"
	OpAnnexCRate    = "annex_c_rate"
	OpISDNVerdict   = "isdn_verdict"
	OpParameters    = "parameters"
	OpCrosstalkLoss = "crosstalk_loss"
	OpISDNSNR       = "isdn_snr"
	OpADSLRate      = "adsl_rate"
)
