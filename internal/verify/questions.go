package verify

import (
	"context"
	"fmt"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/steps"
)

// Questions lists what the given clauses ask in the newest edition, each question once.
func Questions(ctx context.Context, clauses ...string) ([]protocol.Question, error) {
	return list(ctx, steps.Options{Clauses: clauses})
}

// Question finds a question by its id.
func Question(ctx context.Context, id string) (protocol.Question, error) {
	questions, err := list(ctx, steps.Options{Select: func(other string) bool { return other == id }})
	if err != nil {
		return protocol.Question{}, err
	}
	if len(questions) == 0 {
		return protocol.Question{}, fmt.Errorf("the suite has no question with the id %q", id)
	}
	return questions[0], nil
}

func list(ctx context.Context, options steps.Options) ([]protocol.Question, error) {
	var questions []protocol.Question
	err := rehearse(ctx, options, func(q protocol.Question) { questions = append(questions, q) })
	return questions, err
}

func listIDs(ctx context.Context, options steps.Options) ([]string, error) {
	var ids []string
	err := rehearse(ctx, options, func(q protocol.Question) { ids = append(ids, q.ID) })
	return ids, err
}

// rehearse runs the scenarios with nobody to answer, and hands over each question as it first arises.
// It takes them from the checks, which share their curves; an implementation would get a copy of each.
func rehearse(ctx context.Context, options steps.Options, each func(protocol.Question)) error {
	seen := map[string]bool{}
	options.Stop = func(check steps.Check) bool {
		if !seen[check.Want.ID] {
			seen[check.Want.ID] = true
			each(check.Want.Question)
		}
		return false
	}
	_, err := steps.Run(ctx, nil, options)
	return err
}
