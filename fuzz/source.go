package fuzz

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
)

const (
	// An input's usual range is cut into this many strata, and each is visited
	// once before any is visited again. So a window 1 % wide, which always holds
	// a whole stratum, cannot be missed by bad luck.
	strata = 200
	// A deck holds one value on or beside an edge for every this many strata.
	strataPerEdge = 4
	// tableEvery-th rounds include the operations that have only a few questions.
	tableEvery = 16
)

// source makes the questions, taking the operations in turn.
type source struct {
	random     *rand.Rand
	operations []protocol.Operation // those still worth asking
	round      int
	queue      []protocol.Operation // what is left of this round
	decks      map[deckKey][]int
	// related follows the question that it was made from. Asking it in that
	// question's place would leave a stratum unvisited.
	related *draft
}

type deckKey struct{ op, field string }

func newSource(seed uint64) *source {
	return &source{
		random:     rand.New(rand.NewPCG(seed, 0)),
		operations: protocol.Operations(),
		decks:      map[deckKey][]int{},
	}
}

// drop ends the questions of the operation that was asked last.
func (s *source) drop(op protocol.Operation) {
	s.operations = slices.DeleteFunc(s.operations, func(other protocol.Operation) bool { return other.Name == op.Name })
	s.related = nil
}

func (s *source) isEmpty() bool { return len(s.operations) == 0 }

func (s *source) next() draft {
	if related := s.related; related != nil {
		s.related = nil
		return *related
	}
	for len(s.queue) == 0 {
		s.startRound()
	}
	d := s.draw(s.queue[0])
	s.queue = s.queue[1:]
	s.relate(d)
	return d
}

func (s *source) startRound() {
	for _, op := range s.operations {
		isTable := len(op.Out) > 1
		if !isTable || s.round%tableEvery == 0 {
			s.queue = append(s.queue, op)
		}
	}
	s.round++
}

func (s *source) draw(op protocol.Operation) draft {
	d := draft{op: op, in: protocol.Values{}}
	for _, field := range d.op.In {
		switch field.Kind {
		case protocol.Number:
			d.in[field.Name] = golden.Round(s.number(d.op.Name, field))
		case protocol.Count:
			d.in[field.Name] = math.Round(s.number(d.op.Name, field))
		case protocol.Flag:
			d.in[field.Name] = s.chance(0.5)
		case protocol.Curve:
			d.in[field.Name] = s.curve(field)
		case protocol.Text:
			if field.Choices != nil {
				d.in[field.Name] = pick(s, field.Choices...)
			}
		}
	}
	return d
}

func (s *source) chance(share float64) bool { return s.random.Float64() < share }

func (s *source) between(low, high float64) float64 { return low + (high-low)*s.random.Float64() }

func pick[T any](s *source, choices ...T) T { return choices[s.random.IntN(len(choices))] }

// nudge is a tiny step either way, or none.
func (s *source) nudge() float64 {
	return pick(s, -1.0, 0, 1) * math.Pow(10, s.between(-8, -2))
}

// number deals from a shuffled deck of the field's strata and edges.
func (s *source) number(op string, field protocol.Field) float64 {
	sweeps := 1
	spansDecades := field.Low > 0 && field.High > 1000*field.Low
	if spansDecades {
		sweeps = 2 // evenly, and by decade
	}
	key := deckKey{op: op, field: field.Name}
	if len(s.decks[key]) == 0 {
		s.decks[key] = s.random.Perm(sweeps * (strata + strata/strataPerEdge))
	}
	card := s.decks[key][0]
	s.decks[key] = s.decks[key][1:]
	share := (float64(card%strata) + s.random.Float64()) / strata
	switch {
	case card < strata:
		return field.Low + (field.High-field.Low)*share
	case card < sweeps*strata:
		return field.Low * math.Pow(field.High/field.Low, share)
	}
	value := pick(s, field.Edges...) * (1 + s.nudge())
	if field.Name == "power_gain" {
		return min(value, 1)
	}
	return value
}

// relate sometimes follows d with a question on an edge that lies between its inputs.
func (s *source) relate(d draft) {
	in := d.in
	follow := func(field string, value float64) { s.related = new(d.with(field, golden.Round(value))) }
	switch d.op.Name {
	case protocol.OpFilter:
		if s.chance(0.1) {
			follow("f_hz", in.Number("symbol_rate_hz")*(1+s.nudge()))
		}
	case protocol.OpNoise:
		if s.chance(0.1) {
			follow("fext_w_per_hz", in.Number("next_w_per_hz")*(1+s.nudge()))
		}
	case protocol.OpToneBits:
		// Left to chance, most tones would carry 0 or 8 bits.
		capacityBits := pick(s, s.between(1, 10), float64(1+s.random.IntN(9))+s.nudge())
		snr := in.Number("psd_w_per_hz") * in.Number("power_gain") / in.Number("noise_w_per_hz")
		excess := snr / reference.FromDB(in.Number("gap_db")) / (math.Exp2(capacityBits) - 1)
		switch {
		case snr == 0: // no other gain or noise gives this tone a capacity
		case excess > 1 && s.chance(0.5):
			follow("power_gain", in.Number("power_gain")/excess)
		case in.Number("noise_w_per_hz")*excess >= 1e-17:
			follow("noise_w_per_hz", in.Number("noise_w_per_hz")*excess)
		}
	}
}
