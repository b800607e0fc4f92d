package ratefile

import (
	"strings"

	"github.com/dslconform/dslconform/internal/files/lazy"
	"github.com/dslconform/dslconform/internal/files/vocabulary"
	"github.com/dslconform/dslconform/reference"
)

// label is what a header, a title or a cell says.
type label struct {
	names
	text    string
	measure measure
	// unknown counts the words that were not understood. A victim is only taken from a label that has none,
	// or from a title, since "G.992.1 Annex C DBM-OL" is another system.
	unknown         int
	doubtfulVictim  bool // it speaks of a victim, and is not plainly one of ours
	isOtherSystem   bool // it plainly names a system that is not the method's
	bothDirections  bool
	aboutADisturber bool

	rateUnit     vocabulary.Unit // zero if it names none
	doubtfulUnit bool            // it names a unit of rate that is unknown or scaled, or two units
	mayGiveUnit  bool            // it names none, and says something that may be one
	isScaled     bool            // as a header
	scalesTable  bool            // as a title or a footnote
	isLinear     bool
	inDecibels   bool
}

func (l label) isPlain() bool { return l.unknown == 0 && !l.doubtfulVictim && !l.bothDirections }

var (
	// The spellings that hold digits, spaces or Japanese become single English words, and then each word is looked up.
	respellings = []struct {
		from lazy.Regexp
		to   string
	}{
		{lazy.Compile(`(?:g[. _-]*)?992[._ -]?1(\D|$)|g[. ]?dmt`), " gdmt $1"},
		{lazy.Compile(`(?:g[. _-]*)?992[._ -]?2(\D|$)|g[. ]?lite`), " glite $1"},
		{lazy.Compile(`tcm[ _-]?isdn|g[. ]?961(?: app(?:endix|\.)? ?iii)?`), " isdn "},
		{lazy.Compile(`annex|[付附]属(?:書|資料)|アネックス`), " annex "},
		{lazy.Compile(`\bc([df]bm)\b`), " c $1 "},
		{lazy.Compile(`dual[ -]?bit ?map|デュアルビットマップ`), " dbm "},
		{lazy.Compile(`fext[ -]?bit ?map|fextビットマップ`), " fbm "},
		{lazy.Compile(`\bs/n(?:比|\b)|sn比|信号対雑音比`), " snr "},
		{lazy.Compile(`速度|ビットレート|レート|スループット`), " rate "},
		{lazy.Compile(`判定基準`), " value "},
		{lazy.Compile(`判定|適合性?|可否|合否|\bok/n[og]\b`), " compatible "},
		{lazy.Compile(`マージン|余裕|差分?|損失|減衰量?|比率`), " margin "},
		{lazy.Compile(`与干渉|干渉源|妨害源`), " disturber "},
		{lazy.Compile(`要求|所要|基準|保護|最低|最小|下限|目標|値`), " value "},
		{lazy.Compile(`伝送|通信|回線|方式|方向|被干渉|計算|結果|性能|単位|の`), " "},
	}
	word = lazy.Compile(`[a-z]+|\d+|%|[^\x00-\x7f\pP\pS\pZ]+`)

	namesOfWord = map[string]names{
		"gdmt": {system: "g992.1"}, "glite": {system: "g992.2"}, "isdn": {system: isdn}, "tcm": {system: isdn},
		"a": {annex: "a"}, "c": {annex: "c"}, "dbm": {bitmap: "dbm"}, "fbm": {bitmap: "fbm"},
	}
	measureOfWord = wordsFor(map[measure]string{
		rate:    "rate rates bitrate datarate speed throughput",
		snr:     "snr",
		verdict: "compatible compatibility verdict ok pass",
		derived: "margin diff difference delta shortfall differs loss attenuation error ratio symbol theirs %",
		either:  "value required requirement min minimum target criterion criteria",
		none:    "annex adsl fdm itu t victim system direction bit data line net in for of unit units calculated result",
	})
	linearWord    = lazy.Compile(`(?i)linear|power ratio|真数|リニア`)
	disturberWord = lazy.Compile(`disturb|interferer|aggressor`)
	victimLike    = lazy.Compile(`99\d\.\d|annex|isdn|gdmt|glite|[df]bm|[a-z]dsl[\d+]|[b-z]dsl`)
)

func wordsFor(lists map[measure]string) map[string]measure {
	measures := map[string]measure{}
	for m, list := range lists {
		for name := range strings.FieldsSeq(list) {
			measures[name] = m
		}
	}
	return measures
}

func readLabel(text string) label {
	l := label{text: text, isScaled: vocabulary.IsScaled(text), inDecibels: hasDecibels(text)}
	l.scalesTable, l.isLinear = vocabulary.ScalesTable(text), linearWord.MatchString(text)
	rest := text
	if apart := vocabulary.WithWordsApart(text); vocabulary.Rate.IsIn(apart) {
		rest = apart
	}
	if unit, found := rateUnitIn(rest); found {
		l.measure, l.rateUnit = rate, unit
		rest = strings.Replace(rest, unit.Name, " ", 1)
	}
	l.mayGiveUnit = l.rateUnit.Size == 0 && vocabulary.MayGiveRateUnit(text)
	second, hasSecond := rateUnitIn(rest)
	hasTwoUnits := hasSecond && second.Size != l.rateUnit.Size
	l.doubtfulUnit = hasTwoUnits || vocabulary.HasOtherRate(rest) || l.isScaled && vocabulary.Rate.IsIn(text)
	for dB, found := decibelsIn(rest); found; dB, found = decibelsIn(rest) {
		rest = rest[:dB.Start] + " " + rest[dB.Start+len(dB.Name):]
	}
	rest = vocabulary.WithDirectionsAsWords(strings.ToLower(rest))
	for _, respelling := range respellings {
		rest = respelling.from.ReplaceAllString(rest, respelling.to)
	}
	l.aboutADisturber = disturberWord.MatchString(rest)
	words := word().FindAllString(rest, -1)
	for i := range words {
		l.takeWord(words, i)
	}
	if l.unknown > 0 {
		l.reconsider(rest)
	}
	if l.measure == verdict && l.rateUnit.Size != 0 {
		l.measure = rate
	}
	if l.bothDirections {
		l.direction = ""
	}
	return l
}

func (l *label) takeWord(words []string, i int) {
	if m, known := measureOfWord[words[i]]; known {
		l.measure = max(l.measure, m)
		return
	}
	piece, known := namesOfWord[words[i]]
	if direction := vocabulary.DirectionNamed(words[i]); direction != "" {
		piece, known = names{direction: direction}, true
	}
	isArticle := words[i] == "a" && len(words) > 4 && (i == 0 || !isBeforeAnAnnex(words[i-1]))
	switch {
	case !known || isArticle:
		l.unknown++
	case piece.direction != "":
		l.bothDirections = l.bothDirections || l.contradicts(piece)
		l.direction = piece.direction
	case !l.hasRoomFor(piece):
		l.doubtfulVictim = true
	default:
		l.names = piece.merged(l.names)
	}
}

func isBeforeAnAnnex(word string) bool { return word == "annex" || word == "gdmt" || word == "glite" }

// reconsider is for a label with other words in it, where "up" and "a" may mean something else.
func (l *label) reconsider(respelt string) {
	if !victimLike.MatchString(respelt) {
		l.names = names{}
	}
	l.doubtfulVictim = l.doubtfulVictim || otherSystem.MatchString(respelt)
	l.isOtherSystem = plainlyOtherSystem.MatchString(respelt)
	down, up := vocabulary.Directions(l.text)
	l.direction, l.bothDirections = "", down && up
	if down {
		l.direction = reference.Downstream
	} else if up {
		l.direction = reference.Upstream
	}
}

const otherSystems = `[a-z]dsl[\d+]|[b-z]dsl|bm[ _(-]*s?ol|overlap|オーバー?ラップ`

var (
	otherSystem        = lazy.Compile(`99\d\.\d|annex +[^ac ]|` + otherSystems)
	plainlyOtherSystem = lazy.Compile(`99[1-3]\.\d|annex\W+[bd-z]\b|` + otherSystems)
)

// strictNames is the names of a header or a cell, and whether its victim, if it speaks of one, can be trusted.
func (l label) strictNames() (names, bool) {
	if l.doubtfulVictim || l.unknown > 0 && l.namesAVictim() {
		return names{direction: l.direction}, false
	}
	return l.names, true
}
