package breakpoints

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/files/lazy"
	"github.com/dslconform/dslconform/internal/files/vocabulary"
)

var (
	perWord = lazy.Compile(`(?i)あたり|当た?り|毎|(?:^|[^a-z])per[ _]`)
	// loopWord marks a title that gives the length of the line that was measured.
	loopWord = lazy.Compile(`(?i)\b(?:at|over|for|of|length|loop)\b|長|m ?(?:の|で|に)|^[\d.,]+ ?\w+$`)
	aLength  = lazy.Compile(`(?i)(up to |max\.? |最[大長] ?|per[ _]|/ ?|毎)?(\d[\d.,]*|[十百千])?[ _]?(` + vocabulary.LengthUnits +
		`)(まで|以[下内]| ?あたり| ?当|毎|$|[^a-z])`)
	unitBeforeNumber = lazy.Compile(`[(\[](k?m|k?ft)[)\]]:? (\d[\d.,]*)`)
)

// statedLength is a length that some text gives, as in "per 100 m" or "at 6 kft".
type statedLength struct {
	count, unit string
	isPer       bool
}

// lengthsIn leaves out a limit, as in "up to 5 km".
func lengthsIn(text string) []statedLength {
	var lengths []statedLength
	for _, parts := range aLength().FindAllStringSubmatch(unitBeforeNumber.ReplaceAllString(text, "$2 $1"), -1) {
		before, after := parts[1], parts[4]
		length := statedLength{count: parts[2], unit: parts[3]}
		length.isPer = strings.HasPrefix(before, "/") || perWord.MatchString(before+after) || strings.Contains(after, "当")
		isLimit := before != "" && !length.isPer || strings.ContainsAny(after, "ま以")
		if !isLimit && (length.isPer || length.count != "") {
			lengths = append(lengths, length)
		}
	}
	return lengths
}

// lossOverALength reads the unit of a loss that is given for some length, as in "loss at 1828.8 m (dB)".
// loss is the header's dB or Np, if it has one. said reports whether the texts name a length at all.
func (s *series) lossOverALength(loss string, texts []string) (found columnUnit, said bool, err error) {
	numerator := cmp.Or(loss, "dB")
	for _, text := range texts {
		for _, length := range lengthsIn(text) {
			metres := vocabulary.Count(length.count) * vocabulary.Length.SizeOf(length.unit)
			over := vocabulary.Unit{
				Kind: vocabulary.Attenuation,
				Name: fmt.Sprintf("%s per %s", numerator, strings.TrimSpace(length.count+" "+length.unit)),
				Size: vocabulary.Loss.SizeOf(numerator) * 1000 / metres,
			}
			isClear := metres > 0
			isForThatLength := loss != "" || length.isPer || over.Equals(attenuation.ours)
			isASecondLength := said && !found.Equals(over)
			if !isClear || !isForThatLength || isASecondLength {
				return found, true, s.refuseUnit(attenuation, fmt.Sprintf("may be the loss over the length in %.80q", text))
			}
			found, said = columnUnit{Unit: over, source: text}, true
		}
	}
	if slices.Contains(s.headings.At(s.column).Own, found.source) {
		found.source = ""
	}
	return found, said, nil
}

// lossOverALengthAround takes "per 100 m" from any text around the table, and a plain length only from above it.
func (s *series) lossOverALengthAround(loss string, above, all []string) (found columnUnit, said bool, err error) {
	var texts []string
	for _, text := range all {
		if slices.ContainsFunc(lengthsIn(text), func(length statedLength) bool { return length.isPer }) {
			texts = append(texts, text)
		}
	}
	if texts == nil {
		texts = slices.DeleteFunc(above, func(text string) bool { return loss == "" && !loopWord.MatchString(text) })
	}
	return s.lossOverALength(loss, texts)
}
