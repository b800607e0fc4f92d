package diagnose

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/steps"
)

// fewestForAPattern is how many wrong answers make a pattern worth a word.
const fewestForAPattern = 3

// observe says what the wrong answers have in common, if anything.
func (e *evidence) observe() string {
	if len(e.op.Out) > 1 || len(e.wrong) < fewestForAPattern {
		return ""
	}
	if !slices.ContainsFunc(e.wrong, func(c steps.Check) bool { return !TooFewDigits(c) }) {
		return e.op.Name + ": every wrong answer is the right one with too few digits; give at least 6 significant digits."
	}
	offset, isOffset := e.offset()
	region := e.region()
	switch {
	case isOffset && region != "":
		return fmt.Sprintf("%s: wrong only %s, and there always %s.", e.op.Name, region, offset)
	case isOffset:
		return fmt.Sprintf("%s: the wrong answers are always %s.", e.op.Name, offset)
	case region != "":
		return fmt.Sprintf("%s: wrong only %s.", e.op.Name, region)
	case !slices.ContainsFunc(e.wrong, func(c steps.Check) bool { return e.excess(c) <= 0 }):
		return e.op.Name + ": the wrong answers are always too high."
	case !slices.ContainsFunc(e.wrong, func(c steps.Check) bool { return e.excess(c) >= 0 }):
		return e.op.Name + ": the wrong answers are always too low."
	}
	return ""
}

// TooFewDigits reports whether a wrong answer is a right one rounded to fewer
// than six digits, or a tiny one that fixed decimals have turned into 0.
func TooFewDigits(c steps.Check) bool {
	op, _ := protocol.Lookup(c.Want.Op)
	field := op.Out[0]
	if c.Outcome != steps.Failed || len(op.Out) > 1 || field.Kind != protocol.Number {
		return false
	}
	got, accept := c.Got.Number(field.Name), c.Want.Accept[field.Name]
	for digits := 1; digits < 6; digits++ {
		for _, right := range []float64{accept.Low, accept.High} {
			if rounded, _ := strconv.ParseFloat(strconv.FormatFloat(right, 'e', digits-1, 64), 64); rounded == got {
				return true
			}
		}
	}
	return got == 0 && math.Abs(accept.High) < 0.005
}

func (e *evidence) excess(c steps.Check) float64 {
	return c.Got.Number(e.op.Out[0].Name) - c.Want.Out.Number(e.op.Out[0].Name)
}

// offset describes a difference or a ratio that all the wrong answers share.
func (e *evidence) offset() (text string, found bool) {
	field := e.op.Out[0]
	if len(e.op.Out) > 1 || field.Kind == protocol.Flag || len(e.wrong) < fewestForAPattern {
		return "", false
	}
	if difference, found := e.shared(func(got, right float64) float64 { return got - right }); found {
		return strings.TrimSpace(fmt.Sprintf("%s %s", short(difference), field.Unit)) + " " + side(difference), true
	}
	ratio, found := e.shared(func(got, right float64) float64 { return got / right })
	if found && ratio == 0 {
		return "0", true
	}
	if isPower := field.Unit == "W/Hz" || field.Name == "power_gain"; isPower && ratio > 0 {
		return fmt.Sprintf("%s dB %s (%.6g times the right value)", short(reference.ToDB(ratio)), side(ratio-1), ratio), found
	}
	return fmt.Sprintf("%.6g times the right value", ratio), found
}

// shared finds a value of compare that every wrong answer allows, given its interval.
func (e *evidence) shared(compare func(got, right float64) float64) (float64, bool) {
	name := e.op.Out[0].Name
	low, high := math.Inf(-1), math.Inf(1)
	for _, c := range e.wrong {
		got, accept := c.Got.Number(name), c.Want.Accept[name]
		if accept.Low < 0 && accept.High > 0 && compare(1, 1) == 1 {
			return 0, false // a ratio to nothing
		}
		a, b := compare(got, accept.Low), compare(got, accept.High)
		low, high = max(low, min(a, b)), min(high, max(a, b))
	}
	return (low + high) / 2, low <= high && !math.IsInf(low, 0)
}

// short writes a size to three digits, or in full if it is large.
func short(amount float64) string {
	if math.Abs(amount) >= 100 {
		return fmt.Sprintf("%.0f", math.Abs(amount))
	}
	return fmt.Sprintf("%.3g", math.Abs(amount))
}

func side(difference float64) string {
	if difference < 0 {
		return "low"
	}
	return "high"
}
