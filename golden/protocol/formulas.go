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

// Answer calls the function of the question's operation. An input that is
// absent, or of the wrong type, is an error.
func (f Formulas) Answer(q Question) (Values, error) {
	calculate := f.bind(q.Op, q.In)
	if calculate == nil {
		return nil, ErrUnsupported
	}
	op, _ := Lookup(q.Op)
	if err := op.checkInputs(q.In); err != nil {
		return nil, err
	}
	outputs, err := calculate()
	if err != nil {
		return nil, err
	}
	out := make(Values, len(outputs))
	for i, field := range op.Out {
		value, err := field.read(outputs[i], nil)
		if err != nil {
			return nil, err
		}
		out[field.Name] = value
	}
	return out, nil
}

// bind hands an operation's function its inputs, or is nil if there is no such
// function. The outputs come in the order that the operation declares them.
func (f Formulas) bind(op string, in Values) func() ([]any, error) {
	switch {
	case op == OpFilter && f.Filter != nil:
		return func() ([]any, error) { return one(f.Filter(in.Number("f_hz"), in.Number("symbol_rate_hz"))) }
	case op == OpSNRGap && f.SNRGap != nil:
		return func() ([]any, error) { return one(f.SNRGap(in.Number("coding_gain_db"), in.Number("margin_db"))) }
	case op == OpLineGain && f.LineGain != nil:
		return func() ([]any, error) { return one(f.LineGain(in.line())) }
	case op == OpNEXT && f.NEXT != nil:
		return func() ([]any, error) { return one(f.NEXT(in.coupling(), in.Number("npsl_db"))) }
	case op == OpFEXT && f.FEXT != nil:
		return func() ([]any, error) {
			attenuationDBPerKm, lengthM := in.line()
			return one(f.FEXT(in.coupling(), in.Number("fpsl_db"), attenuationDBPerKm, lengthM))
		}
	case op == OpNoise && f.Noise != nil:
		return func() ([]any, error) {
			receiver, synchronous := reference.Receiver(in.Text("receiver")), in.Flag("synchronous")
			return one(f.Noise(receiver, synchronous, in.Number("next_w_per_hz"), in.Number("fext_w_per_hz")))
		}
	case op == OpToneCapacity && f.ToneCapacity != nil:
		return func() ([]any, error) { return one(f.ToneCapacity(in.tone())) }
	case op == OpTruncate && f.Truncate != nil:
		return func() ([]any, error) { return one(f.Truncate(in.Number("capacity_bits"))) }
	case op == OpToneBits && f.ToneBits != nil:
		return func() ([]any, error) { return one(f.ToneBits(in.tone())) }
	case op == OpAnnexARate && f.AnnexARate != nil:
		return func() ([]any, error) { return one(f.AnnexARate(in.count("bits"))) }
	case op == OpAnnexCRate && f.AnnexCRate != nil:
		return func() ([]any, error) {
			return one(f.AnnexCRate(in.annex(), in.count("next_bits"), in.count("fext_bits")))
		}
	case op == OpISDNVerdict && f.ISDNCompatible != nil:
		return func() ([]any, error) { return one(f.ISDNCompatible(in.Number("snr_db"))) }
	case op == OpParameters && f.ParametersOf != nil:
		return func() ([]any, error) {
			p, err := f.ParametersOf(in.system(), reference.Direction(in.Text("direction")))
			return []any{p.Ohm, p.PSDDBmPerHz, p.CodingGainDB, p.MarginDB, p.SpacingHz, p.FirstTone, p.LastTone}, err
		}
	case op == OpCrosstalkLoss && f.CrosstalkLossOf != nil:
		return func() ([]any, error) {
			loss, err := f.CrosstalkLossOf(reference.Placement(in.Text("placement")))
			return []any{loss.Disturbers, loss.NPSLDB, loss.FPSLDB}, err
		}
	case op == OpISDNSNR && f.ISDNSNR != nil:
		return func() ([]any, error) { return one(f.ISDNSNR(in.Loop(), in.Curve("signal"))) }
	case op == OpADSLRate && f.ADSLRate != nil:
		return func() ([]any, error) { return one(f.ADSLRate(in.Loop(), in.system(), in.annex())) }
	}
	return nil
}

func one(output any, err error) ([]any, error) {
	return []any{output}, err
}

func (v Values) count(field string) int { return int(v.Number(field)) }

func (v Values) line() (attenuationDBPerKm, lengthM float64) {
	return v.Number("attenuation_db_per_km"), v.Number("length_m")
}

func (v Values) tone() (psdWPerHz, powerGain, noiseWPerHz, gapDB float64) {
	return v.Number("psd_w_per_hz"), v.Number("power_gain"), v.Number("noise_w_per_hz"), v.Number("gap_db")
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
