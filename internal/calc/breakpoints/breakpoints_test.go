package breakpoints

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/dslconform/dslconform/internal/files/table"
)

var wholeBand = Band{0, 1099687.5}

func spectra(contents, downName, upName string) (down, up Line, err error) {
	sheets, err := table.Parse("m.csv", []byte(contents))
	if err != nil {
		return down, up, err
	}
	t, err := Find(sheets, "")
	if err != nil {
		return down, up, err
	}
	return t.Spectra(downName, upName, wholeBand)
}

func TestPublishedTablesReadAlike(t *testing.T) {
	for _, c := range []struct{ contents, down, up string }{
		{contents: "frequency (kHz),downstream (dBm/Hz),upstream (dBm/Hz)\n4,-90,-80\n40,,-40\n138,-90,-40\n138,-40,\n1104,-40,-40\n"},
		{contents: "表 1 周波数とマスク (kHz),第2版\n\n周波数［ＭＨｚ］,上り,下り\n0.004,-80,-90\n0.04,-40,－\n0.138,-40,-90\n0.138,Z,-40\n1.104,-40,-40\n注: 暫定値\n"},
		{contents: "no,f,DS,US\n,Hz,dBm/Hz,dBm/Hz\n1,4000,-90,-80\n2,40000,—,-40\n3,138000,-90,-40\n4,138000,-40,x\n5,1104000,-40,-40\n"},
		{contents: "freq_khz,PSD (dBm/Hz),\n,down,up\n1104,-40,-40\n138,-40,\n138,-90,-40\n40,,-40\n4,-90,-80\n"},
		{contents: "kHz,down,MHz,up\n4,-90,0.004,-80\n138,-90,0.04,-40\n138,-40,1.104,-40\n1104,-40,,\n"},
		{"周波数,下り,,上り,\n(kHz),ピーク,公称,ピーク,公称\n4,-1,-90,-1,-80\n40,,,,-40\n138,,-90,,\n138,,-40,,\n1104,-1,-40,-1,-40\n", "下り 公称", "上り 公称"},
		{"kHz;A down;A up;B down [dBm/Hz];B up\n4;-1;-1;-90,0;-80\n40;-1;-1;;-40\n138;-1;-1;-90;-40\n138;;;-40;\n1104;-1;-1;-40;-40\n", "b down", "B up"},
	} {
		down, up, err := spectra(c.contents, c.down, c.up)
		if err != nil {
			t.Errorf("%q: %v", c.contents, err)
			continue
		}
		// Held below the first breakpoint; straight in log f; a step keeps its lower band's level.
		got := fmt.Sprintf("%.6g", []float64{up.At(0), up.At(4000 * math.Sqrt(10)), down.At(138e3), down.At(138001), up.At(1104e3)})
		if want := "[-80 -60 -90 -40 -40]"; got != want {
			t.Errorf("%q: got %s, want %s", c.contents, got, want)
		}
	}
}

func TestBadTablesNameTheCauseAndThePlace(t *testing.T) {
	const header = "kHz,down,up\n"
	for contents, want := range map[string]string{
		"frequency,down,up\n4,-90,-90\n1104,-40,-40":      `(cell A1): the header "frequency" names no unit`,
		"kHz,down (W/Hz),up\n4,-90,-90\n1104,-40,-40":     "must be in dBm/Hz",
		"kHz,down dBm/kHz,up\n4,-90,-90\n1104,-40,-40":    "must be in dBm/Hz",
		header + "4,1e-7,1e-7\n1104,1e-7,1e-7":            "(cell B2): 1e-07 is not a level in dBm/Hz",
		header + "25.875,-90,-90\n1104,-40,-40":           "does not cover 0 to 25.875 kHz",
		header + "4,-90,-90\n307,-40,-90\n1104,-40,":      `"up" does not cover 307 to 1099.6875 kHz`,
		header + "4,-90,-90\n80,-4O,-40\n1104,-40,-40":    `(cell B3): "-4O" is not a number`,
		header + "4,-90,-90\n8O,-40,-40\n1104,-40,-40":    `(cell A3): "8O" is not a number`,
		header + "4,-90,-90\n80,-40,-40\n8,-40,-40":       "(cell A4): the frequency 8 is out of order",
		header + "4,-97,5,-90\n1104,-40,-40":              "(cell D2): a number with no header",
		"kHz,down 1,down 2,up\n4,-9,-9,-9\n1104,-4,-4,-4": "more than one column fits; give --down-column",
		"kHz,down\n4,-90\n1104,-40":                       "both directions are needed",
		header + "4 kHz,-90 dBm,-90 dBm":                  `(cell A2): "4 kHz" is not a number`,
		"4,-90,-90\n1104,-40,-40":                         "has no table",
	} {
		if _, _, err := spectra(contents, "", ""); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", contents, err, want)
		}
	}
}

func BenchmarkBreakpoints(b *testing.B) {
	for _, count := range []int{10_000, 100_000} {
		b.Run(fmt.Sprint(count), func(b *testing.B) {
			var contents strings.Builder
			contents.WriteString("Hz,down,up\n")
			for i := range count + 1 {
				fmt.Fprintf(&contents, "%d,-40.5,-38.5\n", i*1104000/count)
			}
			for b.Loop() {
				if _, _, err := spectra(contents.String(), "", ""); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
