package working

import (
	"cmp"
	"math"
	"slices"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/lazy"
	"github.com/dslconform/dslconform/reference"
)

// Spreadsheets and %g drop the zeros at a number's end, so -40.000 is saved as -40. Taken as it is written,
// that would hide a mistake of 0.5 dB in every later column. The functions here give those zeros back.
const (
	fullDigitCount  = 3   // a figure with this many significant digits is taken as it is written
	coarsestTypedDB = 0.1 // the last digit of a level that was typed in, unless every column is coarser
)

func significantDigits(c cell) int {
	return int(math.Log10(math.Round(math.Abs(c.value)/c.lastDigit)+0.5)) + 1
}

func (c *column) numbers() []cell {
	return slices.DeleteFunc(slices.Clone(c.cells), func(c cell) bool { return !c.isFinite() })
}

// restoreZeros gives a frequency, and a short or repeated figure, the digits of the longest in its column.
// The column may keep a count of decimals or of significant digits, so the coarser of the two counts.
func (c *column) restoreZeros() {
	finest, mostDigits := 0.0, 0
	for _, number := range c.numbers() {
		if number.value != 0 {
			finest, mostDigits = min(cmp.Or(finest, number.lastDigit), number.lastDigit), max(mostDigits, significantDigits(number))
		}
	}
	for i, number := range c.cells {
		switch shown := significantDigits(number); {
		case !number.isFinite():
		case number.value == 0:
			c.cells[i].lastDigit = finest
		case shown < fullDigitCount || c.repeatsAt(i) || c.meanings[0].quantity == frequency:
			c.cells[i].lastDigit = max(finest, number.lastDigit*math.Pow10(shown-mostDigits))
		}
	}
}

func (c *column) repeatsAt(i int) bool {
	return i > 0 && c.cells[i-1].value == c.cells[i].value || i+1 < len(c.cells) && c.cells[i+1].value == c.cells[i].value
}

// isTypedIn is true of a column of a few flat levels, as -40 and -90. A curve that was rounded moves in single steps.
func (c *column) isTypedIn() bool {
	if q := c.meanings[0].quantity; q.isJudged() && q != adslSignal && q != background && q != gap {
		return false
	}
	for i, number := range c.cells {
		movesOneStep := i > 0 && math.Round(math.Abs(number.value-c.cells[i-1].value)/number.lastDigit) == 1
		isAtAnEnd := i == 0 || i == len(c.cells)-1 // where a mask may have a step
		if number.isFinite() && (movesOneStep && number.value != 0 || !c.repeatsAt(i) && !isAtAnEnd) {
			return false
		}
	}
	return true
}

func (c *column) isInDB() bool { return c.meanings[0].unit.InDecibels }

// stepDB is the weight of a figure's last digit, as a change in dB.
func (c *column) stepDB(number cell) float64 {
	if c.isInDB() {
		return number.lastDigit
	}
	return reference.ToDB(1 + number.lastDigit/math.Abs(number.value))
}

// usualStepDB is the median of stepDB over a column.
func (c *column) usualStepDB() float64 {
	steps := []float64{0}
	for _, number := range c.numbers() {
		if number.value != 0 {
			steps = append(steps, c.stepDB(number))
		}
	}
	slices.Sort(steps)
	return steps[len(steps)/2]
}

// isRound is true of a level that a person would type, as -36.5 dBm/Hz or 1e-07 W/Hz.
func (c *column) isRound(number cell) bool {
	if c.isInDB() {
		return math.Mod(number.value, 0.5) == 0
	}
	_, digits := roundest(number.value, number.value)
	return number.value != 0 && digits < fullDigitCount
}

// restoreDigits restores each column's zeros. Round levels that were typed in show no digits of their own,
// so they get those of the coarsest column that was calculated.
func restoreDigits(columns []*column) {
	var typedIn []*column
	coarsestDB, finestInDB := 0.0, 0.0
	for _, c := range columns {
		c.restoreZeros()
		switch d := factsOf[c.meanings[0].quantity].dimension; {
		case d == count || d == hertz:
		case c.isTypedIn():
			typedIn = append(typedIn, c)
		default:
			stepDB := c.usualStepDB()
			coarsestDB = max(coarsestDB, stepDB)
			if c.isInDB() {
				finestInDB = min(cmp.Or(finestInDB, stepDB), stepDB)
			}
		}
	}
	stepDB := min(cmp.Or(coarsestDB, coarsestTypedDB), max(coarsestTypedDB, finestInDB))
	for _, c := range typedIn {
		for i, number := range c.cells {
			if number.isFinite() && c.isRound(number) {
				c.cells[i].lastDigit *= min(1, stepDB/c.stepDB(number))
			}
		}
	}
}

// fixedZero is what %f makes of 1e-17.
var fixedZero = lazy.Compile(`^-?0[.,]00+$`)

// dropColumnsOfNoDigits leaves out a power that is printed with too few decimals to show. Any value would agree with it.
func (f *File) dropColumnsOfNoDigits() {
	f.columns = slices.DeleteFunc(f.columns, func(c *column) bool {
		showsADigit := func(r *row) bool { return !fixedZero.MatchString(r.Cell(c.index)) }
		if factsOf[c.meanings[0].quantity].dimension < density || c.isInDB() || slices.ContainsFunc(f.rows, showsADigit) {
			return false
		}
		f.unknown = append(f.unknown, language.Sprintf("column %s (%.60q), whose decimals are all 0; print it with an exponent", f.rows[0].letter(c.index), c.text))
		return true
	})
}
