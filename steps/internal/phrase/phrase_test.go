package phrase

import (
	"maps"
	"regexp"
	"slices"
	"strings"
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
			if step, _ := Match(example, AnyRole); !step.WellFormed || !maps.Equal(step.Parts, p.example) {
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
		step, isStep := Match(english, AnyRole)
		back, _ := Match(got, AnyRole)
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

// wordings pairs what people write with the phrase that it means.
var wordings = map[string]string{
	"線路長は2kmである":                         "a line of 2 km",
	"線路長が　２．５　ｋｍ　とする。":                   "a line of 2.5 km",
	"ＮＰＳＬは４７ｄＢです":                        "an NPSL of 47 dB",
	"NPSLを50dB、FPSLは51.5dBとする":           "an NPSL of 50 dB and an FPSL of 51.5 dB",
	"ケーブル減衰特性は「pe-0.4」である":               `the cable loses as "pe-0.4"`,
	"与干渉源は「ADSLの上り」である":                  `the disturbers are "ADSLの上り"`,
	"漏話はISDNと同期しない":                      "the crosstalk is not synchronous with ISDN",
	"収容条件は隣接カッドである":                      "the losses for placement in adjacent quads",
	"収容条件を収容制限無とする":                      "the losses for unrestricted placement",
	"収容条件を表3とする":                         "the losses of table 3",
	"表２の漏話減衰量を用いる":                       "the losses of table 2",
	"The losses of Table 3.":             "the losses of table 3",
	"ISDNの上りSNRを計算する":                    "ISDN's upstream SNR is calculated",
	"isdn’s  Upstream snr is calculated": "ISDN's upstream SNR is calculated",
	"G.992.1 Annex C DBMの下りの伝送速度を求める":    "the downstream rate of G.992.1 Annex C DBM is calculated",
	"g.992.2のannex a上り伝送速度を計算する":         "the upstream rate of G.992.2 Annex A is calculated",
	"伝送速度は1.5Mbps以上である":                  "the rate is at least 1.5 Mbps",
	"SNRが30dB以下である":                      "the SNR is at most 30 dB",
	"the line is 2 km long":              "a line of 2 km",
	"a 3 km line":                        "a line of 3 km",
	"NPSL is 47 dB":                      "an NPSL of 47 dB",
	"the FPSL is 47 dB":                  "an FPSL of 47 dB",
	`the disturber is "g992.1"`:          `the disturbers are "g992.1"`,
	"I calculate ISDN's upstream SNR":    "ISDN's upstream SNR is calculated",
	"the gap is computed":                "the gap is calculated",
	"the rate should be at least 1 Mbps": "the rate is at least 1 Mbps",
	"ケーブルは「pe-0.4」である":                   `the cable is "pe-0.4"`,
	"速度は1Mbps以上であること":                    "the rate is at least 1 Mbps",
	"ギャップを計算すると":                         "the gap is calculated",
	"ギャップは12.75dBになる":                    "the gap is 12.75 dB",
	"ISDNは不適合である":                        "it is not compatible",
}

func TestOtherWordingsAreUnderstood(t *testing.T) {
	for text, want := range wordings {
		if step, found := Match(text, Given); !found || step.Write(step.Parts, English) != want {
			t.Errorf("%s is read as %v", text, step.Parts)
		}
	}
}

// godog applies the patterns to a step as it stands, and with Strict refuses one that fits two.
func TestEachWordingFitsExactlyOnePattern(t *testing.T) {
	texts := slices.Collect(maps.Keys(wordings))
	for _, p := range All() {
		for _, language := range []Language{English, Japanese} {
			parts, _ := p.example.translate(English, language)
			for _, s := range p.in[language] {
				texts = append(texts, s.fill(parts, language))
			}
		}
	}
	for _, text := range texts {
		fitting := slices.DeleteFunc(slices.Clone(Patterns()), func(pattern *regexp.Regexp) bool { return !pattern.MatchString(text) })
		if _, found := Match(text, AnyRole); len(fitting) != 1 || !found {
			t.Errorf("%s fits %d patterns", text, len(fitting))
		}
	}
}

func TestAStatementSetsAnInputUnlessItIsAThen(t *testing.T) {
	asGiven, _ := Match("NPSL は 50 dB である", Given)
	asThen, _ := Match("NPSL は 50 dB である", Then)
	if _, setsAsThen := Match("線路長は 3 km である", Then); asGiven.Act != SetInputs || asThen.Act != ExpectFigure || setsAsThen {
		t.Error(asGiven.Act, asThen.Act, setsAsThen)
	}
}

func TestTheNearestPhraseIsAboutTheSameQuantity(t *testing.T) {
	for _, c := range []struct {
		role          Role
		text, example string
	}{
		{Then, "the rate should exceed 1.5 Mbps", "the rate is "},
		{Then, "the speed is over 1 Mbit/s", "the rate is "},
		{Then, "we get 320 kbps", "the rate is "},
		{Then, "the SNR should be 30 dB", "the SNR is "},
		{Then, "速度は1.5Mbpsを超える", "伝送速度は "},
		{Then, "下りは320kbpsになる", "伝送速度は "},
		{Then, "SN比は26.46dB未満である", "SNR は "},
		{Then, "the rate is above 300 kbps", "the rate is at least"},
		{Then, "the rate is less than 1 Mbps", "the rate is at most"},
		{Then, "伝送速度が1Mbps未満である", "伝送速度は 400 kbit/s 以下"},
		{Given, "table 3", "the losses of table 3"},
		{Then, "ISDNは適合する", "判定は適合"},
		{Given, "ケーブルを0.4mm PEとする", "ケーブルを「"},
		{Given, "距離を3kmとする", "線路長を"},
		{Given, "マージンを6dBとする", "コーディングゲインを"},
		{Given, "同一カッド収容とする", "収容条件を"},
		{Given, "a far-end loss of 51.5 dB", "an FPSL of"},
		{Given, "the distance is 3 km", "a line of"},
		{Given, "the margin is 6 dB", "a coding gain of"},
		{Given, "a 0.4 mm PE cable", "the cable is"},
		{When, "I compute the upstream speed", "the upstream rate of"},
		{When, "上りのSN比を調べる", "ISDN の上りの SNR"},
	} {
		if got := Nearest(c.text, c.role); !strings.HasPrefix(got.Example, c.example) {
			t.Errorf("%s: got %q, as in %q", c.text, got.Text, got.Example)
		}
	}
}
