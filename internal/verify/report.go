package verify

import (
	"time"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/language"
)

// Version is the suite's version.
const Version = "0.3.0"

const reportFormatVersion = 1

// The verdicts.
const (
	Conforms = "conforms"
	Partial  = "partial"
	Fails    = "fails"
)

// The states of a clause or a scenario.
const (
	Passed      = "passed"
	PartlyShown = "partly-shown"
	NotShown    = "not-shown"
	Failed      = "failed"
)

// Report is the result of a run, and the JSON report. Its fields are described
// in report.schema.json, and may be added to but never changed.
type Report struct {
	FormatVersion  int             `json:"format_version"`
	Suite          Suite           `json:"suite"`
	Implementation string          `json:"implementation"`
	Verdict        string          `json:"verdict"`
	ExitCode       int             `json:"exit_code"`
	Counts         Counts          `json:"counts"`
	Scope          Scope           `json:"scope"`
	Problems       []language.Text `json:"problems"`
	Notes          []language.Text `json:"notes"`
	Clauses        []Clause        `json:"clauses"`
	ClausesShown   []string        `json:"clauses_shown"`
	Operations     []Operation     `json:"operations"`
	Unsupported    []string        `json:"unsupported_operations"`
	Readings       []string        `json:"readings"`
	Diagnosis      []Diagnosis     `json:"diagnosis"`
	Observations   []language.Text `json:"observations"`
	Failures       []Failure       `json:"failures"`
	Values         []Value         `json:"values"`
	ScenarioNotes  []ScenarioNote  `json:"scenario_notes"`

	Scenarios []Scenario    `json:"-"`
	Took      time.Duration `json:"-"`
	// FailingIDs is the exact list of known failures under which this run would not fail.
	FailingIDs []string `json:"-"`
}

// Suite identifies what a verdict was reached with.
type Suite struct {
	Version       string `json:"version"`
	Edition       int    `json:"edition"`
	NewestEdition int    `json:"newest_edition"`
	Protocol      int    `json:"protocol_version"`
	Vectors       int    `json:"vectors"`
	VectorsDigest string `json:"vectors_digest"`
}

// Counts are in questions, each counted once.
type Counts struct {
	Passed      int `json:"passed"`
	Failed      int `json:"failed"`
	Unsupported int `json:"unsupported"`
	Errors      int `json:"errors"`
	Excused     int `json:"excused"`
}

// Scope is what was filtered or excused.
type Scope struct {
	Clauses            []string       `json:"clauses"`
	IDs                []string       `json:"ids"`
	Features           []string       `json:"features"`
	AllowUnsupported   bool           `json:"allow_unsupported"`
	AcceptedReadings   []string       `json:"accepted_readings"`
	KnownFailures      []string       `json:"known_failures"`
	KnownFailureCounts []KnownFailure `json:"known_failure_counts"`
	Excused            []string       `json:"excused"`
	StoppedEarly       bool           `json:"stopped_early"`
	Interrupted        bool           `json:"interrupted"`
}

// KnownFailure is how far one entry of the known failures reaches, in questions.
type KnownFailure struct {
	Pattern string `json:"pattern"`
	Matches int    `json:"matches"`
	Excuses int    `json:"excuses"`
}

// Operation is one operation's result.
type Operation struct {
	Op     string `json:"op"`
	Counts Counts `json:"counts"`
}

// Clause is one clause's result.
type Clause struct {
	Clause        string   `json:"clause"`
	Title         string   `json:"title"`
	Status        string   `json:"status"`
	Counts        Counts   `json:"counts"`
	FollowsFrom   []string `json:"follows_from"`
	AtFault       bool     `json:"at_fault"`
	Reading       string   `json:"reading,omitempty"`
	CauseNotFound []string `json:"cause_not_found"`
	// Undecided says that some failures have a cause which could lie in any of several clauses.
	Undecided bool `json:"-"`
}

// Scenario is one scenario's result.
type Scenario struct {
	Clause   string
	Name     string
	File     string
	Line     int
	Took     time.Duration // waiting for its answers
	Counts   Counts
	Failures []Failure
	Values   []Value
	Notes    []language.Text
}

// Failure is a question that got a wrong answer or an error.
type Failure struct {
	ID       string                     `json:"id"`
	Outcome  string                     `json:"outcome"`
	Op       string                     `json:"op"`
	Clause   string                     `json:"clause"`
	Scenario string                     `json:"scenario"`
	File     string                     `json:"file"`
	Line     int                        `json:"line"`
	Reason   string                     `json:"reason,omitempty"`
	In       protocol.Values            `json:"in"`
	Wanted   protocol.Values            `json:"wanted"`
	Accept   map[string]golden.Interval `json:"accept,omitempty"`
	Got      protocol.Values            `json:"got,omitempty"`
	Error    string                     `json:"error,omitempty"`
	Mistakes []string                   `json:"mistakes,omitempty"`
	Message  language.Text              `json:"message"`
	Rerun    language.Text              `json:"rerun"`
	Working  language.Text              `json:"working,omitzero"`
	NotAsked bool                       `json:"not_asked,omitempty"`

	ScenarioAtFault bool `json:"scenario_at_fault,omitempty"`
	InOwnScenario   bool `json:"-"`
}
