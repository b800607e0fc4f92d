package steps

import (
	"bytes"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"sync"

	"github.com/cucumber/godog"

	"github.com/dslconform/dslconform/features"
	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/steps/internal/featurefile"
)

// chosenLine ends the path of a file of which godog runs one scenario.
var chosenLine = regexp.MustCompile(`:\d+$`)

// fileBehind inspects the file that godog took a scenario from, since godog passes on
// neither its prose nor its steps' lines. A file that is not on the disk is taken as sound.
func fileBehind(pickle *godog.Scenario) (own *ownFile, isOfTheSuite bool) {
	name := filepath.ToSlash(chosenLine.ReplaceAllString(pickle.Uri, ""))
	own = &ownFile{
		File:    &featurefile.File{},
		loading: &loading{right: map[string]*golden.Vector{}},
		name:    name,
		tables:  newTables(path.Dir(name), builtInReader(table.ReadFile)),
	}
	ours, notOurs := features.Files.ReadFile(path.Base(name))
	data, notOnDisk := readRegularFile(name)
	if notOnDisk != nil {
		data = ours
	}
	if file := inspect(data); file.Scenarios[int(pickle.Location.Line)].StepLines(pickle) != nil {
		own.File = file
		isOfTheSuite = notOurs == nil && bytes.Equal(data, ours)
	}
	return own, isOfTheSuite
}

// readRegularFile leaves a pipe alone: godog has emptied it, and a second reader would wait for ever.
func readRegularFile(name string) ([]byte, error) {
	if info, err := os.Stat(name); err != nil || !info.Mode().IsRegular() {
		return nil, fs.ErrNotExist
	}
	return os.ReadFile(name)
}

// inspected keeps each file by its contents, since all of its scenarios need it.
var inspected sync.Map

func inspect(data []byte) *featurefile.File {
	once, _ := inspected.LoadOrStore(string(data), sync.OnceValue(func() *featurefile.File { return featurefile.Read(data) }))
	return once.(func() *featurefile.File)()
}
