package golden

import (
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
)

// Reference is package reference as an implementation.
func Reference() protocol.Implementation {
	return protocol.Func(func(q protocol.Question) (protocol.Values, error) {
		op, found := protocol.Lookup(q.Op)
		if !found {
			return nil, protocol.ErrUnsupported
		}
		outputs, err := calculate(q.Op, q.In)
		if err != nil {
			return nil, err
		}
		out := make(protocol.Values, len(outputs))
		for i, field := range op.Out {
			out[field.Name] = outputs[i]
		}
		return protocol.Read(op.Out, out, nil)
	})
}

// calculate returns the outputs in the order that the operation declares them.
func calculate(op string, in protocol.Values) ([]any, error) {
	number := in.Number
	coupling := reference.Coupling{
		PSDWPerHz: number("psd_w_per_hz"), FHz: number("f_hz"),
		VictimOhm: number("victim_ohm"), DisturberOhm: number("disturber_ohm"),
	}
	system, annex := reference.System(in.Text("system")), reference.Annex(in.Text("annex"))
	switch op {
	case "filter":
		return one(reference.Filter(number("f_hz"), number("symbol_rate_hz")))
	case "snr_gap":
		return one(reference.SNRGap(number("coding_gain_db"), number("margin_db")))
	case "line_gain":
		return one(reference.LineGain(number("attenuation_db_per_km"), number("length_m")))
	case "next":
		return one(reference.NEXT(coupling, number("npsl_db")))
	case "fext":
		return one(reference.FEXT(coupling, number("fpsl_db"), number("attenuation_db_per_km"), number("length_m")))
	case "noise":
		receiver := reference.Receiver(in.Text("receiver"))
		return one(reference.Noise(receiver, in.Flag("synchronous"), number("next_w_per_hz"), number("fext_w_per_hz")))
	case "tone_capacity":
		return one(toneCapacity(in))
	case "truncate":
		return one(reference.Truncate(number("capacity_bits")))
	case "tone_bits":
		return one(reference.ToneBits(number("psd_w_per_hz"), number("power_gain"), number("noise_w_per_hz"), number("gap_db")))
	case "annex_a_rate":
		return one(reference.AnnexARate(int(number("bits"))))
	case "annex_c_rate":
		return one(reference.AnnexCRate(annex, int(number("next_bits")), int(number("fext_bits"))))
	case "isdn_verdict":
		return one(reference.ISDNCompatible(number("snr_db")))
	case "parameters":
		p, err := reference.ParametersOf(system, reference.Direction(in.Text("direction")))
		return []any{p.Ohm, p.PSDDBmPerHz, p.CodingGainDB, p.MarginDB, p.SpacingHz, p.FirstTone, p.LastTone}, err
	case "crosstalk_loss":
		loss, err := reference.CrosstalkLossOf(reference.Placement(in.Text("placement")))
		return []any{loss.Disturbers, loss.NPSLDB, loss.FPSLDB}, err
	case "isdn_snr":
		return one(reference.ISDNSNR(in.Loop(), in.Curve("signal")))
	case "adsl_rate":
		return one(reference.ADSLRate(in.Loop(), system, annex))
	}
	return nil, protocol.ErrUnsupported
}

func one(output any, err error) ([]any, error) {
	return []any{output}, err
}

func toneCapacity(in protocol.Values) (float64, error) {
	return reference.ToneCapacity(in.Number("psd_w_per_hz"), in.Number("power_gain"), in.Number("noise_w_per_hz"), in.Number("gap_db"))
}
