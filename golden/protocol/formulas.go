package protocol

import "github.com/dslconform/dslconform/reference"

// Formulas is an [Implementation] made of a typed function for each operation.
// Each has the name and the signature of its counterpart in package reference.
// An operation whose function is nil is unsupported.
type Formulas struct {
	Filter          func(fHz, symbolRateHz float64) (gain float64, err error)
	SNRGap          func(codingGainDB, marginDB float64) (gapDB float64, err error)
	LineGain        func(attenuationDBPerKm, lengthM float64) (powerGain float64, err error)
	NEXT            func(c reference.Coupling, npslDB float64) (noiseWPerHz float64, err error)
	FEXT            func(c reference.Coupling, fpslDB, attenuationDBPerKm, lengthM float64) (noiseWPerHz float64, err error)
	Noise           func(receiver reference.Receiver, synchronous bool, nextWPerHz, fextWPerHz float64) (noiseWPerHz float64, err error)
	ToneCapacity    func(psdWPerHz, powerGain, noiseWPerHz, gapDB float64) (capacityBits float64, err error)
	Truncate        func(capacityBits float64) (bits int, err error)
	ToneBits        func(psdWPerHz, powerGain, noiseWPerHz, gapDB float64) (bits int, err error)
	AnnexARate      func(bits int) (rateBPS float64, err error)
	AnnexCRate      func(annex reference.Annex, nextBits, fextBits int) (rateBPS float64, err error)
	ISDNCompatible  func(snrDB float64) (compatible bool, err error)
	ParametersOf    func(system reference.System, direction reference.Direction) (reference.Parameters, error)
	CrosstalkLossOf func(placement reference.Placement) (reference.CrosstalkLoss, error)
	ISDNSNR         func(loop reference.Loop, signal reference.Curve) (snrDB float64, err error)
	ADSLRate        func(loop reference.Loop, system reference.System, annex reference.Annex) (rateBPS float64, err error)
}

// Answer calls the function of the question's operation.
func (f Formulas) Answer(q Question) (Values, error) {
	outputs, err := f.call(q.Op, q.In)
	if err != nil {
		return nil, err
	}
	op, _ := Lookup(q.Op)
	out := make(Values, len(outputs))
	for i, field := range op.Out {
		out[field.Name] = outputs[i]
	}
	return Read(op.Out, out, nil)
}

// call returns the outputs in the order that the operation declares them.
func (f Formulas) call(op string, in Values) ([]any, error) {
	number := in.Number
	switch {
	case op == OpFilter && f.Filter != nil:
		return one(f.Filter(number("f_hz"), number("symbol_rate_hz")))
	case op == OpSNRGap && f.SNRGap != nil:
		return one(f.SNRGap(number("coding_gain_db"), number("margin_db")))
	case op == OpLineGain && f.LineGain != nil:
		return one(f.LineGain(number("attenuation_db_per_km"), number("length_m")))
	case op == OpNEXT && f.NEXT != nil:
		return one(f.NEXT(in.coupling(), number("npsl_db")))
	case op == OpFEXT && f.FEXT != nil:
		return one(f.FEXT(in.coupling(), number("fpsl_db"), number("attenuation_db_per_km"), number("length_m")))
	case op == OpNoise && f.Noise != nil:
		receiver := reference.Receiver(in.Text("receiver"))
		return one(f.Noise(receiver, in.Flag("synchronous"), number("next_w_per_hz"), number("fext_w_per_hz")))
	case op == OpToneCapacity && f.ToneCapacity != nil:
		return one(f.ToneCapacity(number("psd_w_per_hz"), number("power_gain"), number("noise_w_per_hz"), number("gap_db")))
	case op == OpTruncate && f.Truncate != nil:
		return one(f.Truncate(number("capacity_bits")))
	case op == OpToneBits && f.ToneBits != nil:
		return one(f.ToneBits(number("psd_w_per_hz"), number("power_gain"), number("noise_w_per_hz"), number("gap_db")))
	case op == OpAnnexARate && f.AnnexARate != nil:
		return one(f.AnnexARate(int(number("bits"))))
	case op == OpAnnexCRate && f.AnnexCRate != nil:
		return one(f.AnnexCRate(in.annex(), int(number("next_bits")), int(number("fext_bits"))))
	case op == OpISDNVerdict && f.ISDNCompatible != nil:
		return one(f.ISDNCompatible(number("snr_db")))
	case op == OpParameters && f.ParametersOf != nil:
		p, err := f.ParametersOf(in.system(), reference.Direction(in.Text("direction")))
		return []any{p.Ohm, p.PSDDBmPerHz, p.CodingGainDB, p.MarginDB, p.SpacingHz, p.FirstTone, p.LastTone}, err
	case op == OpCrosstalkLoss && f.CrosstalkLossOf != nil:
		loss, err := f.CrosstalkLossOf(reference.Placement(in.Text("placement")))
		return []any{loss.Disturbers, loss.NPSLDB, loss.FPSLDB}, err
	case op == OpISDNSNR && f.ISDNSNR != nil:
		return one(f.ISDNSNR(in.Loop(), in.Curve("signal")))
	case op == OpADSLRate && f.ADSLRate != nil:
		return one(f.ADSLRate(in.Loop(), in.system(), in.annex()))
	}
	return nil, ErrUnsupported
}

func one(output any, err error) ([]any, error) {
	return []any{output}, err
}

func (v Values) coupling() reference.Coupling {
	return reference.Coupling{
		PSDWPerHz:    v.Number("psd_w_per_hz"),
		FHz:          v.Number("f_hz"),
		VictimOhm:    v.Number("victim_ohm"),
		DisturberOhm: v.Number("disturber_ohm"),
	}
}

func (v Values) system() reference.System { return reference.System(v.Text("system")) }

func (v Values) annex() reference.Annex { return reference.Annex(v.Text("annex")) }
