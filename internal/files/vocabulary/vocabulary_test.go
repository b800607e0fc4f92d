package vocabulary

import (
	"fmt"
	"math"
	"testing"

	"github.com/dslconform/dslconform/reference"
)

func TestAUnitIsConvertedToItsBase(t *testing.T) {
	for _, c := range []struct {
		name         string
		kind         Kind
		number, want float64
	}{
		{"kHz", Frequency, 2, 2e3}, {"(MHZ)", Frequency, 2, 2e6}, {"キロヘルツ", Frequency, 2, 2e3},
		{"kft", Length, 2, 609.6}, {"miles", Length, 2, 3218.688},
		{"kb/s", Rate, 2, 2e3}, {"Mbps", Rate, 2, 2e6}, {"megabits per second", Rate, 2, 2e6},
		{"W/Hz", Spectrum, 2, 2}, {"µW/kHz", Spectrum, 2, 2e-9}, {"dBm/Hz", Spectrum, -40, 1e-7},
		{"dBW.Hz", Spectrum, -70, 1e-7}, {"dBm/10kHz", Spectrum, 0, 1e-7},
		{"dB/100m", Attenuation, 2, 20}, {"nepers per km", Attenuation, 1, 8.685889638}, {"dB", Loss, 2, 2},
		{"Ω/km", Resistance, 2, 2}, {"mΩ/m", Resistance, 2, 2}, {"mH/kft", Inductance, 0.3048, 1e-3},
		{"umho/km", Conductance, 2, 2e-6}, {"PF/M", Capacitance, 50, 50e-9},
	} {
		unit, found := UnitNamed(c.name)
		if got := unit.ToBase(c.number); !found || unit.Kind != c.kind || math.Abs(got/c.want-1) > 1e-9 {
			t.Errorf("%v %s is %v of kind %d, want %v of kind %d", c.number, c.name, got, unit.Kind, c.want, c.kind)
		}
	}
}

func TestPartOfAnUnknownUnitIsNotTakenForAUnit(t *testing.T) {
	for text, kind := range map[string]Kind{
		"fW/Hz": Spectrum, "ｵW/Hz": Spectrum, "(レW/Hz)": Spectrum, "æW/Hz": Spectrum, "dB(W/Hz)": Spectrum,
		"dBm/1,500Hz": Spectrum, "kB/s": Rate, "Kibit/s": Rate, "bit/s/Hz": Rate, "up to 320 kbit/s": Rate,
		"MΩ/km": Resistance, "dB/km/√MHz": Attenuation,
	} {
		if unit, found := kind.In(text); found {
			t.Errorf("%q has the unit %q", text, unit.Name)
		}
	}
}

func TestTextThatMaySayWhatTheNumbersAreIn(t *testing.T) {
	for name, c := range map[string]struct {
		test    func(string) bool
		yes, no []string
	}{
		"a scale in a header": {
			test: IsScaled,
			yes:  []string{"×1000 bit/s", "bit/s ×1,000", "bit/s /1000", "千bit/s", "thousand bit/s", "(0.1 dB)", "10^-9 W/Hz"},
			no:   []string{"2×0.4 mm", "0.4 mm × 100", "rate *1", "dB/100m"},
		},
		"a scale in a title": {
			test: ScalesTable,
			yes:  []string{"×1000", "Values in thousands", "(単位: 千)", "Multiply by 1000", "値は10倍してある", "Scale factor: 10"},
			no:   []string{"BER 1e-7", "BER 1×10^-7", "0.4 mm × 100", "rounded down to units of 32 kbit/s", "Note *10"},
		},
		"a bandwidth": {
			test: MayGiveBandwidth,
			yes:  []string{"RBW 1 kHz", "ResBW=1k", "測定帯域幅 10kHz", "in a 1 kHz band", "per tone", "Level/kHz", "1kHzあたり"},
			no:   []string{"Bandwidth 138-1104 kHz", "Tone spacing 4.3125 kHz", "dBW"},
		},
		"a unit of rate": {
			test: MayGiveRateUnit,
			yes:  []string{"単位: M", "(Mb)", "KiB/s", "1 = 8 kbit/s", "Number of bits in each symbol", "in multiples of 8"},
			no:   []string{"ISDN runs at 144 kbit/s", "単位: km", "32kbps単位で切り捨て", "最大ビット数 8", "Unit cable", "unit", "D/S"},
		},
		"a unit of level": {
			test: func(text string) bool { return AnyUnitOfLevel(text) != "" },
			yes:  []string{"dBµV", "levels in milliwatts", "psdfW/Hz", "leveldBm", "真数"},
			no:   []string{"Annex C DBM", "100 ohm", "20 dBm", "Linear interpolation", "W. Smith"},
		},
	} {
		for want, texts := range map[bool][]string{true: c.yes, false: c.no} {
			for _, text := range texts {
				if c.test(text) != want {
					t.Errorf("%s in %q: want %v", name, text, want)
				}
			}
		}
	}
}

func TestDirections(t *testing.T) {
	for want, texts := range map[string][]string{
		"true false":  {"下り", "D/S rate", "ATU-C", "ATU-C送信", "ATU-R受信", "received at ATU-R", "atu_r_rx", "ATU-C→ATU-R", "down (ATU-R input)"},
		"false true":  {"up-link", "ATU-R", "ATU-C Rx", "ATU-R to ATU-C"},
		"true true":   {"下り/上り", "ATU-C/ATU-R", "to ATU-R", "ATU-R 送受信"},
		"false false": {"up to 5 km", "rounded down", "受信"},
	} {
		for _, text := range texts {
			if got := fmt.Sprint(Directions(text)); got != want {
				t.Errorf("%q names downstream and upstream: %s, want %s", text, got, want)
			}
		}
	}
}

func TestPlacements(t *testing.T) {
	for text, want := range map[string][]reference.Placement{
		"収容制限無": {reference.Unrestricted}, "制限なし": {reference.Unrestricted}, "表2 (収容制限無し)": {reference.Unrestricted},
		"Adjacent Quad": {reference.AdjacentQuad}, "隣接カッド収容の場合": {reference.AdjacentQuad},
		"収容制限無と隣接カッド": {reference.Unrestricted, reference.AdjacentQuad}, "速度の制限なし": {},
	} {
		if got := PlacementsIn(text); fmt.Sprint(got) != fmt.Sprint(want) {
			t.Errorf("%q names %v, want %v", text, got, want)
		}
	}
}
