package calc

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// Working is one cell's calculation, tone by tone.
type Working struct {
	Setup
	header  []string
	records []record
	totals  []string
	result  record
}

// WorkingOf shows the working of a request that names exactly one cell.
func WorkingOf(r Request) (*Working, error) {
	g, err := r.grid()
	if err != nil {
		return nil, err
	}
	if len(g.lengthsM)*len(g.victims)*len(g.directions) != 1 {
		return nil, errors.New("--working shows one cell: choose it with, say, --lengths 2km --victims g992.1-a --direction downstream")
	}
	setup, err := r.setup(g)
	if err != nil {
		return nil, err
	}
	return work(setup, g.cells()[0])
}

// WorkingOfQuestion shows the working of one of the suite's whole calculations.
func WorkingOfQuestion(q protocol.Question) (*Working, error) {
	op, _ := protocol.Lookup(q.Op)
	if !op.Whole() {
		return nil, fmt.Errorf("%s is a single formula, and only isdn_snr and adsl_rate have a working; see dslconform spec %s", q.ID, op.Clause)
	}
	loop := q.In.Loop()
	setup := Setup{Heading: []string{"Question: " + q.ID}, Study: ratetable.Study{
		Cable: loop.Cable, Disturber: loop.Disturber, NPSLDB: loop.NPSLDB, FPSLDB: loop.FPSLDB, ISDNSignal: q.In.Curve("signal"),
	}}
	for _, field := range op.In {
		setup.Heading = append(setup.Heading, "  "+field.Name+" = "+field.Format(q.In[field.Name]))
	}
	victim := ratetable.ISDN
	if q.Op == "adsl_rate" {
		victim = ratetable.Victim(q.In.Text("system") + "-" + q.In.Text("annex"))
	}
	return work(setup, ratetable.Cell{LengthM: loop.LengthM, Victim: victim, Direction: loop.Direction})
}

var receptionHeader = []string{"tone", "f_hz", "power_gain", "signal_w_per_hz", "next_w_per_hz", "fext_w_per_hz", "noise_w_per_hz"}

func recordOf(tone int, r reference.Reception) record {
	numbers := []float64{float64(tone), r.FHz, r.PowerGain, r.SignalWPerHz, r.NEXTWPerHz, r.FEXTWPerHz, r.NoiseWPerHz}
	row := record{}
	for column, field := range receptionHeader {
		row[field] = golden.Round(numbers[column])
	}
	return row
}

func work(setup Setup, cell ratetable.Cell) (*Working, error) {
	w := &Working{Setup: setup}
	w.Heading = append(w.Heading, "Working: "+describe(cell)+"; the signal is as received")
	value, err := setup.Value(cell)
	if err != nil {
		return nil, err
	}
	if cell.Victim == ratetable.ISDN {
		return w, w.equalise(cell, value)
	}
	return w, w.load(cell, value)
}

func (w *Working) equalise(cell ratetable.Cell, snrDB float64) error {
	equaliser, err := reference.NewEqualiser(w.Loop(cell), w.ISDNSignal)
	if err != nil {
		return err
	}
	w.header = append(slices.Clone(receptionHeader), "numerator", "denominator")
	for tone := 0; float64(tone)*reference.ToneSpacingHz <= reference.ISDNSymbolRateHz; tone++ {
		fHz := float64(tone) * reference.ToneSpacingHz
		row := recordOf(tone, equaliser.Receive(fHz))
		signal, noise := equaliser.Integrands(fHz)
		row["numerator"], row["denominator"] = golden.Round(signal), golden.Round(noise)
		w.records = append(w.records, row)
	}
	w.result = record{"snr_db": golden.Round(snrDB)}
	w.totals = []string{"The last two columns are clause 1.1's integrands, in W/Hz.", fmt.Sprintf("SNR: %.9g dB", snrDB)}
	return nil
}

func (w *Working) load(cell ratetable.Cell, rateBPS float64) error {
	loading, err := w.Load(cell)
	w.header = append(append([]string{"receiver"}, receptionHeader...), "capacity_bits", "bits")
	for _, bitmap := range loading.Bitmaps {
		for _, tone := range bitmap.Tones {
			row := recordOf(tone.Index, tone.Reception)
			row["receiver"], row["capacity_bits"], row["bits"] = string(bitmap.Receiver), golden.Round(tone.CapacityBits), float64(tone.Bits)
			w.records = append(w.records, row)
		}
		w.totals = append(w.totals, fmt.Sprintf("Bits for %s: %d", bitmap.Receiver, bitmap.Bits()))
	}
	w.result = record{"rate_bps": golden.Round(rateBPS)}
	w.totals = append(w.totals, fmt.Sprintf("Rate: %.9g bit/s", rateBPS))
	return err
}

// Remarks are the totals.
func (w *Working) Remarks() []string {
	return slices.Concat(w.totals, w.Notes())
}

// Text writes the working to 5 digits. CSV has 9.
func (w *Working) Text() string {
	rows := cellsOf(w.header, w.records, 5)
	rows[0] = strings.Split(strings.NewReplacer("_w_per_hz", " W/Hz", "capacity_bits", "capacity").Replace(strings.Join(w.header, ",")), ",")
	frequency := slices.Index(w.header, "f_hz")
	for i, r := range w.records {
		rows[i+1][frequency] = fmt.Sprintf("%.1f", r["f_hz"])
	}
	return lines(w.Heading) + "\n" + aligned(rows) + "\n" + lines(w.Remarks())
}

// CSV writes a row for each tone.
func (w *Working) CSV() string { return csvOf(w.header, w.records) }

// JSON writes the working for programs.
func (w *Working) JSON() ([]byte, error) { return jsonOf(w.Setup, w.Remarks(), w.records, w.result) }
