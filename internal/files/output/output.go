// Package output writes files so that nothing is lost: a file is replaced
// whole or not at all.
package output

import (
	"bytes"
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
)

// Write replaces the file at path with data. A stream, such as [Stdout] or a pipe, is added to instead.
func Write(path string, data []byte) error {
	err := write(path, data)
	if err == nil {
		return nil
	}
	if cause := errors.Unwrap(err); cause != nil {
		err = cause // without the draft's name
	}
	return fmt.Errorf("cannot write %s: %w", path, err)
}

func write(path string, data []byte) error {
	if stream := standardStream(path); stream != nil {
		_, err := stream.Write(data)
		return err
	}
	old, err := os.Stat(path)
	if err == nil && cannotBeReplaced(path, old) {
		return appendTo(path, data)
	}
	if linked, err := filepath.EvalSymlinks(path); err == nil {
		path = linked
	}
	draft := filepath.Join(filepath.Dir(path), ".dslconform-"+rand.Text())
	defer func() { _ = os.Remove(draft) }()
	if err := writeDraft(draft, data, old); err != nil {
		return err
	}
	return os.Rename(draft, path)
}

func writeDraft(path string, data []byte, old fs.FileInfo) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	if old != nil {
		_ = file.Chmod(old.Mode().Perm()) // not every file system has modes
	}
	_, err = file.Write(data)
	if err == nil {
		err = file.Sync()
	}
	return errors.Join(err, file.Close())
}

// Check finds, before any work is done, an output that could not be written or
// that would replace an input or another output. Empty paths are passed over.
func Check(outputs []string, inputs ...string) error {
	for i, path := range outputs {
		if path == "" {
			continue
		}
		if err := checkOne(path, outputs[:i], inputs); err != nil {
			return fmt.Errorf("cannot write %s: %w", path, err)
		}
	}
	return nil
}

func checkOne(path string, earlier, inputs []string) error {
	if path == Stdout {
		if slices.Contains(earlier, Stdout) {
			return errors.New("only one report can go to standard output")
		}
		return nil
	}
	folder := filepath.Dir(path)
	isSame := func(other string) bool { return other != "" && sameFile(path, other) }
	switch {
	case !isFolder(folder):
		return fmt.Errorf("there is no folder %s", folder)
	case isFolder(path):
		return errors.New("it is a folder")
	case slices.ContainsFunc(earlier, isSame), slices.ContainsFunc(inputs, isSame):
		return errors.New("this command also uses that file for something else")
	}
	return nil
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

func sameFile(a, b string) bool {
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	if errA == nil && errB == nil {
		return os.SameFile(infoA, infoB)
	}
	absoluteA, _ := filepath.Abs(a)
	absoluteB, _ := filepath.Abs(b)
	return absoluteA == absoluteB
}

// File is a file to be written.
type File struct {
	Path string
	Data []byte
}

// Create writes files that a user may go on to edit. Unless force is set, it
// writes none if any of them exists with other contents.
func Create(files []File, force bool) error {
	for _, file := range files {
		if !force && holdsOtherData(file) {
			return fmt.Errorf("%s exists and may hold your work; choose another name, or pass --force to replace it",
				file.Path)
		}
	}
	for _, file := range files {
		if err := Write(file.Path, file.Data); err != nil {
			return err
		}
	}
	return nil
}

func holdsOtherData(file File) bool {
	info, err := os.Stat(file.Path)
	if err != nil || info.Size() == 0 {
		return false
	}
	old, _ := os.ReadFile(file.Path)
	return !bytes.Equal(old, file.Data)
}
