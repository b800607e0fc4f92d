// Package golden holds the golden vectors, and the rules that say which
// answers to a question are accepted.
//
// The vectors are plain JSON, in [Files], for runners in any language.
package golden

import (
	"crypto/sha256"
	"embed"
	"fmt"
	"io/fs"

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
	interval, numeric := v.Accept[field]
	if !numeric {
		want, asked := v.Out[field]
		return !asked || out[field] == want
	}
	if got, plain := out[field].(float64); plain {
		return interval.Contains(got)
	}
	converted, err := protocol.Read([]protocol.Field{{Name: field, Kind: protocol.Number}}, out, nil)
	return err == nil && interval.Contains(converted.Number(field))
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
