package generate

import (
	"fmt"

	"github.com/dslconform/dslconform/golden/protocol"
)

func filterVectors(s *set) {
	isdn := values{"symbol_rate_hz": 320e3}
	s.group("roll-off", "1.2", "the shape from 0 to f_sym").
		sweep(protocol.OpFilter, isdn, "f_hz", "hz",
			0, 1, 4312.5, 20e3, 40e3, 80e3, 120e3, 160e3, 200e3, 240e3, 280e3, 300e3, 310e3, 319125, 320e3)
	s.group("stop-band", "1.2", "the cosine rises again above f_sym, and the filter must not").
		sweep(protocol.OpFilter, isdn, "f_hz", "hz",
			320001, 320500, 323437.5, 340e3, 400e3, 480e3, 640e3, 800e3, 1104e3)
	s.group("mixed", "1.2", "the symbol rate is an input").scatter(protocol.OpFilter, 36, func(d dice) values {
		symbolRateHz := d.between(40e3, 1200e3, 1000)
		return values{"symbol_rate_hz": symbolRateHz, "f_hz": symbolRateHz * d.between(0.01, 1.2, 0.01)}
	})
}

func gapVectors(s *set) {
	grid := s.group("grid", "1.4", "the constant and each term's sign, at zero, at table 1's values and below zero")
	for _, codingGainDB := range []float64{0, 3, 9.75, 12} {
		for _, marginDB := range []float64{-3, 0, 4, 6, 30} {
			name := fmt.Sprintf("c%v_m%v", codingGainDB, marginDB)
			grid.add(protocol.OpSNRGap, name, values{"coding_gain_db": codingGainDB, "margin_db": marginDB})
		}
	}
	s.group("mixed", "1.4", "fractions of a dB are kept").scatter(protocol.OpSNRGap, 20, func(d dice) values {
		return values{"coding_gain_db": d.between(0, 8, 0.001), "margin_db": d.between(0, 12, 0.001)}
	})
}

var oddLengthsM = []float64{0, 0.5, 1, 10, 250, 499, 999, 1000, 1001, 1234.5, 1999, 2750, 4999, 5000, 5001, 7500}

func lineGainVectors(s *set) {
	s.group("length", "5.1", "zero and odd lengths, in metres").
		sweep(protocol.OpLineGain, values{"attenuation_db_per_km": 11.325}, "length_m", "m", oddLengthsM...)
	s.group("long", "5.1", "on a very long line no guard may clamp the gain").
		sweep(protocol.OpLineGain, values{"attenuation_db_per_km": 27.291}, "length_m", "m",
			4000, 6000, 8000, 10000, 12000, 20000)
	s.group("attenuation", "5.1", "from a lossless line to a very lossy one").
		sweep(protocol.OpLineGain, values{"length_m": 1500}, "attenuation_db_per_km", "db",
			0, 0.01, 1, 7.501, 20, 60, 120)
	s.group("mixed", "5.1", "attenuation and length vary together").scatter(protocol.OpLineGain, 36, func(d dice) values {
		return values{"attenuation_db_per_km": d.between(0.5, 40, 0.001), "length_m": d.between(1, 6000, 0.1)}
	})
}

var ohmPairs = [][2]float64{{100, 110}, {110, 100}, {110, 110}, {100, 135}, {135, 100}, {110, 135}, {50, 600}, {600, 50}}

func crosstalkVectors(s *set) {
	base := values{
		"psd_w_per_hz": 1e-7, "f_hz": 276e3, "npsl_db": 50, "fpsl_db": 51.5, "victim_ohm": 100, "disturber_ohm": 100,
		"attenuation_db_per_km": 13.5, "length_m": 1500,
	}
	for _, kind := range []struct{ op, clause, lossField string }{
		{op: protocol.OpNEXT, clause: "2.1", lossField: "npsl_db"},
		{op: protocol.OpFEXT, clause: "2.2", lossField: "fpsl_db"},
	} {
		s.group("frequency", kind.clause, "the law in f, from 0 to far above the band").
			sweep(kind.op, base, "f_hz", "hz",
				0, 100, 4312.5, 25875, 40e3, 133687.5, 160e3, 320e3, 552e3, 1099687.5, 1104e3, 2208e3, 12e6)
		s.group("loss", kind.clause, "both tables' losses, and others").
			sweep(kind.op, base, kind.lossField, "db", 0, 20, 45.25, 50, 51.5, 52, 55, 70, 120)
		s.group("spectrum", kind.clause, "crosstalk is proportional to its source, even far under the background").
			sweep(kind.op, base, "psd_w_per_hz", "w", 0, 1e-22, 1e-17, 3.16e-13, 1.58e-7, 1e-4)
		impedance := s.group("impedance", "2.4", "the ratio is victim over disturber, in both orders")
		for _, pair := range ohmPairs {
			victimOhm, disturberOhm := pair[0], pair[1]
			name := fmt.Sprintf("victim%v_disturber%v", victimOhm, disturberOhm)
			impedance.add(kind.op, name, base, values{"victim_ohm": victimOhm, "disturber_ohm": disturberOhm})
		}
		s.group("mixed", kind.clause, "every input varies at once").scatter(kind.op, 60, func(d dice) values {
			return values{
				"psd_w_per_hz":          d.decades(-13, -6),
				"f_hz":                  d.between(1000, 1104e3, 100),
				kind.lossField:          d.between(35, 75, 0.01),
				"victim_ohm":            pick(d, 100, 110, 135),
				"disturber_ohm":         d.between(75, 150, 0.5),
				"attenuation_db_per_km": d.between(1, 30, 0.01),
				"length_m":              d.between(1, 6000, 1),
			}
		})
	}
	s.group("length", "2.2", "d is in metres here, and in km inside |H|²").
		sweep(protocol.OpFEXT, base, "length_m", "m", append([]float64{12000, 20000}, oddLengthsM...)...)
	s.group("lossless", "2.2", "without attenuation FEXT is proportional to length").
		sweep(protocol.OpFEXT, merge(base, values{"attenuation_db_per_km": 0}), "length_m", "m", 1, 500, 1000, 8000)
}

func noiseVectors(s *set) {
	const (
		plainSum = "every receiver hears the plain sum, at, near and far from the background"
		ownRule  = "the receiver's own rule, with either crosstalk the larger, and near the background"
	)
	for _, rule := range []struct{ receiver, clause string }{
		{receiver: "isdn", clause: "3.1"},
		{receiver: "annex-a", clause: "4.1"},
		{receiver: "annex-c-next", clause: "4.5"},
		{receiver: "annex-c-fext", clause: "4.5"},
	} {
		s.group(rule.receiver+"-unsynchronised", "2.3", plainSum).
			everyCrosstalk(values{"receiver": rule.receiver, "synchronous": false})
		s.group(rule.receiver+"-synchronous", rule.clause, ownRule).
			everyCrosstalk(values{"receiver": rule.receiver, "synchronous": true})
	}
}

func (g group) everyCrosstalk(receiver values) {
	for _, pair := range [][2]float64{
		{0, 0}, {3e-17, 0}, {0, 3e-17}, {1e-17, 1e-17}, {2e-18, 5e-18}, {5e-18, 2e-18}, {1e-20, 3e-21},
		{4e-17, 7e-17}, {7e-17, 4e-17}, {2e-13, 2e-13}, {6e-12, 1e-15}, {1e-15, 6e-12}, {3e-7, 2e-7},
	} {
		next, fext := pair[0], pair[1]
		name := "next" + label(next) + "_fext" + label(fext)
		g.add(protocol.OpNoise, name, receiver, values{"next_w_per_hz": next, "fext_w_per_hz": fext})
	}
	g.scatter(protocol.OpNoise, 8, func(d dice) values {
		return merge(receiver, values{"next_w_per_hz": d.decades(-18, -13), "fext_w_per_hz": d.decades(-18, -13)})
	})
}

func verdictVectors(s *set) {
	s.group("edge", "3.3", "26.46 dB passes, and nothing under it does").
		sweep(protocol.OpISDNVerdict, nil, "snr_db", "db",
			26, 26.4, 26.45, 26.455, 26.4599, 26.4599999, 26.46, 26.4600001, 26.4601, 26.47, 26.5, 27)
	s.group("range", "3.3", "the 6 dB margin is neither added nor taken off, and the sign counts").
		sweep(protocol.OpISDNVerdict, nil, "snr_db", "db",
			-40, -26.46, 0, 14.23, 20.46, 21.5, 25, 30, 32.45, 32.46, 45, 70, 120)
}

func tableVectors(s *set) {
	for _, system := range systems {
		for _, direction := range directions {
			s.group("table-1", "4.2", "one column of table 1").
				add(protocol.OpParameters, label(system, direction), values{"system": system, "direction": direction})
		}
	}
	s.group("table-2", "6.2", "table 2").add(protocol.OpCrosstalkLoss, "unrestricted", values{"placement": "unrestricted"})
	s.group("table-3", "6.3", "table 3").add(protocol.OpCrosstalkLoss, "adjacent-quad", values{"placement": "adjacent-quad"})
}
