package steps

import (
	"fmt"
	"strings"
	"testing"

	"github.com/dslconform/dslconform/golden"
)

// The Background is on lines 2 to 7, so a scenario's heading is on line 8.
const (
	withLoop         = "Feature: f\nBackground:\n" + loopSteps
	withLoopJapanese = `# language: ja
機能: f
背景:
前提 線路長を 3 km とする
かつ ケーブルの減衰特性を「pe-0.4」とする
かつ 収容条件を収容制限なしとする
かつ 与干渉源を「tcm-isdn」とする
`
	asksRate         = rateStep + agrees
	asksRateJapanese = "もし G.992.1 Annex A の下り伝送速度を計算する\nならば 結果は参照実装と一致する\n"
	ownMask          = "And downstream they transmit a flat -40 dBm/Hz\nAnd upstream they transmit nothing\n"
	ownTermination   = "And disturbers that are terminated in 100 ohm and not synchronous with ISDN\n"
)

// wantNotes takes each note of the last scenario as "line: a part of its text".
func wantNotes(t *testing.T, text string, want ...string) {
	t.Helper()
	scenarios, _ := Run(t.Context(), golden.Reference(), Options{Features: mustLoad(t, text)})
	notes := scenarios[len(scenarios)-1].Notes
	isAsWanted := len(notes) == len(want)
	for i := 0; isAsWanted && i < len(want); i++ {
		line, part, _ := strings.Cut(want[i], ": ")
		isAsWanted = strings.HasPrefix(notes[i].String(), "my.feature:"+line+": ") && strings.Contains(notes[i].String(), part)
	}
	if !isAsWanted {
		t.Errorf("got:  %q\nwant: %q\nin:\n%s", notes, want, text)
	}
}

func TestAColumnThatNoStepUsesIsNoted(t *testing.T) {
	const outline = withLoop + "Scenario Outline: <npsl>\nGiven a line of <km> km\n" + asksRate + "Examples:\n"
	wantNotes(t, outline+"| km | npsl | expected |\n| 3 | 20 | fails |", `13: column "npsl"`, `13: column "expected"`)
	wantNotes(t, outline+"| km | Note | 備考 | empty |\n| 3 | usual | 標準 | |")
	wantNotes(t, outline+"| km | npsl |\n| 3 | 20 |\nExamples:\n| ｋｍ |\n| ４ |")
}

func TestAGivenThatIsReplacedBeforeItIsUsedIsNoted(t *testing.T) {
	const scenario = withLoop + "Scenario: s\n"
	wantNotes(t, scenario+"Given a line of 1 km\nAnd a line of 2 km\n"+asksRate, `9: The later step "a line of 2 km" replaces it`)
	wantNotes(t, scenario+ownMask+ownTermination+"And the disturbers are \"g992.1-fbm\"\n"+asksRate,
		"9: downstream", "10: upstream", "11: terminated")
	wantNotes(t, scenario+"Given an NPSL of 47 dB\nAnd the losses of table 3\n"+asksRate, "9: has no effect")
	wantNotes(t, scenario+"Given an NPSL of 47 dB and an FPSL of 50 dB\nAnd an FPSL of 49 dB\n"+asksRate, "9: the value of fpsl_db")
	wantNotes(t, withLoop+"And an NPSL of 47 dB\nScenario: s\n"+asksRate, `5: "an NPSL of 50 dB" has no effect`)
	wantNotes(t, withLoop+ownMask+ownTermination+"Scenario: s\nGiven the disturbers are \"g992.1-fbm\"\n"+asksRate,
		"7: tcm-isdn", "8: downstream", "9: upstream", "10: terminated")

	// These are meant.
	wantNotes(t, scenario+"Given a line of 1 km\nAnd the disturbers are \"g992.1\"\nAnd the losses of table 3\n"+asksRate)
	wantNotes(t, withLoop+"Rule: r\nBackground:\nGiven a line of 1 km\nScenario: s\nGiven a line of 2 km\n"+asksRate)
	wantNotes(t, scenario+"Given a line of 1 km\n"+asksRate+"Given a line of 2 km\n"+asksRate)
	wantNotes(t, scenario+"Given the losses of table 3\nAnd an NPSL of 47 dB\n"+asksRate)
	wantNotes(t, scenario+"Given a line of 1 km\nAnd a line of 1000 m\n"+asksRate)
}

func TestAGivenThatNoQuestionTakesIsNoted(t *testing.T) {
	const both = withLoop + "And a coding gain of 3 dB and a margin of 12 dB\n"
	const gap, rate = "Scenario: gap\nWhen the gap is calculated\n" + agrees, "Scenario: rate\n" + asksRate
	wantNotes(t, both+gap+rate, "8: adsl_rate takes no such input")
	wantNotes(t, withLoop+"@clause-1.4\nScenario: s\nThen every golden vector of this clause for \"SNR_GAP\" is met")
	wantNotes(t, both+rate+gap, "3: lines 3, 4, 5, 6 and 7 have no effect")
	wantNotes(t, withLoop+"Scenario: s\nGiven ISDN transmits as \"tcm-isdn\"\n"+asksRate, "9: No When step after it takes that input")
}

func TestOwnSpectraWithTheRestOfANamedDisturberAreNoted(t *testing.T) {
	const scenario = withLoop + "Scenario: s\n"
	wantNotes(t, scenario+ownMask+asksRate+asksRate, `9: "tcm-isdn". They keep their impedance (110 Ω) and their timing (synchronous).`)
	wantNotes(t, scenario+ownTermination+"And upstream they transmit nothing\n"+asksRate, "10: They keep their downstream spectrum.")
	wantNotes(t, scenario+ownMask+ownTermination+asksRate)
	wantNotes(t, scenario+ownTermination+asksRate)
}

func TestALineThatPlainlyGivesAnotherInputIsAFault(t *testing.T) {
	for _, line := range []string{
		"With NPSL 20 dB", "NPSL = 20", "NPSL: 20 dB", "Assume a 5 km line.", "- length 5000 m", "at 4 km, 20 dB FPSL", "Gvien the losses of table 3",
		"The NPSL is 47 dB.", "Disturbers: g992.1-fbm", "Cable: AWG26", "the losses of table 3", "Using adjacent quads", "Using a 5-km line",
		`The cable is "awg26".`,
	} {
		wantFault(t, withLoop+"Scenario: s\n"+line+"\n"+asksRate, "9: would not run")
	}
	wantFault(t, withLoop+"Scenario: s\nThe line is 5 km long.\n"+asksRate, "9: a keyword (Given, When") // "The" is no mistyped "Then"
	for _, line := range []string{
		"線路長は5kmとする。", "線路長：５ｋｍ", "距離 5km の場合", "NPSLを20dBとする", "近端漏話減衰量は 20 dB。", "収容条件は隣接カッド収容", "与干渉源はG.992.2",
	} {
		wantFault(t, withLoopJapanese+"シナリオ: s\n"+line+"\n"+asksRateJapanese, "9: would not run")
	}
}

func TestProseThatMayGiveAnInputIsNoted(t *testing.T) {
	for _, line := range []string{
		"This cable is old, and its NPSL is 20 dB or so.", "With a margin of 12 dB", "The rate is at least 1 Mbit/s.",
		"NPSL is reduced to 20 dB", "The rate at 5 km", "With 0.5 mm cable", "The disturbers are ADSL.",
		"The disturbers transmit -30 dBm/Hz", "NPSL +5 dB", "FPSL 51.5 dB at 1 km", "Use the cable paper-0.4", "The rate must be 9 Mbit/s",
	} {
		wantNotes(t, withLoop+"Scenario: s\n"+line+"\n"+asksRate, "9: is not a step")
	}
	wantNotes(t, withLoopJapanese+"シナリオ: s\n与干渉源は非同期とする。\n"+asksRateJapanese, "9: is not a step")
	wantNotes(t, withLoopJapanese+"シナリオ: s\n与干渉源の上り送信スペクトル密度はゼロである\n"+asksRateJapanese, "9: is not a step")
	wantNotes(t, strings.Replace(withLoop, "\n", "\nWith NPSL 20 dB\n", 1)+"Scenario: s\n"+asksRate, "2: is not a step")
	wantNotes(t, strings.Replace(withLoop, "\n", "\nAnd the rate should be 9 Mbit/s.\n", 1)+"Scenario: s\n"+asksRate, "2: is not a step")
	wantNotes(t, strings.Replace(withLoop, ":\n", ":\nWith a margin of 12 dB\n", 1)+"Scenario: s\n"+asksRate, "3: is not a step")
}

func TestProseThatDescribesTheStepsIsLeftAlone(t *testing.T) {
	for _, line := range []string{
		"With NPSL 50 dB", "NPSL 50 at 3000 m", "Table 2, beside TCM-ISDN.", "G.992.1 gains 6 dB, with a margin of 6 dB inside.",
		"Note: at 5 km\n  and NPSL 20 dB, it fails.", "The pairs are 0.4 mm.", "Length: 3,000 m", "G992.1", "In 2003 the length was fixed.",
		"The rate is at least 300 kbit/s.",
	} {
		wantNotes(t, withLoop+"Scenario: s\n"+line+"\n"+asksRate+"And the rate is at least 300 kbit/s")
	}
	wantNotes(t, strings.Replace(withLoop, "\n", "\nGiven the losses of table 2, we ask.\n", 1)+"Scenario: s\n"+asksRate)
	wantNotes(t, withLoopJapanese+"シナリオ: s\n線路長は3kmとする。\nG.992.1 Annex Aの下りの伝送速度を求める。\n"+asksRateJapanese)
	wantNotes(t, withLoop+"Scenario: s\nThe rate falls at 5 km.\nGiven a line of <d> km\n"+asksRate+"Examples:\n|d|\n|5|\n|4|")
}

func TestAScenariosNotesAreLimited(t *testing.T) {
	text := withLoop + "Scenario: s\n"
	for km := range 100 {
		text += fmt.Sprintf("Given a line of %d km\n", km)
	}
	scenarios, _ := Run(t.Context(), golden.Reference(), Options{Features: mustLoad(t, text+asksRate)})
	if notes := scenarios[0].Notes; len(notes) != mostNotes+1 || !strings.Contains(notes[mostNotes].String(), "more notes") {
		t.Error(notes)
	}
}
