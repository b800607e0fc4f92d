package protocol_test

import (
	"errors"
	"math"
	"reflect"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
)

var everyFormula = protocol.Formulas{
	Filter: reference.Filter, SNRGap: reference.SNRGap, LineGain: reference.LineGain,
	NEXT: reference.NEXT, FEXT: reference.FEXT, Noise: reference.Noise,
	ToneCapacity: reference.ToneCapacity, Truncate: reference.Truncate, ToneBits: reference.ToneBits,
	AnnexARate: reference.AnnexARate, AnnexCRate: reference.AnnexCRate, ISDNCompatible: reference.ISDNCompatible,
	ParametersOf: reference.ParametersOf, CrosstalkLossOf: reference.CrosstalkLossOf,
	ISDNSNR: reference.ISDNSNR, ADSLRate: reference.ADSLRate,
}

// anyQuestion has inputs that every formula is defined for.
func anyQuestion(op protocol.Operation) protocol.Question {
	in := protocol.Values{}
	for _, field := range op.In {
		switch field.Kind {
		case protocol.Number, protocol.Count:
			in[field.Name] = field.High
		case protocol.Flag:
			in[field.Name] = true
		case protocol.Curve:
			in[field.Name] = reference.Curve{Name: "flat", StepHz: 2e6, Values: []float64{1, 1}}
		case protocol.Text:
			in[field.Name] = "any name"
			if field.Choices != nil {
				in[field.Name] = field.Choices[0]
			}
		}
	}
	return protocol.Question{Op: op.Name, In: in}
}

func TestEachFunctionOffersItsOwnOperationAlone(t *testing.T) {
	every := reflect.ValueOf(everyFormula)
	if every.NumField() != len(protocol.Operations()) {
		t.Fatalf("%d functions for %d operations", every.NumField(), len(protocol.Operations()))
	}
	for i := range every.NumField() {
		var single protocol.Formulas
		reflect.ValueOf(&single).Elem().Field(i).Set(every.Field(i))
		for k, op := range protocol.Operations() {
			out, err := single.Answer(anyQuestion(op))
			answered := err == nil && len(out) == len(op.Out)
			if k == i && !answered || k != i && !errors.Is(err, protocol.ErrUnsupported) {
				t.Errorf("%s answers %s with %v, %v", every.Type().Field(i).Name, op.Name, out, err)
			}
		}
	}
}

func TestFormulasRefuseEachAbsentOrMistypedInput(t *testing.T) {
	for _, op := range protocol.Operations() {
		for _, field := range op.In {
			absent, mistyped := anyQuestion(op), anyQuestion(op)
			delete(absent.In, field.Name)
			mistyped.In[field.Name] = []int{1}

			_, err := everyFormula.Answer(absent)
			if optional := field.Name == "disturber.name"; optional != (err == nil) {
				t.Errorf("%s without %s: %v", op.Name, field.Name, err)
			}
			_, err = everyFormula.Answer(mistyped)
			if err == nil || !strings.Contains(err.Error(), `"`+field.Name+`" is a Go []int`) {
				t.Errorf("%s with a slice for %s: %v", op.Name, field.Name, err)
			}
		}
	}
}

func TestFormulasAnswer(t *testing.T) {
	type values = protocol.Values
	formulas := protocol.Formulas{
		AnnexARate:      reference.AnnexARate,
		CrosstalkLossOf: reference.CrosstalkLossOf,
		Truncate:        func(float64) (int, error) { return 0, errors.New("broken") },
		SNRGap:          func(float64, float64) (float64, error) { return math.NaN(), nil },
	}
	for _, c := range []struct {
		op        string
		in, want  values
		wantError string
	}{
		{op: protocol.OpAnnexARate, in: values{"bits": uint8(3)}, want: values{"rate_bps": 12000.0}},
		{op: protocol.OpAnnexARate, in: values{"bits": 2.5}, wantError: `"bits" is 2.5, not a whole number`},
		{op: protocol.OpAnnexARate, in: values{"bits": 1e300}, wantError: `"bits" is 1e+300, not a whole number that fits`},
		{op: protocol.OpAnnexARate, in: values{"bits": "3"}, wantError: `"bits" is "3", not a whole number`},
		{op: protocol.OpAnnexARate, in: values{"bit": 3}, wantError: `"bits" is missing`},
		{
			op: protocol.OpCrosstalkLoss, in: values{"placement": reference.AdjacentQuad},
			want: values{"disturbers": 4.0, "npsl_db": 55.0, "fpsl_db": 52.0},
		},
		{op: protocol.OpTruncate, in: values{"capacity_bits": 3}, wantError: "broken"},
		{op: protocol.OpSNRGap, in: values{"coding_gain_db": 3, "margin_db": 6}, wantError: "NaN, not a finite number"},
		{op: protocol.OpFilter, wantError: "unsupported"},
		{op: "adsl-rate", wantError: "unsupported"},
	} {
		got, err := formulas.Answer(protocol.Question{Op: c.op, In: c.in})
		if !isError(err, c.wantError) || !cmp.Equal(got, c.want) {
			t.Errorf("%s of %v gives %v, %v; want %v, %q", c.op, c.in, got, err, c.want, c.wantError)
		}
	}
}

// isError reports whether err holds the text wanted, or is nil if none is.
func isError(err error, want string) bool {
	if err == nil {
		return want == ""
	}
	return want != "" && strings.Contains(err.Error(), want)
}

func BenchmarkFormulasAnswer(b *testing.B) {
	op, _ := protocol.Lookup(protocol.OpFEXT)
	question := anyQuestion(op)
	for b.Loop() {
		if _, err := everyFormula.Answer(question); err != nil {
			b.Fatal(err)
		}
	}
}
