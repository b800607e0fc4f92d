package generate

import (
	"math"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
)

func randomTone(d dice) values {
	// These decades put most capacities between 0 and 12 bits.
	decade := d.below(7)
	return values{
		"psd_w_per_hz": d.decades(-8, -6), "power_gain": d.decades(-8+decade, -6+decade),
		"noise_w_per_hz": d.decades(-17+decade, -16+decade), "gap_db": d.between(3, 16, 0.01),
	}
}

var quietTone = values{"psd_w_per_hz": 1e-7, "power_gain": 1e-6, "noise_w_per_hz": 1e-17, "gap_db": 12.75}

func capacityVectors(s *set) {
	s.group("gain", "1.3", "from no signal to 29 bits, with no rounding and no cap").
		sweep(protocol.OpToneCapacity, quietTone, "power_gain", "",
			0, 1e-20, 1e-14, 1e-12, 1e-10, 1e-9, 3e-9, 1e-8, 1e-7, 1e-6, 1e-4, 1e-2, 1)
	s.group("gap", "1.3", "the gap is in dB and divides the SNR").
		sweep(protocol.OpToneCapacity, quietTone, "gap_db", "db", -3, 0, 3, 9.75, 10.75, 12.75, 20, 50)
	s.group("noise", "1.3", "the noise is used as given: nothing is added to it").
		sweep(protocol.OpToneCapacity, quietTone, "noise_w_per_hz", "w", 1e-17, 1.01e-17, 2e-17, 1e-15, 1e-13, 1e-10)
	s.group("spectrum", "1.3", "the transmitted spectrum is an input").
		sweep(protocol.OpToneCapacity, quietTone, "psd_w_per_hz", "w", 0, 1e-12, 1.58e-7, 1e-4)
	s.group("mixed", "1.3", "every input varies at once").scatter(protocol.OpToneCapacity, 60, randomTone)
}

func truncationVectors(s *set) {
	exact := s.group("edge", "4.3", "at and beside each whole number; the input is exact, so the answer is too")
	for bits := 1.0; bits <= 10; bits++ {
		exact.sweep(protocol.OpTruncate, nil, "capacity_bits", "",
			bits-0.001, bits-1e-7, bits, bits+1e-7, bits+0.49, bits+0.5, bits+0.75)
	}
	exact.sweep(protocol.OpTruncate, nil, "capacity_bits", "",
		1.99999999, 2.00000001, 7.99999999, 8.00000001, 8.99999999)
	s.group("range", "4.3", "nothing under 2, and never more than 8").
		sweep(protocol.OpTruncate, nil, "capacity_bits", "",
			0, 1e-9, 0.5, 11.5, 12, 14, 14.9, 15, 15.5, 16, 20, 33.2, 64, 300)
	s.group("mixed", "4.3", "capacities anywhere").scatter(protocol.OpTruncate, 30, func(d dice) values {
		return values{"capacity_bits": d.between(0, 10, 0.001)}
	})
}

func loadVectors(s *set) {
	beside := s.group("beside", "4.3", "a computed capacity just beside a whole number")
	tone := values{"psd_w_per_hz": 1e-7, "power_gain": 1e-5, "noise_w_per_hz": 2e-17}
	for bits := 1.0; bits <= 10; bits++ {
		for _, capacityBits := range []float64{bits - 0.001, bits + 0.001, bits + 0.6} {
			beside.add(protocol.OpToneBits, label(capacityBits), withCapacity(tone, capacityBits, 4))
		}
	}
	either := s.group("on", "4.3", "a computed capacity on a whole number may fall either way, and no further")
	for _, bits := range []float64{1, 2, 3, 5, 8, 9} {
		either.add(protocol.OpToneBits, label(bits), values{
			"psd_w_per_hz": (math.Exp2(bits) - 1) * 1e-9, "power_gain": 1, "noise_w_per_hz": 1e-9, "gap_db": 0,
		})
	}
	s.group("range", "4.3", "from no signal to far above the cap").
		sweep(protocol.OpToneBits, quietTone, "power_gain", "", 0, 1e-14, 1e-4, 1e-2, 1)
	s.group("mixed", "4.3", "every input varies at once").scatter(protocol.OpToneBits, 60, randomTone)
}

// withCapacity adds to a tone the gap, to some decimals, that gives it a capacity.
func withCapacity(tone values, capacityBits float64, decimals int) values {
	snr := tone.Number("psd_w_per_hz") * tone.Number("power_gain") / tone.Number("noise_w_per_hz")
	gapDB := reference.ToDB(snr) - reference.ToDB(math.Exp2(capacityBits)-1)
	return merge(tone, values{"gap_db": toDecimals(gapDB, decimals)})
}

func rateVectors(s *set) {
	s.group("bits", "4.4", "4000 symbols a second, with no overhead, rounding or ceiling").
		sweep(protocol.OpAnnexARate, nil, "bits", "",
			0, 2, 3, 7, 8, 9, 15, 100, 207, 208, 255, 256, 593, 760, 1001, 1536, 1776, 1783, 1784, 2040)
	nextAndFEXTBits := [][2]int{
		{0, 0}, {2, 0}, {0, 2}, {3, 5}, {340, 0}, {0, 340}, {208, 208}, {760, 760}, {1784, 0}, {0, 1784}, {1784, 1784},
	}
	for _, g := range []group{
		s.group("c-dbm", "4.6", "each bitmap has its own share of the symbols, and fractions are kept"),
		s.group("c-fbm", "4.7", "the NEXT bitmap counts for nothing, and fractions are kept"),
	} {
		annex := g.name
		for _, pair := range nextAndFEXTBits {
			next, fext := pair[0], pair[1]
			g.add(protocol.OpAnnexCRate, "next"+label(next)+"_fext"+label(fext),
				values{"annex": annex, "next_bits": next, "fext_bits": fext})
		}
		g.scatter(protocol.OpAnnexCRate, 20, func(d dice) values {
			return values{"annex": annex, "next_bits": d.between(2, 1784, 1), "fext_bits": d.between(2, 1784, 1)}
		})
	}
}
