package ask

import (
	"testing"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/fit"
)

func TestIsolatingQuestionsDoNotDependOnTheRule(t *testing.T) {
	op, _ := protocol.Lookup(protocol.OpISDNSNR)
	var answers []fit.Answer
	for _, q := range Isolating(op) {
		got, err := golden.Reference().Answer(q)
		if err != nil {
			t.Fatal(err)
		}
		answers = append(answers, fit.Answer{Question: q, Got: got})
	}
	for _, trial := range fit.Gather(op, answers, fit.Setting{}).Trials() {
		if !trial.Sharp() {
			t.Errorf("%s, with crosstalk %d, does", trial.ID, trial.Crosstalk)
		}
	}
}
