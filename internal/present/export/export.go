// Package export gathers what another runner needs of the suite.
package export

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/dslconform/dslconform/features"
	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/internal/files/output"
	"github.com/dslconform/dslconform/internal/present/report"
)

// To writes vectors/, schemas/ and features/ into a folder, and returns the number of files.
func To(folder string, force bool) (int, error) {
	files := slices.Concat(
		[]output.File{{Path: filepath.Join(folder, "schemas", "report.schema.json"), Data: report.Schema}},
		copiesOf(golden.Files, "*/*.json", folder),
		copiesOf(features.Files, "*.feature", filepath.Join(folder, "features")),
	)
	for _, file := range files {
		if err := os.MkdirAll(filepath.Dir(file.Path), 0o777); err != nil {
			return 0, err
		}
	}
	return len(files), output.Create(files, force)
}

// copiesOf is for embedded files, which can always be read.
func copiesOf(source fs.FS, pattern, folder string) []output.File {
	var files []output.File
	paths, _ := fs.Glob(source, pattern)
	for _, path := range paths {
		data, _ := fs.ReadFile(source, path)
		files = append(files, output.File{Path: filepath.Join(folder, path), Data: data})
	}
	return files
}
