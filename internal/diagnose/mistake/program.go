package mistake

import (
	"math"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
)

// Program is an implementation that makes some mistakes.
type Program struct{ model *model }

// Making builds the program that makes the given mistakes.
func Making(forms ...Form) Program {
	m := newModel()
	for _, form := range forms {
		form.forms[form.index](m)
	}
	return Program{m}
}

// Answer answers as the mistaken program would.
func (p Program) Answer(q protocol.Question) (protocol.Values, error) {
	op, _ := protocol.Lookup(q.Op)
	out := protocol.Values{}
	for i, output := range p.outputs(q.Op, q.In, 0) {
		out[op.Out[i].Name] = output
	}
	return protocol.Read(op.Out, out, nil)
}

func (p Program) outputs(op string, in protocol.Values, errorBits float64) []any {
	m, number := p.model, in.Number
	cable := func() line { return line{number("attenuation_db_per_km"), number("length_m")} }
	coupled := func(loss string) crosstalk {
		return crosstalk{reference.Coupling{
			PSDWPerHz: number("psd_w_per_hz"), FHz: number("f_hz"), VictimOhm: number("victim_ohm"), DisturberOhm: number("disturber_ohm"),
		}, number(loss), cable()}
	}
	capacity := func() float64 {
		return m.capacity(tone{number("psd_w_per_hz"), number("power_gain"), number("noise_w_per_hz"), number("gap_db")})
	}
	system, annex := reference.System(in.Text("system")), reference.Annex(in.Text("annex"))
	switch op {
	case "filter":
		return []any{m.filter(rollOff{number("f_hz"), number("symbol_rate_hz")})}
	case "snr_gap":
		return []any{m.gap(gapTerms{number("coding_gain_db"), number("margin_db")})}
	case "line_gain":
		return []any{m.lineGain(cable())}
	case "next":
		return []any{m.next(coupled("npsl_db"))}
	case "fext":
		return []any{m.fext(coupled("fpsl_db"))}
	case "noise":
		return []any{m.noise(hearing{reference.Receiver(in.Text("receiver")), in.Flag("synchronous"), number("next_w_per_hz"), number("fext_w_per_hz")})}
	case "tone_capacity":
		return []any{capacity()}
	case "truncate":
		return []any{m.truncate(number("capacity_bits"))}
	case "tone_bits":
		return []any{m.truncate(capacity() + errorBits)}
	case "annex_a_rate":
		return []any{m.annexARate(number("bits"))}
	case "annex_c_rate":
		return []any{m.annexCRate(bitmaps{annex, number("next_bits"), number("fext_bits")})}
	case "isdn_verdict":
		return []any{m.compatible(number("snr_db"))}
	case "parameters":
		p := m.parameters(column{system, reference.Direction(in.Text("direction"))})
		return []any{p.Ohm, p.PSDDBmPerHz, p.CodingGainDB, p.MarginDB, p.SpacingHz, float64(p.FirstTone), float64(p.LastTone)}
	case "crosstalk_loss":
		loss := m.loss(reference.Placement(in.Text("placement")))
		return []any{float64(loss.Disturbers), loss.NPSLDB, loss.FPSLDB}
	case "isdn_snr":
		r := rulesAt(reference.MaxStepHz / 2)[0]
		if m.integration.pinned != nil {
			r = *m.integration.pinned
		}
		return []any{m.isdnSNR(in.Loop(), in.Curve("signal"), r)}
	case "adsl_rate":
		return []any{m.adslRate(in.Loop(), system, annex, errorBits)}
	}
	return nil
}

// Limits on what rounding error and the choice of a lawful rule can explain.
const (
	capacityErrorBits = 2e-5
	roundingBPS       = 3 * 4000 // three tones falling the other way
	sameRuleDB        = 0.01
	otherRuleDB       = 4
)

// Reproduces reports whether got is what a program with these mistakes could
// answer to want's question, given rounding and any lawful integration rule.
func (p Program) Reproduces(want golden.Vector, got protocol.Values) bool {
	op, _ := protocol.Lookup(want.Op)
	for i, output := range p.outputs(want.Op, want.In, 0) {
		field := op.Out[i]
		predicted, numeric := output.(float64)
		if !numeric && output != got[field.Name] || numeric && !p.explains(want, field, predicted, got.Number(field.Name)) {
			return false
		}
	}
	return true
}

func (p Program) explains(want golden.Vector, field protocol.Field, predicted, got float64) bool {
	if golden.Tolerate(field, predicted, predicted).Contains(got) {
		return true
	}
	distance := math.Abs(got - predicted)
	switch {
	case want.Op == "isdn_snr" && p.model.integration.pinned != nil:
		return distance <= sameRuleDB
	case want.Op == "isdn_snr" && distance <= otherRuleDB:
		// A mistake can make the rules differ more than they do for the right integrands.
		accept := want.Accept[field.Name]
		spreadDB := accept.High - accept.Low
		for _, r := range rulesAt(reference.MaxStepHz)[:3] { // the rest mirror these
			if distance <= spreadDB {
				break
			}
			spreadDB = max(spreadDB, 2*math.Abs(p.model.isdnSNR(want.In.Loop(), want.In.Curve("signal"), r)-predicted))
		}
		return distance <= spreadDB
	case want.Op == "tone_bits", want.Op == "adsl_rate" && distance <= roundingBPS:
		low, high := p.outputs(want.Op, want.In, -capacityErrorBits)[0], p.outputs(want.Op, want.In, capacityErrorBits)[0]
		return golden.Tolerate(field, low.(float64), high.(float64)).Contains(got)
	}
	return false
}
