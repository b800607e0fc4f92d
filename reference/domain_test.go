package reference

import (
	"errors"
	"math"
	"slices"
	"testing"
)

func flat(value float64, count int) Curve {
	return Curve{StepHz: ToneSpacingHz, Values: slices.Repeat([]float64{value}, count)}
}

func testLoop(changes ...func(*Loop)) Loop {
	loop := Loop{Downstream, 2000, 50, 51.5, flat(10, 257), Disturber{"", 100, false, flat(1e-8, 257), flat(1e-9, 257)}}
	for _, change := range changes {
		change(&loop)
	}
	return loop
}

func errorOf[T any](_ T, err error) error { return err }

func TestInputOutsideTheDomainNamesItsField(t *testing.T) {
	nan, inf := math.NaN(), math.Inf(1)
	good, signal := Coupling{1e-7, 1e5, 100, 100}, flat(1e-7, 257)
	equaliser, _ := NewEqualiser(testLoop(), signal)
	whole := func(change func(*Loop)) []error {
		return []error{errorOf(ADSLRate(testLoop(change), G9921, AnnexA)), errorOf(ISDNSNR(testLoop(change), signal))}
	}
	coupled := func(c Coupling) []error { return []error{errorOf(NEXT(c, 50)), errorOf(FEXT(c, 50, 10, 1000))} }
	for field, errs := range map[string][]error{
		"f_hz":                  append(coupled(Coupling{1e-7, nan, 100, 100}), errorOf(Filter(-1, 1))),
		"symbol_rate_hz":        {errorOf(Filter(1, 0)), errorOf(Filter(1, inf))},
		"coding_gain_db":        {errorOf(SNRGap(nan, 0))},
		"margin_db":             {errorOf(SNRGap(0, -inf))},
		"attenuation_db_per_km": {errorOf(LineGain(-1, 1)), errorOf(FEXT(good, 50, inf, 1))},
		"length_m":              append(whole(func(l *Loop) { l.LengthM = -1 }), errorOf(LineGain(1, nan)), errorOf(FEXT(good, 50, 1, -1))),
		"psd_w_per_hz":          append(coupled(Coupling{-1, 1, 100, 100}), errorOf(ToneBits(-1, 1, 1, 0))),
		"victim_ohm":            coupled(Coupling{1, 1, 0, 100}),
		"disturber_ohm":         coupled(Coupling{1, 1, 100, 0}),
		"npsl_db":               append(whole(func(l *Loop) { l.NPSLDB = nan }), errorOf(NEXT(good, nan))),
		"fpsl_db":               append(whole(func(l *Loop) { l.FPSLDB = inf }), errorOf(FEXT(good, nan, 1, 1))),
		"receiver":              {errorOf(Noise("vdsl", false, 0, 0))},
		"next_w_per_hz":         {errorOf(Noise(ReceiverISDN, true, nan, 0))},
		"fext_w_per_hz":         {errorOf(Noise(ReceiverISDN, true, 0, -1))},
		"power_gain":            {errorOf(ToneCapacity(1, -1, 1, 0))},
		"gap_db":                {errorOf(ToneCapacity(1, 1, 1, nan))},
		"capacity_bits":         {errorOf(Truncate(-0.1)), errorOf(Truncate(nan)), errorOf(ToneCapacity(1e300, 1, 1e-300, 0))},
		"bits":                  {errorOf(AnnexARate(-1))},
		"next_bits":             {errorOf(AnnexCRate(AnnexCFBM, -1, 0))},
		"fext_bits":             {errorOf(AnnexCRate(AnnexCDBM, 0, -1))},
		"annex":                 {errorOf(AnnexCRate(AnnexA, 0, 0)), errorOf(ADSLRate(testLoop(), G9921, "b"))},
		"system":                {errorOf(ParametersOf("g992.5", Upstream)), errorOf(ADSLRate(testLoop(), "", AnnexA))},
		"direction":             whole(func(l *Loop) { l.Direction = "sideways" }),
		"placement":             {errorOf(CrosstalkLossOf(""))},
		"step_hz":               {errorOf(equaliser.SNR(4312.51)), errorOf(equaliser.SNR(0.99)), errorOf(equaliser.SNR(nan))},
		"disturber.ohm":         whole(func(l *Loop) { l.Disturber.Ohm = 0 }),
		"cable.step_hz":         whole(func(l *Loop) { l.Cable.StepHz = 0 }),
		"signal":                {errorOf(ISDNSNR(testLoop(), flat(0, 257)))},
		"signal.values":         {errorOf(ISDNSNR(testLoop(), flat(1, 75)))},
		"snr_db":                {errorOf(ISDNCompatible(nan)), errorOf(ISDNSNR(testLoop(func(l *Loop) { l.LengthM = 1e9 }), signal))},

		"disturber.upstream.values[7]": whole(func(l *Loop) { l.Disturber.Upstream.Values[7] = nan }),
		"disturber.downstream.values":  whole(func(l *Loop) { l.Disturber.Downstream.Values = nil }),
		"cable.values":                 {errorOf(ADSLRate(testLoop(func(l *Loop) { l.Cable = flat(1, 255) }), G9921, AnnexA))},
		"noise_w_per_hz": {
			errorOf(ToneCapacity(1, 1, 0, 0)), errorOf(NEXT(good, -4000)),
			errorOf(ADSLRate(testLoop(func(l *Loop) { l.NPSLDB, l.Disturber.Upstream = -4000, flat(0, 257) }), G9921, AnnexA)),
		},
	} {
		for i, err := range errs {
			if domain, ok := errors.AsType[*DomainError](err); !ok || domain.Field != field {
				t.Errorf("%s, case %d: got %v", field, i+1, err)
			}
		}
	}
}

func TestTheEdgesOfTheDomainAreInside(t *testing.T) {
	equaliser, err := NewEqualiser(testLoop(), flat(1e-7, 76))
	for i, err := range []error{
		err, errorOf(equaliser.SNR(4312.5)), errorOf(equaliser.SNR(1)),
		errorOf(ADSLRate(testLoop(func(l *Loop) { l.Cable = flat(1, 256) }), G9921, AnnexA)),
		errorOf(Filter(math.MaxFloat64, math.MaxFloat64)), errorOf(ISDNCompatible(-math.MaxFloat64)),
	} {
		if err != nil {
			t.Errorf("case %d: %v", i+1, err)
		}
	}
}

func TestCurveIsStraightBetweenItsValuesAndUndefinedOutside(t *testing.T) {
	curve := Curve{StepHz: 10, Values: []float64{4, 8, 0}}
	for fHz, want := range map[float64]float64{0: 4, 2.5: 5, 10: 8, 17.5: 2, 20: 0} {
		if got := curve.At(fHz); got != want {
			t.Errorf("at %v Hz: got %v, want %v", fHz, got, want)
		}
	}
	for _, fHz := range []float64{-0.1, 20.1, math.NaN()} {
		if got := curve.At(fHz); !math.IsNaN(got) {
			t.Errorf("at %v Hz: got %v", fHz, got)
		}
	}
}

// With all the signal in the last panel, only its width and its midpoint decide the SNR.
func TestTheLastPanelIsCutShortAtTheSymbolRate(t *testing.T) {
	signal := Curve{StepHz: 1000, Values: make([]float64, 321)}
	signal.Values[319] = 1
	equaliser, _ := NewEqualiser(testLoop(func(l *Loop) { l.LengthM, l.Disturber.Synchronous = 0, true }), signal)
	got, err := equaliser.SNR(3000) // the last panel is from 318 to 320 kHz
	const filterSquaredIntegralHz = 120e3
	want := ToDB(4 * math.Pow(math.Sin(math.Pi/640), 4) * 2000 / (1e-17 * filterSquaredIntegralHz))
	if err != nil || math.Abs(got-want) > 1e-6 {
		t.Errorf("got %v dB and %v, want %v", got, err, want)
	}
}

func TestNothingIsAllocatedForEachTone(t *testing.T) {
	allocations := func(direction Direction) float64 {
		loop := testLoop(func(l *Loop) { l.Direction = direction })
		return testing.AllocsPerRun(10, func() { _, _ = ADSLRate(loop, G9921, AnnexCDBM) })
	}
	if few, many := allocations(Upstream), allocations(Downstream); many != few {
		t.Errorf("%v allocations for 26 tones, and %v for 223", few, many)
	}
	equaliser, _ := NewEqualiser(testLoop(), flat(1e-7, 257))
	if got := testing.AllocsPerRun(10, func() { _, _ = equaliser.SNR(100) }); got != 0 {
		t.Errorf("%v allocations in ISDN's integrals", got)
	}
}
