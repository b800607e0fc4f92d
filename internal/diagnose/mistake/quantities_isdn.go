package mistake

import (
	"slices"

	"github.com/dslconform/dslconform/internal/diagnose/model"
	"github.com/dslconform/dslconform/internal/files/language"
)

func filterQuantities() []*Dial {
	frequency := newQuantity("1.2", "filter-frequency", "the frequency in your filter", "Hz", hertz,
		func(m *model.Model) *model.Site { return &m.Filter.FHz })
	symbolRate := newQuantity("1.2", "filter-symbol-rate", "the symbol rate in your filter", "Hz", decades(10e3, 5e6),
		func(m *model.Model) *model.Site { return &m.Filter.SymbolRateHz })
	share := newQuantity("1.2", "filter-argument", "f/f_sym in your filter", "", from(0, 1),
		func(m *model.Model) *model.Site { return &m.Filter.Share })
	gain := newQuantity("1.2", "filter", "your filter's gain", "", decades(1e-9, 1),
		func(m *model.Model) *model.Site { return &m.Filter.Gain })
	return slices.Concat(
		frequency.moved(20e3), frequency.rounded(hertzSteps...), symbolRate.scaled(), symbolRate.ignored("symbol_rate_hz"),
		share.rounded(1, 0.1, 0.05, 0.01, 1e-3, 1.0/8, 1.0/16, 1.0/32, 1.0/64, 1.0/128, 1.0/180, 1.0/256, 1.0/1024),
		gain.limited(), gain.dropped(), gain.shortened(), gain.inDecimals(1, 6), gain.carried(),
		gain.rounded(0.01, 0.1, 1.0/16, 1.0/255, 1.0/256),
	)
}

func equaliserQuantities() []*Dial {
	of := func(key string, words language.Format, unit string, span Span, site func(*model.Equaliser) *model.Site) quantity {
		return newQuantity("1.1", key, words, unit, span, func(m *model.Model) *model.Site { return site(&m.Equaliser) })
	}
	signal := of("isdn-signal", "your ISDN signal", "W/Hz", densities, func(e *model.Equaliser) *model.Site { return &e.Signal })
	gain := of("equaliser-gain", "the |H|² that your equaliser divides by", "", gains, func(e *model.Equaliser) *model.Site { return &e.Gain })
	noise := of("noise-integral", "your noise's integral", "W", densities, func(e *model.Equaliser) *model.Site { return &e.NoiseIntegral })
	snr := of("isdn-snr", "your ISDN SNR", "dB", from(-300, 200), func(e *model.Equaliser) *model.Site { return &e.SNRDB })
	judged := newQuantity("3.3", "verdict-snr", "the SNR in your verdict", "dB", from(-60, 130),
		func(m *model.Model) *model.Site { return &m.Verdict.SNRDB })
	return slices.Concat(
		signal.raised(1), signal.limited(), signal.guarded(), signal.roundedInDB(), signal.ignored("signal"), signal.carried(),
		gain.limited(), gain.guarded(), gain.carried(), noise.guarded(), noise.limited(),
		[]*Dial{snr.moved(120)[0].being(aFactor)}, snr.limited(), snr.rounded(0.05, 0.1, 0.25, 0.5, 1), snr.shortened(),
		judged.rounded(0.01, 0.1, 0.5, 1),
	)
}
