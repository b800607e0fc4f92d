package model

import "math"

// Gap is clause 1.4.
type Gap struct {
	UncodedDB, CodingGainWeight, MarginWeight float64

	CodingGainDB, MarginDB, DB Site
}

func (g *Gap) db(codingGainDB, marginDB float64) float64 {
	coding := g.CodingGainWeight * g.CodingGainDB.pass(codingGainDB)
	margin := g.MarginWeight * g.MarginDB.pass(marginDB)
	return g.DB.pass(g.UncodedDB + coding + margin)
}

// Tone is clause 1.3: log(One + S·|H|²^GainPower / (N·10^(Γ/GapDivisor))) to LogBase.
type Tone struct {
	GainPower, GapDivisor, One, LogBase float64
	GapOutside                          bool    // the gap divides 1 + SNR
	GapSubtracted                       bool    // the linear gap is taken off the linear SNR
	errorBits                           float64 // comes before any rounding, which would widen it to a whole step

	// Divisor is the noise times the gap, and Ratio the SNR over the gap.
	Sent, Gain, Received, Noise, GapDB, GapRatio, Divisor, SNR, Ratio, Capacity Site
}

func (t *Tone) gapRatio(gapDB float64) float64 {
	return t.GapRatio.pass(fromDB(t.GapDB.pass(gapDB), t.GapDivisor))
}

func (t *Tone) capacity(sentWPerHz, powerGain, noiseWPerHz, gapRatio float64) float64 {
	received := t.Received.pass(t.Sent.pass(sentWPerHz) * power(t.Gain.pass(powerGain), t.GainPower))
	noise := t.Divisor.pass(t.Noise.pass(noiseWPerHz)*gapRatio) / gapRatio
	snr := t.SNR.pass(received / noise)
	argument := t.One + t.Ratio.pass(snr/gapRatio)
	if t.GapOutside {
		argument = (t.One + snr) / gapRatio
	}
	if t.GapSubtracted {
		argument = t.One + max(snr-gapRatio, 0)
	}
	bits := math.Log(argument) / math.Ln2
	if t.LogBase != 2 {
		bits /= math.Log2(t.LogBase)
	}
	return t.Capacity.pass(bits + t.errorBits)
}

// Load is clause 4.3.
type Load struct {
	Round          func(float64) float64
	OffsetBits     float64 // added before rounding
	FewestBits     float64
	FewestCapacity float64 // a further test, made before rounding
	WeakBits       float64 // what a tone under the fewest gets
	MostBits       float64
	OverCapIsEmpty bool
	// Table, if not nil, takes the place of all those.
	Table func(capacityBits float64) float64

	Bits Site
}

func (l *Load) bits(capacityBits float64) float64 {
	if l.Table != nil {
		return l.Table(capacityBits)
	}
	capacityBits = max(capacityBits, 0)
	bits := l.Round(capacityBits + l.OffsetBits)
	switch {
	case bits < l.FewestBits, capacityBits < l.FewestCapacity:
		bits = l.WeakBits
	case bits > l.MostBits && l.OverCapIsEmpty:
		bits = 0
	case bits > l.MostBits:
		bits = l.MostBits
	}
	return l.Bits.pass(bits)
}
