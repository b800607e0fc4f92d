package steps

import (
	"context"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/cucumber/godog"
	messages "github.com/cucumber/messages/go/v34"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/steps/internal/featurefile"
	"github.com/dslconform/dslconform/steps/internal/phrase"
)

// planner turns one feature file into scenarios whose checks have no answers yet.
type planner struct {
	file      string         // as reports name it
	stepLines map[string]int // by the step's id; without it, a fault has its scenario's line
	own       *ownFile       // nil for a file of the suite

	scenarios []Scenario
	faults    featurefile.Faults
	effects   effects
	world     *world
}

// anyStep is the one pattern that godog is given. It would try each of several
// on every step twice, and package phrase can say more of a step that fits none.
var anyStep = regexp.MustCompile(`(?s)^(.*)$`)

// clauseTag starts a tag that files a scenario under a clause.
const clauseTag = "@clause-"

var roles = map[messages.PickleStepType]phrase.Role{
	messages.PickleStepType_CONTEXT: phrase.Given,
	messages.PickleStepType_ACTION:  phrase.When,
	messages.PickleStepType_OUTCOME: phrase.Then,
}

// plan runs a file's text, which must be sound Gherkin. No step fails in
// godog, which would skip the steps after it and hide their faults.
func (p *planner) plan(ctx context.Context, text []byte) {
	suite := godog.TestSuite{
		TestSuiteInitializer: func(suite *godog.TestSuiteContext) { p.register(ctx, suite.ScenarioContext()) },
		Options: &godog.Options{
			FeatureContents: []godog.Feature{{Name: p.file, Contents: text}},
			Strict:          true,
			Format:          "progress",
			NoColors:        true,
			Output:          io.Discard,
		},
	}
	status := suite.Run()
	if len(p.faults) == 0 {
		p.effects.report(p.faults) // a faulty scenario may be the one that would use a step
	}
	if status != 0 && len(p.faults) == 0 {
		p.faults.Add(1, "this file's scenarios could not be run")
	}
}

func (p *planner) register(loading context.Context, hooks *godog.ScenarioContext) {
	hooks.Before(func(ctx context.Context, scenario *godog.Scenario) (context.Context, error) {
		p.begin(scenario)
		return ctx, nil
	})
	hooks.StepContext().Before(func(ctx context.Context, step *godog.Step) (context.Context, error) {
		p.world.role = roles[step.Type]
		if line, known := p.stepLines[step.AstNodeIds[0]]; known {
			p.world.line = line
		}
		return ctx, nil
	})
	hooks.Step(anyStep, func(text string) {
		if loading.Err() == nil {
			p.world.step(text)
		}
	})
	hooks.After(func(ctx context.Context, _ *godog.Scenario, _ error) (context.Context, error) {
		p.world.finish()
		p.scenarios = append(p.scenarios, p.world.record)
		return ctx, nil
	})
}

func (p *planner) begin(scenario *godog.Scenario) {
	line := int(scenario.Location.Line)
	p.world = &world{
		planner:   p,
		record:    Scenario{Name: scenario.Name, File: p.file, Line: line},
		isExample: len(scenario.AstNodeIds) > 1, // an outline's id, and then its row's
		line:      line,
		given:     protocol.Values{},
		givenAt:   map[string]int{},
	}
	for _, tag := range scenario.Tags {
		clause, isClause := strings.CutPrefix(tag.Name, clauseTag)
		if isClause && slices.Contains(clauseNumbers(), clause) {
			p.world.clause = clause
		}
	}
	p.world.record.Clause = p.world.clause
}
