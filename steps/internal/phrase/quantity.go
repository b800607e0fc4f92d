package phrase

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	shared "github.com/dslconform/dslconform/internal/files/vocabulary"
)

// quantity is something that a step can be about.
type quantity struct {
	words string // a pattern of its names in both languages
	units string // a pattern of the units that nothing else has
	// inputs are the numeric inputs that a figure for it may stand for.
	inputs []string
	// isSetByName marks what a Given sets with no figure.
	isSetByName bool
}

func (q *quantity) isAnInput() bool { return q.inputs != nil || q.isSetByName }

var disturbers = &quantity{words: `disturbers?|interferers?|与?干渉源?|妨害`, isSetByName: true}

var quantities = []*quantity{
	{words: `line length|loop length|length|long|line of|distance|loop|線路の?長さ?|ケーブル長|距離|長さ`, units: shared.LengthUnits, inputs: []string{"length_m"}},
	{words: `NPSL|near-end (?:crosstalk )?loss|(?:多重)?近端漏話減衰量`, inputs: []string{"npsl_db"}},
	{words: `FPSL|far-end (?:crosstalk )?loss|(?:多重)?遠端漏話減衰量`, inputs: []string{"fpsl_db"}},
	{words: `attenuation|減衰量`, units: `dB/km`, inputs: []string{"attenuation_db_per_km"}},
	{words: `margin|(?:ノイズ)?マージン`, inputs: []string{"margin_db"}},
	{words: `coding gain|コーディングゲイン|符号化利得`, inputs: []string{"coding_gain_db"}},
	{words: `symbol rate|シンボルレート`, inputs: []string{"symbol_rate_hz"}},
	{
		words: `terminated|termination|impedance|(?:装置)?終端(?:インピーダンス)?|インピーダンス`, units: `Ω|ohms?`,
		inputs: []string{"disturber.ohm", "disturber_ohm", "victim_ohm"},
	},
	{
		words:  `transmits?|transmitted spectrum|spectrum|PSD|mask|(?:送信)?(?:電力)?スペクトル(?:密度)?|マスク`,
		inputs: []string{"psd_w_per_hz", "disturber.downstream", "disturber.upstream"},
	},
	{words: `cable|AWG|PE|ケーブル|減衰特性|線種`, isSetByName: true},
	{words: `(?:crosstalk )?losses|placement|quads?|table [23]|(?:多重)?漏話減衰量|収容|カッド|表 ?[23]`, isSetByName: true},
	{words: `number of disturbers|与干渉源数`},
	disturbers,
	{words: `a?synchronous|同期`, isSetByName: true},
	{words: `rate|speed|throughput|(?:伝送|通信)?速度|レート|スループット`, units: `[kM]?(?:bps|b(?:it)?/s)`},
	{words: `SNR|S/N|SN ?比`},
	{words: `gap|(?:実効 ?)?(?:SNR ?)?ギャップ`},
	{words: `noise|雑音|ノイズ`},
	{words: `NEXT|near-end crosstalk|近端漏話(?:雑音)?`},
	{words: `FEXT|far-end crosstalk|遠端漏話(?:雑音)?`},
	{words: `(?:in)?compatible|verdict|適合|判定|合格`},
	{words: `filter|フィルタ`},
	{words: `power gain|伝達特性`},
	{words: `capacity|ビット量`},
	{words: `load|loaded|ビット数`},
	// These two are no quantities, but they choose a phrase as surely.
	{words: `at least|(?:no less|more|greater) than|above|over|exceeds?|>=?|≥|≧|以上|超え`},
	{words: `at most|(?:no more|less) than|below|under|<=?|≤|≦|以下|未満`},
}

// naming finds a quantity's name or unit. Group i+1 is that of quantity i. It takes the longest,
// so that 近端漏話減衰量 is not also 減衰量.
var naming = sync.OnceValue(func() *regexp.Regexp {
	var groups []string
	for _, q := range quantities {
		if q.units == "" {
			groups = append(groups, "("+q.words+")")
		} else {
			groups = append(groups, "("+q.words+"|"+q.units+")")
		}
	}
	pattern := regexp.MustCompile("(?i)" + strings.Join(groups, "|"))
	pattern.Longest()
	return pattern
})

// named is a place where a text names a quantity.
type named struct {
	*quantity
	from, to int
}

func namedIn(text string) []named {
	var all []named
	for _, found := range naming().FindAllStringSubmatchIndex(text, -1) {
		from, to := found[0], found[1]
		if isInsideAWord(text, from) || isInsideAWord(text, to) {
			continue
		}
		group := slices.Index(found[2:], from) / 2
		all = append(all, named{quantity: quantities[group], from: from, to: to})
	}
	return all
}

func isInsideAWord(text string, at int) bool {
	return at > 0 && at < len(text) && isLetter(text[at-1]) && isLetter(text[at])
}

func isLetter(character byte) bool {
	return 'a' <= character && character <= 'z' || 'A' <= character && character <= 'Z'
}

// quantitiesIn lists what a text is about. A quoted name or a placeholder says nothing of that.
func quantitiesIn(text string) []*quantity {
	var found []*quantity
	for _, n := range namedIn(nameOrPlaceholder.ReplaceAllString(text, " ")) {
		if !slices.Contains(found, n.quantity) {
			found = append(found, n.quantity)
		}
	}
	return found
}
