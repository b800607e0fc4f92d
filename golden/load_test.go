package golden

import (
	"encoding/json"
	"reflect"
	"testing"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
)

func decode(t *testing.T, path string, file any) {
	if err := json.Unmarshal(must(Files.ReadFile(path)), file); err != nil {
		t.Fatal(path, err)
	}
}

// An outside runner must find in the files just what this one does.
func TestLoadingAgreesWithEncodingJSON(t *testing.T) {
	var curveFile struct {
		Curves []struct {
			Name   string
			StepHz float64 `json:"step_hz"`
			Values []float64
		}
	}
	decode(t, "vectors/curves.json", &curveFile)
	wantCurves := map[string]reference.Curve{}
	for _, curve := range curveFile.Curves {
		wantCurves[curve.Name] = reference.Curve(curve)
	}
	if !reflect.DeepEqual(Curves(), wantCurves) {
		t.Error("the curves differ")
	}

	var want []Vector
	for _, op := range protocol.Operations() {
		var file struct{ Vectors []Vector }
		decode(t, "vectors/"+op.Name+".json", &file)
		for _, v := range file.Vectors {
			v.Op, v.In = op.Name, must(protocol.Read(op.In, v.In, wantCurves))
			want = append(want, v)
		}
	}
	if len(Vectors()) != len(want) {
		t.Fatalf("%d vectors are loaded, want %d", len(Vectors()), len(want))
	}
	for i, got := range Vectors() {
		if !reflect.DeepEqual(got, want[i]) {
			t.Errorf("%s differs", want[i].ID)
		}
	}
}

// Every run waits for this before it asks its first vector.
func BenchmarkLoading(b *testing.B) {
	for b.Loop() {
		loadCurves()
		loadVectors()
	}
}
