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

// rehearse runs the scenarios with nobody to answer, and hands over each question as it arises.
func rehearse(ctx context.Context, options steps.Options, each func(protocol.Question)) error {
	_, err := steps.Run(ctx, nobody(each), options)
	return err
}

func nobody(each func(protocol.Question)) protocol.Func {
	return func(q protocol.Question) (protocol.Values, error) {
		each(q)
		return nil, protocol.ErrUnsupported
	}
}
