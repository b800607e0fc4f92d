package calc

import (
	"errors"
	"fmt"
	"io/fs"
	"math"
	"os"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/calc/breakpoints"
	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/linedata"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// Request is what the user asked for.
type Request struct {
	Disturber, Cable string // a built-in name, or a file
	Placement        string
	Pilot, Round     bool

	// These describe files.
	Ohm                               float64
	Synchronous                       bool
	LowerByDB                         float64
	DownColumn, UpColumn, CableColumn string

	Lengths, Victims  []string // none means the usual
	Direction         string
	Criteria, Compare string // files
}

// Setup is a study, with the words that go above its results.
type Setup struct {
	ratetable.Study
	Heading     []string
	Unconfirmed []string // the data used that is not confirmed
}

// Notice is the one line that a result with unconfirmed data must carry.
func (s Setup) Notice() string {
	if len(s.Unconfirmed) == 0 {
		return ""
	}
	return "Note: this result uses unconfirmed data: " + strings.Join(s.Unconfirmed, ", ") + "."
}

func (s *Setup) uses(item string, status linedata.Status) {
	if status.Unconfirmed {
		s.Unconfirmed = append(s.Unconfirmed, item)
	}
}

func (r Request) setup(g grid) (Setup, error) {
	loss, err := reference.CrosstalkLossOf(reference.Placement(r.Placement))
	s := Setup{Study: ratetable.Study{NPSLDB: loss.NPSLDB, FPSLDB: loss.FPSLDB, Pilot: r.Pilot, RoundRates: r.Round}}
	if err == nil {
		err = r.loadDisturber(&s, g.band())
	}
	if err == nil {
		err = r.loadCable(&s, g.band())
	}
	s.Heading = append(s.Heading, fmt.Sprintf("Placement: %s, %d disturbers, NPSL %v dB, FPSL %v dB", r.Placement, loss.Disturbers, loss.NPSLDB, loss.FPSLDB))
	if r.Pilot || r.Round {
		s.Heading = append(s.Heading, "Beyond the method (reading R9): "+modemHabits(r.Pilot, r.Round).words)
	}
	if slices.Contains(g.victims, ratetable.ISDN) {
		var status linedata.Status
		s.ISDNSignal, status = linedata.ISDNSignal()
		s.uses("ISDN's signal", status)
	}
	return s, err
}

func (r Request) loadDisturber(s *Setup, band breakpoints.Band) error {
	d, status, notBuiltIn := linedata.Disturber(r.Disturber)
	source := ""
	if notBuiltIn == nil {
		s.uses("the "+d.Name+" spectra", status)
	} else {
		t, err := readBreakpoints(r.Disturber, notBuiltIn)
		if err != nil {
			return err
		}
		down, up, err := t.Spectra(r.DownColumn, r.UpColumn, band)
		if err != nil {
			return err
		}
		if !(math.Abs(r.LowerByDB) <= 200) {
			return fmt.Errorf("--lower-by must be from -200 to 200 dB, not %v", r.LowerByDB)
		}
		sample := func(line breakpoints.Line) reference.Curve {
			return linedata.Sample(line.Header, func(fHz float64) float64 { return reference.FromDBm(line.At(fHz) - r.LowerByDB) })
		}
		d = reference.Disturber{Name: r.Disturber, Ohm: r.Ohm, Synchronous: r.Synchronous, Downstream: sample(down), Upstream: sample(up)}
		source = fmt.Sprintf("  downstream %.60q and upstream %.60q, as dBm/Hz", down.Header, up.Header)
		if r.LowerByDB != 0 {
			source += fmt.Sprintf(", lowered by %v dB", r.LowerByDB)
		}
	}
	timing := "not synchronous"
	if d.Synchronous {
		timing = "synchronous"
	}
	s.Disturber = d
	s.Heading = append(s.Heading, fmt.Sprintf("Disturber: %s, %v ohm, %s with ISDN", text.Line(d.Name, 200), d.Ohm, timing))
	if source != "" {
		s.Heading = append(s.Heading, source)
	}
	return nil
}

func (r Request) loadCable(s *Setup, band breakpoints.Band) error {
	cable, status, notBuiltIn := linedata.Cable(r.Cable)
	heading := "Cable: " + text.Line(r.Cable, 200)
	if notBuiltIn != nil {
		t, err := readBreakpoints(r.Cable, notBuiltIn)
		if err != nil {
			return err
		}
		line, err := t.Cable(r.CableColumn, band)
		if err != nil {
			return err
		}
		cable = linedata.Sample(r.Cable, line.At)
		heading += fmt.Sprintf(", %.60q, as dB/km", line.Header)
	}
	s.Cable, s.Heading = cable, append(s.Heading, heading)
	s.uses("the "+r.Cable+" cable", status)
	return nil
}

// SplitSheet splits FILE#SHEET, unless a file has that whole name.
func SplitSheet(name string) (path, sheet string) {
	if _, err := os.Stat(name); err != nil {
		if i := strings.LastIndex(name, "#"); i > 0 {
			return name[:i], name[i+1:]
		}
	}
	return name, ""
}

func readBreakpoints(name string, notBuiltIn error) (*breakpoints.Table, error) {
	path, sheet := SplitSheet(name)
	data, err := text.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("%w; and there is no file of that name", notBuiltIn)
	}
	if err != nil {
		return nil, err
	}
	sheets, err := table.Parse(path, data)
	if err != nil {
		return nil, err
	}
	return breakpoints.Find(sheets, sheet)
}
