package mistake

import (
	"fmt"
	"math"
	"slices"

	"github.com/dslconform/dslconform/internal/diagnose/model"
	"github.com/dslconform/dslconform/reference"
)

// cell is a row of one of the specification's tables.
type cell struct {
	clause, name, words, unit string
	span                      Span
	at                        func(*model.Model) *float64
}

var cells = []cell{
	{"4.2", "table-1-termination", "ADSL's termination", "Ω", decades(1, 1e4),
		func(m *model.Model) *float64 { return &m.Table1.Ohm }},
	{"4.2", "table-1-spectrum", "the transmitted spectrum", "dBm/Hz", from(-150, 60),
		func(m *model.Model) *float64 { return &m.Table1.PSDDBmPerHz }},
	{"4.2", "table-1-coding-gain", "the coding gain", "dB", from(-20, 30),
		func(m *model.Model) *float64 { return &m.Table1.CodingGainDB }},
	{"4.2", "table-1-margin", "the margin", "dB", from(-20, 30),
		func(m *model.Model) *float64 { return &m.Table1.MarginDB }},
	{"4.2", "tone-spacing", "the tone spacing", "Hz", decades(1, 1e7),
		func(m *model.Model) *float64 { return &m.Table1.SpacingHz }},
	{"4.2", "table-1-first-tone", "the first tone", "", from(0, 255),
		func(m *model.Model) *float64 { return &m.Table1.FirstTone }},
	{"4.2", "table-1-last-tone", "the last tone", "", from(0, 520),
		func(m *model.Model) *float64 { return &m.Table1.LastTone }},
	{"6.1", "table-disturbers", "the number of disturbers", "", from(0, 100),
		func(m *model.Model) *float64 { return &m.Losses.Disturbers }},
	{"6.2", "table-npsl", "NPSL", "dB", from(-100, 200),
		func(m *model.Model) *float64 { return &m.Losses.NPSLDB }},
	{"6.2", "table-fpsl", "FPSL", "dB", from(-100, 200),
		func(m *model.Model) *float64 { return &m.Losses.FPSLDB }},
}

func tableDials() []*Dial {
	var all []*Dial
	for _, c := range cells {
		says := "you have {value} for " + c.words + "; the table has {right}."
		all = append(all, number(c.clause, c.name, c.span, says, c.at).in(c.unit).ofKind(tableCell))
	}
	// These four differ from column to column, so a slip can move them all alike.
	for _, c := range cells {
		if slices.Contains([]string{"table-1-spectrum", "table-1-margin", "table-1-first-tone", "table-1-last-tone"}, c.name) {
			all = append(all, c.moved())
		}
	}
	byFrequency := derived("4.2", "tone-spacing", from(1000, 9000), reference.ToneSpacingHz,
		"you have {value} for the tone spacing; the table has {right}.",
		func(m *model.Model, spacingHz float64) {
			m.Table1.SpacingHz = spacingHz
			m.Band.CurvesByFrequency = true
		})
	inWatts := derived("4.2", "table-1-spectrum", decades(1e-18, 1e3), math.NaN(),
		"you have {value} for the transmitted spectrum; the table has {right}.",
		func(m *model.Model, wPerHz float64) { m.Table1.PSDDBmPerHz = reference.ToDBm(wPerHz) })
	inWatts.right = func(m *model.Model) float64 { return reference.FromDBm(m.Table1.PSDDBmPerHz) }
	all = append(all, inWatts.in("W/Hz").ofKind(tableCell).keyed("table-1-spectrum-in-watts"))
	return append(all, byFrequency.in("Hz").ofKind(tableCell).keyed("tone-spacing-and-curves"))
}

func (c cell) moved() *Dial {
	says := "you have {value} than table 1 for " + c.words + "."
	dial := derived(c.clause, c.name, from(-60, 60), 0, says, func(m *model.Model, offset float64) { *c.at(m) += offset })
	if c.unit == "" {
		dial.in("tones").among(slices.Concat(multiples(1, 1, 8), multiples(-1, 1, 6))...)
	} else {
		dial.in("dB")
	}
	dial.spell = either(dial.Unit, "more", "less")
	return dial.keyed(c.name + "-moved").ofKind(tableShift)
}

// indexDials read a curve, or take a frequency, some tones from where they should.
func indexDials() []*Dial {
	shifts := []float64{-1, 1, -0.5, 0.5, -2, 2, -3, 3}
	shifted := func(clause, name, what string, readers func(*model.Channel) []*model.Reader) *Dial {
		says := "you read " + what + " at index i {value} for tone i; tone i is values[i], counted from 0 (reading R5)."
		dial := derived(clause, name, Span{}, 0, says, func(m *model.Model, tones float64) {
			for _, reader := range readers(&m.Channel) {
				reader.Tone.Add(plus(tones))
			}
		})
		dial.spell = signed
		return dial.in("tones").among(shifts...)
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
			"you read the cable's attenuation at {value} for every frequency; read it at each.",
			func(m *model.Model, fHz float64) { m.Channel.Cable.Tone.Add(fixedAt(fHz / reference.ToneSpacingHz)) }).in("Hz"),
		derived("5.1", "cable-by-a-law", from(4312.5, 1104e3), math.NaN(),
			"you read the cable's attenuation only at {value}, and scale it by √f; read it at each frequency.",
			scaleCableByRootF).in("Hz"),
		shifted("1.3", "curve-index", "the curves", func(c *model.Channel) []*model.Reader {
			return []*model.Reader{&c.Signal, &c.Near, &c.Far, &c.Cable}
		}),
		shifted("1.3", "spectra-index", "the disturber's spectra", func(c *model.Channel) []*model.Reader {
			return []*model.Reader{&c.Near, &c.Far}
		}),
		shifted("1.3", "cable-index", "the cable", func(c *model.Channel) []*model.Reader { return []*model.Reader{&c.Cable} }),
		shifted("1.3", "next-spectrum-index", "NEXT's spectrum", func(c *model.Channel) []*model.Reader { return []*model.Reader{&c.Near} }),
		shifted("1.3", "fext-spectrum-index", "FEXT's spectrum", func(c *model.Channel) []*model.Reader { return []*model.Reader{&c.Far} }),
		shifted("1.1", "signal-index", "ISDN's signal", func(c *model.Channel) []*model.Reader { return []*model.Reader{&c.Signal} }),
	}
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
		clause, name, words string
		tone                func(*model.Channel) *model.Site
	}{
		{"1.3", "signal-gain", "the |H|² on your signal", func(c *model.Channel) *model.Site { return &c.ToneOfSignalGain }},
		{"2.2", "fext-gain", "the |H|² in your FEXT", func(c *model.Channel) *model.Site { return &c.ToneOfFEXTGain }},
	} {
		fixed := derived(use.clause, use.name+"-at-one-frequency", from(0, 1104e3), math.NaN(),
			use.words+" is that at {value} for every frequency; work it out at each.",
			func(m *model.Model, fHz float64) { use.tone(&m.Channel).Add(fixedAt(fHz / reference.ToneSpacingHz)) })
		shifted := derived(use.clause, use.name+"-index", Span{}, 0,
			use.words+" is that of tone i {value} for tone i; tone i is values[i], counted from 0 (reading R5).",
			func(m *model.Model, tones float64) { use.tone(&m.Channel).Add(plus(tones)) })
		shifted.spell = signed
		all = append(all, fixed.in("Hz"), shifted.in("tones").among(-1, 1))
	}
	return all
}

func signed(value float64) string {
	if value < 0 {
		return fmt.Sprint("− ", -value)
	}
	return fmt.Sprint("+ ", value)
}
