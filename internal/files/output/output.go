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
)

// Write replaces the file at path with data.
func Write(path string, data []byte) error {
	old, err := os.Stat(path)
	if err == nil && !old.Mode().IsRegular() {
		return os.WriteFile(path, data, 0o666) // a pipe or a device cannot be replaced
	}
	target := path
	if linked, err := filepath.EvalSymlinks(path); err == nil {
		target = linked
	}
	draft := filepath.Join(filepath.Dir(target), ".dslconform-"+rand.Text())
	defer func() { _ = os.Remove(draft) }()
	err = writeDraft(draft, data, old)
	if err == nil {
		err = os.Rename(draft, target)
	}
	if cause := errors.Unwrap(err); cause != nil {
		err = cause // without the draft's name
	}
	if err != nil {
		return fmt.Errorf("cannot write %s: %w", path, err)
	}
	return nil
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
		if folder, err := os.Stat(filepath.Dir(path)); err != nil || !folder.IsDir() {
			return fmt.Errorf("cannot write %s: there is no folder %s", path, filepath.Dir(path))
		}
		if info, err := os.Stat(path); err == nil && info.IsDir() {
			return fmt.Errorf("cannot write %s: it is a folder", path)
		}
		for _, other := range append(outputs[:i:i], inputs...) {
			if other != "" && sameFile(path, other) {
				return fmt.Errorf("cannot write %s: this command also uses that file for something else", path)
			}
		}
	}
	return nil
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
		info, err := os.Stat(file.Path)
		if force || err != nil || info.Size() == 0 {
			continue
		}
		if old, _ := os.ReadFile(file.Path); !bytes.Equal(old, file.Data) {
			return fmt.Errorf("%s exists and may hold your work; choose another name, or pass --force to replace it", file.Path)
		}
	}
	for _, file := range files {
		if err := Write(file.Path, file.Data); err != nil {
			return err
		}
	}
	return nil
}
