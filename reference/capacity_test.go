package reference

import (
	"math"
	"testing"
)

// The vectors store 9 digits, which must be the same on every processor.
func TestATinyCapacityKeepsItsDigits(t *testing.T) {
	const ratio = 1e-13
	if got, want := capacity(ratio, 1, 1), ratio*math.Log2E; math.Abs(got/want-1) > 1e-12 {
		t.Errorf("got %v bits, want %v", got, want)
	}
}

func TestWholeBitsAreExact(t *testing.T) {
	for bits := range mostBits + 1 {
		if got := capacity(math.Ldexp(1, bits)-1, 1, 1); got != float64(bits) {
			t.Errorf("got %v bits, want %d", got, bits)
		}
	}
}
