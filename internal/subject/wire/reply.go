package wire

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"regexp"
	"strconv"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/text"
)

// Reply is one line of a program's output.
type Reply struct {
	ID     string
	fields map[string]any
}

// Trim takes off white space and a byte-order mark.
func Trim(line []byte) []byte {
	return bytes.TrimSpace(bytes.TrimPrefix(line, []byte("\ufeff")))
}

// notFinite matches how programs print the numbers that JSON has no room for.
var notFinite = regexp.MustCompile(`(?i):\s*([-+]?(?:nan|inf|infinity|1\.#ind|1\.#inf)(?:\(ind\))?|-?[\d.]+e\+?(?:309|3[1-9]\d|[4-9]\d\d|\d{4,}))\s*([,}])`)

// ParseReply reads a line as far as its id.
func ParseReply(line []byte) (Reply, error) {
	var fields map[string]any
	if json.Unmarshal(line, &fields) != nil {
		// Quoted, NaN is reported with its field, and costs no restart.
		fields = nil
		if json.Unmarshal(notFinite.ReplaceAll(line, []byte(`:"$1"$2`)), &fields) != nil {
			fields = nil
		}
	}
	if fields == nil {
		return Reply{}, fmt.Errorf("a line that is not a JSON object: %s", text.Line(text.Decode(line), 120))
	}
	id, found := fields["id"].(string)
	if !found {
		return Reply{}, fmt.Errorf(`a line with no "id" string: %s`, text.Line(string(line), 120))
	}
	return Reply{id, fields}, nil
}

// Answer reads the reply as an answer to an operation.
func (r Reply) Answer(opName string) (protocol.Values, error) {
	// Programs that fill in a fixed structure leave the unused fields empty.
	if cause := r.fields["error"]; cause != nil && cause != "" && cause != false {
		return nil, fmt.Errorf("the program reported an error: %s", text.Line(fmt.Sprint(cause), 300))
	}
	if r.fields["unsupported"] == true {
		return nil, protocol.ErrUnsupported
	}
	out, found := r.fields["out"].(map[string]any)
	if !found {
		return nil, errors.New(`the answer has no "out" object, no "error" and no "unsupported":true`)
	}
	op, _ := protocol.Lookup(opName)
	values, err := protocol.Read(op.Out, out, nil)
	if err != nil {
		return nil, fmt.Errorf(`in the answer's "out", %w`, err)
	}
	return values, nil
}

// Quote shows an id that a user's program or file gave.
func Quote(id string) string {
	return strconv.Quote(fmt.Sprintf("%.100s", id))
}
