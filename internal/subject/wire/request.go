// Package wire is protocol version 1: one JSON object on each line.
package wire

import (
	"encoding/json"
	"fmt"
	"strconv"
	"strings"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
)

// Version is the protocol's version.
const Version = 1

// MaxLineBytes is the length of the longest line that is read.
const MaxLineBytes = 1 << 20

// cachedCurves is more than the suite has, and bounds a fuzzer's memory.
const cachedCurves = 256

// Encoder writes requests. Curves are nearly all of the text, and one name
// always means the same values, so it spells each curve out only once.
type Encoder struct {
	curves map[string][]byte
}

// Append appends a question's line. A field with a dotted name, such as
// disturber.ohm, goes into an object that is named by the part before the dot.
func (e *Encoder) Append(line []byte, q protocol.Question) []byte {
	op, _ := protocol.Lookup(q.Op)
	line = fmt.Appendf(line, `{"id":%q,"op":%q,"in":{`, q.ID, q.Op)
	open := "" // the nested object being written
	for i, field := range op.In {
		object, key := splitName(field.Name)
		if open != "" && object != open {
			line = append(line, '}')
		}
		if i > 0 {
			line = append(line, ',')
		}
		if object != "" && object != open {
			line = append(appendKey(line, object), '{')
		}
		open = object
		line = appendKey(line, key)
		line = append(line, e.value(q.In[field.Name])...)
	}
	if open != "" {
		line = append(line, '}')
	}
	return append(line, "}}\n"...)
}

func splitName(name string) (object, key string) {
	object, key, nested := strings.Cut(name, ".")
	if !nested {
		return "", name
	}
	return object, key
}

func appendKey(line []byte, key string) []byte {
	return append(strconv.AppendQuote(line, key), ':')
}

// value cannot fail: a question's inputs are finite.
func (e *Encoder) value(value any) []byte {
	curve, isCurve := value.(reference.Curve)
	if !isCurve {
		text, _ := json.Marshal(value)
		return text
	}
	if e.curves[curve.Name] == nil {
		if e.curves == nil || len(e.curves) >= cachedCurves {
			e.curves = map[string][]byte{}
		}
		e.curves[curve.Name] = e.value(map[string]any{
			"name":    curve.Name,
			"step_hz": curve.StepHz,
			"values":  curve.Values,
		})
	}
	return e.curves[curve.Name]
}
