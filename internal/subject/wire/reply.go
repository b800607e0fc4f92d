package wire

import (
	"bytes"
	"encoding/json"
	"fmt"
	"reflect"
	"regexp"
	"strconv"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/text"
)

// shownCharacters is how much of a line a message shows.
const shownCharacters = 160

// Reply is one line of a program's output.
type Reply struct {
	ID     string
	fields map[string]any
	// malformed is set if the line is not JSON, and only its id could be read.
	malformed error
}

// StrayError is the error of a line that is no attempt at an answer, such as a banner.
type StrayError struct{ message language.Text }

func (e *StrayError) Error() string { return e.message.String() }

// Text is the message in both languages.
func (e *StrayError) Text() language.Text { return e.message }

// Trim takes off white space and a byte-order mark.
func Trim(line []byte) []byte {
	return bytes.TrimSpace(bytes.TrimPrefix(line, []byte("\ufeff")))
}

// ParseReply reads a line as far as its id. An error reads on from "the program wrote".
func ParseReply(line []byte) (Reply, error) {
	fields := objectIn(line)
	if fields == nil {
		// Quoted, NaN is reported with its field.
		fields = objectIn(notFinite.ReplaceAll(line, []byte(`:"$1"$2`)))
	}
	if fields == nil {
		return parseMalformed(text.Decode(line))
	}
	id, found := fields["id"].(string)
	if found {
		return Reply{ID: id, fields: fields}, nil
	}
	message := language.Sprintf(`a line with no "id" string: %s`, text.Line(string(line), shownCharacters))
	if fields["out"] != nil || fields["unsupported"] != nil {
		return Reply{}, language.Wrap(nil, message, language.Sprintf("copy the question's id into its answer"))
	}
	return Reply{}, &StrayError{message}
}

// notFinite matches how programs print the numbers that JSON has no room for.
var notFinite = regexp.MustCompile(`(?i):\s*(` +
	`[-+]?(?:nan|inf|infinity|1\.#ind|1\.#inf)(?:\(ind\))?` +
	`|-?[\d.]+e\+?(?:309|3[1-9]\d|[4-9]\d\d|\d{4,})` + // too large for a double
	`)\s*([,}])`)

// objectIn is nil unless the line is one JSON object.
func objectIn(line []byte) map[string]any {
	var fields map[string]any
	if json.Unmarshal(line, &fields) != nil {
		return nil
	}
	return fields
}

// Answer reads the reply as an answer to an operation.
func (r Reply) Answer(opName string) (protocol.Values, error) {
	if r.malformed != nil {
		return nil, Undelivered(r.malformed)
	}
	if cause := r.reportedError(); cause != "" {
		return nil, language.Errorf("the program reported an error: %s", text.Line(cause, 300))
	}
	if r.isUnsupported() {
		return nil, protocol.ErrUnsupported
	}
	out, found := r.fields["out"].(map[string]any)
	if !found {
		return nil, Undelivered(language.Errorf(`the answer has no "out" object, no "error" and no "unsupported":true`))
	}
	op, _ := protocol.Lookup(opName)
	values, err := protocol.Read(op.Out, out, nil)
	if err != nil {
		return nil, language.Errorf(`in the answer's "out", %s`, language.OfError(err))
	}
	return values, nil
}

func (r Reply) reportedError() string {
	// Programs that fill in a fixed structure leave the unused fields empty.
	cause := r.fields["error"]
	if cause == nil || cause == false {
		return ""
	}
	return fmt.Sprint(cause)
}

func (r Reply) isUnsupported() bool { return r.fields["unsupported"] == true }

// SaysTheSame reports whether two replies differ at most in their spelling, and in fields beside the answer.
func (r Reply) SaysTheSame(other Reply) bool {
	return r.reportedError() == other.reportedError() &&
		r.isUnsupported() == other.isUnsupported() &&
		reflect.DeepEqual(r.fields["out"], other.fields["out"])
}

// Quote shows an id that a user's program or file gave.
func Quote(id string) string {
	return strconv.Quote(fmt.Sprintf("%.100s", id))
}
