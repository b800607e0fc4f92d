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
// a spike that no step of 4312.5 Hz could follow.
func (s *source) cable() []golden.Corner {
	corners := []golden.Corner{{Tone: 0, Level: s.level(0, 15)}}
	laterTones := []int{64, 256}
	for _, tone := range laterTones[:s.random.IntN(len(laterTones)+1)] {
		level := math.Round(corners[len(corners)-1].Level + s.between(1, 9))
		corners = append(corners, golden.Corner{Tone: tone, Level: level})
	}
	return corners
}

func (s *source) spectrum() []golden.Corner {
	if s.chance(0.2) {
		return s.peak()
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

// peak is one tone wide, and as often as not inside ISDN's band.
func (s *source) peak() []golden.Corner {
	tone := 1 + s.random.IntN(pick(s, 68, 255))
	floor := s.level(-120, -60)
	top := s.level(-50, -20)
	return []golden.Corner{{Tone: tone - 1, Level: floor}, {Tone: tone, Level: top}, {Tone: tone + 1, Level: floor}}
}

func (s *source) level(low, high float64) float64 {
	return math.Round(100*s.between(low, high)) / 100
}
