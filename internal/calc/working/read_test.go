package working

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/ratetable"
)

func TestHeaders(t *testing.T) {
	for victim, headers := range map[ratetable.Victim]map[quantity]string{
		"g992.1-a": {
			tone:         "Tone #;Bin;Sub-carrier;toneIdx;No.;i;トーン番号;搬送波番号;サブチャネル;サブキャリア;キャリア番号",
			frequency:    "f;f_hz;freqHz;Frequency, kHz;f / kHz;kHz;F, Hz;周波数(kHz);中心周波数 kHz",
			cable:        "K;K_LOOP;alpha_dB_per_km;線路損失(dB/km);Cable attenuation (dB/km)",
			gain:         "|H|²;|H(f)|^2;H2;Hsq;hSquared;H_sq;power_gain;Loop loss (dB);att(dB);L [dB];10^(-K*d/10);K_LOOP×d (dB);|H| [V/V];伝達特性;ロスdB;線路損[dB];A(dB);減衰量(dB)",
			nearSpectrum: "与干渉PSD 上り(dBm/Hz);PSD_us[W/Hz];NEXT disturber PSD;S_next_src_W_Hz;opposite direction (dBm/Hz)",
			farSpectrum:  "与干渉 下り (dBm/Hz);downstream (dBm/Hz);FEXT source;same direction PSD",
			bothSpectra:  "disturber;妨害PSD(dBm/Hz);ISDN PSD[W/Hz]",
			adslSignal:   "Tx PSD (dBm/Hz);送信PSD;S(f)",
			next:         "NEXT;NEXT(f);Pnext;nextPsd;NEXT noise;Near-end crosstalk [dBm/Hz];近端漏話雑音",
			fext:         "FEXT PSD (dBm/Hz);fext_dBmHz;遠端(dBm/Hz);FEXT雑音 dBm/Hz",
			crosstalk:    "NEXT+FEXT;max(NEXT,FEXT);crosstalk;漏話",
			background:   "AWGN (mW/Hz);noise floor;背景雑音",
			noise:        "N(f);N_W_Hz;Pn;Total noise;NEXT+FEXT+1E-17;FEXT+背景雑音;総雑音;ノイズ",
			received:     "rxPsd;Received signal;signal_w_per_hz;S|H|²;受信レベル",
			gap:          "Γ dB;SNR gap;実効SNRギャップ",
			snr:          "SNR;S/N;Signal-to-noise ratio dB;snr_lin;SN比(dB);SNR without gap",
			snrOverGap:   "SNR - gap (dB);SNR_over_gamma;S|H|²/(NΓ)",
			capacity:     "capacity_bits;cap;bits_raw;Unrounded bits;log2(1+SNR/Γ);LOG(1+SNR/Γ,2);ビット(切捨て前);理論ビット数;容量",
			bits:         "b;b_i;bk;nbits;Bits/tone;bit_loading;loadedBits;MIN(8,INT(b));ビット数;ビット(切捨て後)",
			-1:           "累計;cumulative bits;rate (kbit/s);NEXT結合 [dB];In band?;(f/160k)^2;margin (dB);filter;bits upstream",
		},
		"g992.1-c-dbm": {
			noise: "noise_next;N_F(dBm/Hz);Noise, NEXT symbols;FEXT区間雑音;noise_fextsym_dbm",
			bits:  "bN;Bit_F;b_NEXT;NEXT bitmap;FEXTビットマップ",
			next:  "NEXT;近端漏話雑音",
		},
		ratetable.ISDN: {
			isdnSignal:     "ISDN送信PSD;signal_psd;S(f)",
			filter:         "filter(f);F(f);rolloff;(1+cos(πf/fsym))/2;フィルタ特性",
			filterSquared:  "filter^2;フィルタの二乗",
			equalisedNoise: "N/|H|^2;Equalised noise",
			numerator:      "numer;num_integrand;Signal integrand;4S(f)F(f)^2;分子の被積分関数;信号項;Signal × filter² × 4;積分(信号)",
			denominator:    "denom;Noise integrand;N(f)|H|^-2F(f)^2;N·|H|⁻²·filter²;分母;雑音項",
			-1:             "df (Hz);bits;S*filter^2",
		},
	} {
		s := newSubject(ratetable.Study{}, ratetable.Cell{Victim: victim, Direction: reference.Downstream})
		for want, list := range headers {
			for text := range strings.SplitSeq(list, ";") {
				if got := append(s.quantities(parseHeader(text)), -1)[0]; got != want {
					t.Errorf("%s: %q is %q, and not %q", victim, text, got.Text(), want.Text())
				}
			}
		}
	}
}

func TestAHeaderCanBeGivenInTheName(t *testing.T) {
	s := annexA().with("fext", times(2))
	check, err := s.tryText(t, "a title\n"+strings.Replace(s.csv(), "FEXT", "?", 1),
		"#A3:H=tone||K (dB/km)|disturber down|disturber up||H|²||FEXT (W/Hz)")
	if err != nil {
		t.Fatal(err)
	}
	wantMarked(t, check, "FEXT (W/Hz) [2.2, 1.3, 4.2] 2 times what its inputs give (H3 ")
}

func TestWhatWasNotCheckedIsSaid(t *testing.T) {
	s := annexA().showing("|H|²=h:%v", "NEXT (W/Hz)=next:%v", "mine=snr:%v")
	blanked := regexp.MustCompile(`(?m)^(146\.625,(?:[^,]*,){4})[^,]*`).ReplaceAllString(s.csv(), "$1")
	got := fmt.Sprint(s.checkText(t, blanked).NotChecked)
	want := `[column G ("mine"), whose header is not known FEXT (2.2) noise (2.3) capacity (1.3) bits (4.3) ` +
		`column F, where a cell is empty or follows from an error: 1 row your own sum of the bits, and its rate (4.4)]`
	if got != want {
		t.Error(got)
	}
}

func TestAPowerWithNoDigitsIsNotCalledRight(t *testing.T) {
	check := annexA().showing("|H|²=h:%v", "FEXT (W/Hz)=fext:%f").check(t)
	if got := fmt.Sprint(check.NotChecked); !strings.Contains(got, "whose decimals are all 0") || len(check.Columns) != 2 {
		t.Error(got, check.Columns)
	}
}

func TestAnErrorInACellMarksOnlyItsColumn(t *testing.T) {
	s := annexA().showing("NEXT (W/Hz)=next:%v", "noise (W/Hz)=noise:%v")
	broken := regexp.MustCompile(`(?m)^(146\.625,(?:[^,]*,){3}).*`).ReplaceAllString(s.csv(), "$1#REF!,#REF!")
	wantMarked(t, s.checkText(t, broken), "NEXT (W/Hz) [2.1] only at tone 34, not what its inputs give (E3 is #REF!, and should be ")
}

func TestRowsOfOtherLengthsAreLeftOutWithANote(t *testing.T) {
	s := annexA()
	at := func(km string, s script) string {
		_, rows, _ := strings.Cut(s.csv(), "\n")
		return strings.ReplaceAll(rows, "\n", ","+km+"\n")
	}
	header, _, _ := strings.Cut(s.csv(), "\n")
	check := s.checkText(t, header+",length (km)\n"+at("2", s.with("h", times(9)))+at("3", s))
	wantMarked(t, check)
	if notes := fmt.Sprint(check.Notes); !strings.Contains(notes, "223 rows for other lengths") {
		t.Error(notes)
	}
}

func TestValuesAboveTheTableAreHeldAgainstTheFlags(t *testing.T) {
	s := annexA()
	got := fmt.Sprint(s.checkText(t, "線路長(km),2\nNPSL (dB),50\nFPSL = 52 dB\n\n"+s.csv()).Contradictions)
	want := `[The file says "FPSL = 52 dB", and it was checked for 51.5 dB. To change that, use --fpsl. ` +
		`The file says "線路長(km) 2", and it was checked for 3000 m. To change that, use --lengths.]`
	if got != want {
		t.Error(got)
	}
}

func TestATitleCanGiveThePowersTheirUnit(t *testing.T) {
	s := annexA().showing("NEXT=next:%v")
	wantMarked(t, s.checkText(t, "background (W/Hz),1e-17\npowers in mW/Hz\n\n"+s.csv()), "NEXT [2.1] 1/1000 of")
}

func TestARowOfUnitsMayHaveBlanks(t *testing.T) {
	s := annexA().with("next", times(2))
	s.columns = []string{"tone=tone:%v", "f=khz:%v", "disturber (W/Hz)=near:%v", "NEXT (W/Hz)=next:%v"}
	wantMarked(t, s.checkText(t, strings.Replace(s.csv(), "\n", "\n-,kHz,,\n", 1)), "NEXT (W/Hz) [2.1] 2 times")
}

func TestRefusals(t *testing.T) {
	s := annexA()
	for contents, want := range map[string]string{
		"tone,f (kHz)\n33,142.3125\n34,146.625\n":        "nothing was checked",
		"tone,bits\n1,0\n2,0\n3,x\n":                     `line 4 (cell B4): "x" is not a number`,
		"tone,bits\n33,0\n34.5,0\n":                      `"34.5" is not a tone's number`,
		"tone,NEXT (V/√Hz)\n33,1\n34,1\n":                "must be W/Hz, mW/Hz or dBm/Hz",
		"tone,NEXT (1e-18 W/Hz)\n33,1\n34,1\n":           "must be W/Hz, mW/Hz or dBm/Hz",
		"tone,K (dB/km),bits\n33,1,8\n34,,8\n":           `(cell B3): "K (dB/km)" is an input, and has no number here`,
		"33,1e-3\n34,1e-3\n35,1e-3\n":                    "working.csv#A1:B=tone|line loss (dB)'",
		"tone,NEXT (dBuV),x\n33,1,1\n34,1,1\n":           "working.csv#A2:B=tone|NEXT (UNIT)'",
		"tone,K (dB/km),H2\n33,-10,0.5\n34,-10,0.5\n":    `(cell B2): "K (dB/km)" is negative here`,
		"tone,bits\n33,=A2\n34,8\n":                      "was never calculated",
		"tone,bits\n33,8\n34,8\n\ntone,bits\n6,8\n7,8\n": "a second table of tones starts here",
	} {
		if _, err := s.tryText(t, contents, ""); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v", contents, err)
		}
	}
}

func FuzzWorking(f *testing.F) {
	for i, s := range []script{annexA(), isdn().with("top", times(2))} {
		s.toTone = s.fromTone + 5
		f.Add(s.csv(), uint8(i))
	}
	f.Add("bitmap,n,N,bits,bits\nnext,33,-90,8.2,8\nfext,33,-inf,,#N/A\nfext,34,0,1,1\n", uint8(2))
	f.Fuzz(func(t *testing.T, contents string, victim uint8) {
		s := script{victim: []ratetable.Victim{"g992.1-a", ratetable.ISDN, "g992.2-c-dbm", "g992.1-c-fbm"}[victim%4], synchronous: victim > 4}
		check, err := s.tryText(t, contents, "")
		if err != nil {
			return
		}
		if len(check.Columns) == 0 {
			t.Error("a check passed with no column judged")
		}
		for _, pair := range Between(check, check) {
			if pair.Differing > pair.Rows {
				t.Error(pair)
			}
		}
	})
}
