package golden_test

import (
	"encoding/json"
	"os"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/linedata"
)

func builtInCurves() map[string]reference.Curve {
	curves := map[string]reference.Curve{}
	for _, name := range linedata.CableNames() {
		curves[name], _, _ = linedata.Cable(name)
	}
	for _, name := range linedata.DisturberNames() {
		d, _, _ := linedata.Disturber(name)
		curves[d.Downstream.Name], curves[d.Upstream.Name] = d.Downstream, d.Upstream
	}
	return curves
}

// Vectors made by the reference cannot prove it. These figures come from a
// separate, model-written implementation of the method.
func TestReferenceAgreesWithASeparateImplementation(t *testing.T) {
	data, err := os.ReadFile("testdata/cross-check.json")
	if err != nil {
		t.Fatal(err)
	}
	var file struct {
		Cases []struct {
			Op      string
			In, Out protocol.Values
		}
		Curves []struct {
			Name   string
			StepHz float64 `json:"step_hz"`
			Values []float64
		}
	}
	if err := json.Unmarshal(data, &file); err != nil || len(file.Cases) != 145 {
		t.Fatal(len(file.Cases), err)
	}
	curves, builtIn := map[string]reference.Curve{}, builtInCurves()
	for _, curve := range file.Curves {
		curves[curve.Name] = reference.Curve(curve)
		if diff := cmp.Diff(curves[curve.Name], builtIn[curve.Name], cmpopts.EquateApprox(1e-8, 0)); diff != "" {
			t.Errorf("the curve %s:\n%s", curve.Name, diff)
		}
	}
	for i, c := range file.Cases {
		op, _ := protocol.Lookup(c.Op)
		in, err := protocol.Read(op.In, c.In, curves)
		if err != nil {
			t.Fatal(err)
		}
		q := protocol.Question{Op: c.Op, In: in}
		got, err := golden.Reference().Answer(q)
		near := cmpopts.EquateApprox(1e-8, 0)
		if c.Op == protocol.OpISDNSNR {
			near = cmpopts.EquateApprox(0, 0.01)
		}
		if diff := cmp.Diff(c.Out, got, near); diff != "" || err != nil {
			t.Errorf("case %d, %s: %v\n%s", i+1, c.Op, err, diff)
		}
		if accepted, err := golden.Accepts(q, c.Out); !accepted {
			t.Errorf("case %d, %s: the separate answer is refused: %v", i+1, c.Op, err)
		}
	}
}
