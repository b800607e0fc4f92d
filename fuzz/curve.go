package fuzz

import (
	"math"
	"slices"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
)

// curve makes a realistic stored curve, or the corners of a made-up one.
func (s *source) curve(field protocol.Field) any {
	stored := s.chance(0.4)
	switch {
	case field.Unit == "dB/km" && stored:
		return golden.Curves()[pick(s, "pe-0.4", "awg26")]
	case field.Unit == "dB/km":
		return s.cable()
	case stored:
		return golden.Curves()[pick(s, "tcm-isdn", "adsl-up", "adsl-down", "adsl-down-overlapped")]
	case field.Name != "signal" && s.chance(0.1):
		return []golden.Corner(nil)
	}
	return s.spectrum()
}

// cable rises gently, as real ones do. A jump of many dB/km would make 1/|H|²
// a spike that no lawful step could follow.
func (s *source) cable() []golden.Corner {
	corners := []golden.Corner{{Tone: 0, Level: s.level(0, 15)}}
	for _, tone := range []int{64, 256}[:s.random.IntN(3)] {
		corners = append(corners, golden.Corner{Tone: tone, Level: math.Round(corners[len(corners)-1].Level + s.between(1, 9))})
	}
	return corners
}

func (s *source) spectrum() []golden.Corner {
	if s.chance(0.2) {
		tone, floor := 1+s.random.IntN(pick(s, 68, 255)), s.level(-120, -60)
		return []golden.Corner{{Tone: tone - 1, Level: floor}, {Tone: tone, Level: s.level(-50, -20)}, {Tone: tone + 1, Level: floor}}
	}
	tones := make([]int, 1+s.random.IntN(5))
	for i := range tones {
		tones[i] = s.random.IntN(pick(s, 75, 257))
	}
	slices.Sort(tones)
	var corners []golden.Corner
	for _, tone := range slices.Compact(tones) {
		corners = append(corners, golden.Corner{Tone: tone, Level: s.level(-90, -25)})
	}
	return corners
}

func (s *source) level(low, high float64) float64 {
	return math.Round(100*s.between(low, high)) / 100
}
