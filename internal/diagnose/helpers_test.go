package diagnose

import (
	"context"
	"flag"
	"fmt"
	"hash/crc32"
	"slices"
	"strings"
	"testing"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/lists"
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/slowtest"
)

var long = flag.Bool("long", false, "try every mistake, alone and in each whole calculation, and many pairs")

var wholeOnly = []string{protocol.OpISDNSNR, protocol.OpADSLRate}

// skipIfSlow leaves a search through a whole calculation to the slow tests.
func skipIfSlow(t *testing.T, ops []string) {
	t.Helper()
	if ops == nil || slices.ContainsFunc(ops, func(op string) bool { return slices.Contains(wholeOnly, op) }) {
		slowtest.Skip(t)
	}
}

// answersOf puts the vectors of some operations, or of all, to an implementation.
func answersOf(implementation protocol.Implementation, ops ...string) []Answer {
	var answers []Answer
	for _, v := range golden.Vectors() {
		// A third of the rates keeps the tests quick, and makes diagnosis no easier.
		isLeftOut := !*long && v.Op == protocol.OpADSLRate && crc32.ChecksumIEEE([]byte(v.ID))%3 != 0
		if isLeftOut || ops != nil && !slices.Contains(ops, v.Op) {
			continue
		}
		got, err := implementation.Answer(v.Question)
		if err != nil {
			got = nil
		}
		answers = append(answers, Answer{Question: v.Question, Got: got, Failed: !v.Accepts(got)})
	}
	return answers
}

type running struct{ protocol.Implementation }

func (running) Stop() {}

// diagnoseStarts diagnoses a program that can be started afresh.
func diagnoseStarts(start func() protocol.Implementation, ops ...string) Result {
	return Diagnose(context.Background(), answersOf(start(), ops...), Options{
		Start: func(context.Context) (Process, error) { return running{start()}, nil },
		Fresh: true,
	})
}

func diagnoseProgram(implementation protocol.Implementation, ops ...string) Result {
	return diagnoseStarts(func() protocol.Implementation { return implementation }, ops...)
}

func diagnoseSheet(implementation protocol.Implementation, ops ...string) Result {
	return Diagnose(context.Background(), answersOf(implementation, ops...), Options{})
}

func making(names ...string) mistake.Hypothesis {
	var forms []mistake.Cause
	for _, name := range names {
		forms = append(forms, mistake.Find(name).Forms()[0])
	}
	return mistake.Making(forms...)
}

func names(result Result) []string {
	var all []string
	for _, finding := range result.Findings {
		all = append(all, finding.Mistake)
	}
	slices.Sort(all)
	return all
}

// offers reports whether a finding is a mistake, or has it as an alternative.
func offers(f Finding, name string) bool {
	return f.Mistake == name || strings.Contains(language.Join(f.Alternatives, "\n").String(), ", "+name+": ")
}

// figures writes each finding as "clause name measured expected unit".
func figures(result Result) []string {
	var all []string
	for _, f := range result.Findings {
		words := []string{f.Clause, f.Mistake}
		for _, number := range []*float64{f.Measured, f.Expected} {
			if number != nil {
				words = append(words, fmt.Sprintf("%.6g", *number))
			}
		}
		if f.Unit != nil && *f.Unit != "" {
			words = append(words, *f.Unit)
		}
		all = append(all, strings.Join(words, " "))
	}
	slices.Sort(all)
	return all
}

func blamed(result Result) []string {
	var clauses []string
	for _, own := range result.Blame {
		clauses = lists.AppendNew(clauses, own...)
	}
	slices.Sort(clauses)
	return clauses
}

func text(result Result) string {
	return Text(language.Language{}, result.Findings, result.Observations, func(heading string) string { return heading })
}
