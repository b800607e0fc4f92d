package protocol

import "slices"

var operations = []Operation{
	{
		Name: OpFilter, Clause: "1.2",
		In: []Field{
			number("f_hz", "Hz").usually(0, 400e3).edges(0, 160e3, 320e3, 640e3, 1104e3),
			number("symbol_rate_hz", "Hz").usually(80e3, 720e3).edges(320e3),
		},
		Out: []Field{number("gain", "")},
	},
	{
		Name: OpSNRGap, Clause: "1.4",
		In:  []Field{codingGain, margin},
		Out: []Field{gap},
	},
	{
		Name: OpLineGain, Clause: "5.1",
		In:  []Field{attenuation, length},
		Out: []Field{powerGain},
	},
	{
		Name: OpNEXT, Clause: "2.1",
		In:  []Field{psd, frequency, npsl, ohms("victim_ohm"), ohms("disturber_ohm")},
		Out: []Field{noise},
	},
	{
		Name: OpFEXT, Clause: "2.2",
		In:  []Field{psd, frequency, fpsl, ohms("victim_ohm"), ohms("disturber_ohm"), attenuation, length},
		Out: []Field{noise},
	},
	{
		Name: OpNoise, Clause: "2.3",
		In: []Field{
			choice("receiver", "isdn", "annex-a", "annex-c-next", "annex-c-fext"),
			flag("synchronous"), crosstalk("next_w_per_hz"), crosstalk("fext_w_per_hz"),
		},
		Out: []Field{noise},
	},
	{
		Name: OpToneCapacity, Clause: "1.3",
		In:  tone,
		Out: []Field{capacity},
	},
	{
		Name: OpTruncate, Clause: "4.3",
		In:  []Field{capacity},
		Out: []Field{bits("bits")},
	},
	{
		Name: OpToneBits, Clause: "4.3",
		In:  tone,
		Out: []Field{bits("bits")},
	},
	{
		Name: OpAnnexARate, Clause: "4.4",
		In:  []Field{bits("bits")},
		Out: []Field{rate},
	},
	{
		Name: OpAnnexCRate, Clause: "4.6",
		In:  []Field{choice("annex", "c-dbm", "c-fbm"), bits("next_bits"), bits("fext_bits")},
		Out: []Field{rate},
	},
	{
		Name: OpISDNVerdict, Clause: "3.3",
		In:  []Field{snr},
		Out: []Field{flag("compatible")},
	},
	{
		Name: OpParameters, Clause: "4.2",
		In: []Field{system, direction},
		Out: []Field{
			ohms("ohm"), number("psd_dbm_per_hz", "dBm/Hz"), codingGain, margin, number("spacing_hz", "Hz"),
			count("first_tone", ""), count("last_tone", ""),
		},
	},
	{
		Name: OpCrosstalkLoss, Clause: "6.1",
		In:  []Field{choice("placement", "unrestricted", "adjacent-quad")},
		Out: []Field{count("disturbers", ""), npsl, fpsl},
	},
	{
		Name: OpISDNSNR, Clause: "1.1",
		In:  slices.Concat(loop, []Field{curve("signal", "W/Hz")}),
		Out: []Field{snr},
	},
	{
		Name: OpADSLRate, Clause: "4.4",
		In:  slices.Concat(loop, []Field{system, choice("annex", "a", "c-dbm", "c-fbm")}),
		Out: []Field{rate},
	},
}

// The fields that several operations share.
var (
	frequency   = number("f_hz", "Hz").usually(0, 1104e3).edges(0, 4312.5, 138e3, 160e3, 320e3, 1104e3, 2208e3, 12e6)
	length      = number("length_m", "m").usually(0, 6000).edges(0, 1, 10, 500, 1000, 2000, 5000, 8000, 10000)
	attenuation = number("attenuation_db_per_km", "dB/km").usually(0, 40).edges(0, 10, 60)
	psd         = number("psd_w_per_hz", "W/Hz").usually(1e-13, 1e-6).edges(0, 1e-7, 1e-17, 1e-4)
	noise       = number("noise_w_per_hz", "W/Hz").usually(1e-17, 1e-10).edges(1e-17, 1e-7)
	powerGain   = number("power_gain", "").usually(1e-12, 1).edges(1, 1e-20)
	npsl        = number("npsl_db", "dB").usually(35, 75).edges(50, 55, 20, 100)
	fpsl        = number("fpsl_db", "dB").usually(35, 75).edges(51.5, 52, 20, 100)
	codingGain  = number("coding_gain_db", "dB").usually(0, 8).edges(0, 3, 12)
	margin      = number("margin_db", "dB").usually(0, 12).edges(0, 4, 6, -3, 30)
	gap         = number("gap_db", "dB").usually(0, 20).edges(0, 10.75, 12.75, -3)
	capacity    = number("capacity_bits", "bits").usually(0, 16).edges(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 15, 16, 40)
	snr         = number("snr_db", "dB").usually(0, 70).edges(26.46, 20.46, 32.46, 0, -30, 120)
	rate        = number("rate_bps", "bit/s")

	system        = choice("system", "g992.1", "g992.2")
	direction     = choice("direction", "downstream", "upstream")
	disturberName = Field{Name: "disturber.name", Kind: Text}

	tone = []Field{psd, powerGain, noise, gap}
	loop = []Field{
		direction, length, npsl, fpsl, curve("cable", "dB/km"),
		disturberName, ohms("disturber.ohm"), flag("disturber.synchronous"),
		curve("disturber.downstream", "W/Hz"), curve("disturber.upstream", "W/Hz"),
	}
)

func ohms(name string) Field {
	return number(name, "Ω").usually(75, 150).edges(100, 110, 135, 50, 600)
}

func crosstalk(name string) Field {
	return number(name, "W/Hz").usually(1e-20, 1e-11).edges(0, 1e-17, 1e-7)
}

func bits(name string) Field {
	return count(name, "bits").usually(0, 1800).edges(0, 2, 208, 340, 760, 1784)
}
