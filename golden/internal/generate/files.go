package generate

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/reference"
)

type object = map[string]any

type storedVector struct {
	ID     string                     `json:"id"`
	Clause string                     `json:"clause"`
	Reason string                     `json:"reason"`
	In     object                     `json:"in"`
	Out    object                     `json:"out"`
	Accept map[string]golden.Interval `json:"accept"`
}

type storedCurve struct {
	Name   string    `json:"name"`
	StepHz float64   `json:"step_hz"`
	Values []float64 `json:"values"`
}

// Files makes the contents of golden.Files, by path.
func Files() (map[string][]byte, error) {
	vectors, err := Vectors()
	if err != nil {
		return nil, err
	}
	byOp := map[string][]any{}
	curves := map[string]reference.Curve{}
	for _, v := range vectors {
		in := object{}
		for name, value := range v.In {
			if curve, ok := value.(reference.Curve); ok {
				if seen, found := curves[curve.Name]; found && !slices.Equal(seen.Values, curve.Values) {
					return nil, fmt.Errorf("%s: two different curves are named %s", v.ID, curve.Name)
				}
				curves[curve.Name], value = curve, curve.Name
			}
			nest(in, name, value)
		}
		byOp[v.Op] = append(byOp[v.Op], storedVector{v.ID, v.Clause, v.Reason, in, v.Out, v.Accept})
	}
	var storedCurves []any
	for _, name := range slices.Sorted(maps.Keys(curves)) {
		storedCurves = append(storedCurves, storedCurve(curves[name]))
	}
	files := schemas()
	files["vectors/curves.json"] = listFile(`"curves"`, storedCurves)
	for op, stored := range byOp {
		files["vectors/"+op+".json"] = listFile(fmt.Sprintf(`"op":%q,"vectors"`, op), stored)
	}
	return files, nil
}

// nest stores a value under a dotted name.
func nest(in object, name string, value any) {
	outer, inner, dotted := strings.Cut(name, ".")
	if !dotted {
		in[name] = value
		return
	}
	if in[outer] == nil {
		in[outer] = object{}
	}
	in[outer].(object)[inner] = value
}

// listFile puts one item on each line, so that a diff shows what changed.
func listFile(key string, items []any) []byte {
	lines := make([][]byte, len(items))
	for i, item := range items {
		lines[i] = must(json.Marshal(item))
	}
	return fmt.Appendf(nil, "{\"format_version\":%d,%s:[\n%s\n]}\n", golden.FormatVersion, key, bytes.Join(lines, []byte(",\n")))
}
