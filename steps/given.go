package steps

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
)

// world is what one scenario has said so far.
type world struct {
	run      *run
	record   Scenario
	given    protocol.Values
	op       protocol.Operation
	question protocol.Question
	// judged is whether a Then has followed the latest When.
	judged bool
}

func (w *world) set(field string, value any) {
	if strings.HasPrefix(field, "disturber.") {
		delete(w.given, "disturber.name") // it is no longer the named one
	}
	w.given[field] = value
}

func (w *world) put(op string) (err error) {
	if w.question.ID != "" && !w.judged {
		return w.finish()
	}
	w.op, _ = protocol.Lookup(op)
	w.question, err = w.op.Question(w.given)
	w.judged = false
	return err
}

func (w *world) finish() error {
	if !w.judged {
		return errors.New("a Then step is missing")
	}
	return nil
}

// tabulatedLoss sets NPSL or FPSL. The count enters no formula (reading R11),
// so its part is to agree with table 2 or 3.
func (w *world) tabulatedLoss(parts []string) error {
	count, _ := strconv.ParseFloat(parts[0], 64)
	lossDB, _ := strconv.ParseFloat(parts[1], 64)
	field := strings.ToLower(parts[2]) + "_db"
	for _, table := range golden.Vectors() {
		if table.Op == "crosstalk_loss" && table.Out["disturbers"] == count && table.Out[field] == lossDB {
			w.set(field, lossDB)
			return nil
		}
	}
	return fmt.Errorf("neither table 2 nor table 3 has %v disturbers at %v dB %s", count, lossDB, parts[2])
}

// namedDisturber takes a disturber from the golden vectors.
func (w *world) namedDisturber(parts []string) error {
	for _, vector := range golden.Vectors() {
		if vector.In.Text("disturber.name") != parts[0] {
			continue
		}
		for field, value := range vector.In {
			if strings.HasPrefix(field, "disturber.") {
				w.given[field] = value
			}
		}
		return nil
	}
	return fmt.Errorf("no golden vector has a disturber named %q", parts[0])
}
