package breakpoints

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/dslconform/dslconform/internal/files/table/tabletest"
)

const flatRows = "0,-40\n1104,-40\n"

func TestASpectrumsUnitIsNotGuessed(t *testing.T) {
	const formula = "0 < f ≤ 0.0345,-40 + 4 log2(f/34.5)\n0.0345 < f ≤ 1.104,-90\n"
	for _, contents := range []string{ // each is -40 dBm/Hz at 34.5 kHz
		"kHz,PSD (\xb5W/Hz)\n0,0.1\n1104,0.1",
		"f_kHz,psdDbwPerHz\n0,-70\n1104,-70",
		`"","Frequency..kHz.","PSD..dBW.Hz."` + "\n1,0,-70\n2,1104,-70",
		"tone,PSD\n0,-90\n7,-90\n8,-40\n9,-90\n256,-90",
		"周波数,PSD\n0~1104kHz,-40以下",
		"kHz,PSD\n0,≦-40\n1104,-40 max",
		"MHz,PSD\n" + formula + "NOTE - f in the equations is in kHz.",
		"MHz,PSD,note\n" + strings.Replace(formula, ")", "),式中の f の単位は kHz", 1),
		"Linear interpolation; total power 20 dBm; BER 1e-7\nkHz,PSD\n" + flatRows,
		"RBW 10 kHz\nkHz,PSD (dBm/Hz)\n" + flatRows,
	} {
		got, err := ReadSpectrum("m", []byte(contents), Options{Band: wholeBand})
		if err != nil || math.Abs(dBm(got.Curve.Values[8])+40) > 1e-9 {
			t.Errorf("%q: got %v and %v", contents, got.Curve.At(34500), err)
		}
	}
}

func TestWhatAModemReceivesWasSentByTheOther(t *testing.T) {
	for _, names := range []string{"ATU-R受信,ATU-C受信", "ATU-C Tx,ATU-C Rx", "ATU-R,ATU-C\n,received,received", "ATU-C側,ATU-R側"} {
		checkAlike(t, header+maskRows, "dBm/Hz\nkHz,"+names+"\n"+maskRows, "", "", "was taken as dBm/Hz")
	}
}

func TestARefusalEndsWithANameThatReadsTheSpectrum(t *testing.T) {
	const named = "=frequency (kHz)|PSD (dBm/Hz)"
	for contents, want := range map[string]string{
		"4000,-90\n1104000,-40":                                    "A1:B=frequency (Hz)|PSD (dBm/Hz)",
		"No.,x,y\n1,0,-40\n2,1104,-40":                             "B2:C" + named,
		"! \"open\nBEGIN\n0 -40\n1104 -40\nEND":                    "A3:B4" + named,
		"\"open\n" + flatRows:                                      "A2:B3" + named,
		"f,level\n1,0,-40\n2,1104,-40":                             "B2:C" + named,
		"RBW;1000;Hz\ny-Unit;dBm\n0;-10;\n1104000;-10;":            "A3:B=frequency (Hz)|PSD (dBm/1000Hz)",
		"RBW 1 kHz\nkHz,Level\n" + flatRows:                        "A3:B=frequency (kHz)|PSD (dBm/1kHz)",
		"x,up,down\n0,-9,-9\n1104,-9,-9":                           "A2:C=frequency (kHz)|upstream (dBm/Hz)|downstream (dBm/Hz)",
		"Received\nkHz,ATU-C,ATU-R\n0,-9,-9\n1104,-9,-9":           "A3:C=frequency (kHz)|upstream (dBm/Hz)|downstream (dBm/Hz)",
		"kHz,down (dBW/Hz),up\n0,-70,-70\n1104,-70,-70":            "A2:C=frequency (kHz)|downstream (dBW/Hz)|upstream (dBW/Hz)",
		"a,b,c\n0,4,-90\n4,1104,-40":                               "A2:C=from (kHz)|to (kHz)|PSD (dBm/Hz)",
		"x,0,138,1104\ny,-90,-40,-40":                              "B1:D2" + named,
		"0,138,1104\n-90,-40,-40":                                  "A1:C2" + named,
		"x,0,138,1104\nup,-9,-9,-9\ndown,-9,-9,-9":                 "B1:E3=frequency (kHz)|upstream (dBm/Hz)|downstream (dBm/Hz)",
		"mask = [\n0 -40;\n1104 -40;\n];":                          "A2:B3" + named,
		"| x | y |\n|---|---|\n| 0 | -40 |\n| 1104 | -40 |":        "A3:B" + named,
		"kHz;dBm/Hz\n0;-40\n25,875;-40\n1104;-40":                  "A2:B" + named + " (decimal comma)",
		"X Axis Units,Hz\nY Axis Units,dBm/Hz\n0,-40\n1104000,-40": "A3:B=frequency (Hz)|PSD (dBm/Hz)",
		"MHz,PSD\n0-1,-40-f/99\n1-2,-40\nThe formula has kHz":      "A2:B3=frequency (MHz)|PSD (dBm/Hz, f in kHz)",
		tabletest.Book("A mask\n,x,y\n,0,-40\n,1104,-40\nend"):     "Sheet1!B3:C4" + named,

		// No example stands in for something that the file says.
		"kHz,Level\n" + flatRows + "All levels are dBW":    "A2:B3=frequency (kHz)|PSD (UNIT)",
		"kHz,Level\n" + flatRows + "Reference: 1 watt":     "A2:B3=frequency (kHz)|PSD (UNIT)",
		"kHz,PSD (dBm/Hz)\n" + flatRows + "Values ×10":     "A2:B3=frequency (kHz)|PSD (UNIT)",
		"kHz,Level,RBW (kHz)\n0,-40,1\n1104,-40,1":         "A2:B=frequency (kHz)|PSD (UNIT)",
		"kHz,psdDbw\n" + flatRows:                          "A2:B=frequency (kHz)|PSD (UNIT)",
		"frequency (4.3125 kHz),PSD (dBm/Hz)\n" + flatRows: "A2:B=frequency (UNIT)|PSD (dBm/Hz)",
	} {
		_, refusal := disturber(contents, "", "")
		name := tabletest.Suggested(refusal)
		_, err := ReadDisturber(name, []byte(contents), Options{Band: wholeBand})
		if name != "m#"+want || (err != nil) != strings.Contains(want, "UNIT") {
			t.Errorf("%.80q: got %v, and then %v; want %s", contents, refusal, err, want)
		}
	}
}

func TestABadValueGetsNoAdviceToLeaveItOut(t *testing.T) {
	for _, rows := range []string{"0,-40\n80,-4O\n1104,-40", "0,-40\n80,-97,5\n1104,-40", "0,-40\n500,-40", "0,-40\n1104,#REF!"} {
		if _, err := disturber("kHz,dBm/Hz\n"+rows, "", ""); err == nil || tabletest.Suggested(err) != "" {
			t.Errorf("%q: got %v", rows, err)
		}
	}
}

func TestANameThatLeavesOutTheRefusedRowSaysSo(t *testing.T) {
	_, err := disturber("kHz,dBm/Hz\nNaN,-90\n"+flatRows, "", "")
	if !strings.Contains(fmt.Sprint(err), "If row 2 is data, correct it") {
		t.Error(err)
	}
}

func TestNoRowUnderAGivenHeaderIsAHeader(t *testing.T) {
	got, err := ReadCable("c#A1:C=gauge|tone|loss (dB/km)", []byte("a,1 kHz,2 kHz\nb,1,2"), Options{})
	if err == nil {
		t.Error(got.AsRead)
	}
}

const constantRows = "4,286,0.675,14,49\n138,330,0.645,170,49\n1104,657,0.569,730,49\n"

func TestPrimaryConstantsGiveTheLoss(t *testing.T) {
	const clean = "f (kHz),R (Ω/km),L (mH/km),G (µS/km),C (nF/km)\n"
	for contents, column := range map[string]string{
		clean + constantRows: "",
		"R in ohm/km; L in mH/km; G in uS/km; C in nF/km\nkHz,R,L,G,C\n" + constantRows:                                            "",
		"周波数,静電容量,抵抗,インダクタンス,コンダクタンス\nkHz,pF/m,Ω/100m,μH/km,mS/km\n4,49,28.6,675,0.014\n138,49,33,645,0.17\n1104,49,65.7,569,0.73": "",
		"kHz,4,138,1104\nR (ohm/km),286,330,657\nL (mH/km),0.675,0.645,0.569\nG (uS/km),14,170,730\nC (nF/km),49,49,49":            "",
		"0.5 mm\n" + clean + "4,180,0.6,1,50\n1104,500,0.5,1,50\n0.4 mm\n" + clean + constantRows:                                  "0.4 mm",
	} {
		got, err := ReadCable("c", []byte(contents), Options{Band: wholeBand, Column: column})
		if want := "[{4000.000 3.560} {138000.000 12.105} {1104000.000 26.731}]"; err != nil || fmt.Sprintf("%.3f", got.AsRead) != want {
			t.Errorf("%.80q: got %.3f and %v", contents, got.AsRead, err)
			continue
		}
		checkNotes(t, got.Notes, "calculated from the primary constants")
	}
}

func TestWhatIsNoLossIsRefusedByItsName(t *testing.T) {
	const asConstants = "=frequency (kHz)|R (ohm/km)|L (mH/km)|G (uS/km)|C (nF/km)"
	for _, c := range []struct{ contents, column, cause, name string }{
		{contents: "kHz,R,L,G,C\n" + constantRows, cause: "primary constants", name: "c#A2:E" + asConstants},
		{contents: constantRows, cause: `"frequency (kHz),loss (dB/km)"`, name: "c#A1:E" + asConstants},
		{contents: cableRows, cause: "has no table", name: "c#A1:B=frequency (kHz)|loss (dB/km)"},
		{contents: "kHz,R,L,G,C\n" + constantRows, column: "R", cause: "holds the primary constant R",
			name: "c#A2:E=frequency (kHz)|R R (ohm/km)|R L (mH/km)|R G (uS/km)|R C (nF/km)"},
		{contents: "kHz,R (Ω/km),L (H/km),G (µS/km),C (nF/km)\n" + constantRows, cause: "0.675 H/km is not possible"},
		{contents: "kHz,R (Ω/km),L (mH/km),C (nF/km)\n4,286,0.6,49\n1104,657,0.5,49", cause: "without G"},
		{contents: "kHz,S21 (dB/km)\n0,-2\n1104,-27", cause: "check its sign", name: "c#A2:B=frequency (kHz)|loss (dB/km) (multiply by -1)"},
		{contents: "kHz,level\n" + flatRows, cause: "check its sign"},
		{contents: "kHz,|H|\n4,0.41\n1104,0.046", cause: "holds a linear gain"},
		{contents: "kHz,out\n4,0.41\n1104,0.046", cause: "falls with frequency"},
		{contents: "r0c,286\nac,0.14\nl0,675\nlinf,488", cause: "the parameters of a curve fit (r0c, ac, l0, linf)"},
	} {
		_, err := ReadCable("c", []byte(c.contents), Options{Band: wholeBand, Column: c.column})
		if err == nil || !strings.Contains(err.Error(), c.cause) || tabletest.Suggested(err) != c.name {
			t.Errorf("%.80q: got %v", c.contents, err)
		}
		if _, err := ReadCable(c.name, []byte(c.contents), Options{Band: wholeBand, Column: c.column}); c.name != "" && err != nil {
			t.Errorf("%s: %v", c.name, err)
		}
	}
}
