package verify

import (
	"context"
	"fmt"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/steps"
)

// Questions lists what the given clauses ask, each question once.
func Questions(ctx context.Context, clauses ...string) ([]protocol.Question, error) {
	var questions []protocol.Question
	_, err := steps.Run(ctx, protocol.Func(func(q protocol.Question) (protocol.Values, error) {
		questions = append(questions, q)
		return nil, protocol.ErrUnsupported
	}), steps.Options{Clauses: clauses})
	return questions, err
}

// Question finds a question by its id.
func Question(ctx context.Context, id string) (protocol.Question, error) {
	questions, err := Questions(ctx)
	for _, q := range questions {
		if q.ID == id {
			return q, nil
		}
	}
	if err == nil {
		err = fmt.Errorf("the suite has no question with the id %q", id)
	}
	return protocol.Question{}, err
}

func questionIDs(ctx context.Context, clauses ...string) ([]string, error) {
	questions, err := Questions(ctx, clauses...)
	ids := make([]string, len(questions))
	for i, q := range questions {
		ids[i] = q.ID
	}
	return ids, err
}
