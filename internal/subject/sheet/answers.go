package sheet

import (
	"errors"
	"fmt"
	"strings"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/internal/subject/wire"
)

// Answers is a filled-in file, as an implementation.
type Answers struct {
	// Problems are faults of the file that belong to no question. They fail the run.
	Problems []language.Text
	// Notes account for what the file holds and the run does not use. They leave the verdict alone.
	Notes []language.Text

	path      string
	questions map[string]protocol.Question
	entries   map[string]entry
	// attempted holds the operations that have any answer. In a table, an
	// operation left wholly blank is one that is not offered.
	attempted map[string]bool
	isTable   bool
	strays    []stray
}

type entry struct {
	place language.Text
	out   protocol.Values
	err   error
}

// emptyCell is a type, and not an error from language.Errorf, so that the catalogue is not read at start-up.
type emptyCell struct{}

func (emptyCell) Text() language.Text {
	return language.Sprintf("the answer is missing (an empty cell)")
}
func (e emptyCell) Error() string { return e.Text().String() }

var errBlank = wire.Undelivered(emptyCell{})

// Read reads a filled-in .xlsx, .csv or .jsonl file.
func Read(path string, questions []protocol.Question) (*Answers, error) {
	data, err := text.ReadFile(path)
	if err != nil {
		return nil, err
	}
	return Parse(path, data, questions)
}

// Parse is Read for a file's contents.
func Parse(path string, data []byte, questions []protocol.Question) (*Answers, error) {
	a := &Answers{
		path:      path,
		questions: make(map[string]protocol.Question, len(questions)),
		entries:   map[string]entry{},
		attempted: map[string]bool{},
	}
	for _, q := range questions {
		a.questions[q.ID] = q
	}
	if strings.HasSuffix(strings.ToLower(path), ".jsonl") || text.StartsWithBrace(data) {
		return a, a.readLines(text.Decode(data))
	}
	sheets, err := table.Parse(path, data)
	if err != nil {
		return nil, err
	}
	a.isTable = true
	return a, a.readSheets(sheets, curvesOf(questions))
}

// Answer looks the question up.
func (a *Answers) Answer(q protocol.Question) (protocol.Values, error) {
	e, found := a.entries[q.ID]
	switch {
	case a.isTable && !a.attempted[q.Op]:
		return nil, protocol.ErrUnsupported
	case !found:
		return nil, wire.Undelivered(language.Errorf("the answer is missing: %s does not have this id", a.path))
	}
	return e.out, e.err
}

// Edition is the newest edition among the questions that the file holds, answered or not.
func (a *Answers) Edition() int {
	edition := 1
	for id := range a.entries {
		edition = max(edition, golden.EditionOf(id))
	}
	return edition
}

// record files what a row or a line says about an id.
func (a *Answers) record(id string, place language.Text, read func(protocol.Question) (protocol.Values, error)) {
	q, known := a.questions[id]
	if !known {
		a.problem("unknown id %s at %s", wire.Quote(id), place)
		return
	}
	out, err := read(q)
	if !errors.Is(err, errBlank) {
		a.attempted[q.Op] = true
	}
	e := entry{place: place, out: out, err: err}
	if first, duplicate := a.entries[id]; duplicate {
		err := language.Errorf("duplicate id: it is at %s and again at %s", first.place, place)
		e = entry{place: first.place, err: wire.Undelivered(err)}
	}
	a.entries[id] = e
}

func (a *Answers) problem(format language.Format, arguments ...any) {
	const mostListed = 20
	if len(a.Problems) < mostListed {
		a.Problems = append(a.Problems, language.Sprintf(format, arguments...))
	} else if len(a.Problems) == mostListed {
		a.Problems = append(a.Problems, language.Sprintf("%s has more such problems, which are not listed", a.path))
	}
}

func (a *Answers) readLines(contents string) error {
	number, replies := 0, 0
	for line := range strings.Lines(contents) {
		number++
		place := language.Sprintf("%s, line %d", a.path, number)
		line = strings.TrimSpace(line)
		if line == "" {
			continue
		}
		if len(line) > wire.MaxLineBytes || number > table.MaxRows {
			return fmt.Errorf("%s: past the limit of %d lines of %d MiB each",
				place, table.MaxRows, wire.MaxLineBytes>>20)
		}
		reply, err := wire.ParseReply([]byte(line))
		if err != nil {
			a.problem("%s: found %s", place, language.OfError(err))
			continue
		}
		replies++
		a.record(reply.ID, place, func(q protocol.Question) (protocol.Values, error) {
			out, err := reply.Answer(q.Op)
			return out, at(place, err)
		})
	}
	if replies > 0 {
		return nil
	}
	message := a.path + " has no answers; each must be one JSON object on one line"
	if len(a.Problems) > 0 {
		message += "\n" + a.Problems[0].String()
	}
	return errors.New(message)
}

func at(place language.Text, err error) error {
	if err == nil {
		return nil
	}
	return language.Wrap(err, language.OfError(err), language.Sprintf("at %s", place))
}
