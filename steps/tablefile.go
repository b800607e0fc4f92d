package steps

import (
	"cmp"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"path"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/internal/calc/breakpoints"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/steps/internal/phrase"
)

// tables reads the tables that one feature file names, each once.
type tables struct {
	folder string
	reader func(Table) reading
	read   map[tableCurve]reading
}

// reading is what came of reading a table.
type reading struct {
	curve reference.Curve
	notes []language.Text // on what was assumed or left unused
	err   error
}

func newTables(folder string, reader func(Table) reading) *tables {
	return &tables{folder: folder, reader: reader, read: map[tableCurve]reading{}}
}

func (t *tables) curve(wanted tableCurve) reading {
	result, isRead := t.read[wanted]
	if isRead {
		return result
	}
	result = t.readCurve(wanted)
	// An input method may have typed full-width letters for a name that has plain ones.
	plain := wanted
	plain.name, plain.table.Column = phrase.FoldAll(wanted.name), phrase.FoldAll(wanted.table.Column)
	if result.err != nil && plain != wanted {
		if second := t.readCurve(plain); second.err == nil {
			result = second
		}
	}
	t.read[wanted] = result
	return result
}

var unsafeInName = regexp.MustCompile(`[^A-Za-z0-9._-]+`)

// readCurve names the curve by its file and a digest of its values. Ids come from
// names, and on the wire one name must always mean the same values.
func (t *tables) readCurve(wanted tableCurve) reading {
	file, cells := table.CutRange(wanted.name)
	file = path.Join(t.folder, withSlashes(file))
	wanted.table.Path = file + cells
	result := t.reader(wanted.table)
	if refusal, endsWithAName := errors.AsType[*table.Refusal](result.err); endsWithAName {
		_, part := table.SplitSheet(wanted.table.Path)
		refusal.FileInStep = strings.TrimSuffix(wanted.name, "#"+part)
	}
	values := make([]float64, len(result.curve.Values))
	for k, value := range result.curve.Values {
		values[k] = golden.Round(value * reference.FromDB(-wanted.loweredByDB))
	}
	digest := sha256.Sum256(fmt.Append(nil, result.curve.StepHz, values))
	name := fmt.Sprintf("%.40s@%x", unsafeInName.ReplaceAllString(path.Base(file), "_"), digest[:5])
	result.curve = reference.Curve{Name: name, StepHz: result.curve.StepHz, Values: values}
	return result
}

// withSlashes reads a path of Windows.
func withSlashes(file string) string {
	return strings.ReplaceAll(file, `\`, "/")
}

func (s Source) tableReader() func(Table) reading {
	if s.ReadTable == nil {
		return builtInReader(s.readTableFile)
	}
	return func(wanted Table) reading {
		curve, err := s.ReadTable(wanted)
		return reading{curve: curve, err: err}
	}
}

func (s Source) readTableFile(name string) ([]byte, error) {
	file, _ := table.SplitSheet(name)
	inFiles, _ := filepath.Rel(cmp.Or(s.Root, "."), file)
	data, err := fs.ReadFile(s.Files, filepath.ToSlash(inFiles))
	if err != nil {
		return nil, fmt.Errorf("%w; for a table that is not among the Files of steps.Source, set ReadTable", err)
	}
	return data, nil
}

// builtInReader reads tables as the dslconform command does.
func builtInReader(readFile func(name string) ([]byte, error)) func(Table) reading {
	return func(wanted Table) reading {
		data, err := readFile(wanted.Path)
		if err != nil {
			return reading{err: err}
		}
		column, err := breakpoints.ReadInput(wanted.Field, wanted.Path, data, breakpoints.Options{
			Band:   breakpoints.Band{FromHz: wanted.FromHz, ToHz: wanted.ToHz},
			Column: wanted.Column,
		})
		return reading{curve: column.Curve, notes: column.Notes, err: err}
	}
}
