package steps

import (
	"encoding/json"
	"fmt"
	"regexp"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/width"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
)

const (
	gapSteps  = "Given a coding gain of 3 dB and a margin of 6 dB\nWhen the gap is calculated\n"
	loopSteps = `Given a line of 3 km
And the cable loses as "pe-0.4"
And an NPSL of 50 dB
And an FPSL of 51.5 dB
And the disturbers are "tcm-isdn"
`
	rateStep = "When the downstream rate of G.992.1 Annex A is calculated\n"
	agrees   = "Then the answer agrees with the reference\n"
)

func filesOf(texts map[string]string) fstest.MapFS {
	files := fstest.MapFS{}
	for name, text := range texts {
		files[name] = &fstest.MapFile{Data: []byte(text)}
	}
	return files
}

func load(t *testing.T, text string) (*Features, error) {
	return Load(t.Context(), Source{Files: filesOf(map[string]string{"my.feature": text})})
}

func mustLoad(t *testing.T, text string) *Features {
	t.Helper()
	loaded, err := load(t, text)
	if err != nil {
		t.Fatalf("%v\nin:\n%.2000s", err, text)
	}
	return loaded
}

func runLoaded(t *testing.T, implementation protocol.Implementation, loaded *Features) []Check {
	t.Helper()
	scenarios, err := Run(t.Context(), implementation, Options{Features: loaded})
	if err != nil {
		t.Fatal(err)
	}
	return checksOf(scenarios)
}

func runText(t *testing.T, text string) []Check {
	t.Helper()
	return runLoaded(t, golden.Reference(), mustLoad(t, text))
}

func TestOwnFeaturesNeedNoTagsAndMayUseAllOfGherkin(t *testing.T) {
	const simple = "Feature: f\nScenario: gap\n" + gapSteps + agrees
	files := filesOf(map[string]string{
		"a/b/what if.feature": "Feature: f\nBackground:\n" + loopSteps + `Rule: r
Background:
* an NPSL of 47 dB
@mine
Scenario Outline: at <length>
Given a line of <length>
` + rateStep + agrees + `Examples:
| length |
| 1 km   |
@clause-2.1
Examples:
| length |
| 3 km   |
`,
		"GAP.FEATURE.txt": simple, "notes.txt": simple, "readme.md": "?", "._x.feature": "?", ".git/x.feature": "?",
	})
	loaded, err := Load(t.Context(),
		Source{Files: files, Root: "mine"},
		Source{Files: files, Root: "mine", Path: "a"},
		Source{Files: files, Root: "mine", Path: "./notes.txt"})
	if err != nil {
		t.Fatal(err)
	}
	scenarios, _ := Run(t.Context(), golden.Reference(), Options{Features: loaded})
	var got []string
	for _, s := range scenarios {
		in := s.Checks[0].Want.In
		got = append(got, fmt.Sprintln(s.File, s.Line, s.Clause, s.Name, in["length_m"], in["npsl_db"], s.Checks[0].Outcome))
	}
	want := []string{
		"mine/GAP.FEATURE.txt 2 1.4 gap <nil> <nil> passed\n",
		"mine/a/b/what if.feature 18 4.4 at 1 km 1000 47 passed\n",
		"mine/a/b/what if.feature 22 2.1 at 3 km 3000 47 passed\n",
		"mine/notes.txt 2 1.4 gap <nil> <nil> passed\n",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
	scenarios, _ = Run(t.Context(), golden.Reference(), Options{Features: loaded, Clauses: []string{"2.1"}})
	if len(scenarios) != 1 {
		t.Errorf("clause 2.1 has %d scenarios", len(scenarios))
	}
}

func TestAFileReadsTheSameHoweverItWasSaved(t *testing.T) {
	const clean = `# language: ja
機能: 検討
  シナリオアウトライン: 伝送速度
    前提 線路長を <線路長> とする
    かつ ケーブルの減衰特性を「pe-0.4」とする
    かつ 多重近端漏話減衰量を 50 dB とする
    かつ 多重遠端漏話減衰量を 51.5 dB とする
    かつ 与干渉源は装置終端インピーダンスが 100 Ω で、ISDN と同期しないものとする
    かつ 与干渉源の下り送信スペクトル密度を全帯域で -40 dBm/Hz とする
    かつ 与干渉源の上り送信スペクトル密度をゼロとする
    もし G.992.1 Annex A の下り伝送速度を計算する
    ならば 結果は参照実装と一致する
    例:
      | 線路長 |
      | 3 km |
`
	encode := func(e encoding.Encoding, text string) string {
		encoded, err := e.NewEncoder().String(text)
		if err != nil {
			t.Fatal(err)
		}
		return encoded
	}
	crlf := strings.ReplaceAll(clean, "\n", "\r\n")
	fullWidth := strings.Replace(width.Widen.String(clean), "ｐｅ－０．４", "pe-0.4", 1)
	want := runText(t, "Feature: f\nScenario: s\n"+loopSteps+`
And disturbers that are terminated in 100 Ω and not synchronous with ISDN
And downstream they transmit a flat -40 dBm/Hz
And upstream they transmit nothing
`+rateStep+agrees)[0].Want
	for name, saved := range map[string]string{
		"UTF-8":                  clean,
		"byte-order mark":        "\ufeff" + crlf,
		"CR":                     strings.ReplaceAll(clean, "\n", "\r"),
		"Shift_JIS":              encode(japanese.ShiftJIS, crlf),
		"EUC-JP":                 encode(japanese.EUCJP, clean),
		"UTF-16":                 encode(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), crlf),
		"UTF-16 with no mark":    encode(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), crlf),
		"full width, UTF-16BE":   encode(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), fullWidth),
		"full width":             fullWidth,
		"full width, Shift_JIS":  encode(japanese.ShiftJIS, fullWidth),
		"no spaces":              strings.ReplaceAll(clean, " ", ""),
		"tabs":                   strings.ReplaceAll(clean, " ", "\t"),
		"full stops":             strings.ReplaceAll(clean, "する\n", "する。\n"),
		"other spellings":        strings.NewReplacer("多重近端漏話減衰量", "NPSL", "多重", "", "、", "，").Replace(clean),
		"a word processor's own": strings.NewReplacer("-40", "−40", "「", "“", "」", "”", " km", "\u00a0㎞").Replace(clean),
	} {
		t.Run(name, func(t *testing.T) {
			if diff := cmp.Diff(want, runText(t, saved)[0].Want); diff != "" {
				t.Error(diff)
			}
		})
	}
}

func TestAFigureMayBeSpeltInSeveralWays(t *testing.T) {
	rate := "Feature: f\nScenario: s\nWhen the tones of Annex A carry 100 bits in all\nThen "
	for step, want := range map[string]golden.Interval{
		"the rate is 0.4 Mbit/s within 2 kbps":          {Low: 398e3, High: 402e3},
		"the rate is 400 KBPS within 0.002 mb/s":        {Low: 398e3, High: 402e3},
		"The  rate is 400kbit/s within 5 bit/s.":        {Low: 399995, High: 400005},
		"the rate is between 300 and 500 kbit/s":        {Low: 300e3, High: 500e3},
		"the rate is between +3E5 bit/s and .5 Mbps":    {Low: 300e3, High: 500e3},
		"the rate is between ３００　ｋｂｉｔ／ｓ and 500 kbit/s": {Low: 300e3, High: 500e3},
	} {
		if got := runText(t, rate+step)[0].Want.Accept["rate_bps"]; got != want {
			t.Errorf("%s: accepts %v", step, got)
		}
	}
}

func TestNamesAndUnitsMayBeInAnyLetterCase(t *testing.T) {
	const text = "Feature: f\nScenario: s\n" + loopSteps + rateStep + agrees
	want := runText(t, text)[0].Want
	changed := strings.NewReplacer("tcm-isdn", "TCM-ISDN", "pe-0.4", "ＰＥ-0.4", "km", "KM", "dB", "DB", "Annex A", "annex a").Replace(text)
	if diff := cmp.Diff(want, runText(t, changed)[0].Want); diff != "" {
		t.Error(diff)
	}
}

func TestTheLossesOfATableAreItsNPSLAndFPSL(t *testing.T) {
	for step, want := range map[string][2]float64{
		"the losses of table 2": {50, 51.5}, "the losses of table 3": {55, 52}, "the losses for adjacent quads": {55, 52},
	} {
		in := runText(t, withLoop+"Scenario: s\nGiven an NPSL of 1 dB and an FPSL of 2 dB\nAnd "+step+"\n"+asksRate)[0].Want.In
		if got := [2]float64{in.Number("npsl_db"), in.Number("fpsl_db")}; got != want {
			t.Errorf("%s: %v", step, got)
		}
	}
}

func TestTheRecordHasWhatTheReferenceGives(t *testing.T) {
	check := runText(t, "Feature: f\nScenario: s\n"+loopSteps+rateStep+"Then the rate agrees with the reference")[0]
	if !check.FromReference || check.Want.Out["rate_bps"] != 320e3 || "When "+check.When+"\n" != rateStep {
		t.Errorf("%v from %q", check.Want.Out, check.When)
	}
}

func TestAScenariosWrongFigureIsNotBlamedOnTheProgram(t *testing.T) {
	for _, c := range []struct {
		figure   string
		answerDB float64
		isRight  bool
		note     string
	}{
		{figure: "13 dB", answerDB: 12.75, isRight: true, note: "figure is wrong. The method gives 12.75 dB"},
		{figure: "12.75 dB within 0 dB", answerDB: 12.75001, isRight: true, note: "allows less than the method"},
		{figure: "13 dB", answerDB: 14, note: "both this answer and the scenario's figure are wrong"},
		{figure: "12.75 dB", answerDB: 14},
	} {
		implementation := protocol.Formulas{SNRGap: func(_, _ float64) (float64, error) { return c.answerDB, nil }}
		check := runLoaded(t, implementation, mustLoad(t, "Feature: f\nScenario: s\n"+gapSteps+"Then the gap is "+c.figure))[0]
		_, note, _ := strings.Cut(check.String(), "\nnote")
		hasItsNote := strings.Contains(note, c.note) && (note == "") == (c.note == "")
		if check.Outcome != Failed || check.Reference.Accepts(check.Got) != c.isRight || !hasItsNote {
			t.Errorf("%v for %s: %s\n%s", c.answerDB, c.figure, check.Outcome, check)
		}
	}
}

// Whatever a file holds, it is refused at a line of it, or else every check has a right answer and can be reported.
func FuzzLoad(f *testing.F) {
	for _, p := range Phrases("en") {
		f.Add("Feature: f\n" + p.Scenario)
	}
	for _, p := range Phrases("ja") {
		f.Add("# language: ja\n機能: f\n" + p.Scenario)
	}
	f.Add("Feature: f\nGvien a\nRule: r\nBackground:\n* a line of <a>\nScenario: s\n" + rateStep + "Examples:\n|a|\n|1 m|")
	placed := regexp.MustCompile(`^my.feature:([1-9]\d*:| .*limit)`)
	f.Fuzz(func(t *testing.T, text string) {
		loaded, err := load(t, text)
		if err != nil {
			if !placed.MatchString(err.Error()) || strings.Contains(err.Error(), "could not be run") {
				t.Error(err)
			}
			return
		}
		checks := runLoaded(t, golden.Reference(), loaded)
		if len(checks) == 0 {
			t.Error("nothing was checked")
		}
		for _, check := range checks {
			_, err := json.Marshal(check)
			if err != nil || check.Err != nil || check.FromReference && check.Outcome != Passed {
				t.Errorf("%v\n%s", err, check)
			}
		}
	})
}

func TestAStatementAfterTheLossesWereReadChecksThem(t *testing.T) {
	checks := runText(t, `# language: ja
機能: f
シナリオ: s
もし 収容制限なしの場合の多重漏話減衰量を読み取る
かつ NPSL は 50 dB である
かつ FPSL は 52 dB である
`)
	if len(checks) != 2 || checks[0].Outcome != Passed || checks[1].Outcome != Failed {
		t.Error(checks)
	}
}
