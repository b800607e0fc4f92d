package mistake

import (
	"math"

	"github.com/dslconform/dslconform/internal/diagnose/model"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/reference"
)

// indexDials read a curve, or take a frequency, some tones from where they should.
func indexDials() []*Dial {
	shifts := []float64{-1, 1, -0.5, 0.5, -2, 2, -3, 3}
	shifted := func(clause, name string, what language.Format, readers func(*model.Channel) []*model.Reader) *Dial {
		const says = "you read %s at index i {value} for tone i; tone i is values[i], counted from 0 (reading R5)."
		dial := derived(clause, name, Span{}, 0, says, func(m *model.Model, tones float64) {
			for _, reader := range readers(&m.Channel) {
				reader.Tone.Add(plus(tones))
			}
		})
		dial.spell = signed
		return dial.of(language.Sprintf(what)).in("tones").among(shifts...)
	}
	frequency := number("1.3", "tone-frequency-index", Span{},
		"your formulas take tone i at (i {value}) × 4312.5 Hz; it is at i × 4312.5 Hz (reading R5).",
		func(m *model.Model) *float64 { return &m.Band.ShiftTones })
	both := derived("1.3", "tone-index", Span{}, 0,
		"you take tone i at (i {value}) × 4312.5 Hz, in the formulas and the curves; it is at i × 4312.5 Hz (reading R5).",
		func(m *model.Model, tones float64) {
			m.Band.ShiftTones = tones
			m.Band.CurvesByFrequency = true
		})
	frequency.spell, both.spell = signed, signed
	return []*Dial{
		frequency.in("tones").among(shifts...),
		both.in("tones").among(shifts...),
		derived("1.3", "curve-step", from(1000, 20e3), reference.ToneSpacingHz,
			"you read the curves as if their values were {value} apart; they are {right} apart.",
			func(m *model.Model, stepHz float64) { m.Channel.CurveHz.Add(times(reference.ToneSpacingHz / stepHz)) }).in("Hz"),
		derived("5.1", "cable-at-one-frequency", from(0, 1104e3), math.NaN(),
			"you use the cable's attenuation at {value} for every frequency; read it at each frequency.",
			func(m *model.Model, fHz float64) { m.Channel.Cable.Tone.Add(fixedAt(fHz / reference.ToneSpacingHz)) }).in("Hz"),
		derived("5.1", "cable-by-a-law", from(4312.5, 1104e3), math.NaN(),
			"you read the cable's attenuation only at {value}, and scale it by √f; read it at each frequency.",
			scaleCableByRootF).in("Hz"),
		shifted("1.3", "curve-index", "all the curves", func(c *model.Channel) []*model.Reader {
			return []*model.Reader{&c.Signal, &c.Near, &c.Far, &c.Cable}
		}),
		shifted("1.3", "spectra-index", "the disturber's spectra", func(c *model.Channel) []*model.Reader {
			return []*model.Reader{&c.Near, &c.Far}
		}),
		shifted("1.3", "cable-index", "the cable's attenuation", func(c *model.Channel) []*model.Reader { return []*model.Reader{&c.Cable} }),
		shifted("1.3", "next-spectrum-index", "NEXT's spectrum", func(c *model.Channel) []*model.Reader { return []*model.Reader{&c.Near} }),
		shifted("1.3", "fext-spectrum-index", "FEXT's spectrum", func(c *model.Channel) []*model.Reader { return []*model.Reader{&c.Far} }),
		shifted("1.1", "signal-index", "ISDN's signal", func(c *model.Channel) []*model.Reader { return []*model.Reader{&c.Signal} }),
	}
}

// thinningDials keep only some of a curve's values, and join those or hold them.
func thinningDials() []*Dial {
	var all []*Dial
	for _, curves := range []struct {
		clause, name string
		words        language.Format
		readers      func(*model.Channel) []*model.Reader
	}{
		{"5.1", "cable", "the cable's attenuation", func(c *model.Channel) []*model.Reader { return []*model.Reader{&c.Cable} }},
		{"2.1", "spectra", "the disturber's spectra", func(c *model.Channel) []*model.Reader { return []*model.Reader{&c.Near, &c.Far} }},
	} {
		thinning := func(says language.Format, thin func(r *model.Reader, tones float64)) *Dial {
			dial := derived(curves.clause, curves.name+"-thinned", Span{}, 1, says, func(m *model.Model, tones float64) {
				for _, reader := range curves.readers(&m.Channel) {
					thin(reader, tones)
				}
			})
			return dial.of(language.Sprintf(curves.words)).in("tones").among(2, 3, 4, 5, 8, 10, 16, 32).ofKind(general)
		}
		rounding := func(round func(float64) float64) func(*model.Reader, float64) {
			return func(r *model.Reader, tones float64) {
				r.Tone.Add(func(tone float64) float64 { return inSteps(round, tones, tone) })
			}
		}
		all = append(all,
			thinning("you read %s only every {value}, and interpolate between those; use every tone's value.",
				func(r *model.Reader, tones float64) { r.Stride = int(tones) }),
			thinning("you read %s only every {value}, and keep that value until the next; use every tone's value.",
				rounding(math.Floor)),
			thinning("you read %s only every {value}, and take the nearest of those; use every tone's value.",
				rounding(math.Round)),
		)
	}
	return all
}

func scaleCableByRootF(m *model.Model, atHz float64) {
	fHz := atHz
	m.Channel.Cable.Tone.Add(func(tone float64) float64 {
		fHz = tone * reference.ToneSpacingHz
		return atHz / reference.ToneSpacingHz
	})
	m.Line.DBPerKm.Add(func(dbPerKm float64) float64 { return dbPerKm * math.Sqrt(fHz/atHz) })
}

// gainDials read the cable in the wrong place for only one of the two uses of |H|².
func gainDials() []*Dial {
	var all []*Dial
	for _, use := range []struct {
		traits       trait
		clause, name string
		words        language.Format
		tone         func(*model.Channel) *model.Site
	}{
		{ofTheSignalGain, "1.3", "signal-gain", "the |H|² on your tone's signal", func(c *model.Channel) *model.Site { return &c.ToneOfSignalGain }},
		{0, "2.2", "fext-gain", "the |H|² in your FEXT", func(c *model.Channel) *model.Site { return &c.ToneOfFEXTGain }},
	} {
		fixed := derived(use.clause, use.name+"-at-one-frequency", from(0, 1104e3), math.NaN(),
			"%s has its value at {value} for every frequency; calculate it at each frequency.",
			func(m *model.Model, fHz float64) { use.tone(&m.Channel).Add(fixedAt(fHz / reference.ToneSpacingHz)) })
		shifted := derived(use.clause, use.name+"-index", Span{}, 0,
			"%s is taken from tone i {value} for tone i; tone i is values[i], counted from 0 (reading R5).",
			func(m *model.Model, tones float64) { use.tone(&m.Channel).Add(plus(tones)) })
		shifted.spell = signed
		words := language.Sprintf(use.words)
		all = append(all, fixed.of(words).in("Hz").being(use.traits), shifted.of(words).in("tones").among(-1, 1).being(use.traits))
	}
	return all
}
