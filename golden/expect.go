package golden

import (
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
)

// capacityErrorBits is what an error of relativeTolerance in a tone's SNR can
// move its capacity, rounded up.
const capacityErrorBits = 2e-5

// Expect works out the right answer to any question and the answers accepted,
// by the same rules as the stored vectors.
func Expect(q protocol.Question) (Vector, error) {
	return expect(q, nil)
}

// Accepts reports whether [Expect] would accept out. It is much quicker for a
// right answer to isdn_snr.
func Accepts(q protocol.Question, out protocol.Values) (bool, error) {
	vector, err := expect(q, out)
	return err == nil && vector.Accepts(out), err
}

// expect may stop widening an interval once it holds the answer given, if any.
func expect(q protocol.Question, given protocol.Values) (Vector, error) {
	out, err := Reference().Answer(q)
	if err != nil {
		return Vector{}, err
	}
	op, _ := protocol.Lookup(q.Op)
	vector := Vector{Question: q, Clause: op.Clause, Out: out, Accept: map[string]Interval{}}
	for _, field := range op.Out {
		value, numeric := out[field.Name].(float64)
		if !numeric {
			continue
		}
		out[field.Name] = Round(value)
		if vector.Accept[field.Name], err = accepted(q, field, value, given); err != nil {
			return Vector{}, err
		}
	}
	return vector, nil
}

func accepted(q protocol.Question, field protocol.Field, value float64, given protocol.Values) (Interval, error) {
	switch q.Op {
	case "tone_bits":
		capacityBits, err := toneCapacity(q.In)
		low, high := loadNear(capacityBits, -capacityErrorBits), loadNear(capacityBits, capacityErrorBits)
		return Tolerate(field, float64(low), float64(high)), err
	case "adsl_rate":
		loading, err := reference.Load(q.In.Loop(), reference.System(q.In.Text("system")), reference.Annex(q.In.Text("annex")))
		return Tolerate(field, rateNear(loading, -capacityErrorBits), rateNear(loading, capacityErrorBits)), err
	case "isdn_snr":
		equaliser, err := reference.NewEqualiser(q.In.Loop(), q.In.Curve("signal"))
		if err != nil {
			return Interval{}, err
		}
		return lawfulSpan(equaliser, field, value, given), nil
	}
	return Tolerate(field, value, value), nil
}

func loadNear(capacityBits, errorBits float64) int {
	bits, _ := reference.Truncate(min(max(capacityBits+errorBits, 0), 64)) // always in its domain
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
