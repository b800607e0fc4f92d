package steps

import (
	"fmt"
	"strings"
	"testing"
	"testing/fstest"
)

func wantFault(t *testing.T, text, want string) {
	t.Helper()
	_, err := load(t, text)
	if err == nil {
		t.Errorf("no fault, but want %q, in:\n%.500s", want, text)
		return
	}
	place, cause, _ := strings.Cut(want, ": ")
	for _, fault := range strings.Split(err.Error(), "my.feature:") {
		if strings.HasPrefix(fault, place+": ") && strings.Contains(fault, cause) {
			return
		}
	}
	t.Errorf("got:  %v\nwant: %s\nin:\n%.500s", err, want, text)
}

// The steps begin on line 3.
func TestFaultyStepsAreFoundWithTheirLines(t *testing.T) {
	const isdn = loopSteps + "And ISDN transmits nothing\nWhen ISDN's upstream SNR is calculated\n"
	for steps, want := range map[string]string{
		"Given an NPSL near 47 dB":      "3: nearest phrase: an NPSL of",
		"And the margin is 6 dB":        "3: nearest phrase: a coding gain of",
		"Given a pony":                  `3: unknown step "a pony"`,
		"Given a lien of 3 km":          "3: nearest phrase: a line of <length>",
		"Given a line of 1,500 m":       "3: nearest phrase: a line of <length>",
		"Given a line of 10³ m":         "3: unknown step",
		"Given 線路長を 1 0 km とする":         "3: nearest phrase: 線路長を <長さ> とする",
		"Given a line of 3 kHz":         `3: its unit is "m" or "km"`,
		"Given a line of 3":             `3: its unit is "m" or "km"`,
		"Given a line of 1e999 m":       "3: too large",
		"Given a line of 1e308 km":      "3: too large",
		"Given a line of <length>":      "3: <length> has no value",
		"Given a pony\nAnd a line of 3": "4: its unit is",

		"Given 5 disturbers at 47 dB NPSL":                                           "3: for a loss of your own, write: an NPSL of 47 dB",
		`Given the disturbers are "nobody"`:                                          "3: no built-in disturber",
		`Given the cable loses as "rope"`:                                            "3: no stored cable",
		`Given the cable loses as "adsl-up"`:                                         "3: no stored cable",
		`Given ISDN transmits as "pe-0.4"`:                                           "3: no stored spectrum",
		"Given the cable loses a flat 3 dBm/Hz":                                      `3: its unit is "dB/km"`,
		"Given the cable loses 3 dB/km":                                              "3: a flat <level>",
		"Given ISDN transmits a flat 1e9 dBm/Hz":                                     "3: too large",
		loopSteps + "And the cable loses as in the table \"a.csv\"\n" + rateStep:     "8: set ReadTable",
		"Given the cable loses a curve through 1 dB/km at tone 9, 2 dB/km at tone 9": "3: tones must rise",

		"When the gap is calculated\n" + agrees:                                 "3: an input is missing: snr_gap needs coding_gain_db",
		"Given a line of 1 km\n" + rateStep + agrees:                            "4: \n  Given an NPSL of 50 dB",
		"Given a line of 2 km\n" + rateStep:                                     "4: needs cable, npsl_db, fpsl_db, disturber;",
		"When the tones of Annex A carry 2.5 bits in all":                       "3: it is a whole number",
		"When the tones of Annex A carry -2 bits in all\n" + agrees:             "3: does not allow this value",
		loopSteps + "And a line of -1 km\n" + rateStep + agrees:                 "8: does not allow this value: length_m must be",
		loopSteps + "And the cable loses a flat -1 dB/km\n" + rateStep + agrees: "8: does not allow this value",
		isdn + agrees: "8: does not allow this value",

		"":                           "2: this scenario checks nothing",
		"Given a line of 1 km":       "2: this scenario checks nothing",
		agrees:                       "3: a When step is missing",
		gapSteps:                     "4: a Then step is missing",
		gapSteps + gapSteps + agrees: "4: a Then step is missing",
		loopSteps + rateStep + "And an NPSL of 47 dB\n" + agrees:          "9: no effect, since it comes after the When",
		loopSteps + rateStep + agrees + "And an NPSL of 47 dB":            "10: no effect, since it comes after the When",
		loopSteps + "And an attenuation of 9 dB/km\n" + rateStep + agrees: "8: no effect: it is for a single formula",

		gapSteps + "Then the rate is 1 bit/s":                         "5: gives no rate, but the gap",
		gapSteps + "Then it is compatible":                            "5: gives no verdict",
		gapSteps + "Then the gap is 1 dB within 1 kHz":                "5: is no tolerance",
		gapSteps + "Then the gap is 1 dB within -1 dB":                "5: is no tolerance",
		gapSteps + "Then the gap is between 2 dB and 1 dB":            "5: put the lower one first",
		gapSteps + "Then the gap is 1 dB or 2 dB":                     "5: only a whole number",
		`Then every golden vector of this clause for "filter" is met`: "3: needs a tag",

		"Given a line of <d>\nExamples:\n| d |\n| 1 km |\n| 2 |":    "3: with the examples on line 7: length_m cannot",
		gapSteps + agrees + "Examples:\n| d |":                      "6: these examples check nothing",
		gapSteps + agrees + "Examples:\n| d |\n| 1 m |":             "7: no step uses these examples",
		"Given a line of <d>\nExamples:\n| d | d |\n| 1 m | 2 m |":  "5: two columns",
		"Given a line of <d>\nExamples:\n| d |\n| 1 m | 2 m":        "6: outside the table",
		"Given a line of <d>\nExamples:\n| d |\n| 1 m | 2 m |":      "6: different numbers of cells",
		"Given a line of <d>\nExamples:\n| d | e |\n| <e><e> | 2 |": "6: holds a placeholder",
		"Given a line of <d>\n| d |\n| 1 m |":                       `4: is the line "Examples:" missing`,
		gapSteps + "\"\"\"\n" + agrees + "\"\"\"":                   "5: no step takes a block of text",
	} {
		wantFault(t, "Feature: f\nScenario: s\n"+steps+"\n", want)
	}
}

func TestMistypedKeywordsAreFound(t *testing.T) {
	const (
		sound         = gapSteps + agrees
		scenario      = "Scenario: t\n" + sound
		japanese      = "# language: ja\n機能: f\n"
		soundJapanese = "もし ビット量 3 ビットに切り捨てを適用する\nならば 結果は参照実装と一致する\n"
	)
	for text, want := range map[string]string{
		"Feature: f\nScenario: s\nGvien a line of 1 km\n" + sound:                      `3: (the nearest is "Given")`,
		"Feature: f\nScenario: s\ngiven a line of <length>\n" + sound:                  "3: would not run",
		"Feature: f\nScenario: s\nGiven: a line of 1 km\n" + sound:                     "3: would not run",
		"Feature: f\nScenario: s\nGivena line of 1 km\n" + sound:                       "3: would not run",
		"Feature: f\nScenario: s\na line of 1 km\n" + sound:                            "3: would not run",
		"Feature: f\nScenario: s\nAssuming a line of 1 km\n" + sound:                   "3: would not run",
		"Feature: f\nScenario: s\n- a line of 1 km\n" + sound:                          "3: would not run",
		"Feature: f\nScenario: s\nGivn an NPSL off 47 dB\n" + sound:                    "3: would not run",
		"Feature: f\nScenario: s\nGivn the line is 3 km long\n" + sound:                "3: would not run",
		"Feature: f\nScenario: s\nNote: so.\n\n# c\nAdn a line of 1 km\n" + sound:      "6: would not run",
		"Feature: f\nScenario: s\n前提 線路長を 1 km とする\n" + sound:                          "3: # language: ja",
		"Feature: f\nBackground:\nGivne a line of 1 km\n" + scenario:                   "3: would not run",
		"Feature: f\nBackgruond:\nGiven a line of 1 km\n" + scenario:                   `2: (the nearest is "Background:")`,
		"Feature: f\nScenaro: s\n" + sound + scenario:                                  `2: (the nearest is "Scenario:")`,
		"Feature: f\nScenario s\n" + sound + scenario:                                  "2: the steps under it would not run",
		"Feature: f\nScenaro: s\nGiven a pony\n" + scenario:                            "2: the steps under it would not run",
		"Feature: f\nRule: r\nscenario: s\n" + sound + scenario:                        "3: the steps under it would not run",
		"Feature: f\n" + sound + scenario:                                              `2: no "Scenario:" line`,
		"Feature: f\n" + scenario + "Scenaro: s\n" + sound:                             `6: (the nearest is "Scenario:")`,
		"Feature: f\nScenario: s\n" + gapSteps + "Thne the gap is 1 dB\n":              `5: (the nearest is "Then")`,
		"Feature: f\n" + scenario + "Background:\n":                                    "6: cannot stand here",
		"Feature: f\n" + scenario + "Examples:\nScenaro: s\n" + sound + "| a |\n| 1 |": "7: would not run",
		japanese + "シナリオ: s\n前堤 線路長を 1 km とする\n" + soundJapanese:                       `4: (the nearest is "前提")`,
		japanese + "シナリオ: s\n前堤線路長を1kmとする\n" + soundJapanese:                           "4: would not run",
		japanese + "シナリオ: s\nGiven a line of 1 km\n" + soundJapanese:                   "4: has an English keyword",
		japanese + "シナリヲ: s\n" + soundJapanese + "シナリオ: t\n" + soundJapanese:           `3: (the nearest is "シナリオ:")`,
		"機能: f\nシナリオ: s\n" + soundJapanese:                                             "1: # language: ja",
		"# language: jp\nFeature: f\n" + scenario:                                      "1: Language not supported",
		scenario: `1: a line that begins "Feature:"`,
		"":       "1: this file checks nothing",
		"PK\x03\x04\x14\x00\x06\x00\x08\x00\x01\x02\x03\x04\x05\x06\x07\x08": "1: not a text file",
		"# only a comment":                    "1: this file checks nothing",
		"Feature: f\nBackground:\n" + sound:   "1: this file checks nothing",
		"Feature: f\n" + scenario + "Rule: r": "6: this rule checks nothing",
		"Feature: f\n" + scenario + "@tag":    "6: ends",
	} {
		wantFault(t, text, want)
	}
}

func TestATagForNoClauseIsAFault(t *testing.T) {
	const scenario = "Scenario: s\n" + gapSteps + agrees
	wantFault(t, "@clause-9.9\nFeature: f\n"+scenario, `1: the tag "@clause-9.9" names no clause; the clauses are 1.1 `)
	wantFault(t, "Feature: f\n@mine\n@clause-2.1 @clause-4\n"+scenario, `3: the tag "@clause-4" names no clause`)
	mustLoad(t, "@mine @clauses\nFeature: f\n@clause-2.1\n"+scenario)
}

func TestProseIsLeftAlone(t *testing.T) {
	mustLoad(t, `Feature: f
  Role: reviewer
  Given that the cable is old, we ask what happens when the losses fall.
  When the line is long, the rate falls.
  Example values come from the 2003 text.
  And so on.
  | a table | in prose |
  The cable loses more at high frequencies.
Scenario: s
  Note: the gap is 12.75 dB
  By hand: the gap is 12.75 dB
  The gap is calculated as in clause 1.4.
  An old margin of 6 dB is assumed.
`+gapSteps+agrees)
	mustLoad(t, `# language: ja
機能: f
  前提条件は表 2 のとおり。
  ただし、線路長は 3 km までを考える。
シナリオ: s
  注: 搭載ビット数は 3 ビットである
  もし ビット量 3 ビットに切り捨てを適用する
  ならば 結果は参照実装と一致する
`)
}

func TestEveryFilesFaultsAreListedOnceEach(t *testing.T) {
	_, err := Load(t.Context(), Source{Files: filesOf(map[string]string{
		"a.feature": "Feature: f\nBackground:\nGiven a line of 1\nScenario: s\n" + gapSteps + agrees + "Scenario: t\n" + rateStep,
		"b.feature": "Feature: f",
	})})
	const want = `a.feature:3: length_m cannot be "1": its unit is "m" or "km"
b.feature:1: this file checks nothing: it has no scenario`
	if err == nil || err.Error() != want {
		t.Error(err)
	}
}

func TestWhatCannotBeReadOrIsPastALimitIsRefused(t *testing.T) {
	one := func(text string) Source { return Source{Files: filesOf(map[string]string{"a.feature": text})} }
	outline := func(steps, cell string, rows int) Source {
		return one("Feature: f\nScenario Outline: s\n" + steps + "Examples:\n| a |\n" + strings.Repeat("|"+cell+"|\n", rows))
	}
	many := fstest.MapFS{}
	for i := range maxFiles + 1 {
		many[fmt.Sprint(i, ".feature")] = &fstest.MapFile{}
	}
	const sweep = "@clause-4.4\nScenario: s\nThen every golden vector of this clause for \"annex_a_rate\" is met\n"
	for want, source := range map[string]Source{
		"has no Files":                   {},
		"mine/gone: file does not exist": {Files: fstest.MapFS{}, Root: "mine", Path: "gone"},
		"no file named *.feature":        {Files: filesOf(map[string]string{"a.txt": ""})},
		"limit of 1000 feature files":    {Files: many},
		"limit of 100 tags":              one(strings.Repeat("@a ", 101) + "\nFeature: f"),
		"limit of 1 MiB":                 one(strings.Repeat("#\n", maxFileBytes)),
		"limit of 10000 characters":      one("Feature: " + strings.Repeat("f", 70_000)),
		"limit of 100000 steps":          outline(strings.Repeat(agrees, 1000), "1", 101),
		"limit of 16 MiB":                outline("Given "+strings.Repeat("<a>", 3000)+"\n", strings.Repeat("1", 9000), 1),
		"limit of 20000 answers":         one("Feature: f\n" + strings.Repeat(sweep, 1500)),
	} {
		if _, err := Load(t.Context(), source); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %.300v, want %q", err, want)
		}
	}
}
