package fuzz_test

import (
	"math"
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"github.com/dslconform/dslconform/reference"
)

// loadByThresholds has no logarithm: b bits need signal/noise ≥ 2^b − 1, in
// exact fractions. It is unsure within rounding error of a threshold.
func loadByThresholds(signal, noise float64) (bits int, sure bool) {
	snr := new(big.Rat).Quo(new(big.Rat).SetFloat64(signal), new(big.Rat).SetFloat64(noise))
	sure = true
	for b := 2; b <= 8; b++ {
		threshold := big.NewRat(1<<b-1, 1)
		if snr.Cmp(threshold) >= 0 {
			bits = b
		}
		share, _ := new(big.Rat).Quo(snr, threshold).Float64()
		sure = sure && math.Abs(share-1) > 1e-12
	}
	return bits, sure
}

func loadsAreInRange(t *rapid.T) {
	capacityBits := rapid.Float64Min(0).Filter(func(c float64) bool { return !math.IsInf(c, 0) }).Draw(t, "capacity")
	bits := must(reference.Truncate(capacityBits))
	inRange := bits == 0 || bits >= 2 && bits <= 8
	if !inRange || float64(bits) > capacityBits {
		t.Fatalf("%v bits", bits)
	}
}

func loadsMatchExactThresholds(t *rapid.T) {
	noise, gapTens := decades(t, "noise", -17, -9), rapid.IntRange(0, 2).Draw(t, "gap in tens of dB")
	beside := 1 + float64(rapid.IntRange(-1, 1).Draw(t, "side"))*decades(t, "distance", -11, -0.4)
	signal := noise * math.Pow10(gapTens) * float64(int(1)<<rapid.IntRange(1, 10).Draw(t, "bits")-1) * beside
	want, sure := loadByThresholds(signal, noise*math.Pow10(gapTens))
	if got := must(reference.ToneBits(signal, 1, noise, 10*float64(gapTens))); sure && got != want {
		t.Fatalf("got %d bits, want %d", got, want)
	}
}

func loadsNeverFallAsSNRRises(t *rapid.T) {
	gain, more, gapDB := decades(t, "gain", -10, -5), 1+decades(t, "rise", -9, 1), number(t, "gap", 0, 20)
	before := must(reference.ToneBits(1e-7, gain, 1e-17, gapDB))
	after := must(reference.ToneBits(1e-7, gain*more, 1e-17, gapDB))
	if after < before {
		t.Fatalf("%d bits fell to %d", before, after)
	}
}

func truncationComesBeforeTheSum(t *rapid.T) {
	loop, system := anyLoop(t), anySystem(t)
	gapDB := 10.75
	if system == reference.G9921 && loop.Direction == reference.Downstream {
		gapDB = 12.75
	}
	sum := 0
	for _, tone := range must(reference.Load(loop, system, reference.AnnexA)).Bitmaps[0].Tones {
		bits, sure := loadByThresholds(tone.SignalWPerHz, tone.NoiseWPerHz*math.Pow(10, gapDB/10))
		if !sure {
			t.Skip("a tone is on a threshold")
		}
		sum += bits
	}
	if got := must(reference.ADSLRate(loop, system, reference.AnnexA)); got != 4000*float64(sum) {
		t.Fatalf("got %v bit/s for %d bits", got, sum)
	}
}

func FuzzTruncateAnyFloat(f *testing.F) {
	for _, seed := range []float64{0, math.Nextafter(2, 0), 2, 8, math.Nextafter(9, 0), 1e300, -1, math.NaN()} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, capacityBits float64) {
		want := 0
		for bits := 2; bits <= 8 && capacityBits >= float64(bits); bits++ {
			want = bits
		}
		got, err := reference.Truncate(capacityBits)
		inDomain := capacityBits >= 0 && !math.IsInf(capacityBits, 0)
		if inDomain != (err == nil) || inDomain && got != want {
			t.Errorf("got %d and %v, want %d", got, err, want)
		}
	})
}
