package wire

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math"

	"github.com/dslconform/dslconform/golden/protocol"
)

type response struct {
	ID          any             `json:"id"`
	Out         protocol.Values `json:"out,omitempty"`
	Unsupported bool            `json:"unsupported,omitempty"`
	Error       string          `json:"error,omitempty"`
}

// Serve makes an adapter of an implementation: it answers each request on in
// with a line on out, until in ends. A bad request gets an error for an answer.
func Serve(implementation protocol.Implementation, in io.Reader, out io.Writer) error {
	lines := bufio.NewScanner(in)
	lines.Buffer(nil, MaxLineBytes)
	encoder := json.NewEncoder(out)
	number := 1
	for ; lines.Scan(); number++ {
		line := Trim(lines.Bytes())
		if len(line) == 0 {
			continue
		}
		if err := encoder.Encode(respond(implementation, line, number)); err != nil {
			return err
		}
	}
	if errors.Is(lines.Err(), bufio.ErrTooLong) {
		return fmt.Errorf("line %d is longer than the limit of %d MiB", number, MaxLineBytes>>20)
	}
	return lines.Err()
}

type request struct {
	ID any
	Op string
	In map[string]any
}

func respond(implementation protocol.Implementation, line []byte, number int) response {
	var r request
	err := json.Unmarshal(line, &r)
	if err != nil || r.Op == "" {
		return response{ID: r.ID, Error: fmt.Sprintf(`line %d is not a JSON object with "id", "op" and "in"`, number)}
	}
	out, err := r.putTo(implementation)
	switch {
	case errors.Is(err, protocol.ErrUnsupported):
		return response{ID: r.ID, Unsupported: true}
	case err != nil:
		return response{ID: r.ID, Error: err.Error()}
	}
	return response{ID: r.ID, Out: out}
}

func (r request) putTo(implementation protocol.Implementation) (protocol.Values, error) {
	op, known := protocol.Lookup(r.Op)
	if !known {
		return nil, protocol.ErrUnsupported
	}
	in, err := protocol.Read(op.In, r.In, nil)
	if err != nil {
		return nil, err
	}
	for _, field := range op.In {
		count := in.Number(field.Name)
		whole := count == math.Trunc(count) && math.Abs(count) <= math.MaxInt32
		if field.Kind == protocol.Count && !whole {
			return nil, fmt.Errorf("the field %q is %v, not a whole number of bits", field.Name, count)
		}
	}
	return implementation.Answer(protocol.Question{ID: fmt.Sprint(r.ID), Op: op.Name, In: in})
}
