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
	curves, err := curvesOf(vectors)
	if err != nil {
		return nil, err
	}
	files := schemas()
	files["vectors/curves.json"] = listFile(`"curves"`, curves)
	byOp := map[string][]storedVector{}
	for _, v := range vectors {
		byOp[v.Op] = append(byOp[v.Op], stored(v))
	}
	for op, list := range byOp {
		files["vectors/"+op+".json"] = listFile(fmt.Sprintf(`"op":%q,"vectors"`, op), list)
	}
	return files, nil
}

// stored gives each curve by name.
func stored(v golden.Vector) storedVector {
	in := object{}
	for name, value := range v.In {
		if curve, ok := value.(reference.Curve); ok {
			value = curve.Name
		}
		nest(in, name, value)
	}
	return storedVector{ID: v.ID, Clause: v.Clause, Reason: v.Reason, In: in, Out: v.Out, Accept: v.Accept}
}

// curvesOf lists each of the vectors' curves once, in order of name.
func curvesOf(vectors []golden.Vector) ([]storedCurve, error) {
	byName := map[string]storedCurve{}
	for _, v := range vectors {
		for _, value := range v.In {
			curve, ok := value.(reference.Curve)
			if !ok {
				continue
			}
			seen, found := byName[curve.Name]
			if found && !slices.Equal(seen.Values, curve.Values) {
				return nil, fmt.Errorf("%s: two different curves are named %s", v.ID, curve.Name)
			}
			byName[curve.Name] = storedCurve(curve)
		}
	}
	inOrder := func(a, b storedCurve) int { return strings.Compare(a.Name, b.Name) }
	return slices.SortedFunc(maps.Values(byName), inOrder), nil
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
func listFile[T any](key string, items []T) []byte {
	lines := make([][]byte, len(items))
	for i, item := range items {
		lines[i] = must(json.Marshal(item))
	}
	list := bytes.Join(lines, []byte(",\n"))
	return fmt.Appendf(nil, "{\"format_version\":%d,%s:[\n%s\n]}\n", golden.FormatVersion, key, list)
}
