package protocol

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/dslconform/dslconform/reference"
)

// Field is one input or output.
type Field struct {
	Name    string
	Kind    Kind
	Unit    string
	Choices []string // of a Text; none means any text

	// Low and High bound an input's usual range, and Edges are the values,
	// inside it or not, where programs tend to slip.
	Low, High float64
	Edges     []float64
}

// Kind is the type of a field.
type Kind int

// The kinds. A Count is a number that is whole.
const (
	Number Kind = iota
	Count
	Flag
	Text
	Curve
)

// Format writes a value of this field with its unit. A curve is given by name.
func (f Field) Format(value any) string {
	if curve, ok := value.(reference.Curve); ok {
		return curve.Name
	}
	if number, ok := asNumber(value); ok {
		return strings.TrimSpace(strconv.FormatFloat(number, 'g', 9, 64) + " " + f.Unit)
	}
	return fmt.Sprint(value)
}

func number(name, unit string) Field { return Field{Name: name, Kind: Number, Unit: unit} }

func count(name, unit string) Field { return Field{Name: name, Kind: Count, Unit: unit} }

func flag(name string) Field { return Field{Name: name, Kind: Flag} }

func choice(name string, choices ...string) Field {
	return Field{Name: name, Kind: Text, Choices: choices}
}

func curve(name, unit string) Field { return Field{Name: name, Kind: Curve, Unit: unit} }

func (f Field) usually(low, high float64) Field {
	f.Low, f.High = low, high
	return f
}

func (f Field) edges(values ...float64) Field {
	f.Edges = values
	return f
}
