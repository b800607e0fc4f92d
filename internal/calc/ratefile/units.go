package ratefile

import (
	"strings"

	"github.com/dslconform/dslconform/internal/files/lazy"
	"github.com/dslconform/dslconform/internal/files/table"
)

// measure is what a column holds. Where a header has words for several, the later in this list wins.
type measure int

const (
	none   measure = iota
	either         // a rate or an SNR, as the victim has it
	rate
	snr
	verdict // whether ISDN is compatible
	derived // a margin, a loss or the like, which is not ours to check
)

// unit is a unit of rate or length, and its size in bit/s or metres.
type unit struct {
	name string
	size float64
}

var (
	rateUnit = lazy.Compile(`(?i)(?:^|[^a-z]|rate)((?:([kmg]|キロ|メガ)[ _]?)?` +
		`(?:bps|(?:bits?|(?-i:b)|ビット) ?(?:/|[ _]per[ _]|_|毎) ?(?:s|sec|second|秒))|([kmg])bits?)(?:$|[^a-z/])`)
	bpsPerPrefix = map[string]float64{"": 1, "k": 1e3, "キロ": 1e3, "m": 1e6, "メガ": 1e6, "g": 1e9}
	foreignRate  = lazy.Compile(`(?-i:B/s)|(?i:bytes?|baud|bits? ?(?:/|per) ?(?:symbol|tone|frame))|バイト|メガ`)
	decibelUnit  = lazy.Compile(`(?i)(^|[^a-z]|snr)db($|[^a-z/])`)
	lengthUnit   = lazy.Compile(`(?i)(?:^|[^a-z/]|length|distance)(` + table.LengthUnits + `)(?:$|[^a-z/])`)
)

// rateUnitIn finds the unit that some text gives its numbers. That of a figure, as in "320 kbit/s", does not count.
func rateUnitIn(text string) (unit, bool) {
	if lettersOf(text) == "ratebits" {
		return unit{name: text[strings.LastIndexAny(text, "bB"):], size: 1}, true
	}
	for _, match := range rateUnit().FindAllStringSubmatchIndex(text, -1) {
		isFigure := table.FollowsNumber(text, match[2]) && !endsInASystem.MatchString(text[:match[2]])
		if isFigure {
			continue
		}
		parts := rateUnit.FindStringSubmatch(text[match[0]:match[1]])
		return unit{name: parts[1], size: bpsPerPrefix[strings.ToLower(parts[2]+parts[3])]}, true
	}
	return unit{}, false
}

var endsInASystem = lazy.Compile(`992\.?\d *$`)

func lengthUnitIn(text string) (unit, bool) {
	for _, match := range lengthUnit().FindAllStringSubmatchIndex(text, -1) {
		if name := text[match[2]:match[3]]; !table.FollowsNumber(text, match[2]) {
			return unit{name: name, size: table.MetresIn(name)}, true
		}
	}
	return unit{}, false
}

// lettersOf is a header's Latin letters in lower case, so that "Rate (kbit/s)" is "ratekbits".
func lettersOf(header string) string {
	return strings.Map(func(r rune) rune {
		if r < 'a' || r > 'z' {
			return -1
		}
		return r
	}, strings.ToLower(header))
}

var (
	bracketed     = lazy.Compile(`[(\[][^)\]]*[)\]]`)
	englishLength = lazy.Compile(`^(?:(?:line|loop|cable)?(?:length|len|distance|dist|reach)(?:in)?|loop|l|d)` +
		`(?:` + table.LengthUnits + `)?$`)
	japaneseLength = lazy.Compile(`^(?:換算|伝送|線路|回線|ケーブル|ループ|加入者線路?)*(?:長さ?|距離|亘長)[ _a-zA-Z:]*$`)
)

// isLengthHeader also takes either half of a corner cell, such as "length \ victim".
func isLengthHeader(cell string) bool {
	const longest = 60
	if len(cell) > longest || table.StartsAsNumber(cell) {
		return false
	}
	for half := range strings.SplitSeq(cell, `\`) {
		name := strings.TrimSpace(bracketed.ReplaceAllString(half, ""))
		letters := lettersOf(name)
		isEnglish := englishLength.MatchString(letters) && (len(letters) > 3 || !strings.ContainsAny(name, "/0123456789"))
		isOurs := lettersOf(half) == "lengthm" || lettersOf(half) == "lengthkm"
		if isOurs || isEnglish || japaneseLength.MatchString(name) || table.MetresIn(half) != 0 {
			return true
		}
	}
	return false
}

// isALength reports whether a cell is a number with a unit of length.
func isALength(cell string) bool {
	_, suffix, _ := table.SplitNumber(cell)
	return suffix != "" && table.MetresIn(suffix) != 0
}

// readVerdict knows the words and signs that tables use for compatible and not.
func readVerdict(cell string) (compatible, known bool) {
	switch strings.ToLower(strings.Trim(cell, "()*! ")) {
	case "ok", "pass", "y", "o", "○", "◯", "〇", "◎", "✓", "✔", "可", "合", "合格", "適合", "適":
		return true, true
	case "ng", "fail", "n", "x", "×", "✕", "✗", "不可", "否", "不合格", "不適合", "不適":
		return false, true
	}
	compatible, err := table.Flag(strings.Trim(cell, "()*! "))
	return compatible, err == nil
}
