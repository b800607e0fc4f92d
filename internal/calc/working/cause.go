package working

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose"
	"github.com/dslconform/dslconform/reference"
)

// causes puts a column's rows to the diagnosis, as answers to a single formula.
func (s subject) causes(j *judgement, isConstantFactor bool) []diagnose.Finding {
	if j.quantity == bits && s.isEmpty(j.receiver) {
		return nil
	}
	var answers []diagnose.Answer
	c := &calculation{subject: s, sources: j.sources}
	for i, x := range spread(j.samples, mostRowsSampled) {
		op, in := c.on(x.row, j.receiver).question(j)
		if op == "" || !x.theirs.isKnown() {
			return nil
		}
		operation, _ := protocol.Lookup(op)
		answer := diagnose.Answer{
			Question: protocol.Question{ID: fmt.Sprint(op, "/row/", i), Op: op, In: in},
			Got:      protocol.Values{operation.Out[0].Name: x.theirs.mid},
			Failed:   x.differs,
		}
		if j.quantity == bits && isOnAnEdge(c.value(partlyTruncated)) {
			continue // the digits shown do not decide this tone
		}
		// The inputs' last digits move the result by the same share, whatever the mistake.
		if j.quantity != bits && x.right.low > 0 {
			answer.Below = x.theirs.mid - x.theirs.low*x.right.mid/x.right.high
			answer.Above = x.theirs.high*x.right.mid/x.right.low - x.theirs.mid
		}
		if j.quantity == bits || x.right.low > 0 {
			answers = append(answers, answer)
		}
	}
	return diagnose.Step(answers, isConstantFactor, func(clause string) bool { return s.couldShow(j, clause) })
}

// isOnAnEdge is true of a capacity that may lie on either side of a whole or a half bit.
func isOnAnEdge(capacityBits span) bool {
	return math.Floor(2*capacityBits.low) != math.Floor(2*capacityBits.high)
}

// couldShow is false for a clause that an earlier column of the file has already been held to.
func (s subject) couldShow(j *judgement, clause string) bool {
	isOfTheCoupling := clause == "2.4" || strings.HasPrefix(clause, "6.")
	return slices.Contains(s.clausesSpanned(j), clause) || isOfTheCoupling && (j.quantity == next || j.quantity == fext)
}

// question gives the single formula that makes a column from its inputs. It is empty if there is none.
func (c *calculation) question(j *judgement) (op string, in protocol.Values) {
	mid := func(q quantity) float64 { return c.value(q).mid }
	lacks := func(quantities ...quantity) bool {
		return slices.ContainsFunc(quantities, func(q quantity) bool { return slices.Contains(j.absent, q) })
	}
	if !lacks(j.quantity) {
		return "", nil // it only repeats another column in another unit
	}
	switch j.quantity {
	case gain:
		return protocol.OpLineGain, protocol.Values{"attenuation_db_per_km": mid(cable), "length_m": c.cell.LengthM}
	case next:
		in = c.couplingInputs(nearSpectrum)
		in["npsl_db"] = c.study.NPSLDB
		return protocol.OpNEXT, in
	case fext:
		in = c.couplingInputs(farSpectrum)
		in["fpsl_db"], in["length_m"] = c.study.FPSLDB, c.cell.LengthM
		in["attenuation_db_per_km"] = -reference.ToDB(mid(gain)) / max(c.cell.LengthM, 1) * 1000
		return protocol.OpFEXT, in
	case filter:
		return protocol.OpFilter, protocol.Values{"f_hz": mid(frequency), "symbol_rate_hz": float64(reference.ISDNSymbolRateHz)}
	}
	switch {
	case j.quantity == noise && !lacks(next, fext):
		return protocol.OpNoise, protocol.Values{
			"receiver": string(c.receiver), "synchronous": c.study.Disturber.Synchronous,
			"next_w_per_hz": mid(next), "fext_w_per_hz": mid(fext),
		}
	case j.quantity == bits && !lacks(capacity):
		return protocol.OpTruncate, protocol.Values{"capacity_bits": mid(partlyTruncated)}
	case j.quantity == bits && !lacks(noise):
		return protocol.OpToneBits, c.toneInputs()
	case j.quantity == capacity && !lacks(noise):
		return protocol.OpToneCapacity, c.toneInputs()
	}
	return "", nil
}

func (c *calculation) couplingInputs(spectrum quantity) protocol.Values {
	return protocol.Values{
		"psd_w_per_hz": c.value(spectrum).mid, "f_hz": c.value(frequency).mid,
		"victim_ohm": c.victimOhm(), "disturber_ohm": c.study.Disturber.Ohm,
	}
}

// toneInputs takes the noise from the file's SNR, so that it stands for every column before the capacity.
func (c *calculation) toneInputs() protocol.Values {
	sentWPerHz, powerGain, gapRatio := c.sent().mid, c.value(gain).mid, c.value(gap).mid
	return protocol.Values{
		"psd_w_per_hz": sentWPerHz, "power_gain": powerGain, "gap_db": reference.ToDB(gapRatio),
		"noise_w_per_hz": sentWPerHz * powerGain / (c.value(snrOverGap).mid * gapRatio),
	}
}
