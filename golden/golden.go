// Package golden holds the golden vectors, and the rules that say which
// answers to a question are accepted.
//
// The vectors are plain JSON, in [Files], for runners in any language.
package golden

import (
	"crypto/sha256"
	"embed"
	"encoding/json"
	"fmt"
	"io/fs"
	"sync"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
)

// FormatVersion is the version of the vector files' format.
const FormatVersion = 1

// Files holds vectors/OP.json for each operation, vectors/curves.json, their
// JSON Schemas in schemas/, and the ids of each earlier edition in editions/.
//
//go:embed vectors schemas editions
var Files embed.FS

// Vector is a question with the answers that it accepts.
type Vector struct {
	protocol.Question
	Clause string
	Reason string              // what it is there to catch
	Out    protocol.Values     // the right answer
	Accept map[string]Interval // for each number in Out; a boolean is exact
}

// Accepts reports whether every output is right.
func (v Vector) Accepts(out protocol.Values) bool {
	for field := range v.Out {
		if !v.AcceptsField(field, out) {
			return false
		}
	}
	return true
}

// AcceptsField reports whether one output is right.
func (v Vector) AcceptsField(field string, out protocol.Values) bool {
	if interval, numeric := v.Accept[field]; numeric {
		got, ok := out[field].(float64)
		return ok && interval.Contains(got)
	}
	want, asked := v.Out[field]
	return !asked || out[field] == want
}

// Vectors lists every golden vector. The caller must not change them.
func Vectors() []Vector { return vectors() }

// Curves holds the vectors' curves by name. The caller must not change them.
func Curves() map[string]reference.Curve { return curves() }

// Digest is the SHA-256 of the vector files, joined in order of name.
func Digest() string {
	hash := sha256.New()
	for _, path := range must(fs.Glob(Files, "vectors/*.json")) {
		hash.Write(must(Files.ReadFile(path)))
	}
	return fmt.Sprintf("sha256:%x", hash.Sum(nil))
}

var curves = sync.OnceValue(func() map[string]reference.Curve {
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
})

var vectors = sync.OnceValue(func() []Vector {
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
})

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
