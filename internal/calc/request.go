// Package calc makes compatibility tables: what one disturber leaves for each victim.
package calc

// Request is what the user asked for.
type Request struct {
	Disturber, Cable string // a built-in name, or a file
	Placement        string
	Pilot, Round     bool

	DisturberFile SpectraFile // for a Disturber that is a file
	CableColumn   string      // for a Cable that is a file

	Lengths, Victims  []string // none means the usual
	Direction         string
	Criteria, Compare string // files
}

// SpectraFile says what a file of a disturber's spectra does not say itself.
type SpectraFile struct {
	Ohm                  float64
	Synchronous          bool
	LowerByDB            float64
	DownColumn, UpColumn string
}
