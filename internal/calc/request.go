// Package calc makes compatibility tables: what one disturber leaves for each victim.
package calc

import (
	"slices"

	"github.com/dslconform/dslconform/internal/files/table"
)

// DefaultOhm is the termination of a disturber from a file, unless the user gives another.
const DefaultOhm = 100

// Request is what the user asked for.
type Request struct {
	Disturber, Cable string // a built-in name, or a file
	// ChoseDisturber and ChoseCable are false where those are only the defaults.
	ChoseDisturber, ChoseCable bool
	ISDNSignal                 string // a file, or empty for the built-in signal
	Placement                  string
	NPSLDB, FPSLDB             *float64 // nil for the placement's own
	Pilot, Round               bool

	DisturberFile SpectraFile // for a Disturber that is a file
	CableColumn   string      // for a Cable that is a file

	Lengths, Victims []string // none means the usual
	Direction        string

	CriteriaFiles []string
	NoWorseThan   []string // built-in names, or files with their options
	Compare       []string // one party's file, or two parties'
}

// SpectraFile says what a file of a disturber's spectra does not say itself.
type SpectraFile struct {
	Ohm                  float64
	Synchronous          bool
	LowerByDB            float64
	DownColumn, UpColumn string
}

// Paths lists every path that the request may read, so that no output replaces one.
func (r Request) Paths() []string {
	names := slices.Concat([]string{r.Disturber, r.Cable, r.ISDNSignal}, r.Compare, r.CriteriaFiles)
	for _, item := range rejoined(r.NoWorseThan) {
		name, _, _ := parseSystem(item) // Calculate reports a bad option
		names = append(names, name)
	}
	var paths []string
	for _, name := range names {
		path, _ := table.SplitSheet(name)
		paths = append(paths, path)
	}
	return paths
}
