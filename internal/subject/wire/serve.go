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
		if line := Trim(lines.Bytes()); len(line) > 0 {
			if err := encoder.Encode(respond(implementation, line, number)); err != nil {
				return err
			}
		}
	}
	if errors.Is(lines.Err(), bufio.ErrTooLong) {
		return fmt.Errorf("line %d is longer than the limit of %d MiB", number, MaxLineBytes>>20)
	}
	return lines.Err()
}

func respond(implementation protocol.Implementation, line []byte, number int) response {
	var request struct {
		ID any
		Op string
		In map[string]any
	}
	if err := json.Unmarshal(line, &request); err != nil || request.Op == "" {
		return response{ID: request.ID, Error: fmt.Sprintf(`line %d is not a JSON object with "id", "op" and "in"`, number)}
	}
	reply := response{ID: request.ID}
	op, known := protocol.Lookup(request.Op)
	in, err := protocol.Read(op.In, request.In, nil)
	for _, field := range op.In {
		if count := in.Number(field.Name); field.Kind == protocol.Count && (count != math.Trunc(count) || math.Abs(count) > math.MaxInt32) {
			err = fmt.Errorf("the field %q is %v, not a whole number of bits", field.Name, count)
		}
	}
	if known && err == nil {
		reply.Out, err = implementation.Answer(protocol.Question{ID: fmt.Sprint(request.ID), Op: op.Name, In: in})
	}
	if reply.Unsupported = !known || errors.Is(err, protocol.ErrUnsupported); err != nil && !reply.Unsupported {
		reply.Error = err.Error()
	}
	return reply
}
