package phrase

import (
	"slices"
	"strings"
	"sync"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
)

// words spell the inputs that are not numbers or curves.
var words = map[any]Wording{
	true:            {"synchronous with ISDN", "ISDN と同期する"},
	false:           {"not synchronous with ISDN", "ISDN と同期しない"},
	"isdn":          {"ISDN", "ISDN"},
	"annex-a":       {"Annex A", "Annex A"},
	"annex-c-next":  {"Annex C's NEXT symbols", "Annex C の NEXT シンボル"},
	"annex-c-fext":  {"Annex C's FEXT symbols", "Annex C の FEXT シンボル"},
	"a":             {"Annex A", "Annex A"},
	"c-dbm":         {"Annex C DBM", "Annex C DBM"},
	"c-fbm":         {"Annex C FBM", "Annex C FBM"},
	"g992.1":        {"G.992.1", "G.992.1"},
	"g992.2":        {"G.992.2", "G.992.2"},
	"downstream":    {"downstream", "下り"},
	"upstream":      {"upstream", "上り"},
	"unrestricted":  {"unrestricted placement", "収容制限なし"},
	"adjacent-quad": {"placement in adjacent quads", "隣接カッド収容"},
}

// noun names a numeric output, as in "Then the gap is 12.75 dB".
type noun struct {
	field     string
	wording   Wording
	low, high string // figures for an example
}

var nouns = []noun{
	{"rate_bps", Wording{"rate", "伝送速度"}, "300 kbit/s", "400 kbit/s"},
	{"snr_db", Wording{"SNR", "SNR"}, "26.46 dB", "30 dB"},
	{"noise_w_per_hz", Wording{"noise", "雑音"}, "-90 dBm/Hz", "-80 dBm/Hz"},
	{"gain", Wording{"filter's gain", "フィルタの値"}, "0.5", "0.6"},
	{"gap_db", Wording{"gap", "実効 SNR ギャップ"}, "12.75 dB", "13 dB"},
	{"power_gain", Wording{"power gain", "線路伝達特性"}, "-30 dB", "-20 dB"},
	{"capacity_bits", Wording{"capacity", "切り捨て前のビット量"}, "3.5 bits", "4 bits"},
	{"bits", Wording{"load", "搭載ビット数"}, "2 bits", "3 bits"},
	{"ohm", Wording{"termination", "線路終端"}, "100 Ω", "110 Ω"},
	{"psd_dbm_per_hz", Wording{"transmitted spectrum", "送信 PSD"}, "-40 dBm/Hz", "-38 dBm/Hz"},
	{"coding_gain_db", Wording{"coding gain", "コーディングゲイン"}, "3 dB", "4 dB"},
	{"margin_db", Wording{"margin", "マージン"}, "4 dB", "6 dB"},
	{"spacing_hz", Wording{"tone spacing", "周波数解像度"}, "4312.5 Hz", "5000 Hz"},
	{"first_tone", Wording{"first tone", "使用サブキャリア下限"}, "6", "33"},
	{"last_tone", Wording{"last tone", "使用サブキャリア上限"}, "31", "255"},
	{"disturbers", Wording{"number of disturbers", "与干渉源数"}, "4", "5"},
	{"npsl_db", Wording{"NPSL", "多重近端漏話減衰量"}, "50 dB", "55 dB"},
	{"fpsl_db", Wording{"FPSL", "多重遠端漏話減衰量"}, "51.5 dB", "52 dB"},
}

// exampleFigures fills the slots of any Then phrase with figures that suit a noun.
func exampleFigures(english string) Parts {
	n := nouns[slices.IndexFunc(nouns, func(n noun) bool { return n.wording[English] == english })]
	_, unit := SplitFigure(n.low)
	tolerance := strings.TrimSpace("0.1 " + strings.Replace(unit, "dBm/Hz", "dB", 1))
	return Parts{"figure": n.low, "low": n.low, "high": n.high, "tolerance": tolerance}
}

// lossTables names the table of each placement.
var lossTables = map[reference.Placement]Wording{
	reference.Unrestricted: {"table 2", "表 2"},
	reference.AdjacentQuad: {"table 3", "表 3"},
}

// PlacementOf reads the English for a placement, or for its table.
func PlacementOf(english string) reference.Placement {
	for placement, table := range lossTables {
		if english == table[English] || english == Word(string(placement)) {
			return placement
		}
	}
	return ""
}

// Word is the English for an input that is a choice or a flag.
func Word(value any) string {
	return words[value][English]
}

// Noun is the English for a numeric output.
func Noun(field string) string {
	for _, noun := range nouns {
		if noun.field == field {
			return noun.wording[English]
		}
	}
	return ""
}

// Choices lists the values of a choice or a flag.
func Choices(field protocol.Field) []any {
	if field.Kind == protocol.Flag {
		return []any{true, false}
	}
	var choices []any
	for _, choice := range field.Choices {
		choices = append(choices, choice)
	}
	return choices
}

// Input finds an input by name. Where two operations share a name, the later
// has the wider choices.
func Input(name string) (protocol.Field, bool) {
	field, found := inputs()[name]
	return field, found
}

var inputs = sync.OnceValue(func() map[string]protocol.Field {
	byName := map[string]protocol.Field{}
	for _, op := range protocol.Operations() {
		for _, field := range op.In {
			byName[field.Name] = field
		}
	}
	return byName
})

// figureSlots are the slots of the numeric inputs, by the input's unit.
var figureSlots = map[string]slot{
	"Hz":    {label: Wording{"frequency", "周波数"}, units: "Hz, kHz, MHz"},
	"m":     {label: Wording{"length", "長さ"}, units: "m, km"},
	"dB":    {label: Wording{"decibels", "デシベル値"}, units: "dB"},
	"dB/km": {label: Wording{"attenuation", "減衰量"}, units: "dB/km"},
	"W/Hz":  {label: Wording{"density", "電力スペクトル密度"}, units: "dBm/Hz, W/Hz"},
	"Ω":     {label: Wording{"impedance", "インピーダンス"}, units: "Ω, ohm"},
	"bits":  {label: Wording{"bits", "ビット数"}, units: "bits"},
	"":      {label: Wording{"ratio", "電力比"}},
}

var choiceLabels = map[string]Wording{
	"receiver":              {"receiver", "被干渉回線"},
	"synchronous":           {"timing", "同期の有無"},
	"disturber.synchronous": {"timing", "同期の有無"},
	"annex":                 {"annex", "Annex"},
	"system":                {"system", "方式"},
	"direction":             {"direction", "方向"},
	"placement":             {"placement", "収容条件"},
}

// otherSlots are those that are no input.
var otherSlots = map[string]slot{
	"figure":    {label: Wording{"figure", "値"}},
	"low":       {label: Wording{"low", "下限"}},
	"high":      {label: Wording{"high", "上限"}},
	"tolerance": {label: Wording{"tolerance", "許容差"}},
	"level":     {label: Wording{"level", "レベル"}},
	"loss":      figureSlots["dB"],
	"lowering":  figureSlots["dB"],
	"count":     {kind: wholeSlot, label: Wording{"count", "回線数"}},
	"tone":      {kind: wholeSlot, label: Wording{"tone", "番号"}},
	"name":      {kind: nameSlot, label: Wording{"name", "名前"}},
	"operation": {kind: nameSlot, label: Wording{"operation", "演算名"}},
	"file":      {kind: nameSlot, label: Wording{"file", "ファイル名"}},
	"column":    {kind: nameSlot, label: Wording{"header", "見出し"}},
	"corners":   {kind: cornersSlot},
	"end": {kind: choiceSlot, label: Wording{"NPSL or FPSL", "漏話減衰量の種類"}, choices: []Wording{
		{"NPSL", "多重近端漏話減衰量"}, {"FPSL", "多重遠端漏話減衰量"},
	}},
	"table": {kind: choiceSlot, label: Wording{"table", "表"}, choices: []Wording{
		lossTables[reference.Unrestricted], lossTables[reference.AdjacentQuad],
	}},
	"verdict": {kind: choiceSlot, label: Wording{"verdict", "判定"}, choices: []Wording{
		{"compatible", "適合"}, {"not compatible", "不適合"},
	}},
}

func slotNamed(name string) slot {
	if other, found := otherSlots[name]; found {
		return other
	}
	if name == "noun" {
		return nounSlot()
	}
	field, _ := Input(name)
	return slotOf(field)
}

func slotOf(field protocol.Field) slot {
	switch field.Kind {
	case protocol.Number, protocol.Count:
		return figureSlots[field.Unit]
	case protocol.Curve:
		return slot{kind: curveSlot, label: Wording{"curve", "特性"}}
	}
	choice := slot{kind: choiceSlot, label: choiceLabels[field.Name]}
	for _, value := range Choices(field) {
		choice.choices = append(choice.choices, words[value])
	}
	return choice
}

func nounSlot() slot {
	noun := slot{kind: choiceSlot, label: Wording{"result", "結果の名前"}, isNoun: true}
	for _, n := range nouns {
		noun.choices = append(noun.choices, n.wording)
	}
	return noun
}
