package mistake

import "github.com/dslconform/dslconform/internal/files/language"

// carried tries the ways in which one tone's value can reach the next.
func (q quantity) carried() []*Dial {
	ways := []struct {
		suffix string
		says   language.Format
		// step gives what is used, and what is kept for the next tone.
		step func(kept, value float64) (used, keep float64)
	}{
		{"not-reset", "%s is not reset between tones, so it adds up from tone to tone; reset it on every tone.",
			func(kept, value float64) (float64, float64) { return kept + value, kept + value }},
		{"kept-from-first-tone", "%s keeps the first tone's value on every tone; calculate it inside the loop.",
			func(kept, _ float64) (float64, float64) { return kept, kept }},
		{"one-tone-late", "%s has the previous tone's value; update it before it is used.",
			func(kept, value float64) (float64, float64) { return kept, value }},
		{"largest-so-far", "%s is the largest of any tone so far; reset it on every tone.",
			func(kept, value float64) (float64, float64) { return max(kept, value), max(kept, value) }},
		{"smallest-so-far", "%s is the smallest of any tone so far; reset it on every tone.",
			func(kept, value float64) (float64, float64) { return min(kept, value), min(kept, value) }},
		{"product-so-far", "%s is not reset between tones, so it is multiplied from tone to tone; reset it on every tone.",
			func(kept, value float64) (float64, float64) { return kept * value, kept * value }},
	}
	var all []*Dial
	for _, way := range ways {
		dial := q.dial(way.suffix, way.says, Span{}, func(float64) func(float64) float64 {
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
