package table

import (
	"fmt"
	"math"
	"strings"

	"github.com/dslconform/dslconform/internal/files/lazy"
	"github.com/dslconform/dslconform/internal/files/vocabulary"
)

// formatScale is how a number format makes the number shown differ from the number stored.
type formatScale struct {
	commas    int     // at the end of the digits, as in #,##0, where each divides by 1000
	hasPrefix bool    // as in 0.0"M"
	prefix    float64 // its size, or 0 if that is not certain
}

func (s formatScale) divisor() float64 { return math.Pow10(3 * s.commas) }

// sizeOfPrefix has no size for the small prefixes, since people also type m for mega.
var sizeOfPrefix = map[string]float64{
	"k": 1e3, "K": 1e3, "kb": 1e3, "Kb": 1e3, "キロ": 1e3, "千": 1e3, "万": 1e4,
	"M": 1e6, "Mb": 1e6, "メガ": 1e6, "百万": 1e6, "G": 1e9, "Gb": 1e9,
	"m": 0, "mb": 0, "µ": 0, "μ": 0, "u": 0, "n": 0, "p": 0, "kB": 0, "KB": 0, "MB": 0,
}

var (
	scalingCommas = lazy.Compile(`[0#?](,+)(?:$|[^0#?,])`)
	literalWord   = lazy.Compile(`[A-Za-zµμ][\w/]*|キロ|メガ|百万|[千万]`)
)

// takeLiteral finds a unit or a prefix in the text that a format shows beside the number.
func (f *numberFormat) takeLiteral(literal string) {
	candidates := []string{literal}
	for _, span := range literalWord().FindAllStringIndex(literal, -1) {
		if !vocabulary.FollowsNumber(literal, span[0]) {
			candidates = append(candidates, literal[span[0]:span[1]])
		}
	}
	for _, candidate := range candidates {
		// An m can be either, and the reader knows whether it wants a length.
		f.scale.prefix, f.scale.hasPrefix = sizeOfPrefix[candidate]
		if IsUnit(candidate) {
			f.unit = candidate
		}
		if f.scale.hasPrefix || f.unit != "" {
			break
		}
	}
	addsZeros := strings.HasPrefix(strings.TrimPrefix(literal, ","), "0")
	if addsZeros || vocabulary.IsScaled(literal) {
		f.unit = ""
		f.scale.hasPrefix, f.scale.prefix = true, 0
	}
}

// UnitSize is the size of the stored number's unit, in bit/s, Hz or m, once the cell's format is allowed for.
// stated is the size of the unit that the reader found, and isHint says that it found it in q.Hint.
func (q Quantity) UnitSize(stated float64, isHint bool) (float64, error) {
	s := q.format.scale
	switch {
	case q.format.shows != "":
		return 0, q.errNoQuantity()
	case s == formatScale{}:
		return stated, nil
	case isHint && q.format.unit != "": // the cell shows a whole quantity
		return stated / s.divisor(), nil
	case !s.hasPrefix && stated == 1: // nobody stores thousandths of a bit/s
		return stated, nil
	case s.prefix == 0:
		return 0, q.format.errScaled()
	}
	shown := s.prefix / s.divisor()
	// The prefix either goes before a unit that has none, or says the same as the header.
	if stated == 1 || stated == shown {
		return shown, nil
	}
	return 0, q.format.errScaled()
}

// Level is the value of a quantity whose unit takes no prefix, such as dB. isHint is as for UnitSize.
func (q Quantity) Level(isHint bool) (float64, error) {
	switch {
	case q.format.shows != "":
		return 0, q.errNoQuantity()
	case q.format.scale == formatScale{}:
		return q.Value, nil
	case isHint && q.format.unit != "":
		return q.Value / q.format.scale.divisor(), nil
	}
	return 0, q.format.errScaled()
}

func (f *numberFormat) errScaled() error {
	return fmt.Errorf("the number format %.60s scales this number, which leaves its unit in doubt; "+
		"give the cell a plain format, and the number in the unit of its header", Clean(f.code))
}

func (q Quantity) errNoQuantity() error {
	return fmt.Errorf("the cell shows %s, and stores %v; if that is the number meant, give the cell a plain number format",
		q.format.shows, q.Value)
}
