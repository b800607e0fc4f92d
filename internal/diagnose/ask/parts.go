package ask

import (
	"slices"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
)

// PartsOf lists the single formulas that an operation is made of.
var PartsOf = map[string][]string{
	protocol.OpFEXT:     {protocol.OpLineGain},
	protocol.OpToneBits: {protocol.OpToneCapacity, protocol.OpTruncate},
	protocol.OpISDNSNR:  {protocol.OpFilter, protocol.OpLineGain, protocol.OpNEXT, protocol.OpFEXT, protocol.OpNoise},
	protocol.OpADSLRate: {
		protocol.OpSNRGap, protocol.OpLineGain, protocol.OpNEXT, protocol.OpFEXT, protocol.OpNoise, protocol.OpToneCapacity,
		protocol.OpTruncate, protocol.OpToneBits, protocol.OpAnnexARate, protocol.OpAnnexCRate, protocol.OpParameters,
	},
}

// Rebuilt is a question worked out from the single formulas.
type Rebuilt struct {
	Result float64
	// Complete is false if some formula gave no answer. Erring is then that formula, if it gave an error.
	Complete bool
	Erring   protocol.Question
}

// Rebuild works a question out from the program's own answers to the failing formulas, and the reference's to the others.
func (a *Asker) Rebuild(q protocol.Question, failing []string) Rebuilt {
	b := &builder{Asker: a, failing: failing, Rebuilt: Rebuilt{Complete: true}}
	result := b.result(q)
	b.Result = result
	return b.Rebuilt
}

type builder struct {
	*Asker
	Rebuilt
	failing []string
}

func (b *builder) ask(opName string, in protocol.Values) protocol.Values {
	op, _ := protocol.Lookup(opName)
	q := questionOf(op, in)
	// The protocol promises inputs in their domain, which an earlier wrong answer may have left.
	out, err := golden.Reference().Answer(q)
	b.Complete = b.Complete && err == nil
	if b.Complete && slices.Contains(b.failing, opName) {
		out = b.answer(q)
		if b.Complete = out != nil; !b.Complete && b.CanAsk() {
			b.Erring = q
		}
	}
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
