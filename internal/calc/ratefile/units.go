package ratefile

import (
	"strings"

	"github.com/dslconform/dslconform/internal/files/lazy"
	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/internal/files/vocabulary"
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

// rateUnitIn finds the unit that some text gives its numbers. That of a figure, as in "320 kbit/s", does not count.
func rateUnitIn(text string) (vocabulary.Unit, bool) {
	if lettersOf(text) == "ratebits" {
		return vocabulary.Unit{Kind: vocabulary.Rate, Name: text[strings.LastIndexAny(text, "bB"):], Size: 1}, true
	}
	return vocabulary.Rate.In(text)
}

// decibelsIn finds dB, and not nepers, which no table gives an SNR in.
func decibelsIn(text string) (vocabulary.Mention, bool) {
	for _, mention := range vocabulary.Loss.Mentions(text) {
		if mention.Size == 1 {
			return mention, true
		}
	}
	return vocabulary.Mention{}, false
}

func hasDecibels(text string) bool {
	_, found := decibelsIn(text)
	return found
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
		`(?:` + vocabulary.LengthUnits + `)?$`)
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
		if isOurs || isEnglish || japaneseLength.MatchString(name) || vocabulary.Length.SizeOf(half) != 0 {
			return true
		}
	}
	return false
}

// isALength reports whether a cell is a number with a unit of length.
func isALength(cell string) bool {
	_, suffix, _ := table.SplitNumber(cell)
	return suffix != "" && vocabulary.Length.SizeOf(suffix) != 0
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
