package model

import (
	"testing"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
)

// Without this, a mistake could be "caught", or named, for a fault of the model.
func TestTheModelLeftAloneMeetsEveryVector(t *testing.T) {
	for _, vector := range golden.Vectors() {
		calculation, err := Prepare(vector.Question)
		if err != nil {
			t.Fatal(err)
		}
		op, _ := protocol.Lookup(vector.Op)
		out := protocol.Values{}
		for i, field := range op.Out {
			result := calculation.Result(Run{Output: i})
			out[field.Name] = result
			if field.Kind == protocol.Flag {
				out[field.Name] = result == 1
			}
		}
		if !vector.Accepts(out) {
			t.Errorf("%s: got %v, want %v", vector.ID, out, vector.Out)
		}
	}
}

func TestAPlaceCoversItsBranches(t *testing.T) {
	nextSymbols := Place{Direction: reference.Upstream, Receiver: reference.ReceiverAnnexCNEXT, Timing: Synchronous}
	for _, c := range []struct {
		place Place
		want  bool
	}{
		{Place{}, true},
		{Place{Receiver: ADSL}, true},
		{Place{Receiver: AnnexC, Timing: Synchronous}, true},
		{Place{Receiver: reference.ReceiverAnnexA}, false},
		{Place{Direction: reference.Downstream}, false},
		{Place{System: reference.G9921}, false},
	} {
		if got := c.place.Covers(nextSymbols); got != c.want {
			t.Errorf("%q covers %q: got %v", c.place, nextSymbols, got)
		}
	}
}

func BenchmarkWholeCalculations(b *testing.B) {
	for _, op := range []string{protocol.OpISDNSNR, protocol.OpADSLRate} {
		var calculations []Calculation
		for _, vector := range golden.Vectors() {
			if calculation, _ := Prepare(vector.Question); vector.Op == op {
				calculations = append(calculations, calculation)
			}
		}
		b.Run(op, func(b *testing.B) {
			for i := 0; b.Loop(); i++ {
				calculations[i%len(calculations)].Result(Run{})
			}
		})
	}
}
