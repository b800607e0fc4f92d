package phrase

import (
	"maps"
	"slices"
	"testing"

	"github.com/dslconform/dslconform/golden/protocol"
)

func TestEachExampleFitsItsOwnPhraseAndNoOther(t *testing.T) {
	for _, p := range All() {
		for _, language := range []Language{English, Japanese} {
			example := p.Example(language)
			for _, other := range All() {
				if _, fits := other.match(language.canonical(example), language); fits != (other == p) {
					t.Errorf("%q and %q: fits is %v", example, other.Labelled(language), fits)
				}
			}
			if step, _ := Match(example); !step.WellFormed || !maps.Equal(step.Parts, p.example) {
				t.Errorf("%q is read as %v", example, step.Parts)
			}
		}
	}
}

func TestEveryInputAndOutputCanBeSpokenOf(t *testing.T) {
	for _, op := range protocol.Operations() {
		spoken := Asking(op.Name).Inputs()
		for _, given := range Givens(op) {
			spoken = append(spoken, given.Inputs()...)
		}
		for _, field := range op.In {
			isSpoken := slices.ContainsFunc(spoken, func(f protocol.Field) bool { return f.Name == field.Name })
			if field.Name != "disturber.name" && (!isSpoken || slotNamed(field.Name).label[Japanese] == "") {
				t.Errorf("%s of %s has no phrase or no label", field.Name, op.Name)
			}
			for _, choice := range Choices(field) {
				if words[choice][Japanese] == "" {
					t.Errorf("%v has no word", choice)
				}
			}
		}
		for _, field := range op.Out {
			if field.Kind != protocol.Flag && Noun(field.Name) == "" {
				t.Errorf("%s has no noun", field.Name)
			}
		}
	}
}

func TestValuesAreThoseOfThePhrasesOperation(t *testing.T) {
	got := Asking(protocol.OpAnnexCRate).Values(English)
	if !slices.Equal(got, []string{"<annex>: Annex C DBM | Annex C FBM", "<bits>: a number in bits"}) {
		t.Error(got)
	}
}

func TestToJapanese(t *testing.T) {
	for english, want := range map[string]string{
		"a line of 3 km":                       "線路長を 3 km とする",
		"the rate is <G.992.1 down> kbit/s":    "伝送速度は <G.992.1 down> kbit/s である",
		"the noise is added up for <receiver>": "<receiver> が受ける雑音を計算する",
		"the load is 2 bits or 3 bits":         "搭載ビット数は 2 ビットまたは 3 ビットである",
		"ISDN transmits a curve through -140 dBm/Hz at tone <a>, <b> at tone 7": "ISDN の送信スペクトル密度を" +
			"サブキャリア <a> の -140 dBm/Hz、サブキャリア 7 の <b> を結ぶ折れ線とする",
		`ISDN transmits as in the column "a b" of the table "c、d.csv", lowered by 3 dB`: "ISDN の送信スペクトル密度を" +
			"表「c、d.csv」の列「a b」の値より 3 dB 低い値とする",
		"upstream":               "上り",
		"Annex C's NEXT symbols": "Annex C の NEXT シンボル",
		"1 bit":                  "1 ビット",
		"15e-12 W/Hz":            "15e-12 W/Hz",
		"a flat 3 dB/km":         "全帯域で 3 dB/km",
	} {
		got, ok := ToJapanese(english)
		if got != want || !ok {
			t.Errorf("%s: got %q, %v", english, got, ok)
		}
		step, isStep := Match(english)
		back, _ := Match(got)
		if isStep && step.Placeholder() == "" && !maps.Equal(step.Parts, back.Parts) {
			t.Errorf("%s is read back as %v", got, back.Parts)
		}
	}
	for _, prose := range []string{"", "Under 2 is nothing", "the cable loses a lot"} {
		if got, ok := ToJapanese(prose); ok || got != prose {
			t.Errorf("%q became %q", prose, got)
		}
	}
}

func TestNearest(t *testing.T) {
	for text, want := range map[string]string{
		"a lien of 3 km":                    "a line of <length>",
		"a NPSL of 47 dB":                   "an NPSL of <decibels>",
		"an FPSL off 47 dB":                 "an FPSL of <decibels>",
		`the disturber is "g992.1"`:         `the disturbers are "<name>"`,
		`the cable looses as "pe-0.4"`:      "the cable loses <curve>",
		"the disturber is TCM-ISDN":         `the disturbers are "<name>"`,
		"与干渉源はtcm-isdnとする":                  "与干渉源を「<名前>」とする",
		"the gap is computed":               "the gap is calculated",
		"the rate should be 320 kbit/s":     "the rate is <figure>",
		"the answer matches the reference":  "the answer agrees with the reference",
		"the upstream SNR is calculated":    "ISDN's upstream SNR is calculated",
		"the rate of G.992.2 is calculated": "the <direction> rate of G.992.2 <annex> is calculated",
		"線路長は 3 km とする":                     "線路長を <長さ> とする",
		"伝送速度は 320 kbit/s となる":              "伝送速度は <値> である",
	} {
		if got := Nearest(text, AnyRole); got.Text != want {
			t.Errorf("%s: got %q", text, got.Text)
		}
	}
}

func TestNearestPrefersThePhrasesOfTheStepsKeyword(t *testing.T) {
	for text, want := range map[string]string{
		"NPSL is 47 dB":         "an NPSL of <decibels>",
		"the FPSL is 47 dB":     "an FPSL of <decibels>",
		"the line is 3 km long": "a line of <length>",
		"近端漏話減衰量が 47 dB である":    "多重近端漏話減衰量を <デシベル値> とする",
	} {
		if got := Nearest(text, Given); got.Text != want {
			t.Errorf("%s: got %q", text, got.Text)
		}
	}
}
