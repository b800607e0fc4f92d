package working

import (
	"math"
	"slices"
	"strconv"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/reference"
)

// fewestForAPattern is the rows that must show a pattern before it is stated. Any line passes through two.
const fewestForAPattern = 4

// pattern finds a simple relation to the right values that holds on every one of the samples.
func (s subject) pattern(j *judgement, samples []sample) (says language.Text, isFactor bool) {
	if len(samples) < fewestForAPattern {
		return language.Text{}, false
	}
	first := samples[0]
	isFlat := func(of func(sample) float64) bool {
		return !slices.ContainsFunc(samples, func(x sample) bool { return of(x) != of(first) })
	}
	if isFlat(func(x sample) float64 { return x.theirs.mid }) && !isFlat(func(x sample) float64 { return x.right.mid }) {
		return language.Sprintf("always %.6g", j.cells[first.row.index].value), false
	}
	if asIf := s.asIfTheSNRWere(j, samples); !asIf.IsZero() || j.holdsWholeBits() {
		return asIf, !asIf.IsZero()
	}
	if factor, holds := commonFactor(samples, unweighted); holds {
		return factorText(factor, j.unit.InDecibels), true
	}
	if multiple, holds := commonMultipleOfTheLoss(samples); holds && j.quantity == gain {
		return language.Sprintf("a loss in dB of %.6g times what its inputs give", multiple), true
	}
	if added, holds := commonTerm(samples); holds && j.quantity != gain {
		format := language.Format("%.6g%s more than its inputs give")
		if added < 0 {
			format = "%.6g%s less than its inputs give"
		}
		return language.Sprintf(format, math.Abs(added), baseUnits[factsOf[j.quantity].dimension]), false
	}
	for _, by := range []int{-1, 1} {
		if isShifted(samples, by) {
			return language.Sprintf(shiftTexts[by]), false
		}
	}
	return s.powerLaw(j, samples), false
}

var (
	baseUnits  = map[dimension]string{hertz: " Hz", density: " W/Hz"}
	shiftTexts = map[int]language.Format{-1: "each row has the right value of the row before it", 1: "each row has the right value of the row after it"}
)

// asIfTheSNRWere finds one change in dB of every tone's SNR that gives a column of capacities or of bits.
func (s subject) asIfTheSNRWere(j *judgement, samples []sample) language.Text {
	if j.quantity != capacity && j.quantity != bits || !slices.Contains(j.absent, capacity) {
		return language.Text{}
	}
	c := &calculation{subject: s, sources: j.sources}
	var asSNRs []sample
	for _, x := range samples {
		theirs := x.theirs
		switch loaded := theirs.mid; {
		case j.quantity == capacity:
		case loaded == 0:
			theirs.high = fewestBits
		case loaded == mostBits:
			theirs.high = math.Inf(1)
		case fewestBits <= loaded && loaded < mostBits && loaded == math.Floor(loaded):
			theirs.high++
		default:
			return language.Text{}
		}
		theirs = theirs.through(func(capacityBits float64) (float64, error) { return math.Exp2(capacityBits) - 1, nil })
		asSNRs = append(asSNRs, sample{theirs: theirs, right: c.on(x.row, j.receiver).value(snrOverGap)})
	}
	factor, holds := commonFactor(asSNRs, unweighted)
	db, _ := roundest(reference.ToDB(factor.low), reference.ToDB(factor.high))
	switch {
	case !holds:
		return language.Text{}
	case db > 0:
		return language.Sprintf("as if the SNR were about %.3g dB higher, or the gap that much lower", db)
	}
	return language.Sprintf("as if the SNR were about %.3g dB lower, or the gap that much higher", -db)
}

func unweighted(sample) float64 { return 1 }

// common intersects a range from each sample.
func common(samples []sample, rangeOf func(sample) (low, high float64)) (low, high float64, holds bool) {
	low, high = math.Inf(-1), math.Inf(1)
	for _, x := range samples {
		if !x.theirs.isKnown() {
			return 0, 0, false
		}
		// The comparisons pass over a NaN, which 0/0 gives and which allows any number.
		ownLow, ownHigh := rangeOf(x)
		if ownLow > low {
			low = ownLow
		}
		if ownHigh < high {
			high = ownHigh
		}
	}
	return low, high, low <= high && !math.IsInf(high-low, 0) && !math.IsNaN(high-low)
}

// commonFactor finds the one factor that turns each right value, times its weight, into the file's.
func commonFactor(samples []sample, weight func(sample) float64) (factor span, holds bool) {
	low, high, holds := common(samples, func(x sample) (float64, float64) {
		right := x.right.toSixDigits()
		return x.theirs.low / (right.high * weight(x)), x.theirs.high / (right.low * weight(x))
	})
	return span{low, (low + high) / 2, high}, holds && low > 0
}

func commonTerm(samples []sample) (added float64, holds bool) {
	low, high, holds := common(samples, func(x sample) (float64, float64) {
		right := x.right.toSixDigits()
		return x.theirs.low - right.high, x.theirs.high - right.low
	})
	added, _ = roundest(low, high)
	return added, holds
}

func commonMultipleOfTheLoss(samples []sample) (multiple float64, holds bool) {
	low, high, holds := common(samples, func(x sample) (float64, float64) {
		right := x.right.toSixDigits()
		a, b := math.Log(x.theirs.high), math.Log(x.theirs.low)
		c, d := math.Log(right.high), math.Log(right.low)
		if c >= 0 {
			return math.NaN(), math.NaN() // there is no loss to multiply
		}
		return min(a/c, a/d), max(b/c, b/d)
	})
	multiple, _ = roundest(low, high)
	return multiple, holds
}

// roundest gives the number from low to high that has the fewest digits, and their count.
func roundest(low, high float64) (number float64, digits int) {
	const mostDigits = 17
	for digits = 1; ; digits++ {
		number, _ = strconv.ParseFloat(strconv.FormatFloat((low+high)/2, 'e', digits-1, 64), 64)
		if low <= number && number <= high || digits == mostDigits {
			return number, digits
		}
	}
}

// factorText writes a factor as a number, a fraction or in dB, whichever is roundest.
func factorText(factor span, prefersDB bool) language.Text {
	times, timesDigits := roundest(factor.low, factor.high)
	divisor, divisorDigits := roundest(1/factor.high, 1/factor.low)
	db, dbDigits := roundest(reference.ToDB(factor.low), reference.ToDB(factor.high))
	dbDigits -= min(int(math.Floor(math.Log10(math.Abs(db)))), 0) // 0.0043 dB is no rounder than 1.001
	fewest := min(timesDigits, divisorDigits)
	switch isInDB := dbDigits < fewest || prefersDB && dbDigits == fewest; {
	case isInDB && db > 0:
		return language.Sprintf("%.6g dB more than its inputs give", db)
	case isInDB:
		return language.Sprintf("%.6g dB less than its inputs give", -db)
	case divisor > 1 && divisorDigits <= timesDigits:
		return language.Sprintf("1/%.7g of what its inputs give", divisor)
	}
	return language.Sprintf("%.7g times what its inputs give", times)
}

func isShifted(samples []sample, by int) bool {
	for i, x := range samples {
		k := i + by
		if !x.theirs.isKnown() || k >= 0 && k < len(samples) && !x.theirs.overlaps(samples[k].right.toSixDigits()) {
			return false
		}
	}
	return true
}

// powerLaw looks for a ratio to the right value that is a power of the frequency, or of the line's |H|².
func (s subject) powerLaw(j *judgement, samples []sample) language.Text {
	c := &calculation{subject: s, sources: j.sources}
	if power, holds := commonPower(samples, func(x sample) float64 { return x.row.fHz }); holds {
		return language.Sprintf("its ratio to what its inputs give is proportional to f^%v", power)
	}
	gainAt := func(x sample) float64 { return c.on(x.row, "").value(gain).mid }
	power, holds := commonPower(samples, gainAt)
	if !holds {
		return language.Text{}
	}
	return language.Sprintf("its ratio to what its inputs give is proportional to (|H|²)^%v", power)
}

// commonPower takes the slope between the first row and the last, and rounds it as far as every row allows.
func commonPower(samples []sample, base func(sample) float64) (power float64, holds bool) {
	usable := slices.DeleteFunc(slices.Clone(samples), func(x sample) bool {
		return !(x.theirs.low > 0 && x.right.low > 0 && base(x) > 0)
	})
	if len(usable) < fewestForAPattern {
		return 0, false
	}
	first, last := usable[0], usable[len(usable)-1]
	slope := math.Log(last.theirs.mid/last.right.mid*first.right.mid/first.theirs.mid) / math.Log(base(last)/base(first))
	const mostDigits = 6
	for digits := 1; digits <= mostDigits; digits++ {
		power, _ = strconv.ParseFloat(strconv.FormatFloat(slope, 'e', digits-1, 64), 64)
		if _, holds := commonFactor(samples, func(x sample) float64 { return math.Pow(base(x), power) }); holds {
			return power, true
		}
	}
	return 0, false
}
