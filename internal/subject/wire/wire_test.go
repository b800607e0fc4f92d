package wire

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
)

func gapOf(value string) string { return `{"id":"a","out":{"gap_db":` + value + `}}` }

func TestALineWithAnIDIsThatQuestionsAnswerOrError(t *testing.T) {
	for line, want := range map[string]string{
		gapOf("12.75"):     "map[gap_db:12.75]",
		gapOf("1.275E+01"): "map[gap_db:12.75]",
		`{"out":{"gap_db":5},"error":"","unsupported":false,"note":1,"id":"a"}`: "map[gap_db:5]",
		`{"id":"a","unsupported":true}`:                                         "unsupported",
		`{"id":"a","error":"no\nway","out":{}}`:                                 `reported an error: no\nway`,
		`{"id":"a"}`:                                                            `no "out" object`,

		gapOf("null"):         `"gap_db" is null`,
		gapOf("-nan(ind)"):    "not a finite number",
		gapOf("1e999"):        "not a finite number",
		gapOf("12,75"):        `at column 27, "gap_db" is 12,75, which has a comma`,
		gapOf("1,234,000.5"):  `is 1,234,000.5, which has a comma`,
		gapOf("  1.275D+01 "): `at column 29, "gap_db" is 1.275D+01, which has D before`,
		gapOf("1.275-101"):    "has no E before",
		gapOf(".1275E+02"):    `at column 27, "gap_db" is .1275E+02, which has no digit before`,
		gapOf("-.5"):          "has no digit before",
		gapOf("12."):          "has no digit after",
		gapOf("+12"):          "plus sign",
		gapOf("012"):          "starts with a zero",
		gapOf("*****"):        "did not fit",
		gapOf("True"):         "not a JSON boolean",
		gapOf("12.75 dB"):     "is 12.75 dB, which is not a JSON number",
		gapOf("12.75,"):       "at column 33, a closing brace follows a comma",

		`{"id":"a","out":{"x":1,"gap_db":2,5,"y":3,5}}`: `"gap_db" is 2,5,`,
		`{"id":"a","note":"値","out":{"gap_db" 1}}`:      "at column 38, invalid character '1'",
	} {
		reply, err := ParseReply([]byte(line))
		if err != nil || reply.ID != "a" {
			t.Errorf("%s: id %q, %v", line, reply.ID, err)
			continue
		}
		got := fmt.Sprint(reply.Answer(protocol.OpSNRGap))
		if !strings.Contains(got, want) {
			t.Errorf("%s: got %s, want %s", line, got, want)
		}
	}
}

func TestALineWithNoUsableIDIsStrayOnlyIfItIsNoAttemptAtAnAnswer(t *testing.T) {
	for _, c := range []struct {
		line, want string
		stray      bool
	}{
		{line: "Welcome \x1b[2J", want: `not a JSON object: Welcome \x1b[2J`, stray: true},
		{line: "[1]", want: "not a JSON object", stray: true},
		{line: "null", want: "not a JSON object", stray: true},
		{line: "{'tone': 3}", want: "not a JSON object", stray: true},
		{line: `{"level":"info"}`, want: `no "id" string`, stray: true},
		{line: `{"out":{"gap_db":1}}`, want: "copy the question's id"},
		{line: "{", want: "spread over several lines"},
		{line: `{"id":"a","out":{"gap_db":`, want: "its line ends after column 26"},
		{line: `{"id":"a","out":{"gap_db":12,75`, want: "has a comma"},
		{line: `{'id': 'a', 'out': {}}`, want: "at column 2, a single quote"},
		{line: ">> " + gapOf("1"), want: "other text before an answer"},
		{line: gapOf("1") + gapOf("2"), want: "more text after an answer, from column 30"},
		{line: gapOf("[1e999]"), want: "too large"},
	} {
		_, err := ParseReply([]byte(c.line))
		_, stray := errors.AsType[*StrayError](err)
		if err == nil || !strings.Contains(err.Error(), c.want) || stray != c.stray {
			t.Errorf("%s: stray is %v, %v", c.line, stray, err)
		}
	}
}

func TestSaysTheSame(t *testing.T) {
	first, _ := ParseReply([]byte(gapOf("5")))
	for line, want := range map[string]bool{
		`{"took":3, "out":{"gap_db":5.0}, "id":"a"}`: true,
		gapOf("5.1"): false,
		gapOf("5,0"): false,
		`{"id":"a","out":{"gap_db":5},"error":"oh"}`:       false,
		`{"id":"a","out":{"gap_db":5},"unsupported":true}`: false,
	} {
		second, _ := ParseReply([]byte(line))
		if first.SaysTheSame(second) != want {
			t.Errorf("%s should give %v", line, want)
		}
	}
}

func TestAQuestionOfEachOperationArrivesUnchanged(t *testing.T) {
	var encoder Encoder
	seen := map[string]int{}
	for _, vector := range golden.Vectors() {
		seen[vector.Op]++
		if seen[vector.Op] > 2 { // the second takes its curves from the cache
			continue
		}
		line := encoder.Append(nil, vector.Question)
		var arrived protocol.Question
		keep := protocol.Func(func(q protocol.Question) (protocol.Values, error) {
			arrived = q
			return nil, nil
		})
		respond(keep, line, 1)
		if diff := cmp.Diff(vector.Question, arrived); diff != "" || strings.Count(string(line), "\n") != 1 {
			t.Errorf("%s: %s", vector.ID, diff)
		}
	}
	if len(seen) != len(protocol.Operations()) {
		t.Errorf("only %d operations were tried", len(seen))
	}
}

func TestServe(t *testing.T) {
	for request, want := range map[string]string{
		`{"id":"a","op":"snr_gap","in":{"coding_gain_db":3,"margin_db":6}}`: gapOf("12.75"),
		`{"id":7,"op":"vdsl_rate","in":{}}`:                                 `{"id":7,"unsupported":true}`,
		`{"id":"a","op":"snr_gap","in":{}}`:                                 "is missing",
		`{"id":"a","op":"annex_a_rate","in":{"bits":2.5}}`:                  "not a whole number",
		"\ufeff\r\nnonsense":                                                "line 2 is not a JSON object",
	} {
		var out strings.Builder
		err := Serve(golden.Reference(), strings.NewReader(request), &out)
		if err != nil || !strings.Contains(out.String(), want) || !json.Valid([]byte(out.String())) {
			t.Errorf("%s: %v, %s", request, err, &out)
		}
	}
}
