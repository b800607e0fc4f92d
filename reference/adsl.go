package reference

import "math"

// Tone is the working for one of ADSL's tones.
type Tone struct {
	Index int
	Reception
	CapacityBits float64
	Bits         int
}

// Bitmap is the tones of a band as one receiver loads them.
type Bitmap struct {
	Receiver Receiver
	Tones    []Tone
}

// Loading is the working of [ADSLRate]: one bitmap for Annex A, the NEXT and
// the FEXT bitmap for DBM, and the FEXT bitmap alone for FBM.
type Loading struct {
	Annex   Annex
	Bitmaps []Bitmap
}

var receiversOf = map[Annex][]Receiver{
	AnnexA:    {ReceiverAnnexA},
	AnnexCDBM: {ReceiverAnnexCNEXT, ReceiverAnnexCFEXT},
	AnnexCFBM: {ReceiverAnnexCFEXT},
}

// ADSLRate is the aggregate data rate in bit/s (clauses 1.3 and 4.1 to 4.7),
// with no pilot tone and no rounding (reading R9).
func ADSLRate(loop Loop, system System, annex Annex) (float64, error) {
	loading, err := Load(loop, system, annex)
	if err != nil {
		return 0, err
	}
	return loading.RateBPS(), nil
}

// Load loads every tone of the system's band in the loop's direction.
func Load(loop Loop, system System, annex Annex) (Loading, error) {
	p, err := ParametersOf(system, loop.Direction)
	err = firstError(err, oneOf("annex", annex, AnnexA, AnnexCDBM, AnnexCFBM), loop.check(float64(p.LastTone)*p.SpacingHz))
	if err != nil {
		return Loading{}, err
	}
	loading := Loading{Annex: annex}
	for _, receiver := range receiversOf[annex] {
		channel := loop.seenBy(receiver, p.Ohm)
		tones, err := channel.load(p)
		if err != nil {
			return Loading{}, err
		}
		loading.Bitmaps = append(loading.Bitmaps, Bitmap{receiver, tones})
	}
	return loading, nil
}

func (c *channel) load(p Parameters) ([]Tone, error) {
	sentWPerHz := FromDBm(p.PSDDBmPerHz)
	gapRatio := FromDB(snrGap(p.CodingGainDB, p.MarginDB))
	tones := make([]Tone, p.LastTone-p.FirstTone+1)
	for i := range tones {
		tone := &tones[i]
		tone.Index = p.FirstTone + i
		tone.Reception = c.receive(float64(tone.Index)*p.SpacingHz, sentWPerHz)
		if math.IsNaN(tone.NoiseWPerHz) {
			_, err := checked("noise_w_per_hz", tone.NoiseWPerHz)
			return nil, err
		}
		tone.CapacityBits = capacity(tone.SignalWPerHz, tone.NoiseWPerHz, gapRatio)
		tone.Bits = truncate(tone.CapacityBits)
	}
	return tones, nil
}

// RateBPS is the rate that the tones' Bits give. Change them first to see what
// another loading would give, such as one with a pilot tone.
func (l Loading) RateBPS() float64 {
	var nextBits, bits int
	for _, bitmap := range l.Bitmaps {
		if bitmap.Receiver == ReceiverAnnexCNEXT {
			nextBits = bitmap.Bits()
		} else {
			bits = bitmap.Bits()
		}
	}
	if l.Annex == AnnexA {
		return annexARate(bits)
	}
	return annexCRate(l.Annex, nextBits, bits)
}

// Bits is the sum of the tones' loads.
func (b Bitmap) Bits() int {
	sum := 0
	for i := range b.Tones {
		sum += b.Tones[i].Bits
	}
	return sum
}
