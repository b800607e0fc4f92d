package golden

import "github.com/dslconform/dslconform/golden/protocol"

// Expect works out the right answer to any question and the answers accepted,
// by the same rules as the stored vectors. An input that is absent, of the wrong
// type or out of range is an error.
func Expect(q protocol.Question) (Vector, error) {
	return expect(q, nil)
}

// Accepts reports whether [Expect] would accept out. It is much quicker for a
// right answer to isdn_snr.
func Accepts(q protocol.Question, out protocol.Values) (bool, error) {
	vector, err := expect(q, out)
	if err != nil {
		return false, err
	}
	return vector.Accepts(out), nil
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
		right, numeric := out[field.Name].(float64)
		if !numeric {
			continue
		}
		interval, err := accepted(q, field, right, given)
		if err != nil {
			return Vector{}, err
		}
		vector.Out[field.Name] = Round(right)
		vector.Accept[field.Name] = interval
	}
	return vector, nil
}

func accepted(q protocol.Question, field protocol.Field, right float64, given protocol.Values) (Interval, error) {
	spread := standards[q.Op].spread
	if spread == nil {
		return Tolerate(field, right, right), nil
	}
	spans, err := spread(q.In, right)
	if err != nil {
		return Interval{}, err
	}
	var interval Interval
	for low, high := range spans {
		interval = Tolerate(field, low, high)
		if given != nil && interval.Contains(given.Number(field.Name)) {
			break
		}
	}
	return interval, nil
}
