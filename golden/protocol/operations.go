package protocol

import "slices"

var operations = []Operation{
	{"filter", "1.2", []Field{
		number("f_hz", "Hz", 0, 400e3, 0, 160e3, 320e3, 640e3, 1104e3),
		number("symbol_rate_hz", "Hz", 80e3, 720e3, 320e3),
	}, []Field{{Name: "gain"}}},
	{"snr_gap", "1.4", []Field{codingGain, margin}, []Field{gap}},
	{"line_gain", "5.1", []Field{attenuation, length}, []Field{powerGain}},
	{"next", "2.1", []Field{psd, frequency, npsl, ohms("victim_ohm"), ohms("disturber_ohm")}, []Field{noise}},
	{"fext", "2.2", []Field{psd, frequency, fpsl, ohms("victim_ohm"), ohms("disturber_ohm"), attenuation, length}, []Field{noise}},
	{"noise", "2.3", []Field{
		choice("receiver", "isdn", "annex-a", "annex-c-next", "annex-c-fext"),
		{Name: "synchronous", Kind: Flag}, crosstalk("next_w_per_hz"), crosstalk("fext_w_per_hz"),
	}, []Field{noise}},
	{"tone_capacity", "1.3", tone, []Field{capacity}},
	{"truncate", "4.3", []Field{capacity}, []Field{bits("bits")}},
	{"tone_bits", "4.3", tone, []Field{bits("bits")}},
	{"annex_a_rate", "4.4", []Field{bits("bits")}, []Field{rate}},
	{"annex_c_rate", "4.6", []Field{choice("annex", "c-dbm", "c-fbm"), bits("next_bits"), bits("fext_bits")}, []Field{rate}},
	{"isdn_verdict", "3.3", []Field{snr}, []Field{{Name: "compatible", Kind: Flag}}},
	{"parameters", "4.2", []Field{system, direction}, []Field{
		ohms("ohm"), {Name: "psd_dbm_per_hz", Unit: "dBm/Hz"}, codingGain, margin, {Name: "spacing_hz", Unit: "Hz"},
		{Name: "first_tone", Kind: Count}, {Name: "last_tone", Kind: Count},
	}},
	{"crosstalk_loss", "6.1", []Field{choice("placement", "unrestricted", "adjacent-quad")},
		[]Field{{Name: "disturbers", Kind: Count}, npsl, fpsl}},
	{"isdn_snr", "1.1", slices.Concat(loop, []Field{spectrum("signal")}), []Field{snr}},
	{"adsl_rate", "4.4", slices.Concat(loop, []Field{system, choice("annex", "a", "c-dbm", "c-fbm")}), []Field{rate}},
}

var (
	frequency   = number("f_hz", "Hz", 0, 1104e3, 0, 4312.5, 138e3, 160e3, 320e3, 1104e3, 2208e3, 12e6)
	length      = number("length_m", "m", 0, 6000, 0, 1, 10, 500, 1000, 2000, 5000, 8000, 10000)
	attenuation = number("attenuation_db_per_km", "dB/km", 0, 40, 0, 10, 60)
	psd         = number("psd_w_per_hz", "W/Hz", 1e-13, 1e-6, 0, 1e-7, 1e-17, 1e-4)
	noise       = number("noise_w_per_hz", "W/Hz", 1e-17, 1e-10, 1e-17, 1e-7)
	powerGain   = number("power_gain", "", 1e-12, 1, 1, 1e-20)
	npsl        = number("npsl_db", "dB", 35, 75, 50, 55, 20, 100)
	fpsl        = number("fpsl_db", "dB", 35, 75, 51.5, 52, 20, 100)
	codingGain  = number("coding_gain_db", "dB", 0, 8, 0, 3, 12)
	margin      = number("margin_db", "dB", 0, 12, 0, 4, 6, -3, 30)
	gap         = number("gap_db", "dB", 0, 20, 0, 10.75, 12.75, -3)
	capacity    = number("capacity_bits", "bits", 0, 16, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 15, 16, 40)
	snr         = number("snr_db", "dB", 0, 70, 26.46, 20.46, 32.46, 0, -30, 120)
	rate        = Field{Name: "rate_bps", Unit: "bit/s"}

	system        = choice("system", "g992.1", "g992.2")
	direction     = choice("direction", "downstream", "upstream")
	disturberName = choice("disturber.name")

	tone = []Field{psd, powerGain, noise, gap}
	loop = []Field{
		direction, length, npsl, fpsl, {Name: "cable", Kind: Curve, Unit: "dB/km"},
		disturberName, ohms("disturber.ohm"), {Name: "disturber.synchronous", Kind: Flag},
		spectrum("disturber.downstream"), spectrum("disturber.upstream"),
	}
)

func number(name, unit string, low, high float64, edges ...float64) Field {
	return Field{Name: name, Unit: unit, Low: low, High: high, Edges: edges}
}

func choice(name string, choices ...string) Field {
	return Field{Name: name, Kind: Text, Choices: choices}
}

func ohms(name string) Field {
	return number(name, "Ω", 75, 150, 100, 110, 135, 50, 600)
}

func crosstalk(name string) Field {
	return number(name, "W/Hz", 1e-20, 1e-11, 0, 1e-17, 1e-7)
}

func bits(name string) Field {
	return Field{Name: name, Kind: Count, Unit: "bits", High: 1800, Edges: []float64{0, 2, 208, 340, 760, 1784}}
}

func spectrum(name string) Field {
	return Field{Name: name, Kind: Curve, Unit: "W/Hz"}
}
