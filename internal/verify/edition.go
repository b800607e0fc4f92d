package verify

import (
	"context"
	"fmt"
	"slices"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/steps"
)

// CheckEdition refuses an edition that there is not.
func CheckEdition(edition int) error {
	if edition < 1 || edition > golden.Edition {
		return fmt.Errorf("there is no edition %d; dslconform %s has editions 1 to %d", edition, Version, golden.Edition)
	}
	return nil
}

// QuestionsOf lists the questions of an edition, which include those of every earlier one.
func QuestionsOf(ctx context.Context, edition int) ([]protocol.Question, error) {
	return list(ctx, steps.Options{Select: func(id string) bool { return golden.EditionOf(id) <= edition }})
}

func (p *Plan) inEdition(id string) bool { return golden.EditionOf(id) <= p.Edition }

func (p *Plan) suite() Suite {
	vectors := 0
	for _, vector := range golden.Vectors() {
		if p.inEdition(vector.ID) {
			vectors++
		}
	}
	return Suite{
		Version:       Version,
		Edition:       p.Edition,
		NewestEdition: golden.Edition,
		Protocol:      p.ProtocolVersion,
		Vectors:       vectors,
		VectorsDigest: golden.Digest(),
	}
}

// editionNote speaks to the owner of a list of known failures that is older than the questions that fail.
func (p *Plan) editionNote(r *Report) []language.Text {
	isOlder := func(f Failure) bool { return golden.EditionOf(f.ID) < p.Edition }
	hasOnlyNewFailures := len(r.Failures) > 0 && !slices.ContainsFunc(r.Failures, isOlder)
	if p.Edition == 1 || p.Features != nil || len(p.Known) == 0 || !hasOnlyNewFailures {
		return nil
	}
	return []language.Text{language.Sprintf("all the new failures are in questions that edition %d added; "+
		"add them to the known failures, or pass --edition %d", p.Edition, p.Edition-1)}
}
