package steps

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path"
	"slices"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/steps/internal/featurefile"
)

// readSources reads every file before any is run, so that too many are refused quickly.
func readSources(ctx context.Context, sources []Source) ([]*ownFile, error) {
	if len(sources) == 0 {
		return nil, errors.New("no feature files were given")
	}
	shared := &loading{right: map[string]*golden.Vector{}}
	var files []*ownFile
	for _, source := range sources {
		search, err := source.search(ctx)
		if err != nil {
			return nil, err
		}
		shared.notes = append(shared.notes, search.notes...)
		for _, found := range search.found {
			data, err := source.read(found.path)
			if err != nil || ctx.Err() != nil {
				return nil, cmp.Or(err, ctx.Err())
			}
			file := &ownFile{
				File:    featurefile.Read(data),
				loading: shared,
				name:    source.name(found.path),
				tables:  newTables(path.Dir(found.realPath), source.tableReader()),
			}
			if !slices.ContainsFunc(files, file.isSameAs) {
				files = append(files, file)
			}
			if err := checkSize(files); err != nil {
				return nil, fmt.Errorf("%s: %w", file.name, err)
			}
		}
	}
	return files, nil
}

// isSameAs finds a file that was named twice, as by itself and by its folder.
func (f *ownFile) isSameAs(other *ownFile) bool {
	return f.name == other.name && f.Text == other.Text
}

func checkSize(files []*ownFile) error {
	steps, stepBytes := 0, 0
	for _, file := range files {
		steps += file.Steps
		stepBytes += file.StepBytes
	}
	switch {
	case len(files) > maxFiles:
		return fmt.Errorf("there are more than the limit of %d feature files", maxFiles)
	case steps > maxSteps:
		return fmt.Errorf("with every row of examples written out, there are more than the limit of %d steps", maxSteps)
	case stepBytes > maxStepBytes:
		return fmt.Errorf("with every row of examples written out, the steps are over the limit of %d MiB", maxStepBytes>>20)
	}
	return nil
}

func (s Source) name(filePath string) string {
	return path.Join(s.Root, filePath)
}

// explain names a file as the user does. An error of Files knows nothing of Root.
func (s Source) explain(filePath string, err error) error {
	if inner, ok := errors.AsType[*fs.PathError](err); ok {
		err = inner.Err
	}
	return fmt.Errorf("%s: %w", s.name(filePath), err)
}

func (s Source) read(filePath string) ([]byte, error) {
	file, err := s.Files.Open(filePath)
	if err != nil {
		return nil, s.explain(filePath, err)
	}
	defer func() { _ = file.Close() }()
	data, err := io.ReadAll(io.LimitReader(file, maxFileBytes+1))
	if err != nil {
		return nil, s.explain(filePath, err)
	}
	if len(data) > maxFileBytes {
		return nil, fmt.Errorf("%s: this file is larger than the limit of %d MiB", s.name(filePath), maxFileBytes>>20)
	}
	return data, nil
}
