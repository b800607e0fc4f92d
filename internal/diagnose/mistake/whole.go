package mistake

import "github.com/dslconform/dslconform/reference"

// rule is an integration rule: where it samples each panel, and its weights
// for the first point and for odd and even points after it.
type rule struct {
	stepHz, offset   float64
	first, odd, even float64
}

func rulesAt(stepHz float64) []rule {
	return []rule{
		{stepHz, 0.5, 1, 1, 1}, // midpoint
		{stepHz, 0, 1, 1, 1},   // left
		{stepHz, 0, 1, 4, 2},   // Simpson
		{stepHz, 0, 0, 1, 1},   // right
		{stepHz, 0, 0.5, 1, 1}, // trapezoid
		{stepHz, 0, 1.5, 2, 4}, // Simpson from the far end
	}
}

type integration struct {
	symbolRateHz       float64
	fromShare, toShare float64 // the limits, as shares of the symbol rate
	pinned             *rule   // for a mistake whose effect depends on the rule; nil means any lawful one
}

func (m *model) settingOf(loop reference.Loop, receiver reference.Receiver, victimOhm float64, signal reference.Curve) *setting {
	s := setting{loop, receiver, victimOhm, signal, loop.Disturber.Upstream, loop.Disturber.Downstream}
	if loop.Direction == reference.Upstream {
		s.near, s.far = s.far, s.near
	}
	s = m.setting(s)
	return &s
}

func (m *model) receive(s *setting, fHz float64) (powerGain, noise float64) {
	cable := line{m.sample(lookup{&s.Cable, fHz}), s.LengthM}
	from := func(source *reference.Curve, lossDB float64) crosstalk {
		coupling := reference.Coupling{
			PSDWPerHz: m.sample(lookup{source, fHz}), FHz: fHz, VictimOhm: s.victimOhm, DisturberOhm: s.Disturber.Ohm,
		}
		return crosstalk{coupling, lossDB, cable}
	}
	next, fext := m.next(from(&s.near, s.NPSLDB)), m.fext(from(&s.far, s.FPSLDB))
	return m.lineGain(cable), m.noise(hearing{s.receiver, s.Disturber.Synchronous, next, fext})
}

func (m *model) isdnSNR(loop reference.Loop, signal reference.Curve, r rule) float64 {
	s, limits := m.settingOf(loop, reference.ReceiverISDN, reference.ISDNOhm, signal), m.integration
	var sum pair
	for k := 0; ; k++ {
		fHz := limits.fromShare*limits.symbolRateHz + (float64(k)+r.offset)*r.stepHz
		if fHz > limits.toShare*limits.symbolRateHz {
			return m.decibels(sum.signal / sum.noise)
		}
		weight := [...]float64{r.even, r.odd}[k%2]
		if k == 0 {
			weight = r.first
		}
		powerGain, noise := m.receive(s, fHz)
		point := m.integrands(spot{m.sample(lookup{&s.signal, fHz}), noise, powerGain, m.filter(rollOff{fHz, limits.symbolRateHz})})
		sum.signal += weight * point.signal
		sum.noise += weight * point.noise
	}
}

// adslRate adds errorBits to every capacity, to stand for rounding error.
func (m *model) adslRate(loop reference.Loop, system reference.System, annex reference.Annex, errorBits float64) float64 {
	p := m.parameters(column{system, loop.Direction})
	psd, gapDB := reference.FromDBm(p.PSDDBmPerHz), m.gap(gapTerms{p.CodingGainDB, p.MarginDB})
	bitsFor := func(receiver reference.Receiver) (bits float64) {
		s := m.settingOf(loop, receiver, p.Ohm, reference.Curve{StepHz: 2e6, Values: []float64{psd, psd}})
		for index := p.FirstTone; index <= p.LastTone; index++ {
			if m.skipped(index) {
				continue
			}
			powerGain, noise := m.receive(s, m.toneHz(float64(index)*p.SpacingHz))
			capacityBits := m.capacity(tone{psd, powerGain, noise, gapDB}) + errorBits
			load := m.truncate(capacityBits)
			if m.truncateTheSum && load > 0 && load < 8 {
				load = capacityBits
			}
			bits += load
		}
		if m.truncateTheSum {
			return float64(int(bits))
		}
		return bits
	}
	if annex == reference.AnnexA {
		return m.annexARate(bitsFor(reference.ReceiverAnnexA))
	}
	return m.annexCRate(bitmaps{annex, bitsFor(reference.ReceiverAnnexCNEXT), bitsFor(reference.ReceiverAnnexCFEXT)})
}
