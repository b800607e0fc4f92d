package protocol

import (
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/reference"
)

// Read takes fields from a decoded JSON object, or from the Values that Go
// code answered, and checks the type of each. Other fields are ignored. A
// curve is an object, or the name of one of curves.
func Read(fields []Field, object map[string]any, curves map[string]reference.Curve) (Values, error) {
	values := make(Values, len(fields))
	for _, field := range fields {
		holder, key := object, field.Name
		if outer, inner, nested := strings.Cut(key, "."); nested {
			holder, _ = object[outer].(map[string]any)
			key = inner
		}
		raw, found := holder[key]
		if !found {
			return nil, fmt.Errorf("the field %q is missing", field.Name)
		}
		value, wanted := field.read(raw, curves)
		if value == nil {
			return nil, fmt.Errorf("the field %q is %s, not %s", field.Name, describe(raw), wanted)
		}
		values[field.Name] = value
	}
	return values, nil
}

// read returns the value, or else what it should have been.
func (f Field) read(raw any, curves map[string]reference.Curve) (value any, wanted string) {
	switch f.Kind {
	case Flag:
		if _, ok := raw.(bool); !ok {
			return nil, "true or false"
		}
	case Text:
		text, ok := raw.(string)
		if !ok && f.Choices == nil {
			return nil, "text"
		}
		if f.Choices != nil && !slices.Contains(f.Choices, text) {
			return nil, fmt.Sprintf("one of %q", f.Choices)
		}
	case Curve:
		return readCurve(raw, curves), "a curve with a name, step_hz and values"
	default:
		if whole, ok := raw.(int); ok {
			return float64(whole), ""
		}
		if number, ok := raw.(float64); !ok || math.IsNaN(number) || math.IsInf(number, 0) {
			return nil, "a finite number"
		}
	}
	return raw, ""
}

func readCurve(raw any, curves map[string]reference.Curve) any {
	if name, ok := raw.(string); ok {
		if curve, found := curves[name]; found {
			return curve
		}
	}
	object, _ := raw.(map[string]any)
	list, ok := object["values"].([]any)
	if !ok {
		return nil
	}
	curve := reference.Curve{
		Name: Values(object).Text("name"), StepHz: Values(object).Number("step_hz"), Values: make([]float64, len(list)),
	}
	for k, item := range list {
		if curve.Values[k], ok = item.(float64); !ok {
			return nil
		}
	}
	return curve
}

func describe(raw any) string {
	switch raw.(type) {
	case nil, bool, string, []any, map[string]any:
		text, _ := json.Marshal(raw)
		return fmt.Sprintf("%.60s", text)
	case float64:
		return fmt.Sprint(raw)
	}
	return fmt.Sprintf("a Go %T", raw)
}
