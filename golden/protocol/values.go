package protocol

import (
	"reflect"
	"slices"

	"github.com/dslconform/dslconform/reference"
)

// Values holds inputs or outputs by field name, each a float64, bool, string
// or [reference.Curve]. In those that you make, a number may be of any integer or
// floating-point type, and a choice of any string type. A field of the disturber
// has a dotted name, such as "disturber.ohm". The accessors return the zero
// value for a field that is absent; [Formulas] has no field names to mistype.
type Values map[string]any

// Clone copies the values, with the numbers of their curves.
func (v Values) Clone() Values {
	clone := make(Values, len(v))
	for field, value := range v {
		if curve, ok := value.(reference.Curve); ok {
			curve.Values = slices.Clone(curve.Values)
			value = curve
		}
		clone[field] = value
	}
	return clone
}

// Number reads a number or a count.
func (v Values) Number(field string) float64 {
	number, _ := asNumber(v[field])
	return number
}

// Flag reads a boolean.
func (v Values) Flag(field string) bool {
	flag, _ := v[field].(bool)
	return flag
}

// Text reads a name or a choice.
func (v Values) Text(field string) string {
	text, _ := asText(v[field])
	return text
}

// Curve reads a curve.
func (v Values) Curve(field string) reference.Curve {
	curve, _ := v[field].(reference.Curve)
	return curve
}

// Loop reads the fields that the two whole calculations share.
func (v Values) Loop() reference.Loop {
	return reference.Loop{
		Direction: reference.Direction(v.Text("direction")),
		LengthM:   v.Number("length_m"),
		NPSLDB:    v.Number("npsl_db"),
		FPSLDB:    v.Number("fpsl_db"),
		Cable:     v.Curve("cable"),
		Disturber: reference.Disturber{
			Name:        v.Text("disturber.name"),
			Ohm:         v.Number("disturber.ohm"),
			Synchronous: v.Flag("disturber.synchronous"),
			Downstream:  v.Curve("disturber.downstream"),
			Upstream:    v.Curve("disturber.upstream"),
		},
	}
}

func asNumber(value any) (float64, bool) {
	if number, ok := value.(float64); ok {
		return number, true
	}
	switch other := reflect.ValueOf(value); {
	case other.CanInt():
		return float64(other.Int()), true
	case other.CanUint():
		return float64(other.Uint()), true
	case other.CanFloat():
		return other.Float(), true
	}
	return 0, false
}

// asText also takes a named type, such as [reference.Direction].
func asText(value any) (string, bool) {
	text := reflect.ValueOf(value)
	if text.Kind() != reflect.String {
		return "", false
	}
	return text.String(), true
}
