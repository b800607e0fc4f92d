package main

import (
	"context"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/dslconform/dslconform/internal/calc/breakpoints"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/steps"
)

// featureReader reads a user's feature files, and the tables that they name.
type featureReader struct {
	opened []string        // every file that was read, so that no report replaces one
	notes  []language.Text // on how the tables were read
}

func (r *featureReader) load(ctx context.Context, paths []string) (*steps.Features, error) {
	var sources []steps.Source
	for _, path := range paths {
		folder, name := filepath.Dir(path), filepath.Base(path)
		if info, err := os.Stat(path); err == nil && info.IsDir() {
			folder, name = path, "."
		}
		sources = append(sources, steps.Source{
			Files:     watchedFolder{path: folder, reader: r},
			Path:      name,
			Root:      filepath.ToSlash(folder),
			ReadTable: r.readTable,
		})
	}
	return steps.Load(ctx, sources...)
}

type watchedFolder struct {
	path   string
	reader *featureReader
}

func (w watchedFolder) Open(name string) (fs.File, error) {
	w.reader.opened = append(w.reader.opened, filepath.Join(w.path, name))
	return os.DirFS(w.path).Open(name)
}

// Stat spares a named pipe from being opened twice.
func (w watchedFolder) Stat(name string) (fs.FileInfo, error) { return fs.Stat(os.DirFS(w.path), name) }

// ReadLink and Lstat tell where a linked folder really is.
func (w watchedFolder) ReadLink(name string) (string, error) {
	return fs.ReadLink(os.DirFS(w.path), name)
}

func (w watchedFolder) Lstat(name string) (fs.FileInfo, error) {
	return fs.Lstat(os.DirFS(w.path), name)
}

func (r *featureReader) readTable(wanted steps.Table) (reference.Curve, error) {
	path, _ := table.SplitSheet(wanted.Path)
	name := filepath.FromSlash(path) + wanted.Path[len(path):] // a header's slashes stay, as in dBm/Hz
	r.opened = append(r.opened, path)
	data, err := table.ReadFile(name)
	if err != nil {
		return reference.Curve{}, err
	}
	column, err := breakpoints.ReadInput(wanted.Field, name, data, breakpoints.Options{
		Band:   breakpoints.Band{FromHz: wanted.FromHz, ToHz: wanted.ToHz},
		Column: wanted.Column,
	})
	for _, note := range column.Notes {
		if !slices.Contains(r.notes, note) {
			r.notes = append(r.notes, note)
		}
	}
	return column.Curve, err
}
