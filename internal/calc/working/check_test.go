package working

import (
	"fmt"
	"math"
	"regexp"
	"strings"
	"testing"
)

func TestOneSlipMarksOneColumnAndIsDescribed(t *testing.T) {
	a := annexA()
	for name, c := range map[string]struct {
		script script
		want   string
	}{
		"a factor":      {a.with("fext", times(1e-3)), "FEXT (W/Hz) [2.2] 1/1000 of what its inputs give (H2 is 4.454e-19, and should be 4.454e-16)"},
		"decibels":      {a.with("next", times(math.Pow(10, 0.35))), "NEXT (W/Hz) [2.1] 3.5 dB more than"},
		"a slight one":  {a.with("next", times(1.001)), "NEXT (W/Hz) [2.1] 1.001 times"},
		"a power of f":  {a.with("next", func(x float64, r steps) float64 { return x * math.Pow(r["khz"]/160, -0.1) }), "NEXT (W/Hz) [2.1] its ratio to what its inputs give is proportional to f^-0.1 "},
		"no loss":       {a.with("fext", func(x float64, r steps) float64 { return x / r["h"] }), "FEXT (W/Hz) [2.2] its ratio to what its inputs give is proportional to (|H|²)^-1 "},
		"half the loss": {a.with("h", func(x float64, _ steps) float64 { return math.Sqrt(x) }), "|H|² [5.1] a loss in dB of 0.5 times"},
		"a term":        {a.with("noise", func(x float64, _ steps) float64 { return x - 1e-17 }), "noise (W/Hz) [2.3, 4.1] 1e-17 W/Hz less than"},
		"part of the band": {
			a.with("next", func(x float64, r steps) float64 { return x * min(max(r["tone"]-62, 1), 2) }),
			"NEXT (W/Hz) [2.1] only from tone 64, 2 times",
		},
		"the row before": {a.with("next", func(_ float64, r steps) float64 { return a.row(int(r["tone"]) - 1)["next"] }), "NEXT (W/Hz) [2.1] each row has the right value of the row before"},
		"nothing":        {a.with("fext", times(0)), "FEXT (W/Hz) [2.2] always 0"},
		"the gap":        {a.with("margin", times(math.Pow(10, 0.005))), "capacity [1.3, 1.4, 4.2] as if the SNR were about 0.05 dB higher"},
		"rounding":       {a.with("bits", func(x float64, r steps) float64 { return max(x, min(x*8, 8, math.Round(r["capacity"]))) }), "bits [4.3] only from tone"},
		"one bit":        {a.with("bits", func(x float64, r steps) float64 { return min(math.Floor(r["capacity"]), 8) }), "bits [4.3] only from tone"},
		"no rounding":    {a.with("bits", func(x float64, r steps) float64 { return min(x*8, 8, r["capacity"]) }), "bits [4.3] only from tone"},
		"the spacing":    {a.with("khz", times(4.3/4.3125)), "f (kHz) [1.3, 4.2] "},
		"ISDN's filter":  {isdn().with("filter", func(x float64, _ steps) float64 { return x * x }), "filter [1.2] only from 4 kHz to 316 kHz, lower"},
		"ISDN's 4":       {isdn().with("top", times(0.25)), "numerator (W/Hz) [1.1, 1.2] 1/4 of"},
		"across absent columns": {
			a.with("next", times(100)).showing("|H|²=h:%v", "noise (dBm/Hz)=noise:dBm%.1f", "bits=bits:%v"),
			"noise (dBm/Hz) [2.3, 2.1, 2.2, 4.1] higher than",
		},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			wantMarked(t, c.script.check(t), c.want)
		})
	}
}

func TestTwoSlipsMarkTwoColumns(t *testing.T) {
	check := annexA().with("h", times(0.25)).with("fext", times(5)).check(t)
	wantMarked(t, check, "|H|² [5.1] 1/4 of", "FEXT (W/Hz) [2.2] 5 times")
	if given := fmt.Sprint(check.Columns[4].Header, check.Columns[4].Given); given != "noise (W/Hz)[FEXT]" {
		t.Error(given)
	}
}

func TestASlipInAColumnThatIsOnlyShownMarksNoLaterOne(t *testing.T) {
	shown := annexA().showing("NEXT (W/Hz)=next:%v", "NEXT (dBm/Hz)=next:dB%v", "noise (W/Hz)=noise:%v", "SNR (dB)=snr:dBm%v", "bits=bits:%v")
	wantMarked(t, shown.check(t), "NEXT (dBm/Hz) [2.1] 30 dB less", "SNR (dB) [1.3, 4.2, 5.1] 30 dB more")
}

func TestCorrectWorkingsPassAtEveryPrecision(t *testing.T) {
	for _, verb := range []string{"%.0f", "%.1f", "%.2f", "%.3g", "%.5g", "%.2e"} {
		inDB := strings.NewReplacer("%v", verb, "%.6g", verb)
		adsl := annexA().with("far", times(1.007)).with("near", times(1.3))
		adsl.columns = strings.Split(inDB.Replace("tone=tone:%.0f;"+strings.Join(inputs[1:], ";")+
			";loss (dB)=h:dB%v;NEXT (dBm/Hz)=next:dBm%v;FEXT (dBm/Hz)=fext:dBm%v;noise (dBm/Hz)=noise:dBm%v;SNR (dB)=snr:dB%v;capacity=capacity:%v;bits=bits:%.0f"), ";")
		equaliser := isdn().with("far", times(1.007))
		equaliser.columns = strings.Split(inDB.Replace(strings.Join(inputs, ";")+
			";Tx (dBm/Hz)=sent:dBm%v;|H|²=h:%.2e;NEXT (dBm/Hz)=next:dBm%v;noise (dBm/Hz)=noise:dBm%v;filter=filter:%v;denominator (dBm/Hz)=bottom:dBm%v"), ";")
		t.Run(verb, func(t *testing.T) {
			wantMarked(t, adsl.check(t))
			wantMarked(t, equaliser.check(t))
		})
	}
}

func TestDigitsThatWereCutPassWithANote(t *testing.T) {
	s := annexA().showing("NEXT (dBm/Hz)=next:dBm%.9f", "noise (dBm/Hz)=noise:dBm%.9f", "SNR (dB)=snr:dB%.9f")
	s.columns = join([]string{"tone=tone:%v", "loss (dB/km)=k:%.12f"}, s.columns[2:])
	check := s.checkText(t, regexp.MustCompile(`(?m)(\.\d)\d{8}\b`).ReplaceAllString(s.csv(), "$1"))
	wantMarked(t, check)
	if notes := fmt.Sprint(check.Notes); !strings.Contains(notes, "were cut") {
		t.Error(notes)
	}
}

func TestALevelThatWasTypedInHidesNoSlip(t *testing.T) {
	printed := annexA().with("next", times(1.1)).showing("NEXT (dBm/Hz)=next:dBm%.1f")
	wantMarked(t, printed.check(t), "NEXT (dBm/Hz) [2.1] ")
}

func TestALevelThatIsNotRoundKeepsItsOwnDigits(t *testing.T) {
	s := annexA().with("near", times(1.23449))
	s.columns = []string{"tone=tone:%v", "disturber (W/Hz)=near:%.3e", "NEXT (W/Hz)=next:%v"}
	wantMarked(t, s.check(t))
}

func TestAToneOnTheEdgeMayGoEitherWay(t *testing.T) {
	for bits, isRight := range map[float64]bool{0: true, 1: false, 2: true, 3: false} {
		s := annexA().with("capacity", func(float64, steps) float64 { return 2 }).with("bits", func(float64, steps) float64 { return bits })
		check := s.showing("capacity=capacity:%.2f", "bits=bits:%v").check(t)
		if last := check.Columns[len(check.Columns)-1]; (last.Differing == 0) != isRight {
			t.Errorf("%v bits at 2.00: %v", bits, last)
		}
	}
}

func TestWhatAHeaderLeavesOpen(t *testing.T) {
	a := annexA()
	inMilliwatts := func(step string) string { return step + "=" + step + ":%.20fe3" }
	for name, c := range map[string]struct {
		script script
		want   []string
	}{
		"an SNR with the gap":            {a.showing("SNR (dB)=margin:dB%v", "bits=bits:%v"), nil},
		"an SNR as a ratio":              {a.showing("snr=snr:%v", "bits=bits:%v"), nil},
		"the gap is left out":            {a.with("margin", times(math.Pow(10, 1.275))).showing("SNR (dB)=snr:dB%v", "bits=bits:%v"), []string{"bits"}},
		"a header that names the gap":    {a.showing("SNR after gap (dB)=snr:dB%v"), []string{"SNR after gap"}},
		"the signal as sent":             {a.showing("signal (W/Hz)=sent:%v", "bits=bits:%v"), nil},
		"milliwatts":                     {a.showing(inMilliwatts("next"), inMilliwatts("noise")), nil},
		"milliwatts in one column":       {a.showing("next=next:%v", inMilliwatts("fext"), "noise=noise:%v"), []string{"fext"}},
		"dBm for dBm/Hz":                 {a.showing("noise_dbm=noise:dBm%v"), nil},
		"bits in three columns":          {a.showing("bits=capacity:%v", "bits=floor:%v", "bits=bits:%v"), nil},
		"a slip in bits with a fraction": {a.with("margin", times(2)).showing("bits=capacity:%v", "bits=bits:%v"), []string{"bits [1.3, "}},
		"integrands times the step":      {isdn().with("top", times(4000)).with("bottom", times(4000)), nil},
		"one integrand times the step":   {isdn().with("bottom", times(4000)), []string{"denominator"}},
		"a cap that its header promises": {a.showing("bits capped=floor:%v", "bits=bits:%v"), []string{"bits capped"}},
	} {
		t.Run(name, func(t *testing.T) { wantMarked(t, c.script.check(t), c.want...) })
	}
}

func TestTheBand(t *testing.T) {
	between := func(s script, from, to int, stepHz float64) script {
		s.fromTone, s.toTone, s.stepHz = from, to, stepHz
		return s
	}
	a := annexA()
	unloadedBelow33 := a.with("bits", func(x float64, r steps) float64 { return x * min(max(r["tone"]-32, 0), 1) })
	wantMarked(t, between(unloadedBelow33, 0, 255, 4312.5).check(t))
	wantMarked(t, between(a, 31, 255, 4312.5).check(t), "bits [4.2] there are bits on tones 31–32; table 1 uses tones 33 to 255")
	wantMarked(t, between(a, 33, 254, 4312.5).check(t), "tone [4.2] there is no row for tone 255")
	wantMarked(t, a.checkText(t, a.csv()+strings.Split(a.csv(), "\n")[1]), "tone [4.2] there is more than one row for tone 33")

	numbered := a.with("count", func(_ float64, r steps) float64 { return r["tone"] - 32 }).showing("No.=count:%v", "bits=bits:%v")
	wantMarked(t, numbered.check(t))

	wantMarked(t, between(isdn(), 1, 74, 4312.5).check(t))
	wantMarked(t, between(isdn(), 0, 400, 1000).check(t))
	wantMarked(t, between(isdn(), 0, 64, 5000).check(t), "f (kHz) [3.2] the step after 0 kHz is 5000 Hz")
	wantMarked(t, between(isdn(), 0, 40, 4000).check(t), "f (kHz) [1.1] the rows go from 0 kHz to 160 kHz")
	inWholeKHz := between(isdn(), 0, 72, 4400)
	inWholeKHz.columns = join([]string{"f (kHz)=khz:%.0f"}, inWholeKHz.columns[1:])
	wantMarked(t, inWholeKHz.check(t), "f (kHz) [3.2] ")
}

func TestAnnexC(t *testing.T) {
	c := annexA()
	c.victim, c.synchronous = "g992.1-c-dbm", true
	wide := c.showing("noise_next=noise-next:%v", "FEXT symbols noise=noise-fext:%v", "bits NEXT=bits-next:%v", "FEXT bitmap=bits-fext:%v", "bits=bits:%v")
	sum := func(step string) (total float64) {
		for tone := 33; tone <= 255; tone++ {
			total += c.row(tone)[step]
		}
		return total
	}
	wantBPS := 4000 * (sum("bits-next")*214 + sum("bits-fext")*126) / 340
	table := func(bitmap string) string {
		return strings.ToUpper(bitmap) + " bitmap\n" + c.showing("noise (W/Hz)=noise-"+bitmap+":%v", "bits=bits-"+bitmap+":%v").csv()
	}
	for _, check := range []*Check{wide.check(t), c.checkText(t, table("next")+"\n"+table("fext"))} {
		wantMarked(t, check)
		if r := check.Result; math.Abs(r.Theirs-wantBPS) > 0.01 || math.Abs(r.Methods-wantBPS) > 0.01 {
			t.Errorf("%+v, and not %v", r, wantBPS)
		}
	}
	wantMarked(t, wide.with("noise-fext", times(2)).check(t), "FEXT symbols noise [4.5, 2.2, 2.3, 5.1] 2 times")
	if alone := c.checkText(t, table("fext")); !strings.Contains(fmt.Sprint(alone.NotChecked), "the NEXT bitmap") || alone.Result.OnlyBitmap == "" {
		t.Error(alone.NotChecked, alone.Result)
	}
	if _, err := c.tryText(t, c.csv(), ""); err == nil || !strings.Contains(err.Error(), "is of the NEXT bitmap or of the FEXT bitmap") {
		t.Error(err)
	}
}

func TestFBMsNEXTBitmap(t *testing.T) {
	fbm := annexA().showing("bits NEXT=bits-next:%v", "bits FEXT=bits-fext:%v")
	fbm.victim, fbm.synchronous = "g992.1-c-fbm", true
	wantMarked(t, fbm.with("bits-next", times(0)).check(t))
	wantMarked(t, fbm.with("bits-next", func(x float64, r steps) float64 { return x * max(34-r["tone"], 0) }).check(t), "bits NEXT [4.7] only at tone 33")
	servingBoth := fbm.check(t)
	wantMarked(t, servingBoth)
	if notes := fmt.Sprint(servingBoth.Notes); !strings.Contains(notes, "was checked as DBM's") {
		t.Error(notes)
	}
}

// The script has the cable's formula, and the check has only its values on the tones, to three decimals.
func TestACableFromTheFlags(t *testing.T) {
	roundedFirst := annexA().with("khz", func(khz float64, _ steps) float64 { return math.Round(khz) })
	for name, s := range map[string]script{"on the tones": annexA(), "at rounded frequencies": roundedFirst, "between the tones": isdn()} {
		s.columns = []string{"f (kHz)=khz:%v", "|H|²=h:%v"}
		t.Run(name, func(t *testing.T) {
			wantMarked(t, s.check(t))
			wantMarked(t, s.with("h", times(1.01)).check(t), "|H|² [5.1] ")
		})
	}
}

func TestCausesAreSaidInTheOrderOfTheirLikelihood(t *testing.T) {
	for want, s := range map[string]script{
		"fext-length-in-km": annexA().with("fext", times(1e-3)),
		"next-exponent":     annexA().with("next", func(x float64, r steps) float64 { return x * math.Pow(r["khz"]/160, -0.1) }),
		"cap-of-15":         annexA().with("bits", func(x float64, r steps) float64 { return min(x*8, 15, math.Floor(r["capacity"])) }).with("far", times(1e-3)).with("near", times(1e-3)),
	} {
		for _, column := range s.check(t).Columns {
			if column.Differing > 0 && (len(column.Diagnosis) == 0 || column.Diagnosis[0].Mistake != want) {
				t.Errorf("%s is told %+v", want, column.Diagnosis)
			}
			for _, cause := range column.Diagnosis {
				if cause.Clause == "5.1" {
					t.Errorf("%s is told of |H|², whose own column is right: %s", want, cause.Advice)
				}
			}
		}
	}
}

func TestTheResultIsTheLastColumnsBesideTheMethods(t *testing.T) {
	right := annexA().check(t).Result
	wrong := annexA().with("bits", func(float64, steps) float64 { return 8 }).check(t).Result
	if right.Theirs != right.Methods || wrong.Methods != right.Methods || wrong.Theirs != 7136e3 {
		t.Errorf("%+v, %+v", right, wrong)
	}
	snr := isdn().with("top", times(0.25)).check(t).Result
	if math.Abs(snr.Methods-snr.Theirs-6.0206) > 1e-4 {
		t.Errorf("%+v", snr)
	}
}

func TestTwoWorkingsAreHeldAgainstEachOther(t *testing.T) {
	other := annexA().with("near", times(2)).showing("NEXT (dBm/Hz)=next:dBm%.1f", "FEXT (dBm/Hz)=fext:dBm%.1f")
	got := fmt.Sprint(Between(annexA().check(t), other.check(t)))
	want := "[{the cable's loss [C B] 223 0} {the spectrum that gives NEXT [E D] 223 223} {the spectrum that gives FEXT [D C] 223 0} " +
		"{frequency [B A] 223 0} {NEXT [G E] 223 223} {FEXT [H F] 223 0}]"
	if got != want {
		t.Error(got)
	}
}

func BenchmarkCheck(b *testing.B) {
	for _, rows := range []int{320, 3200, 32000} {
		s := isdn().with("noise", times(2))
		s.toTone, s.stepHz = rows, 320e3/float64(rows)
		contents := s.csv()
		b.Run(fmt.Sprint(rows), func(b *testing.B) {
			for b.Loop() {
				s.checkText(b, contents)
			}
		})
	}
}
