// Package reading works out the answers of the other readings of the text, for --accept-reading.
//
// An excuse can change the exit code, so this package uses only the reference and the suite's
// tolerances. It shares nothing with the diagnosis, which can be tuned without changing a verdict.
package reading

import (
	"maps"
	"math"
	"slices"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
)

// Names lists the readings for which the text bears another, in order.
func Names() []string { return []string{"R4", "R7", "R9", "R10"} }

// Answer is a question with the answer that it got.
type Answer struct {
	protocol.Question
	Got   protocol.Values
	Wrong bool // by our readings
}

// Explain finds the wrong answers that are exactly those of the other side of the accepted
// readings. It gives, by id, the readings that each rests on.
func Explain(answers []Answer, accepted []string) map[string][]string {
	byOp := map[string][]Answer{}
	for _, a := range answers {
		byOp[a.Op] = append(byOp[a.Op], a)
	}
	found := map[string][]string{}
	for op, own := range byOp {
		wrong := slices.DeleteFunc(slices.Clone(own), func(a Answer) bool { return !a.Wrong })
		switch {
		case len(wrong) == 0:
		case op != protocol.OpISDNSNR:
			maps.Copy(found, likeliest(own, len(wrong), accepted).explain(wrong))
		case slices.Contains(accepted, "R4") && joinsCurvesOtherwise(slices.Concat(wrong, own)):
			for _, a := range wrong {
				found[a.ID] = []string{"R4"}
			}
		}
	}
	return found
}

// sides holds a program's side of R7, R9 and R10. The zero value is ours.
type sides struct {
	annexANoise    func(crosstalkWPerHz float64) float64 // R7, for a synchronous disturber
	pilotTones     []int                                 // R9
	roundedAnnexes []reference.Annex                     // R9
	needsMoreSNR   bool                                  // R10
}

const backgroundWPerHz = 1e-17

// choices lists, for each point on which a program can differ, the ways in which it can.
var choices = []struct {
	reading string
	ways    []func(*sides)
}{
	{"R7", []func(*sides){
		func(s *sides) { s.annexANoise = func(wPerHz float64) float64 { return max(wPerHz, backgroundWPerHz) } },
		func(s *sides) { s.annexANoise = func(wPerHz float64) float64 { return wPerHz } },
	}},
	{"R9", []func(*sides){
		func(s *sides) { s.pilotTones = []int{64} },
		func(s *sides) { s.pilotTones = []int{64, 16} },
	}},
	{"R9", []func(*sides){
		func(s *sides) {
			s.roundedAnnexes = []reference.Annex{reference.AnnexA, reference.AnnexCDBM, reference.AnnexCFBM}
		},
		func(s *sides) { s.roundedAnnexes = []reference.Annex{reference.AnnexA} },
	}},
	{"R10", []func(*sides){func(s *sides) { s.needsMoreSNR = true }}},
}

// likeliest is the one mix of sides that gives most of an operation's answers, since a program cannot take
// one side in some questions and the other in the rest. It is ours unless another misses fewer.
func likeliest(answers []Answer, fewestMissed int, accepted []string) (best sides) {
	mixes := []sides{{}}
	for _, choice := range choices {
		if !slices.Contains(accepted, choice.reading) {
			continue
		}
		for _, mix := range mixes {
			for _, take := range choice.ways {
				take(&mix)
				mixes = append(mixes, mix)
			}
		}
	}
	for _, mix := range mixes[1:] {
		missed := 0
		for i := 0; i < len(answers) && missed < fewestMissed; i++ {
			if !mix.gives(answers[i]) {
				missed++
			}
		}
		if missed < fewestMissed {
			best, fewestMissed = mix, missed
		}
	}
	return best
}

// explain finds the wrong answers that these sides give. Only a rate can rest on two readings.
func (s sides) explain(wrong []Answer) map[string][]string {
	found := map[string][]string{}
	for _, a := range wrong {
		if !s.gives(a) {
			continue
		}
		withoutR7, onlyR7 := s, sides{annexANoise: s.annexANoise}
		withoutR7.annexANoise = nil
		switch byR7, byOthers := onlyR7.gives(a), withoutR7.gives(a); {
		case a.Op == protocol.OpISDNVerdict:
			found[a.ID] = []string{"R10"}
		case byR7 == byOthers:
			found[a.ID] = []string{"R7", "R9"}
		case byR7:
			found[a.ID] = []string{"R7"}
		default:
			found[a.ID] = []string{"R9"}
		}
	}
	return found
}

// gives reports whether a program on these sides could give the answer, by the suite's tolerances.
func (s sides) gives(a Answer) bool {
	op, _ := protocol.Lookup(a.Op)
	within := func(low, high float64) bool {
		return golden.Tolerate(op.Out[0], low, high).Contains(a.Got.Number(op.Out[0].Name))
	}
	annex := reference.Annex(a.In.Text("annex"))
	if a.Op == protocol.OpAnnexARate {
		annex = reference.AnnexA
	}
	switch {
	case a.Op == protocol.OpISDNVerdict && s.needsMoreSNR:
		return a.Got.Flag("compatible") == (a.In.Number("snr_db") > reference.ISDNRequiredSNRDB)
	case a.Op == protocol.OpNoise && s.annexANoise != nil && a.In.Flag("synchronous") && a.In.Text("receiver") == string(reference.ReceiverAnnexA):
		noiseWPerHz := s.annexANoise(max(a.In.Number("next_w_per_hz"), a.In.Number("fext_w_per_hz")))
		return within(noiseWPerHz, noiseWPerHz)
	case a.Op == protocol.OpADSLRate:
		return within(s.adslRatesBPS(a.In))
	case slices.Contains(s.roundedAnnexes, annex):
		ours, err := golden.Reference().Answer(a.Question)
		rateBPS := s.round(annex, ours.Number("rate_bps"))
		return err == nil && within(rateBPS, rateBPS)
	}
	return !a.Wrong
}

func (s sides) round(annex reference.Annex, rateBPS float64) float64 {
	const stepBPS, slack = 32000, 1e-9 // the slack keeps a whole number of steps whole
	if !slices.Contains(s.roundedAnnexes, annex) {
		return rateBPS
	}
	return stepBPS * math.Floor(rateBPS/stepBPS+slack)
}

// adslRatesBPS gives the lowest and the highest rate. They differ if a capacity is within rounding error of a whole number.
func (s sides) adslRatesBPS(in protocol.Values) (low, high float64) {
	const errorBits, farAboveTheCap = 2e-5, 64
	loop, system, annex := in.Loop(), reference.System(in.Text("system")), reference.Annex(in.Text("annex"))
	loading, err := reference.Load(loop, system, annex)
	if err != nil {
		return math.NaN(), math.NaN()
	}
	table, _ := reference.ParametersOf(system, loop.Direction) // Load has checked both
	gapDB, _ := reference.SNRGap(table.CodingGainDB, table.MarginDB)
	rateBPS := func(errorBits float64) float64 {
		for _, bitmap := range loading.Bitmaps {
			for i, tone := range bitmap.Tones {
				capacityBits := tone.CapacityBits
				if s.annexANoise != nil && annex == reference.AnnexA && loop.Disturber.Synchronous {
					noiseWPerHz := s.annexANoise(max(tone.NEXTWPerHz, tone.FEXTWPerHz))
					capacityBits = math.Log2(1 + tone.SignalWPerHz/noiseWPerHz/reference.FromDB(gapDB))
				}
				if slices.Contains(s.pilotTones, tone.Index) {
					capacityBits = 0
				}
				bitmap.Tones[i].Bits, _ = reference.Truncate(min(max(capacityBits+errorBits, 0), farAboveTheCap))
			}
		}
		return s.round(annex, loading.RateBPS())
	}
	return rateBPS(-errorBits), rateBPS(errorBits)
}
