package steps

import (
	"errors"
	"fmt"
	"math"
	"strings"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
)

// Outcome is how a check ended.
type Outcome string

// The outcomes. Errored means that there was no answer to judge.
const (
	Passed      Outcome = "passed"
	Failed      Outcome = "failed"
	Unsupported Outcome = "unsupported"
	Errored     Outcome = "error"
)

// Check is one answer, held against a golden vector or a scenario's figure.
type Check struct {
	Want    golden.Vector
	Got     protocol.Values
	Err     error
	Outcome Outcome
}

func ask(implementation protocol.Implementation, q protocol.Question) (out protocol.Values, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			out, err = nil, fmt.Errorf("panic: %v", cause)
		}
	}()
	if out, err = implementation.Answer(q); err != nil {
		return nil, err
	}
	op, _ := protocol.Lookup(q.Op)
	return protocol.Read(op.Out, out, nil)
}

func judge(want golden.Vector, got answer) Check {
	check := Check{Want: want, Got: got.out, Err: got.err, Outcome: Failed}
	switch {
	case errors.Is(got.err, protocol.ErrUnsupported):
		check.Outcome = Unsupported
	case got.err != nil:
		check.Outcome = Errored
	case want.Accepts(got.out):
		check.Outcome = Passed
	}
	return check
}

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
		text += fmt.Sprintf("\nwanted  %s = %s%s\ngot     %[1]s = %[4]s%[5]s",
			field.Name, field.Format(want), accepted(c.Want.Accept[field.Name]), field.Format(got), difference(field, want, got))
	}
	return text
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
	switch {
	case want > 0 && got > 0 && field.Name == "gain":
		amount, unit = 2*math.Abs(reference.ToDB(got)-reference.ToDB(want)), "dB" // an amplitude
	case want > 0 && got > 0 && (field.Name == "power_gain" || unit == "W/Hz"):
		amount, unit = math.Abs(reference.ToDB(got)-reference.ToDB(want)), "dB"
	case unit == "bit/s":
		oneBitBPS, _ := reference.AnnexARate(1)
		return fmt.Sprintf(", which is %.7g bit/s %s (%.4g bits a symbol)", amount, side, amount/oneBitBPS)
	case unit == "dBm/Hz":
		unit = "dB"
	}
	return ", which is " + strings.TrimSpace(fmt.Sprintf("%.4g %s", amount, unit)) + " " + side
}
