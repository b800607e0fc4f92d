// Package export gathers what another runner needs of the suite.
package export

import (
	"io/fs"
	"os"
	"path/filepath"

	"github.com/dslconform/dslconform/features"
	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/internal/files/output"
	"github.com/dslconform/dslconform/internal/present/report"
)

// To writes vectors/, schemas/ and features/ into a folder, and returns the number of files.
func To(folder string, force bool) (int, error) {
	files := []output.File{{Path: filepath.Join(folder, "schemas", "report.schema.json"), Data: report.Schema}}
	for _, source := range []struct {
		files          fs.FS
		pattern, under string
	}{{golden.Files, "*/*.json", ""}, {features.Files, "*.feature", "features"}} {
		paths, _ := fs.Glob(source.files, source.pattern) // embedded files can always be read
		for _, path := range paths {
			data, _ := fs.ReadFile(source.files, path)
			files = append(files, output.File{Path: filepath.Join(folder, source.under, path), Data: data})
		}
	}
	for _, file := range files {
		if err := os.MkdirAll(filepath.Dir(file.Path), 0o777); err != nil {
			return 0, err
		}
	}
	return len(files), output.Create(files, force)
}
