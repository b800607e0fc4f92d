package calc

import (
	"math"
	"slices"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/internal/calc/ratefile"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// Printed is a number in somebody's table, in dB for ISDN and in bit/s for the
// other victims. It stands for every value from Low up to, but not including,
// High: those that give it when they are rounded or cut.
type Printed struct {
	Value     float64
	LastDigit float64 // the weight of its last digit
	Low, High float64
}

func printed(value, lastDigit float64) Printed {
	below := lastDigit / 2
	if value < 0 {
		below = lastDigit // cutting moves a negative number up
	}
	return Printed{Value: value, LastDigit: lastDigit, Low: golden.Round(value - below), High: golden.Round(value + lastDigit)}
}

// StandsFor reports whether a value could have been printed as this number.
func (p Printed) StandsFor(value float64) bool {
	value = golden.Round(value)
	return p.Low <= value && value < p.High
}

// Spreadsheets and %g drop zeros at the end, so that 6.000 Mbit/s becomes 6.
// Taken as it is written, that would hide a difference of 900 kbit/s.
const (
	fineRateBPS      = 1000 // a rate that shows this digit is taken as it is written,
	fullDigitCount   = 3    // and so is one with this many significant digits
	fineSNRDB        = 0.1
	fewestCoarseSNRs = 3 // fewer whole numbers than this can be chance
)

// digits is how finely a table writes most of its figures.
type digits struct {
	rateBPS         float64 // the weight of the last digit
	significantRate int
	snrDB           float64
}

func digitsOf(file *ratefile.Table) digits {
	var rateDigits, snrDigits []float64
	var significant []int
	for cell, figure := range file.Figures {
		switch {
		case !figure.HasValue:
		case cell.Victim == ratetable.ISDN:
			snrDigits = append(snrDigits, figure.LastDigit)
		case figure.Value != 0 && figure.LastDigit > 1: // whole bit/s keep their zeros, and so tell nothing
			rateDigits = append(rateDigits, figure.LastDigit)
			significant = append(significant, significantDigits(figure))
		}
	}
	usual := digits{snrDB: fineSNRDB}
	if len(snrDigits) >= fewestCoarseSNRs {
		usual.snrDB = max(fineSNRDB, slices.Min(snrDigits))
	}
	if count := len(rateDigits); count > 0 {
		slices.Sort(rateDigits)
		slices.Sort(significant)
		// Of two middle figures, the coarser one counts.
		usual.rateBPS = rateDigits[count/2]
		usual.significantRate = significant[(count-1)/2]
	}
	return usual
}

func significantDigits(figure ratefile.Figure) int {
	if figure.Value == 0 {
		return 0
	}
	whole := math.Round(math.Abs(figure.Value) / figure.LastDigit)
	return int(math.Log10(whole+0.5)) + 1
}

// read gives a short figure back the zeros that the rest of its table implies.
func (usual digits) read(victim ratetable.Victim, figure ratefile.Figure) Printed {
	if victim == ratetable.ISDN {
		return printed(figure.Value, min(figure.LastDigit, usual.snrDB))
	}
	shown := significantDigits(figure)
	if shown >= fullDigitCount {
		return printed(figure.Value, figure.LastDigit)
	}
	// The table may keep a count of decimals, or of significant digits.
	restored := max(fineRateBPS, usual.rateBPS)
	if shown > 0 {
		restored = max(restored, figure.LastDigit*math.Pow10(shown-usual.significantRate))
	}
	return printed(figure.Value, min(figure.LastDigit, restored))
}
