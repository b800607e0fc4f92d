package mistake

// carried tries the ways in which one tone's value can reach the next.
func (q quantity) carried() []*Dial {
	ways := []struct {
		suffix, says string
		// step gives what is used, and what is kept for the next tone.
		step func(kept, value float64) (used, keep float64)
	}{
		{"not-reset", " is not reset between tones, so each tone's is added to the last; start it afresh on every tone.",
			func(kept, value float64) (float64, float64) { return kept + value, kept + value }},
		{"kept-from-first-tone", " is that of the first tone on every tone; work it out inside the loop.",
			func(kept, _ float64) (float64, float64) { return kept, kept }},
		{"one-tone-late", " is that of the tone before; update it before it is used.",
			func(kept, value float64) (float64, float64) { return kept, value }},
		{"largest-so-far", " is the largest of any tone so far; start it afresh on every tone.",
			func(kept, value float64) (float64, float64) { return max(kept, value), max(kept, value) }},
		{"smallest-so-far", " is the smallest of any tone so far; start it afresh on every tone.",
			func(kept, value float64) (float64, float64) { return min(kept, value), min(kept, value) }},
		{"product-so-far", " is not reset between tones, so each tone's multiplies the last; start it afresh on every tone.",
			func(kept, value float64) (float64, float64) { return kept * value, kept * value }},
	}
	var all []*Dial
	for _, way := range ways {
		dial := q.dial(way.suffix, q.words+way.says, Span{}, func(float64) func(float64) float64 {
			return remembering(way.step)
		})
		all = append(all, dial.in("").among(0).ofKind(choice))
	}
	return all
}

// remembering leaves the first tone's value alone, and puts the later ones through step.
func remembering(step func(kept, value float64) (used, keep float64)) func(float64) float64 {
	kept, started := 0.0, false
	return func(value float64) float64 {
		if !started {
			kept, started = value, true
			return value
		}
		value, kept = step(kept, value)
		return value
	}
}
