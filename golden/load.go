package golden

import (
	"encoding/json"
	"fmt"
	"sync"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
)

var (
	curves  = sync.OnceValue(loadCurves)
	vectors = sync.OnceValue(loadVectors)
)

func loadCurves() map[string]reference.Curve {
	var file struct {
		Curves []struct {
			Name   string
			StepHz float64 `json:"step_hz"`
			Values []float64
		}
	}
	decode("vectors/curves.json", &file)
	byName := make(map[string]reference.Curve, len(file.Curves))
	for _, curve := range file.Curves {
		byName[curve.Name] = reference.Curve(curve)
	}
	return byName
}

func loadVectors() []Vector {
	var all []Vector
	for _, op := range protocol.Operations() {
		var file struct {
			Vectors []struct {
				ID, Clause, Reason string
				In, Out            map[string]any
				Accept             map[string]Interval
			}
		}
		decode("vectors/"+op.Name+".json", &file)
		for _, v := range file.Vectors {
			question := protocol.Question{ID: v.ID, Op: op.Name, In: must(protocol.Read(op.In, v.In, curves()))}
			all = append(all, Vector{question, v.Clause, v.Reason, v.Out, v.Accept})
		}
	}
	return all
}

func decode(path string, file any) {
	must(file, json.Unmarshal(must(Files.ReadFile(path)), file))
}

// must is for the embedded files, which tests have checked.
func must[T any](value T, err error) T {
	if err != nil {
		panic(fmt.Sprintf("the embedded vectors are damaged; run `make golden`: %v", err))
	}
	return value
}
