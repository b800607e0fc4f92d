package diagnose

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/fit"
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
	"github.com/dslconform/dslconform/reference"
)

// partsOf lists the single formulas that an operation is made of.
var partsOf = map[string][]string{
	protocol.OpFEXT:     {protocol.OpLineGain},
	protocol.OpToneBits: {protocol.OpToneCapacity, protocol.OpTruncate},
	protocol.OpISDNSNR:  {protocol.OpFilter, protocol.OpLineGain, protocol.OpNEXT, protocol.OpFEXT, protocol.OpNoise},
	protocol.OpADSLRate: {
		protocol.OpSNRGap, protocol.OpLineGain, protocol.OpNEXT, protocol.OpFEXT, protocol.OpNoise, protocol.OpToneCapacity,
		protocol.OpTruncate, protocol.OpToneBits, protocol.OpAnnexARate, protocol.OpAnnexCRate, protocol.OpParameters,
	},
}

func (v *investigation) failingParts(n *inquiry) []*inquiry {
	return keep(v.inquiries, func(part *inquiry) bool {
		return slices.Contains(partsOf[n.op.Name], part.op.Name) && part.hasWrongAnswers()
	})
}

// mayImitateAPart reports whether new causes may only stand in for the fault of
// one of an operation's formulas, which they do not explain.
func (v *investigation) mayImitateAPart(n *inquiry, program mistake.Program, known []mistake.Cause) bool {
	var failing []string
	isLeftOver := false
	for _, part := range v.failingParts(n) {
		failing = append(failing, part.op.Name)
		isLeftOver = isLeftOver || !part.explained && !v.evidence(part).Fits(program)
	}
	if !isLeftOver || len(program.Mistakes().Without(known...)) == 0 {
		return false
	}
	follows, checked := v.rebuildFromParts(failing, v.failedTrials(n))
	return follows || !checked
}

// followsFromItsParts blames an operation's failures on the formulas that it
// is made of, where those fail for a cause that was not found.
func (v *investigation) followsFromItsParts(n *inquiry, rest []*fit.Trial) bool {
	var failing, clauses []string
	isUnexplained := false
	for _, part := range v.failingParts(n) {
		failing = append(failing, part.op.Name)
		isUnexplained = isUnexplained || !part.explained
		for _, a := range part.wrongAnswers() {
			clauses = appendNew(clauses, v.result.Blame[a.ID]...)
		}
	}
	if len(clauses) == 0 {
		return false
	}
	follows, checked := v.rebuildFromParts(failing, rest)
	switch {
	case checked && follows:
		v.observe(n, fmt.Sprintf("the failures that were tried follow from your own answers to %s.", listed(failing)))
	case !checked && isUnexplained:
		v.observe(n, fmt.Sprintf("its failures may follow from those of %s, which it uses; mend that first.", listed(failing)))
	default:
		return false
	}
	for _, t := range rest {
		v.result.Blame[t.ID] = clauses
	}
	return true
}

// rebuildFromParts works a few failed questions out from the program's own
// answers to the failing formulas, and the reference's to the others.
func (v *investigation) rebuildFromParts(failing []string, rest []*fit.Trial) (follows, checked bool) {
	const tried = 4
	trials := keep(rest, func(t *fit.Trial) bool { return t.Quick() && t.Sharp() })
	if len(trials) == 0 {
		trials = keep(rest, (*fit.Trial).Sharp)
	}
	if len(trials) == 0 {
		return false, false
	}
	v.askFurther(func(s *session) {
		b := &builder{program: s, failing: failing}
		follows = every(fit.Spread(trials, tried), func(t *fit.Trial) bool {
			const ruleDB = 0.05 // a wrong integrand can part the rules further
			result := b.result(t.Question)
			return t.Allows(result) || t.Op == protocol.OpISDNSNR && math.Abs(result-t.Got) < ruleDB
		})
		checked = b.err == nil
	})
	return follows, checked
}

// builder makes an operation out of questions to its parts.
type builder struct {
	program protocol.Implementation
	failing []string
	err     error
}

func (b *builder) ask(opName string, in protocol.Values) protocol.Values {
	implementation := golden.Reference()
	if slices.Contains(b.failing, opName) {
		implementation = b.program
	}
	op, _ := protocol.Lookup(opName)
	q := questionOf(op, in)
	// The protocol promises inputs in their domain, which an earlier wrong answer may have left.
	out, err := golden.Reference().Answer(q)
	if err == nil && b.err == nil {
		out, err = implementation.Answer(q)
	}
	b.err = cmp.Or(b.err, err)
	return out
}

func (b *builder) result(q protocol.Question) float64 {
	switch q.Op {
	case protocol.OpFEXT:
		return b.fext(q.In)
	case protocol.OpToneBits:
		return b.load(q.In)
	case protocol.OpISDNSNR:
		return b.isdnSNR(q.In)
	}
	return b.adslRate(q.In)
}

func (b *builder) fext(in protocol.Values) float64 {
	if slices.Contains(b.failing, protocol.OpFEXT) {
		return b.ask(protocol.OpFEXT, in).Number("noise_w_per_hz")
	}
	lossless := b.ask(protocol.OpFEXT, with(in, "attenuation_db_per_km", 0.0)).Number("noise_w_per_hz")
	return lossless * b.ask(protocol.OpLineGain, in).Number("power_gain")
}

func (b *builder) load(in protocol.Values) float64 {
	if slices.Contains(b.failing, protocol.OpToneBits) {
		return b.ask(protocol.OpToneBits, in).Number("bits")
	}
	return b.ask(protocol.OpTruncate, b.ask(protocol.OpToneCapacity, in)).Number("bits")
}

func (b *builder) receive(loop reference.Loop, receiver reference.Receiver, victimOhm, tone, fHz float64) (gain, noise float64) {
	near, far := loop.Disturber.Upstream, loop.Disturber.Downstream
	if loop.Direction == reference.Upstream {
		near, far = far, near
	}
	toneHz := tone * reference.ToneSpacingHz
	in := protocol.Values{
		"f_hz": fHz, "npsl_db": loop.NPSLDB, "fpsl_db": loop.FPSLDB, "victim_ohm": victimOhm, "disturber_ohm": loop.Disturber.Ohm,
		"attenuation_db_per_km": loop.Cable.At(toneHz), "length_m": loop.LengthM,
		"receiver": string(receiver), "synchronous": loop.Disturber.Synchronous,
	}
	in["next_w_per_hz"] = b.ask(protocol.OpNEXT, with(in, "psd_w_per_hz", near.At(toneHz))).Number("noise_w_per_hz")
	in["fext_w_per_hz"] = b.fext(with(in, "psd_w_per_hz", far.At(toneHz)))
	return b.ask(protocol.OpLineGain, in).Number("power_gain"), b.ask(protocol.OpNoise, in).Number("noise_w_per_hz")
}

// isdnSNR is by the trapezoid rule on the tones.
func (b *builder) isdnSNR(in protocol.Values) float64 {
	var signalSum, noiseSum float64
	for tone := 0.0; tone*reference.ToneSpacingHz <= reference.ISDNSymbolRateHz; tone++ {
		fHz := tone * reference.ToneSpacingHz
		gain, noise := b.receive(in.Loop(), reference.ReceiverISDN, reference.ISDNOhm, tone, fHz)
		filter := b.ask(protocol.OpFilter, protocol.Values{"f_hz": fHz, "symbol_rate_hz": reference.ISDNSymbolRateHz}).Number("gain")
		weight := min(tone+0.5, 1) * filter * filter
		signalSum += weight * 4 * in.Curve("signal").At(fHz)
		noiseSum += weight * noise / gain
	}
	return reference.ToDB(signalSum / noiseSum)
}

func (b *builder) adslRate(in protocol.Values) float64 {
	const mostTones = 256
	table := b.ask(protocol.OpParameters, in)
	gapDB := b.ask(protocol.OpSNRGap, table).Number("gap_db")
	bitsIn := func(receiver reference.Receiver) (bits float64) {
		for tone := max(table.Number("first_tone"), 0); tone <= min(table.Number("last_tone"), mostTones); tone++ {
			gain, noise := b.receive(in.Loop(), receiver, table.Number("ohm"), tone, tone*table.Number("spacing_hz"))
			bits += b.load(protocol.Values{
				"psd_w_per_hz": reference.FromDBm(table.Number("psd_dbm_per_hz")), "power_gain": gain, "noise_w_per_hz": noise, "gap_db": gapDB,
			})
		}
		return bits
	}
	if in.Text("annex") == string(reference.AnnexA) {
		return b.ask(protocol.OpAnnexARate, protocol.Values{"bits": bitsIn(reference.ReceiverAnnexA)}).Number("rate_bps")
	}
	return b.ask(protocol.OpAnnexCRate, protocol.Values{
		"annex": in["annex"], "next_bits": bitsIn(reference.ReceiverAnnexCNEXT), "fext_bits": bitsIn(reference.ReceiverAnnexCFEXT),
	}).Number("rate_bps")
}
