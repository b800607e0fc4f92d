package model

import (
	"math"

	"github.com/dslconform/dslconform/reference"
)

// Sources is what a whole calculation takes from its question.
type Sources struct {
	Signal, Near, Far, Cable *reference.Curve
	NPSLDB, FPSLDB           float64
}

// Join gives a curve's value at a share of the way from one tone's to the next's.
type Join func(tone int, from, to, share float64) float64

// Reader says how a curve is read.
type Reader struct {
	Tone Site // where it is read
	Join Join // nil is a straight line
	// Stride, if above 1, is how many tones apart the values are that are used.
	Stride int
}

// Channel is how the whole calculations read their questions.
type Channel struct {
	// Choose, if not nil, changes which input plays which part.
	Choose                   func(*Sources)
	Signal, Near, Far, Cable Reader
	// These move the tone at which the cable is read for one of its two uses.
	ToneOfSignalGain, ToneOfFEXTGain Site

	// FHz goes into the formulas, and CurveHz is where the curves are read.
	FHz, CurveHz, Downstream, Upstream Site
}

// link is a loop as one receiver sees it.
type link struct {
	*Model
	Sources
	lengthM                float64
	nextFactor, fextFactor float64
	nearSite, farSite      Site
}

func (m *Model) link(loop *reference.Loop, signal *reference.Curve, victimOhm float64) *link {
	l := &link{
		Model:    m,
		lengthM:  m.LengthM.pass(loop.LengthM),
		nearSite: m.Channel.Upstream,
		farSite:  m.Channel.Downstream,
		Sources: Sources{
			Signal: signal,
			Near:   &loop.Disturber.Upstream,
			Far:    &loop.Disturber.Downstream,
			Cable:  &loop.Cable,
			NPSLDB: loop.NPSLDB,
			FPSLDB: loop.FPSLDB,
		},
	}
	if loop.Direction == reference.Upstream {
		l.Near, l.Far = l.Far, l.Near
		l.nearSite, l.farSite = l.farSite, l.nearSite
	}
	if m.Channel.Choose != nil {
		m.Channel.Choose(&l.Sources)
	}
	ends := m.terminations(victimOhm, loop.Disturber.Ohm)
	l.nextFactor = m.NEXT.factor(l.NPSLDB, ends, l.lengthM)
	l.fextFactor = m.FEXT.factor(l.FPSLDB, ends, l.lengthM)
	return l
}

// receive reads the curves at curveHz, and puts fHz into the formulas.
func (l *link) receive(fHz, curveHz float64) (powerGain, noiseWPerHz float64) {
	c := &l.Channel
	fHz = c.FHz.pass(fHz)
	tone := c.CurveHz.pass(curveHz) / reference.ToneSpacingHz
	powerGain = l.gainAt(tone)
	fextGain := powerGain
	if c.ToneOfFEXTGain != nil {
		fextGain = l.gainAt(c.ToneOfFEXTGain(tone))
	}
	if c.ToneOfSignalGain != nil {
		powerGain = l.gainAt(c.ToneOfSignalGain(tone))
	}
	next := l.NEXT.noise(l.nextFactor, l.nearSite.pass(c.Near.read(l.Near, tone)), fHz, powerGain)
	fext := l.FEXT.noise(l.fextFactor, l.farSite.pass(c.Far.read(l.Far, tone)), fHz, fextGain)
	return powerGain, l.Noise.total(next, fext, powerGain)
}

func (l *link) gainAt(tone float64) float64 {
	return l.Line.gain(l.Channel.Cable.read(l.Cable, tone), l.lengthM)
}

// read holds a curve's first and last values beyond its ends.
func (r *Reader) read(curve *reference.Curve, tone float64) float64 {
	tone = r.Tone.pass(tone)
	last := len(curve.Values) - 1
	if tone <= 0 || math.IsNaN(tone) {
		return curve.Values[0]
	}
	if tone >= float64(last) {
		return curve.Values[last]
	}
	k := int(tone)
	if r.Stride > 1 {
		k -= k % r.Stride
		next := min(k+r.Stride, last)
		return curve.Values[k] + (tone-float64(k))/float64(next-k)*(curve.Values[next]-curve.Values[k])
	}
	from, to, share := curve.Values[k], curve.Values[k+1], tone-float64(k)
	if r.Join != nil && share != 0 {
		return r.Join(k, from, to, share)
	}
	return from + share*(to-from)
}
