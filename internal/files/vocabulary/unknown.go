package vocabulary

import (
	"github.com/dslconform/dslconform/internal/files/lazy"
)

// The patterns in this file find what reads as a unit, whether or not it can be converted.
// A reader refuses such text, where it would otherwise take its default unit.

var unitAlone = lazy.Compile(`(?i)^[(\[]?(?:[kmg]?hz|k?m|k?ft|mi|miles?|%|` +
	`[kmg]? ?(?:bps|baud|bits?|(?:bits?|bytes?|b)/s(?:ec)?)|` +
	`(?:db[a-zµμ]*|m?np|[mµμunp]?[wv])(?: ?(?:/|per) ?[\w.,√ ]{1,12})?|` +
	`[kmµμunp]?(?:ohms?|Ω|mhos?|[hsf]) ?/ ?\d* ?(?:` + LengthUnits + `))[)\]]?$`)

// LooksLikeUnit reports whether text is a unit and nothing else.
func LooksLikeUnit(text string) bool { return unitAlone.MatchString(text) }

var (
	unitOfLevel = lazy.Compile(`(?i)(?:^|[^a-z])` +
		`(db[a-zµμ]{0,4}|m?np|nepers?|decibels?|[a-z]*watts?|(?:milli|micro|nano)?volts?|[mµμunp][wv]|linear)(?:$|[^a-z])|` +
		`(?:[(\[_:]| in |^) ?([wv]|vrms|%|ohms?|Ω|rad|deg)(?:[/²^_]| ?[)\]])|(?:[_:] ?| in |^)([wv%])$|` +
		`[(\[]([^()\[\]]{1,12}/ ?[√\d]* ?(?:[kmg]?hz|k?m|k?ft|mi|tone|bin))[)\]]|` +
		`([^\s()\[\]]{0,12}[wv²2] ?(?:/|per) ?√?[kmg]?(?:hz|hertz))|(真数|リニア|デシベル|ネーパ|ワット|ボルト)|` +
		`(?-i:[a-z](dB[a-zA-Z]{0,2}))`)
	// dualBitmap is spelt as dBm is.
	dualBitmap    = lazy.Compile(`\bDBM\b`)
	shouted       = lazy.Compile(`LEVEL|POWER`)
	interpolation = lazy.Compile(`(?i)linear(?:ly)? (?:interpol|freq)|interpolat\w+ (?:is )?linear|log.linear|リニア補間`)
	// camelCase is where psdDbwPerHz has its words. The k of kHz and the d of dB are no words.
	camelCase = lazy.Compile(`([a-z]{2})([A-Z][a-z]|W)|([A-Z])(Per[A-Z\d])`)
	splitUnit = lazy.Compile(`([kmunp]) (Hz|W|Np|Bps|Bit)|(d) (B)`)
)

// WithWordsApart puts spaces into a name such as psdDbwPerHz. It leaves alone one such as psdmW, where the last letter
// of a word could be a unit's prefix.
func WithWordsApart(name string) string {
	apart := camelCase.ReplaceAllString(camelCase.ReplaceAllString(name, "$1$3 $2$4"), "$1$3 $2$4")
	if apart == name || splitUnit.MatchString(apart) && !splitUnit.MatchString(name) {
		return name
	}
	return apart
}

// AnyUnitOfLevel finds what reads as the unit of a level or a loss. A figure such as "100 ohm" does not count.
func AnyUnitOfLevel(text string) string {
	if !shouted.MatchString(text) {
		text = dualBitmap.ReplaceAllString(text, "")
	}
	text = interpolation.ReplaceAllString(text, "")
	for _, match := range unitOfLevel().FindAllStringSubmatchIndex(text, -1) {
		for group := 2; group < len(match); group += 2 {
			if start := match[group]; start >= 0 && !FollowsNumber(text, start) {
				return text[start:match[group+1]]
			}
		}
	}
	return ""
}

var (
	otherRate = lazy.Compile(`(?-i:B/s)|(?i:bytes?|octets?|baud|bits? ?(?:/|per) ?(?:symbol|tone|frame))|バイト|メガ`)
	// pieceOfRate is part of a unit of rate, or a prefix alone.
	pieceOfRate = lazy.Compile(`(?i)bps|bits? ?(?:/|per)|/ ?(?:(?-i:s)|sec)\b|per sec|毎秒|/秒|(?:kilo|mega|giga)(?:bit|\b)|キロ|` +
		`(?:^|[^a-z\d ]| in) ?[kmg]i?b(?:its?)?\b|(?:[(\[]| in )(?-i:[kKM])(?:$|[)\]])|(?:り|は)の?ビット数|\b(?:in|number of) bits\b`)
	rateAsFigure = lazy.Compile(`(?i)\d ?(?:[kmg]|キロ|メガ)?(?:bps|bits?/s(?:ec)?|b/s)|[du]/s|キロメートル`)
)

// HasOtherRate reports whether text has a unit of rate that is not bits per second, such as bytes.
func HasOtherRate(text string) bool { return otherRate.MatchString(text) }

// MayGiveRateUnit reports whether text in which no unit of rate was found may still give one.
func MayGiveRateUnit(text string) bool {
	return pieceOfRate.MatchString(rateAsFigure.ReplaceAllString(text, " ")) || AnnouncesUnit(text)
}

var unitWord = lazy.Compile(`(?i)単位(?:$|[^長])|\bunits? ?(?:[:=)\]]|(?:of|is|are|in)\b)|\bin \S+ units\b|` +
	`\bnormali[sz]ed\b|正規化|\b1 ?= ?[\d.,]+ ?[kmg]?(?:b|hz|db)|multiples of \d`)

// AnnouncesUnit reports whether text says that it gives a unit, as "単位: M" does, and gives none that is known.
// The word alone, as the header of a column of units, announces none.
func AnnouncesUnit(text string) bool {
	word := unitWord.FindString(text)
	return word != "" && word != text && !HasUnit(text) && !rounding.MatchString(text)
}

const bandwidthFigure = `\d[\d.,]* ?-?[kmg]?hz`

var (
	bandwidth = lazy.Compile(`(?i)(?:^|[^a-z])(?:[rvmn]?bw|enbw)(?:$|[^a-z])|(?-i:[a-ce-z]BW)|band ?width|resolution|帯域幅|分解能|` +
		`(?:/|\bper|\beach) ?(?:dmt )?(?:tone|bin|(?:sub-?)?(?:carrier|channel)|[km](?:ilo)?h(?:ert)?z)|` +
		`(?:トーン|ビン|キャリア|チャネル) ?(?:あたり|当|ごとの電力|毎の電力)|` +
		`(?:/|\b(?:per|in|over|within|into)(?: an?)?) ?` + bandwidthFigure + `|` +
		bandwidthFigure + ` ?(?:band|bin|window|filter|あたり|当|幅|帯域)`)
	frequencyRange = lazy.Compile(`(?i)\d ?(?:[kmg]?hz)? ?(?:[-~]|to|から) ?` + bandwidthFigure)
)

// MayGiveBandwidth reports whether text may say that levels are the power in some bandwidth, as "RBW 1 kHz" does.
// A range, as in "bandwidth 138 to 1104 kHz", is where a signal lies.
func MayGiveBandwidth(text string) bool {
	return bandwidth.MatchString(text) && !frequencyRange.MatchString(text)
}
