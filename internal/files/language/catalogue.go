package language

import (
	"errors"
	"fmt"
	"io/fs"
	"strings"
)

// readCatalogue reads the files of ja/. An entry is a line "en: …" and then a line "ja: …".
// Blank lines, and lines that start with #, may stand between entries.
func readCatalogue(files fs.FS) (map[string]string, error) {
	paths, err := fs.Glob(files, "ja/*.txt")
	if err != nil {
		return nil, err
	}
	catalogue := map[string]string{}
	var faults []error
	for _, path := range paths {
		data, err := fs.ReadFile(files, path)
		if err != nil {
			return nil, err
		}
		faults = append(faults, addEntries(catalogue, path, string(data)))
	}
	return catalogue, errors.Join(faults...)
}

func addEntries(catalogue map[string]string, path, contents string) error {
	lines := strings.Split(contents+"\n", "\n") // so that every "en:" has a line after it
	for i := 0; i < len(lines); i++ {
		line := strings.TrimSpace(lines[i])
		if line == "" || strings.HasPrefix(line, "#") {
			continue
		}
		english, isEnglish := strings.CutPrefix(line, "en: ")
		if !isEnglish {
			return fmt.Errorf(`%s:%d: an entry must start with "en: "`, path, i+1)
		}
		if _, repeated := catalogue[english]; repeated {
			return fmt.Errorf("%s:%d: %q already has a translation", path, i+1, english)
		}
		i++
		japanese, isJapanese := strings.CutPrefix(strings.TrimSpace(lines[i]), "ja: ")
		if !isJapanese {
			return fmt.Errorf(`%s:%d: this line must be "ja: " and the translation`, path, i+1)
		}
		catalogue[english] = japanese
	}
	return nil
}
