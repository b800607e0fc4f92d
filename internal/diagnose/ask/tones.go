package ask

import (
	"fmt"
	"math"
	"slices"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
	"github.com/dslconform/dslconform/internal/diagnose/model"
	"github.com/dslconform/dslconform/reference"
)

// emptyingDB is a loss that leaves a tone no bits.
const emptyingDB = 250

// quietLoop is 1 km of a line with no loss, beside a silent disturber.
func quietLoop(direction reference.Direction) protocol.Values {
	silence := golden.Draw("W/Hz")
	return protocol.Values{
		"direction": string(direction), "length_m": 1000.0, "cable": golden.Draw("dB/km"),
		"npsl_db": 50.0, "fpsl_db": 51.5, "disturber.ohm": 100.0, "disturber.synchronous": false,
		"disturber.downstream": silence, "disturber.upstream": silence,
	}
}

// Weights measures each tone's share of ISDN's integrals: the filter squared, times what the rule gives it. It raises
// a flat signal on one tone at a time. It is nil unless the weights add up to 1, as they do in any weighted sum of the signal.
func (a *Asker) Weights() []float64 {
	const lastTone, flatDBm, raisedDBm = 75, -90, -30
	const mostOff = 0.02 // allows for an SNR that is printed to 0.01 dB
	snrOf := func(corners ...golden.Corner) float64 {
		in := with(quietLoop(reference.Downstream), "signal", golden.Draw("W/Hz", corners...))
		return reference.FromDB(a.measure(protocol.OpISDNSNR, in))
	}
	flat, sum := snrOf(golden.Corner{Level: flatDBm}), 0.0
	var weights []float64
	for tone := 0; tone <= lastTone && !math.IsNaN(flat); tone++ {
		corners := []golden.Corner{{Tone: tone - 1, Level: flatDBm}, {Tone: tone, Level: raisedDBm}, {Tone: tone + 1, Level: flatDBm}}
		if tone == 0 {
			corners = corners[1:]
		}
		weight := (snrOf(corners...)/flat - 1) / (reference.FromDB(raisedDBm-flatDBm) - 1)
		weights, sum = append(weights, max(weight, 0)), sum+weight
	}
	if !(math.Abs(sum-1) < mostOff) {
		return nil
	}
	return weights
}

// Stairs measures how one tone's load rises with its capacity. It is nil if the load is not a few whole steps.
func (a *Asker) Stairs(opName string) []mistake.Stair {
	const topBits, stepsPerBit, halvings, mostStairs = 17, 4, 16, 16
	var stairs []mistake.Stair
	load := 0.0
	for step := 1.0; step <= topBits*stepsPerBit; step++ {
		low, high := (step-1)/stepsPerBit, step/stepsPerBit
		next := a.loadAt(opName, high)
		if next == load {
			continue
		}
		if next != math.Round(next) || len(stairs) == mostStairs {
			return nil
		}
		for range halvings {
			if middle := (low + high) / 2; a.loadAt(opName, middle) == load {
				low = middle
			} else {
				high = middle
			}
		}
		stairs, load = append(stairs, mistake.Stair{FromBits: high, LoadBits: next}), next
	}
	return stairs
}

// loadAt asks for the bits of a tone with some capacity. For a rate, a quiet line gives one tone that capacity, and empties the others.
func (a *Asker) loadAt(opName string, capacityBits float64) float64 {
	if opName == protocol.OpToneBits {
		const noiseWPerHz = 1e-14
		sentWPerHz := noiseWPerHz * (math.Exp2(capacityBits) - 1)
		return a.measure(opName, protocol.Values{"psd_w_per_hz": sentWPerHz, "power_gain": 1.0, "noise_w_per_hz": noiseWPerHz, "gap_db": 0.0})
	}
	const tone, symbolsPerSecond, backgroundDBmPerHz = 20, 4000, -140
	table, _ := reference.ParametersOf(reference.G9921, reference.Upstream)
	gapDB, _ := reference.SNRGap(table.CodingGainDB, table.MarginDB)
	lossDB := table.PSDDBmPerHz - backgroundDBmPerHz - gapDB - reference.ToDB(math.Exp2(capacityBits)-1)
	in := quietLoop(reference.Upstream)
	in["system"], in["annex"] = string(reference.G9921), string(reference.AnnexA)
	in["cable"] = golden.Draw("dB/km",
		golden.Corner{Tone: tone - 1, Level: emptyingDB},
		golden.Corner{Tone: tone, Level: golden.Round(lossDB)},
		golden.Corner{Tone: tone + 1, Level: emptyingDB})
	return a.measure(protocol.OpADSLRate, in) / symbolsPerSecond
}

// Split is the rates of the tones under one tone, and of the rest, each with the others emptied.
type Split struct {
	Tone               int
	LowerBPS, UpperBPS float64
}

// UnevenSplit looks for two parts of a rate's band whose rates do not add up to it. It is nil if it finds none.
func (a *Asker) UnevenSplit(in protocol.Values, rateBPS float64) *Split {
	const parts, mostOffBPS = 4, 100 // far more than rounding, and far less than one bit
	band := model.Table1Of(reference.System(in.Text("system")), reference.Direction(in.Text("direction")))
	for part := 1.0; part < parts && in.Number("length_m") >= 1; part++ {
		tone := int(band.FirstTone + (band.LastTone-band.FirstTone)*part/parts)
		split := Split{Tone: tone, LowerBPS: a.rateOn(in, 0, tone), UpperBPS: a.rateOn(in, tone, math.MaxInt)}
		if math.Abs(split.LowerBPS+split.UpperBPS-rateBPS) > mostOffBPS && a.rateOn(in, 0, 0) == 0 {
			return &split
		}
	}
	return nil
}

// rateOn empties the tones outside a range.
func (a *Asker) rateOn(in protocol.Values, fromTone, underTone int) float64 {
	cable := in.Curve("cable")
	cable.Values = slices.Clone(cable.Values)
	emptyingDBPerKm := golden.Round(emptyingDB / (in.Number("length_m") / 1000))
	for tone := range cable.Values {
		if tone < fromTone || tone >= underTone {
			cable.Values[tone] = emptyingDBPerKm
		}
	}
	cable.Name += fmt.Sprintf(" from tone %d and under %d, else %v dB/km", fromTone, underTone, emptyingDBPerKm)
	return a.measure(protocol.OpADSLRate, with(in, "cable", cable))
}
