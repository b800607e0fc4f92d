package generate

import (
	"math"
	"math/rand/v2"
)

// dice draws numbers that survive a spreadsheet's display: tiny ones have
// three digits, and others at most five.
type dice struct{ source *rand.ChaCha8 }

func newDice(seedText string) dice {
	var seed [32]byte
	copy(seed[:], seedText)
	return dice{source: rand.NewChaCha8(seed)}
}

// below draws from the source itself, whose stream Go promises to keep.
func (d dice) below(limit int) int {
	return int(d.source.Uint64() % uint64(limit))
}

func (d dice) between(low, high, step float64) float64 {
	return low + step*float64(d.below(int(math.Round((high-low)/step))+1))
}

// decades draws from 10^low up to 10^high.
func (d dice) decades(low, high int) float64 {
	return d.between(1, 9.99, 0.01) * math.Pow10(low+d.below(high-low))
}

func pick[T any](d dice, choices ...T) T {
	return choices[d.below(len(choices))]
}
