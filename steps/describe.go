package steps

import (
	"fmt"
	"math"
	"strings"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
)

// String gives the inputs with their units, and then the error or, for each
// wrong output, what was wanted, what came and the difference.
func (c Check) String() string {
	op, _ := protocol.Lookup(c.Want.Op)
	text := inputLines(op, c.Want.In)
	if c.Err != nil {
		return text + "\nerror   " + strings.ReplaceAll(c.Err.Error(), "\n", "\n        ")
	}
	for _, field := range op.Out {
		if c.Want.AcceptsField(field.Name, c.Got) {
			continue
		}
		want, got := c.Want.Out[field.Name], c.Got[field.Name]
		text += fmt.Sprintf("\nwanted  %s = %s%s", field.Name, field.Format(want), accepted(c.Want.Accept[field.Name]))
		text += fmt.Sprintf("\ngot     %s = %s%s", field.Name, field.Format(got), difference(field, want, got))
		text += c.doubt(field)
	}
	return text
}

// doubt says where the reference is not on the side of a scenario's figure.
func (c Check) doubt(field protocol.Field) string {
	if c.Reference == nil {
		return ""
	}
	right := field.Format(c.Reference.Out[field.Name]) + accepted(c.Reference.Accept[field.Name])
	referencePasses := c.Want.AcceptsField(field.Name, c.Reference.Out)
	answerIsRight := c.Reference.AcceptsField(field.Name, c.Got)
	switch {
	case answerIsRight && referencePasses:
		return "\nnote    this answer is right, and the scenario allows less than the method: " + right
	case answerIsRight:
		return "\nnote    this answer is right, and the reference disagrees with the scenario too: it gives " + right
	case !referencePasses:
		return "\nnote    the reference disagrees with both the answer and the scenario: it gives " + right
	}
	return ""
}

func inputLines(op protocol.Operation, in protocol.Values) string {
	const columns = 100
	lines := []string{"inputs "}
	for _, field := range op.In {
		input := " " + field.Name + " = " + field.Format(in[field.Name]) + ","
		if len(lines[len(lines)-1]+input) > columns {
			lines = append(lines, "       ")
		}
		lines[len(lines)-1] += input
	}
	return strings.TrimSuffix(strings.Join(lines, "\n"), ",")
}

func accepted(interval golden.Interval) string {
	switch {
	case interval.Low == interval.High:
		return ""
	case interval.EndsOnly:
		return fmt.Sprintf(" (%.9g or %.9g)", interval.Low, interval.High)
	}
	return fmt.Sprintf(" (from %.9g to %.9g)", interval.Low, interval.High)
}

func difference(field protocol.Field, wanted, answered any) string {
	want, numeric := wanted.(float64)
	if !numeric {
		return ""
	}
	got, _ := answered.(float64)
	side := "high"
	if got < want {
		side = "low"
	}
	amount, unit := math.Abs(got-want), field.Unit
	hasRatio := want > 0 && got > 0
	ratioDB := math.Abs(reference.ToDB(got) - reference.ToDB(want))
	isAmplitude := field.Name == "gain"
	isPower := field.Name == "power_gain" || unit == "W/Hz"
	switch {
	case hasRatio && isAmplitude:
		amount, unit = 2*ratioDB, "dB"
	case hasRatio && isPower:
		amount, unit = ratioDB, "dB"
	case unit == "bit/s":
		oneBitBPS, _ := reference.AnnexARate(1)
		return fmt.Sprintf(", which is %.7g bit/s %s (%.4g bits a symbol)", amount, side, amount/oneBitBPS)
	case unit == "dBm/Hz":
		unit = "dB"
	case unit == "bits" && amount == 1:
		unit = "bit"
	}
	return ", which is " + strings.TrimSpace(fmt.Sprintf("%.4g %s", amount, unit)) + " " + side
}
