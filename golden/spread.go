package golden

import (
	"iter"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
)

// spread works out the lowest and highest answers that a correct program can
// reach, where the reference's is right. It yields ever wider spans, so that a
// caller can stop at the first that holds the answer in hand.
type spread func(in protocol.Values, right float64) (iter.Seq2[float64, float64], error)

// capacityErrorBits is what an error of relativeTolerance in a tone's SNR can
// move its capacity, rounded up.
const capacityErrorBits = 2e-5

func oneSpan(low, high float64) iter.Seq2[float64, float64] {
	return func(yield func(low, high float64) bool) { yield(low, high) }
}

// eitherLoad lets a capacity that is within rounding error of a whole number fall either way.
func eitherLoad(in protocol.Values, _ float64) (iter.Seq2[float64, float64], error) {
	capacityBits, err := reference.ToneCapacity(
		in.Number("psd_w_per_hz"), in.Number("power_gain"), in.Number("noise_w_per_hz"), in.Number("gap_db"))
	if err != nil {
		return nil, err
	}
	fewest, most := loadNear(capacityBits, -capacityErrorBits), loadNear(capacityBits, capacityErrorBits)
	return oneSpan(float64(fewest), float64(most)), nil
}

func eitherLoadOnEachTone(in protocol.Values, _ float64) (iter.Seq2[float64, float64], error) {
	loading, err := reference.Load(in.Loop(), reference.System(in.Text("system")), reference.Annex(in.Text("annex")))
	if err != nil {
		return nil, err
	}
	return oneSpan(rateNear(loading, -capacityErrorBits), rateNear(loading, capacityErrorBits)), nil
}

func anyIntegrationRule(in protocol.Values, snrDB float64) (iter.Seq2[float64, float64], error) {
	equaliser, err := reference.NewEqualiser(in.Loop(), in.Curve("signal"))
	if err != nil {
		return nil, err
	}
	return integrationSpans(equaliser, snrDB), nil
}

func loadNear(capacityBits, errorBits float64) int {
	const farAboveTheCap = 64 // keeps an infinite capacity inside Truncate's domain
	bits, _ := reference.Truncate(min(max(capacityBits+errorBits, 0), farAboveTheCap))
	return bits
}

func rateNear(loading reference.Loading, errorBits float64) float64 {
	for _, bitmap := range loading.Bitmaps {
		for i := range bitmap.Tones {
			bitmap.Tones[i].Bits = loadNear(bitmap.Tones[i].CapacityBits, errorBits)
		}
	}
	return loading.RateBPS()
}
