package protocol

import (
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/reference"
)

// Read takes fields from a decoded JSON object, or from the Values that Go
// code answered, and checks the type of each. A number of any Go type becomes a
// float64. Other fields are ignored. A curve is an object, or the name of one of curves.
func Read(fields []Field, object map[string]any, curves map[string]reference.Curve) (Values, error) {
	values := make(Values, len(fields))
	for _, field := range fields {
		raw, found := find(object, field.Name)
		if !found {
			return nil, field.missing()
		}
		value, err := field.read(raw, curves)
		if err != nil {
			return nil, err
		}
		values[field.Name] = value
	}
	return values, nil
}

// find follows a dotted name into the object that holds it.
func find(object map[string]any, name string) (raw any, found bool) {
	if outer, inner, dotted := strings.Cut(name, "."); dotted {
		object, _ = object[outer].(map[string]any)
		name = inner
	}
	raw, found = object[name]
	return raw, found
}

func (f Field) read(raw any, curves map[string]reference.Curve) (any, error) {
	switch f.Kind {
	case Flag:
		if _, ok := raw.(bool); !ok {
			return nil, f.mistyped(raw, language.Sprintf("true or false"))
		}
		return raw, nil
	case Text:
		text, ok := raw.(string)
		if f.Choices != nil && !slices.Contains(f.Choices, text) {
			return nil, f.mistyped(raw, language.Layout("one of %q", f.Choices))
		}
		if !ok {
			return nil, f.mistyped(raw, language.Verbatim("text"))
		}
		return raw, nil
	case Curve:
		curve, ok := readCurve(raw, curves)
		if !ok {
			return nil, f.mistyped(raw, language.Verbatim("a curve with a name, step_hz and values"))
		}
		return curve, nil
	}
	number, ok := asNumber(raw)
	if !ok || math.IsNaN(number) || math.IsInf(number, 0) {
		return nil, f.mistyped(raw, language.Sprintf("a finite number"))
	}
	return number, nil
}

func readCurve(raw any, curves map[string]reference.Curve) (reference.Curve, bool) {
	if name, ok := raw.(string); ok {
		curve, found := curves[name]
		return curve, found
	}
	object, _ := raw.(map[string]any)
	list, ok := object["values"].([]any)
	if !ok {
		return reference.Curve{}, false
	}
	curve := reference.Curve{
		Name:   Values(object).Text("name"),
		StepHz: Values(object).Number("step_hz"),
		Values: make([]float64, len(list)),
	}
	for k, item := range list {
		value, ok := asNumber(item)
		if !ok {
			return reference.Curve{}, false
		}
		curve.Values[k] = value
	}
	return curve, true
}

// checkInputs refuses a question whose inputs the accessors of [Values] would
// read as zero. Whether a value is in range is for the formula to say.
func (op Operation) checkInputs(in Values) error {
	for _, field := range op.In {
		value, found := in[field.Name]
		switch {
		case found:
			if wanted := field.wantedFor(value); wanted != "" {
				return field.mistyped(value, language.Verbatim(wanted))
			}
		case field.Name != disturberName.Name: // no answer depends on the name
			return field.missing()
		}
	}
	return nil
}

// wantedFor says what a Go value should have been, or nothing if it fits the field.
func (f Field) wantedFor(value any) string {
	var fits bool
	var wanted string
	switch f.Kind {
	case Number:
		_, fits = asNumber(value)
		wanted = "a number"
	case Count:
		number, ok := asNumber(value)
		fits = ok && number == math.Trunc(number) && math.Abs(number) <= math.MaxInt32
		wanted = "a whole number that fits in 32 bits"
	case Flag:
		_, fits = value.(bool)
		wanted = "true or false"
	case Text:
		_, fits = asText(value)
		wanted = "text"
	case Curve:
		_, fits = value.(reference.Curve)
		wanted = "a reference.Curve"
	}
	if fits {
		return ""
	}
	return wanted
}

func (f Field) missing() error {
	return language.Errorf("the field %q is missing", f.Name)
}

func (f Field) mistyped(raw any, wanted language.Text) error {
	return language.Errorf("the field %q is %s, not %s", f.Name, describe(raw), wanted)
}

func describe(raw any) string {
	switch raw.(type) {
	case nil, bool, string, []any, map[string]any:
		text, _ := json.Marshal(raw)
		return fmt.Sprintf("%.60s", text)
	}
	if number, ok := asNumber(raw); ok {
		return fmt.Sprint(number)
	}
	return fmt.Sprintf("a Go %T", raw)
}
