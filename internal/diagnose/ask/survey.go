package ask

import (
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"time"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/fit"
	"github.com/dslconform/dslconform/internal/diagnose/lists"
	"github.com/dslconform/dslconform/reference"
)

// DisturberName is only a label, and changes with the disturber's other fields.
const DisturberName = "disturber.name"

// Survey gathers answers to an operation before any cause is sought. An error has no Got.
// It stops when a share of the time limit has passed.
func (a *Asker) Survey(op protocol.Operation, run []Answer, untilShare float64) []fit.Answer {
	hasTime := func() bool { return a.CanAsk() && time.Since(a.began).Seconds() < untilShare*a.limit.Seconds() }
	asked := map[string]bool{}
	for _, answer := range run {
		asked[answer.ID] = true
	}
	var answers []fit.Answer
	for _, q := range surveyQuestions(op, run) {
		if hasTime() && !asked[q.ID] && IsInDomain(q) {
			asked[q.ID] = true
			if got := a.answer(q); a.CanAsk() {
				answers = append(answers, fit.Answer{Question: q, Got: got})
			}
		}
	}
	for _, within := range stepsToFind(op, run) {
		if hasTime() {
			answers = append(answers, a.findStep(op, within)...)
		}
	}
	return answers
}

// surveyQuestions are those that isolate one term, those that a filter left out, and
// the neighbours of some, which differ from them in a single input.
func surveyQuestions(op protocol.Operation, run []Answer) []protocol.Question {
	// More of each would fix values more closely, and cost a slow program its time for the predictions.
	const mostVectors, failuresVaried, isolatingVaried = 150, 4, 9
	var questions, varied []protocol.Question
	if op.Whole() {
		questions = Isolating(op)
		varied = slices.Clone(questions[:isolatingVaried])
	}
	vectors := lists.Keep(golden.Vectors(), func(v golden.Vector) bool { return v.Op == op.Name })
	if 2*len(run) < len(vectors) {
		for _, vector := range lists.Spread(vectors, mostVectors) {
			questions = append(questions, vector.Question)
		}
	}
	for _, answer := range lists.Spread(lists.Keep(run, Answer.IsWrong), failuresVaried) {
		varied = append(varied, answer.Question)
	}
	for _, q := range varied {
		questions = append(questions, neighbours(op, q.In)...)
	}
	return questions
}

func neighbours(op protocol.Operation, in protocol.Values) []protocol.Question {
	var questions []protocol.Question
	for _, field := range op.In {
		for _, value := range otherValues(op, field, in[field.Name]) {
			changed := with(in, field.Name, value)
			if strings.HasPrefix(field.Name, "disturber.") {
				delete(changed, DisturberName) // one name always means the same disturber
			}
			questions = append(questions, questionOf(op, changed))
		}
	}
	return questions
}

// otherValues have factors that are not round, so that no mistake gives the same answer by chance.
func otherValues(op protocol.Operation, field protocol.Field, value any) []any {
	switch value := value.(type) {
	case bool:
		return []any{!value}
	case string:
		if others := lists.Keep(field.Choices, func(choice string) bool { return choice != value }); others != nil {
			return []any{others[0]}
		}
	case reference.Curve:
		if field.Unit == "dB/km" {
			return []any{scaled(value, 0.8)}
		}
		return []any{scaled(value, 30)}
	case float64:
		switch {
		case field.Kind == protocol.Count:
			return []any{value + 1, math.Floor(value / 2)}
		case !op.Whole():
			return []any{golden.Round(0.73 * value), golden.Round(0.987 * value), golden.Round(0.31 * value)}
		case field.Unit == "dB":
			return []any{golden.Round(0.73 * value), golden.Round(0.31 * value)}
		}
		return []any{golden.Round(0.73 * value)}
	}
	return nil
}

func scaled(curve reference.Curve, factor float64) reference.Curve {
	curve.Name = fmt.Sprintf("%s times %v", curve.Name, factor)
	curve.Values = slices.Clone(curve.Values)
	for k := range curve.Values {
		curve.Values[k] *= factor
	}
	return curve
}

// Vary makes a new question from an old one, by moving about two in three of its numbers at random.
// A spectrum moves by up to reachDB each way. A length or a cable's loss grows only a little, so that nothing overflows.
func Vary(op protocol.Operation, in protocol.Values, reachDB float64, random *rand.Rand) protocol.Question {
	const mostLossDB, mostGrowthDB = 15, 1.5
	in = maps.Clone(in)
	delete(in, DisturberName)
	for _, field := range op.In {
		db := reachDB * (2*random.Float64() - 1)
		if random.IntN(3) == 0 {
			continue
		}
		switch field.Unit {
		case "W/Hz":
		case "dB":
			db *= min(1, mostLossDB/reachDB)
		case "Ω":
			db *= min(1, mostGrowthDB/reachDB)
		default:
			db = min(db/2, db*min(1, mostGrowthDB/reachDB))
		}
		switch value := in[field.Name].(type) {
		case reference.Curve:
			in[field.Name] = scaled(value, golden.Round(reference.FromDB(db)))
		case float64:
			moved := value * reference.FromDB(db)
			if field.Unit == "dB" {
				moved = value + db
			} else if field.Kind == protocol.Count {
				moved = math.Round(moved)
			}
			in[field.Name] = golden.Round(moved)
		}
	}
	return questionOf(op, in)
}
