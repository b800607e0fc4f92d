package steps

import (
	"context"
	"fmt"
	"io/fs"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/steps/internal/featurefile"
)

// The limits of one call of [Load]. Steps are counted with every outline written out.
const (
	maxFileBytes = 1 << 20
	maxFiles     = 1000
	maxSteps     = 100_000
	maxStepBytes = 16 << 20
	maxChecks    = 20_000
)

// Source is where feature files of one's own are.
type Source struct {
	Files fs.FS
	// Path is a file of any name, or a folder whose *.feature files are read,
	// with those of its subfolders and linked folders. The default is all of Files.
	Path string
	// Root says where Files is. It goes before each path in messages and records.
	Root string
	// ReadTable reads a cable or a spectrum. Without it, the table is
	// read from Files, as the dslconform command reads tables.
	ReadTable func(Table) (reference.Curve, error)
}

// Features is feature files that [Load] found no fault in. They can be run any number of times.
type Features struct {
	scenarios []Scenario
}

func (f *Features) of(clauses []string) []Scenario {
	return slices.DeleteFunc(slices.Clone(f.scenarios), func(s Scenario) bool { return !slices.Contains(clauses, s.Clause) })
}

// Load reads feature files of one's own, for [Options]. They may be in English
// or Japanese, and in UTF-8, UTF-16 or Shift_JIS. The error lists their faults,
// each as "file:line: cause".
func Load(ctx context.Context, sources ...Source) (*Features, error) {
	files, err := readSources(ctx, sources)
	if err != nil {
		return nil, err
	}
	loaded := &Features{}
	var faults []string
	for _, file := range files {
		file.checkClauseTags()
		if len(faults) <= featurefile.FaultsShown {
			p := planner{file: file.name, own: file, faults: file.Faults}
			loaded.scenarios = append(loaded.scenarios, p.plan(ctx, file.Pickles())...)
		}
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		faults = append(faults, file.Faults.In(file.name)...)
	}
	if faults != nil {
		return nil, featurefile.Join(faults)
	}
	first := &loaded.scenarios[0] // a file with no scenario has a fault
	first.Notes = slices.Concat(files[0].notes, first.Notes)
	return loaded, nil
}

// ownFile is a user's feature file.
type ownFile struct {
	*featurefile.File
	*loading
	name   string
	tables *tables
}

// loading is what the files of one call of [Load] share.
type loading struct {
	checks int
	right  map[string]*golden.Vector // by the question's id
	notes  []language.Text           // on the search for the files
}

// checkClauseTags refuses a clause that does not exist, whose scenarios would be filed under another.
func (f *ownFile) checkClauseTags() {
	for _, tag := range f.Tags {
		clause, isClause := strings.CutPrefix(tag.Name, clauseTag)
		if isClause && !slices.Contains(clauseNumbers(), clause) {
			f.Faults.Add(tag.Line, fmt.Sprintf("the tag %s names no clause; the clauses are %s",
				featurefile.Quote(tag.Name), strings.Join(clauseNumbers(), " ")))
		}
	}
}

func (l *loading) expect(q protocol.Question) (*golden.Vector, error) {
	if l.right[q.ID] == nil {
		right, err := golden.Expect(q)
		if err != nil {
			return nil, err
		}
		l.right[q.ID] = &right
	}
	return l.right[q.ID], nil
}

var errTooManyChecks = fmt.Errorf("the scenarios check more than the limit of %d answers", maxChecks)

func (l *loading) countCheck() error {
	l.checks++
	if l.checks > maxChecks {
		return errTooManyChecks
	}
	return nil
}
