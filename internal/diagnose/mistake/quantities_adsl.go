package mistake

import (
	"slices"

	"github.com/dslconform/dslconform/internal/diagnose/model"
	"github.com/dslconform/dslconform/internal/files/language"
)

func gapQuantities() []*Dial {
	codingGain := newQuantity("1.4", "coding-gain", "your coding gain", "dB", from(-20, 30),
		func(m *model.Model) *model.Site { return &m.Gap.CodingGainDB })
	margin := newQuantity("1.4", "margin", "your margin", "dB", from(-20, 40),
		func(m *model.Model) *model.Site { return &m.Gap.MarginDB })
	gap := newQuantity("1.4", "gap", "your gap", "dB", from(-20, 60),
		func(m *model.Model) *model.Site { return &m.Gap.DB })
	given := newQuantity("1.3", "tone-gap", "the gap in your capacity", "dB", from(-20, 60),
		func(m *model.Model) *model.Site { return &m.Tone.GapDB })
	ratio := newQuantity("1.3", "gap-ratio", "your 10^(Γ/10)", "", decades(1e-2, 1e6),
		func(m *model.Model) *model.Site { return &m.Tone.GapRatio })
	return slices.Concat(
		codingGain.limited(), codingGain.rounded(0.1, 0.5, 1), codingGain.ignored("coding_gain_db"), codingGain.defaulted(),
		margin.limited(), margin.rounded(0.1, 0.5, 1), margin.ignored("margin_db"), margin.defaulted(),
		gap.fixed(), gap.limited(), gap.rounded(0.01, 0.1, 0.25, 0.5, 1), gap.shortened(),
		given.limited(), given.rounded(0.1, 0.5, 1), given.ignored("gap_db"), ratio.rounded(0.1, 1),
	)
}

func toneQuantities() []*Dial {
	of := func(key string, words language.Format, unit string, span Span, site func(*model.Tone) *model.Site) quantity {
		return newQuantity("1.3", key, words, unit, span, func(m *model.Model) *model.Site { return site(&m.Tone) })
	}
	sent := of("tone-spectrum", "your tone's transmitted spectrum", "W/Hz", densities, func(t *model.Tone) *model.Site { return &t.Sent })
	gain := of("tone-gain", "the |H|² on your tone's signal", "", gains, func(t *model.Tone) *model.Site { return &t.Gain })
	received := of("tone-signal", "your tone's received signal", "W/Hz", densities, func(t *model.Tone) *model.Site { return &t.Received })
	noise := of("tone-noise", "the noise in your capacity", "W/Hz", densities, func(t *model.Tone) *model.Site { return &t.Noise })
	divisor := of("tone-divisor", "your divisor N·10^(Γ/10)", "W/Hz", densities, func(t *model.Tone) *model.Site { return &t.Divisor })
	snr := of("tone-snr", "your tone's SNR", "", ratios, func(t *model.Tone) *model.Site { return &t.SNR })
	ratio := of("tone-snr-over-gap", "your tone's SNR/Γ", "", ratios, func(t *model.Tone) *model.Site { return &t.Ratio })
	capacity := of("capacity", "your tone's capacity", "bits", from(0, 64), func(t *model.Tone) *model.Site { return &t.Capacity })
	load := newQuantity("4.3", "load", "your tone's number of bits", "bits", from(0, 64),
		func(m *model.Model) *model.Site { return &m.Load.Bits })
	return slices.Concat(
		sent.raised(1), sent.shortened(), sent.ignored("psd_w_per_hz"), gain.guarded(), gain.limited(), gain.roundedInDB(), gain.carried(),
		received.guarded(), received.limited(), received.dropped(), received.roundedInDB(),
		noise.guarded(), noise.limited(), noise.ignored("noise_w_per_hz"), divisor.guarded(), divisor.limited(),
		snr.raised(1), snr.scaledPower(), snr.limited(), snr.limitedInDB(), snr.dropped(),
		snr.roundedInDB(), snr.shortened(), snr.rounded(1), snr.carried(),
		ratio.limited(), ratio.dropped(), ratio.roundedInDB(), ratio.rounded(0.1, 1),
		capacity.scaled(), capacity.moved(8), capacity.limited(), capacity.rounded(fineSteps...), capacity.shortened(), capacity.carried(),
		load.moved(4), load.scaled(), load.rounded(2, 4), load.carried(),
	)
}

func rateQuantities() []*Dial {
	sum := newQuantity("4.4", "bit-sum", "your sum of the tones' bits", "bits", from(0, 3000),
		func(m *model.Model) *model.Site { return &m.Rate.Bits })
	share := newQuantity("4.6", "share", "each bitmap's weight", "", from(0, 1),
		func(m *model.Model) *model.Site { return &m.Rate.Share })
	weighted := newQuantity("4.6", "weighted-bitmap", "each bitmap's weighted sum", "bits", from(0, 3000),
		func(m *model.Model) *model.Site { return &m.Rate.Weighted })
	perSymbol := newQuantity("4.6", "weighted-bits", "your weighted sum of the bitmaps", "bits", from(0, 3000),
		func(m *model.Model) *model.Site { return &m.Rate.PerSymbol })
	rate := newQuantity("4.4", "rate", "your rate", "bit/s", from(0, 10e6),
		func(m *model.Model) *model.Site { return &m.Rate.BPS })
	return slices.Concat(
		sum.moved(200), sum.limited(), sum.rounded(2, 4, 8, 16, 32), share.rounded(1),
		weighted.rounded(0.01, 0.1, 1), perSymbol.rounded(0.01, 0.1, 1, 8),
		rate.moved(1e6), rate.limited(), rate.dropped(), rate.shortened(),
		rate.rounded(10, 100, 1000, 4000, 8000, 10e3, 16e3, 32e3, 64e3, 100e3),
	)
}
