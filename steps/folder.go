package steps

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/files/language"
)

// search finds the feature files of a source. It follows links to folders, and reads each folder once.
type search struct {
	Source
	found []foundFile
	notes []language.Text

	visited map[int64][]fs.FileInfo // the folders, by the time of their last change, so that few are compared
	links   []foundFile             // that may lead to folders, and have not been followed yet
}

type foundFile struct {
	path     string // in the source's Files
	realPath string // with the Root, and without the links to folders, so that ".." in a table's name is as the system takes it
}

func (s Source) search(ctx context.Context) (*search, error) {
	if s.Files == nil {
		return nil, errors.New("a steps.Source has no Files")
	}
	start, result := path.Clean(s.Path), &search{Source: s, visited: map[int64][]fs.FileInfo{}}
	err := result.walk(ctx, foundFile{path: start, realPath: s.name(start)})
	// Links come last, so a folder that is also linked keeps its own name.
	for i := 0; err == nil && i < len(result.links); i++ {
		if i == maxFiles {
			return nil, fmt.Errorf("%s: there are more than the limit of %d links", s.name(start), maxFiles)
		}
		err = result.follow(ctx, result.links[i])
	}
	if err == nil && result.found == nil {
		err = fmt.Errorf("%s: this folder checks nothing: it has no file named *.feature", s.name(start))
	}
	return result, err
}

func (s *search) walk(ctx context.Context, start foundFile) error {
	return fs.WalkDir(s.Files, start.path, func(filePath string, entry fs.DirEntry, err error) error {
		if err != nil {
			return s.explain(filePath, err)
		}
		below, _ := filepath.Rel(start.path, filePath) // it is below the start
		file := foundFile{path: filePath, realPath: path.Join(start.realPath, filepath.ToSlash(below))}
		isNamed := filePath == start.path
		isHidden := !isNamed && strings.HasPrefix(entry.Name(), ".") // such as .git, and macOS's ._a.feature
		switch {
		case entry.IsDir() && (isHidden || !s.isFirstVisit(entry)):
			return fs.SkipDir
		case entry.IsDir() || isHidden:
		case !isNamed && s.mayLeadToAFolder(filePath, entry):
			s.links = append(s.links, file)
		case isNamed || isFeatureName(entry.Name()):
			s.found = append(s.found, file)
		}
		if len(s.found) > maxFiles {
			return fmt.Errorf("%s: there are more than the limit of %d feature files", s.name(path.Clean(s.Path)), maxFiles)
		}
		return ctx.Err()
	})
}

func (s *search) isFirstVisit(folder fs.DirEntry) bool {
	info, err := folder.Info()
	if err != nil {
		return true // reading it will say what is wrong
	}
	changed := info.ModTime().UnixNano()
	if slices.ContainsFunc(s.visited[changed], func(other fs.FileInfo) bool { return os.SameFile(info, other) }) {
		return false
	}
	s.visited[changed] = append(s.visited[changed], info)
	return true
}

// mayLeadToAFolder is true of a link to a folder, and of a broken link. A junction on Windows is an irregular file.
func (s *search) mayLeadToAFolder(filePath string, entry fs.DirEntry) bool {
	if entry.Type()&(fs.ModeSymlink|fs.ModeIrregular) == 0 {
		return false
	}
	info, err := fs.Stat(s.Files, filePath)
	return err == nil && info.IsDir() || err != nil && !isFeatureName(entry.Name())
}

func (s *search) follow(ctx context.Context, link foundFile) error {
	if _, err := fs.Stat(s.Files, link.path); err != nil {
		s.notes = append(s.notes, language.Sprintf(
			"%s is a link that cannot be followed. If it should lead to scenarios, they were not run.", s.name(link.path)))
		return nil
	}
	if target, err := fs.ReadLink(s.Files, link.path); err == nil && filepath.IsAbs(target) {
		link.realPath = filepath.ToSlash(target)
	} else if err == nil {
		link.realPath = path.Join(path.Dir(link.realPath), filepath.ToSlash(target))
	}
	return s.walk(ctx, link)
}

// isFeatureName allows the .txt that Windows's Notepad adds, and then hides.
func isFeatureName(name string) bool {
	return strings.HasSuffix(strings.TrimSuffix(strings.ToLower(name), ".txt"), ".feature")
}
