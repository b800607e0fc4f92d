package mistake

import (
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/diagnose/model"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/reference"
)

var (
	densities  = decades(1e-40, 1e-2)
	gains      = decades(1e-60, 1)
	ratios     = decades(1e-12, 1e15)
	lengths    = decades(1e-6, 50e3)
	hertz      = decades(1e-3, 20e6)
	ohms       = decades(1, 1e4)
	metreSteps = []float64{1, 5, 10, 20, 25, 50, 100, 200, 250, 500, 1000}
	hertzSteps = []float64{1, 10, 100, 500, 1000, 2000, 4000, reference.ToneSpacingHz, 5000, 10e3}
	fineSteps  = []float64{1e-4, 1e-3, 0.01, 0.05, 0.1, 0.25, 0.5, 1}
)

func at(site func(*model.Model) *model.Site) func(*model.Model) []*model.Site {
	return func(m *model.Model) []*model.Site { return []*model.Site{site(m)} }
}

func newQuantity(clause, key string, words language.Format, unit string, span Span, site func(*model.Model) *model.Site) quantity {
	return quantity{clause: clause, key: key, words: language.Sprintf(words), unit: unit, span: span, sites: at(site)}
}

func generalDials() []*Dial {
	return slices.Concat(
		lineQuantities(), nearEnd.quantities(), farEnd.quantities(), sharedQuantities(), noiseQuantities(),
		gapQuantities(), toneQuantities(), rateQuantities(), filterQuantities(), equaliserQuantities(),
	)
}

func lineQuantities() []*Dial {
	length := newQuantity("5.1", "length", "your line's length", "m", lengths,
		func(m *model.Model) *model.Site { return &m.LengthM })
	lossLength := newQuantity("5.1", "loss-length", "the length in your line's loss", "m", lengths,
		func(m *model.Model) *model.Site { return &m.Line.LengthM })
	attenuation := newQuantity("5.1", "attenuation", "your cable's attenuation", "dB/km", from(0, 200),
		func(m *model.Model) *model.Site { return &m.Line.DBPerKm })
	loss := newQuantity("5.1", "line-loss", "your line's loss in dB", "dB", from(0, 1000),
		func(m *model.Model) *model.Site { return &m.Line.LossDB })
	gain := newQuantity("5.1", "line-gain", "your |H|²", "", gains,
		func(m *model.Model) *model.Site { return &m.Line.Gain })
	return slices.Concat(
		length.scaled(), length.moved(3000), length.limited(), length.rounded(metreSteps...), length.ignored("length_m"),
		length.defaulted(),
		lossLength.moved(3000), lossLength.limited(), lossLength.rounded(metreSteps...), lossLength.fixed(), lossLength.raised(1000),
		attenuation.raised(1), attenuation.moved(30), attenuation.limited(), attenuation.rounded(fineSteps[2:]...),
		attenuation.ignored("attenuation_db_per_km"), attenuation.ignored("cable"), attenuation.carried(),
		gain.scaledPower(), gain.guarded(), gain.limited(), gain.dropped(), gain.shortened(), gain.inDecimals(2, 20), gain.carried(),
		loss.scaled(), loss.limited(), loss.rounded(decibelSteps...), loss.carried(),
	)
}

func (c crosstalk) quantities() []*Dial {
	of := func(part string, words language.Text, unit string, span Span, site func(*model.Coupling) *model.Site) quantity {
		sites := at(func(m *model.Model) *model.Site { return site(c.of(m)) })
		return quantity{clause: c.clause, key: part, words: words, unit: unit, span: span, sites: sites}
	}
	say := language.Sprintf
	lossKey := strings.ToLower(c.loss)
	source := of(c.key("spectrum"), say("the spectrum in your %s", c.name), "W/Hz", densities,
		func(c *model.Coupling) *model.Site { return &c.Source })
	frequency := of(c.key("frequency"), say("the frequency in your %s", c.name), "Hz", hertz,
		func(c *model.Coupling) *model.Site { return &c.FHz })
	loss := of(lossKey, say("your %s", c.loss), "dB", from(0, 160),
		func(c *model.Coupling) *model.Site { return &c.LossDB })
	leakage := of(c.key("coupling"), say("your 10^(−%s/10)", c.loss), "", gains,
		func(c *model.Coupling) *model.Site { return &c.Leakage })
	ratio := of(c.key("ratio"), say("the impedance ratio in your %s", c.name), "", decades(0.01, 100),
		func(c *model.Coupling) *model.Site { return &c.Ratio })
	victim := of(c.key("victim-ohm"), say("the victim's impedance (clause 2.4) in your %s", c.name), "Ω", ohms,
		func(c *model.Coupling) *model.Site { return &c.VictimOhm })
	disturber := of(c.key("disturber-ohm"), say("the disturber's impedance in your %s", c.name), "Ω", ohms,
		func(c *model.Coupling) *model.Site { return &c.DisturberOhm })
	noise := of(strings.ToLower(c.name), say("your %s", c.name), "W/Hz", densities,
		func(c *model.Coupling) *model.Site { return &c.Noise })
	return slices.Concat(
		source.raised(1), source.limited(), source.guarded(), source.dropped(), source.roundedInDB(), source.ignored("psd_w_per_hz"),
		frequency.moved(20e3), frequency.limited(), frequency.rounded(hertzSteps...), frequency.fixed(),
		frequency.dropped(), frequency.droppedAbove(), frequency.carried(), source.carried(),
		victim.fixed(), disturber.fixed(),
		loss.moved(60), loss.limited(), loss.rounded(0.1, 0.5, 1, 5), loss.ignored(lossKey+"_db"), loss.defaulted(),
		leakage.shortened(),
		ratio.limited(), ratio.rounded(0.01, 0.1, 1), ratio.fixed(),
		noise.leftOut(), noise.scaledPower(), noise.guarded(), noise.limited(), noise.dropped(),
		noise.roundedInDB(), noise.shortened(), noise.inDecimals(6, 24), noise.carried(),
	)
}

// sharedQuantities reach both kinds of crosstalk, or FEXT's own two inputs.
func sharedQuantities() []*Dial {
	both := quantity{clause: "2.1", key: "crosstalk", words: language.Sprintf("your crosstalk, NEXT and FEXT (clause 2.2) alike,"),
		unit: "W/Hz", span: densities,
		sites: func(m *model.Model) []*model.Site { return []*model.Site{&m.NEXT.Noise, &m.FEXT.Noise} }}
	spectra := quantity{clause: "2.1", key: "spectra", words: language.Sprintf("your disturber's spectrum"),
		unit: "W/Hz", span: densities,
		sites: func(m *model.Model) []*model.Site { return []*model.Site{&m.Channel.Downstream, &m.Channel.Upstream} }}
	losses := quantity{clause: "2.1", key: "losses", words: language.Sprintf("each of your NPSL and FPSL (clause 2.2)"),
		unit: "dB", span: from(0, 160),
		sites: func(m *model.Model) []*model.Site { return []*model.Site{&m.NEXT.LossDB, &m.FEXT.LossDB} }}
	victim := newQuantity("2.4", "victim-ohm", "your victim's impedance", "Ω", ohms,
		func(m *model.Model) *model.Site { return &m.VictimOhm })
	disturber := newQuantity("2.4", "disturber-ohm", "your disturber's impedance", "Ω", ohms,
		func(m *model.Model) *model.Site { return &m.DisturberOhm })
	frequency := newQuantity("1.3", "tone-frequency", "the frequency in your crosstalk", "Hz", hertz,
		func(m *model.Model) *model.Site { return &m.Channel.FHz })
	curves := newQuantity("1.3", "curve-frequency", "the frequency at which you read the curves", "Hz", hertz,
		func(m *model.Model) *model.Site { return &m.Channel.CurveHz })
	length := newQuantity("2.2", "fext-length", "the length in your FEXT's factor d/1000 m", "m", lengths,
		func(m *model.Model) *model.Site { return &m.FEXT.LengthM })
	gain := newQuantity("2.2", "fext-gain", "the |H|² in your FEXT", "", gains,
		func(m *model.Model) *model.Site { return &m.FEXT.Gain })
	const toneHz = reference.ToneSpacingHz
	return slices.Concat(
		both.scaledPower(), both.dropped(), both.roundedInDB(), losses.rounded(0.1, 0.5, 1),
		spectra.raised(1), spectra.limited(), spectra.guarded(), spectra.dropped(), spectra.roundedInDB(), spectra.shortened(),
		victim.ignored("victim_ohm"), disturber.ignored("disturber_ohm"),
		[]*Dial{disturber.ignored("disturber.ohm")[0].keyed("disturber-ohm-ignored-in-a-loop")},
		disturber.limited(), disturber.rounded(1, 10),
		frequency.limited(), frequency.rounded(hertzSteps...), frequency.carried(),
		curves.limited(), curves.rounded(1000, 4000, 5000, 10e3, 2*toneHz, 4*toneHz, 8*toneHz, 16*toneHz),
		length.moved(3000), length.limited(), length.rounded(metreSteps...), length.fixed(), length.dropped(), length.droppedAbove(),
		gain.limited(), gain.guarded(), gain.carried(),
	)
}

func noiseQuantities() []*Dial {
	next := newQuantity("2.3", "next-in-the-sum", "the NEXT in your sum of noise", "W/Hz", densities,
		func(m *model.Model) *model.Site { return &m.Noise.NEXT })
	fext := newQuantity("2.3", "fext-in-the-sum", "the FEXT in your sum of noise", "W/Hz", densities,
		func(m *model.Model) *model.Site { return &m.Noise.FEXT })
	crosstalk := newQuantity("2.3", "crosstalk-in-the-sum", "the crosstalk in your sum of noise", "W/Hz", densities,
		func(m *model.Model) *model.Site { return &m.Noise.Crosstalk })
	total := newQuantity("2.3", "noise", "your total noise", "W/Hz", densities,
		func(m *model.Model) *model.Site { return &m.Noise.Total })
	terms := slices.Concat(next.scaledPower(), next.dropped(), fext.scaledPower(), fext.dropped(), crosstalk.scaledPower(), crosstalk.dropped())
	for _, dial := range terms {
		dial.being(aTermOfASum)
	}
	return slices.Concat(
		terms, crosstalk.carried(),
		total.raised(1), total.scaledPower(), total.limited(), total.roundedInDB(), total.shortened(), total.inDecimals(6, 24), total.carried(),
	)
}
