package protocol_test

import (
	"math"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
)

func TestNumbersOfEveryGoTypeAreRead(t *testing.T) {
	type decibels float64
	fields := []protocol.Field{{Name: "x"}}
	for _, five := range []any{
		5, int8(5), int16(5), int32(5), int64(5), uint(5), uint8(5), uint16(5), uint32(5), uint64(5),
		float32(5), 5.0, decibels(5),
	} {
		given := protocol.Values{"x": five}
		read, err := protocol.Read(fields, given, nil)
		if given.Number("x") != 5 || read["x"] != 5.0 || fields[0].Format(five) != "5" {
			t.Errorf("a %T is read as %v and %v, %v", five, given.Number("x"), read, err)
		}
	}
}

func TestRead(t *testing.T) {
	type object = map[string]any
	var (
		number = protocol.Field{Name: "x"}
		nested = protocol.Field{Name: "x.ohm"}
		flag   = protocol.Field{Name: "x", Kind: protocol.Flag}
		text   = protocol.Field{Name: "x", Kind: protocol.Text}
		choice = protocol.Field{Name: "x", Kind: protocol.Text, Choices: []string{"a", "b"}}
		curve  = protocol.Field{Name: "x", Kind: protocol.Curve}
		ramp   = reference.Curve{Name: "ramp", StepHz: 10, Values: []float64{1, 2}}
	)
	stored := map[string]reference.Curve{"ramp": ramp}
	for _, c := range []struct {
		field       protocol.Field
		given, want any
		wantError   string
	}{
		{field: number, given: 1.5, want: 1.5},
		{field: number, given: "1.5", wantError: `"x" is "1.5", not a finite number`},
		{field: number, given: nil, wantError: "is null, not a finite number"},
		{field: number, given: math.Inf(1), wantError: "is +Inf, not a finite number"},
		{field: number, given: 1i, wantError: "is a Go complex128, not a finite number"},
		{field: nested, given: object{"ohm": 110.0}, want: 110.0},
		{field: nested, given: 110.0, wantError: `"x.ohm" is missing`},
		{field: flag, given: false, want: false},
		{field: flag, given: 1.0, wantError: "is 1, not true or false"},
		{field: text, given: "", want: ""},
		{field: text, given: true, wantError: "is true, not text"},
		{field: choice, given: "b", want: "b"},
		{field: choice, given: "c", wantError: `is "c", not one of ["a" "b"]`},
		{field: curve, given: "ramp", want: ramp},
		{field: curve, given: object{"name": "ramp", "step_hz": 10.0, "values": []any{1.0, 2.0}}, want: ramp},
		{field: curve, given: "slope", wantError: `is "slope", not a curve`},
		{field: curve, given: object{"values": []any{"1"}}, wantError: "not a curve"},
	} {
		got, err := protocol.Read([]protocol.Field{c.field}, object{"x": c.given, "y": 1}, stored)
		if !isError(err, c.wantError) || !cmp.Equal(got[c.field.Name], c.want) || len(got) > 1 {
			t.Errorf("%v is read as %v, %v; want %v, %q", c.given, got, err, c.want, c.wantError)
		}
	}
}

func TestAQuestionsIDComesFromItsInputsAlone(t *testing.T) {
	op, _ := protocol.Lookup(protocol.OpSNRGap)
	plain, err := op.Question(protocol.Values{"coding_gain_db": 3.0, "margin_db": 6.0})
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		given     protocol.Values
		sameID    bool
		wantError string
	}{
		{given: protocol.Values{"coding_gain_db": 3, "margin_db": 6}, sameID: true},
		{given: protocol.Values{"coding_gain_db": 3.0, "margin_db": 6.0, "length_m": 1.0}, sameID: true},
		{given: protocol.Values{"coding_gain_db": 6.0, "margin_db": 3.0}},
		{given: protocol.Values{"coding_gain_db": 3.0}, wantError: "snr_gap needs margin_db"},
	} {
		q, err := op.Question(c.given)
		if !isError(err, c.wantError) || (q.ID == plain.ID) != c.sameID || len(q.In) > len(op.In) {
			t.Errorf("%v gives %+v, %v", c.given, q, err)
		}
	}
}

func TestACloneSharesNothing(t *testing.T) {
	fresh := func() protocol.Values {
		return protocol.Values{"length_m": 1.0, "cable": reference.Curve{Values: []float64{1, 2}}}
	}
	original := fresh()
	clone := original.Clone()
	if !cmp.Equal(clone, original) {
		t.Errorf("the clone is %v", clone)
	}
	clone["length_m"] = 2.0
	clone.Curve("cable").Values[0] = 3
	if !cmp.Equal(original, fresh()) {
		t.Errorf("the original has become %v", original)
	}
}
