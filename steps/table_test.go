package steps

import (
	"errors"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/linedata"
)

func flatCurve(value float64) reference.Curve {
	return linedata.Sample("any name", func(float64) float64 { return value })
}

func TestTheReaderIsToldWhichCurveAndBandAQuestionNeeds(t *testing.T) {
	var asked []Table
	loaded, err := Load(t.Context(), Source{
		Root: "mine",
		Files: filesOf(map[string]string{"a/my.feature": "Feature: f\nScenario: s\n" + loopSteps + `
And the cable loses as in the table "..\data\ケーブル１.csv"
And ISDN transmits as in the column "PSD" of the table "mask.xlsx#ISDN", lowered by 10 dB
When ISDN's upstream SNR is calculated
` + agrees + rateStep + agrees + rateStep + agrees}),
		ReadTable: func(table Table) (reference.Curve, error) {
			asked = append(asked, table)
			return flatCurve(1e-6), nil
		},
	})
	if err != nil {
		t.Fatal(err)
	}
	want := []Table{
		{Path: "mine/data/ケーブル１.csv", Field: "cable", ToHz: 320e3},
		{Path: "mine/a/mask.xlsx#ISDN", Column: "PSD", Field: "signal", ToHz: 320e3},
		{Path: "mine/data/ケーブル１.csv", Field: "cable", FromHz: 33 * 4312.5, ToHz: 255 * 4312.5},
	}
	if diff := cmp.Diff(want, asked); diff != "" {
		t.Error(diff)
	}
	if got := runLoaded(t, golden.Reference(), loaded)[0].Want.In.Curve("signal").Values[9]; got != 1e-7 {
		t.Errorf("the lowered spectrum is %v W/Hz", got)
	}
}

func TestTablesOfOneNameShareAnIDOnlyIfTheyShareTheirValues(t *testing.T) {
	text := "Feature: f\nScenario: s\n" + loopSteps + "And the cable loses as in the table \"pe-0.4\"\n" + rateStep + agrees
	lossOf := map[string]float64{"a/pe-0.4": 10, "b/pe-0.4": 10, "c/pe-0.4": 11}
	loaded, err := Load(t.Context(), Source{
		Files:     filesOf(map[string]string{"a/my.feature": text, "b/my.feature": text, "c/my.feature": text}),
		ReadTable: func(table Table) (reference.Curve, error) { return flatCurve(lossOf[table.Path]), nil },
	})
	if err != nil {
		t.Fatal(err)
	}
	checks := runLoaded(t, golden.Reference(), loaded)
	a, b, c := checks[0].Want, checks[1].Want, checks[2].Want
	if a.ID != b.ID || a.ID == c.ID || checks[2].Outcome != Passed {
		t.Errorf("the ids are %s, %s and %s", a.ID, b.ID, c.ID)
	}
	if name := a.In.Curve("cable").Name; !strings.HasPrefix(name, "pe-0.4@") || name == c.In.Curve("cable").Name {
		t.Errorf("the cable is named %s", name)
	}
}

func TestAFaultyTableIsPlacedAtItsStep(t *testing.T) {
	for curve, want := range map[string]string{
		`as in the table "broken.csv"`:             "my.feature:8: broken.csv:4: not a number",
		`as in the table "negative.csv"`:           "my.feature:8: the method does not allow this value: cable.values[0]",
		`as in the table "/data/a.csv"`:            "my.feature:8: name the table from the feature file's folder",
		`as in the table "a.csv", lowered by 1 dB`: "my.feature:8: only a spectrum can be lowered",
	} {
		text := "Feature: f\nScenario: s\n" + loopSteps + "And the cable loses " + curve + "\n" + rateStep + agrees
		_, err := Load(t.Context(), Source{
			Files: filesOf(map[string]string{"my.feature": text}),
			ReadTable: func(table Table) (reference.Curve, error) {
				if table.Path == "broken.csv" {
					return reference.Curve{}, errors.New("broken.csv:4: not a number")
				}
				return flatCurve(-1), nil
			},
		})
		if err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%s: %v", curve, err)
		}
	}
}

func TestATablesNameIsKeptAsItIsWritten(t *testing.T) {
	for written, want := range map[string]string{
		"ケーブル（新）.csv":    "ケーブル（新）.csv",
		"ｹｰﾌﾞﾙ「新」 ２.csv": "ｹｰﾌﾞﾙ「新」 ２.csv",
		"のの.csv":         "のの.csv",
		`data\new.csv`:   "data/new.csv",
		"線（新）.xlsx#表１!A2:C=周波数（kHz）||loss (dB/km) ../a": "線（新）.xlsx#表１!A2:C=周波数（kHz）||loss (dB/km) ../a",
		"ｐｌａｉｎ.csv": "plain.csv", // there is only the plain one
	} {
		examples := "|file|\n|" + strings.ReplaceAll(written, "|", `\|`) + "|"
		for _, text := range []string{
			withLoop + "Scenario: s\nGiven the cable loses as in the table \"" + written + "\"\n" + asksRate,
			withLoop + "Scenario: s\nGiven the cable loses as in the table \"<file>\"\n" + asksRate + "Examples:\n" + examples,
			withLoopJapanese + "シナリオ: s\n前提 ケーブルの減衰特性を表「" + written + "」の値とする\n" + asksRateJapanese,
			withLoopJapanese + "シナリオ: s\n前提 ケーブルの減衰特性を表「＜ｆｉｌｅ＞」の値とする\n" + asksRateJapanese + "例:\n" + examples,
		} {
			_, err := Load(t.Context(), Source{
				Files: filesOf(map[string]string{"my.feature": text}),
				ReadTable: func(table Table) (reference.Curve, error) {
					if table.Path != want {
						return reference.Curve{}, errors.New("there is no " + table.Path)
					}
					return flatCurve(10), nil
				},
			})
			if err != nil {
				t.Errorf("%v\nin:\n%s", err, text)
			}
		}
	}
}

func TestWithoutAReaderATableIsReadFromTheSourcesFiles(t *testing.T) {
	loaded, err := Load(t.Context(), Source{Root: "mine", Files: filesOf(map[string]string{
		"a/my.feature": withLoop + "Scenario: s\nGiven the cable loses as in the table \"../cable.csv\"\n" + asksRate,
		"cable.csv":    "frequency (kHz),loss (dB/km)\n0,7\n1104,7\n",
	})})
	if err != nil {
		t.Fatal(err)
	}
	if got := runLoaded(t, golden.Reference(), loaded)[0].Want.In.Curve("cable").Values[100]; got != 7 {
		t.Errorf("the cable loses %v dB/km", got)
	}
}
