// Package linedata has the cables and disturbers that the method refers to but
// does not give. None has been checked against the ITU texts, and each carries
// a [Status] that says how sure it is. No conformance verdict depends on them.
package linedata

import (
	"fmt"

	"github.com/dslconform/dslconform/reference"
)

// Status says how far an item can be trusted.
type Status struct {
	Unconfirmed bool   // a result that uses the item should say so
	Source      string // where the figures come from
}

// Sample makes a curve of a function of frequency: 257 values, one on each
// tone from 0 Hz to 1104 kHz.
func Sample(name string, at func(fHz float64) float64) reference.Curve {
	values := make([]float64, 257)
	for tone := range values {
		values[tone] = at(float64(tone) * reference.ToneSpacingHz)
	}
	return reference.Curve{Name: name, StepHz: reference.ToneSpacingHz, Values: values}
}

func unknown(field, name string, names []string) error {
	return &reference.DomainError{Field: field, Rule: fmt.Sprintf("one of %q", names), Value: name}
}
