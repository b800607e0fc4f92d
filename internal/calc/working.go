package calc

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// Working is one cell's calculation, tone by tone.
type Working struct {
	Setup
	header  []string
	records []record
	totals  []language.Text
	result  record
}

// WorkingOf shows the working of a request that names exactly one cell.
func WorkingOf(r Request) (*Working, error) {
	g, cell, err := r.oneCell()
	if err != nil {
		return nil, err
	}
	setup, err := r.setup(g)
	if err != nil {
		return nil, err
	}
	return work(setup, cell)
}

func (r Request) oneCell() (grid, ratetable.Cell, error) {
	g, err := r.grid()
	if err != nil {
		return grid{}, ratetable.Cell{}, err
	}
	cells := g.cells()
	if len(cells) != 1 {
		return grid{}, ratetable.Cell{}, errors.New("--working is for one length, one victim and one direction: " +
			"choose them with, for example, --lengths 2km --victims g992.1-a --direction downstream")
	}
	return g, cells[0], nil
}

// WorkingOfQuestion shows the working of one of the suite's whole calculations.
func WorkingOfQuestion(q protocol.Question) (*Working, error) {
	op, _ := protocol.Lookup(q.Op)
	if !op.Whole() {
		return nil, fmt.Errorf("%s is a single formula, and only %s and %s have a working; see dslconform spec %s",
			q.ID, protocol.OpISDNSNR, protocol.OpADSLRate, op.Clause)
	}
	heading := []language.Text{language.Sprintf("Question: %s", q.ID)}
	for _, field := range op.In {
		heading = append(heading, language.Layout("  %s = %s", field.Name, field.Format(q.In[field.Name])))
	}
	loop := q.In.Loop()
	study := ratetable.Study{
		Cable:      loop.Cable,
		Disturber:  loop.Disturber,
		NPSLDB:     loop.NPSLDB,
		FPSLDB:     loop.FPSLDB,
		ISDNSignal: q.In.Curve("signal"),
	}
	cell := ratetable.Cell{LengthM: loop.LengthM, Victim: ratetable.ISDN, Direction: loop.Direction}
	if q.Op == protocol.OpADSLRate {
		cell.Victim = ratetable.Victim(q.In.Text("system") + "-" + q.In.Text("annex"))
	}
	return work(Setup{Study: study, Heading: heading}, cell)
}

func work(setup Setup, cell ratetable.Cell) (*Working, error) {
	value, err := setup.Value(cell)
	if err != nil {
		return nil, err
	}
	w := &Working{Setup: setup}
	w.Heading = append(w.Heading, language.Sprintf("Working: %s; the signal is as received", describe(cell)))
	if cell.Victim == ratetable.ISDN {
		return w, w.addIntegrands(cell, value)
	}
	return w, w.addTones(cell, value)
}

var receptionHeader = []string{
	"tone", "f_hz", "power_gain", "signal_w_per_hz", "next_w_per_hz", "fext_w_per_hz", "noise_w_per_hz",
}

func receptionRecord(tone int, r reference.Reception) record {
	return record{
		"tone":            float64(tone),
		"f_hz":            golden.Round(r.FHz),
		"power_gain":      golden.Round(r.PowerGain),
		"signal_w_per_hz": golden.Round(r.SignalWPerHz),
		"next_w_per_hz":   golden.Round(r.NEXTWPerHz),
		"fext_w_per_hz":   golden.Round(r.FEXTWPerHz),
		"noise_w_per_hz":  golden.Round(r.NoiseWPerHz),
	}
}

func (w *Working) addIntegrands(cell ratetable.Cell, snrDB float64) error {
	equaliser, err := reference.NewEqualiser(w.Loop(cell), w.ISDNSignal)
	if err != nil {
		return err
	}
	w.header = slices.Concat(receptionHeader, []string{"numerator", "denominator"})
	for tone := 0; float64(tone)*reference.ToneSpacingHz <= reference.ISDNSymbolRateHz; tone++ {
		fHz := float64(tone) * reference.ToneSpacingHz
		signal, noise := equaliser.Integrands(fHz)
		row := receptionRecord(tone, equaliser.Receive(fHz))
		row["numerator"] = golden.Round(signal)
		row["denominator"] = golden.Round(noise)
		w.records = append(w.records, row)
	}
	w.result = record{"snr_db": golden.Round(snrDB)}
	w.totals = []language.Text{
		language.Sprintf("The last two columns are clause 1.1's integrands, in W/Hz."),
		language.Layout("SNR: %.9g dB", snrDB),
	}
	return nil
}

func (w *Working) addTones(cell ratetable.Cell, rateBPS float64) error {
	loading, err := w.Load(cell)
	if err != nil {
		return err
	}
	w.header = slices.Concat([]string{"receiver"}, receptionHeader, []string{"capacity_bits", "bits"})
	for _, bitmap := range loading.Bitmaps {
		for _, tone := range bitmap.Tones {
			row := receptionRecord(tone.Index, tone.Reception)
			row["receiver"] = string(bitmap.Receiver)
			row["capacity_bits"] = golden.Round(tone.CapacityBits)
			row["bits"] = float64(tone.Bits)
			w.records = append(w.records, row)
		}
		w.totals = append(w.totals, language.Sprintf("Bits for %s: %d", bitmap.Receiver, bitmap.Bits()))
	}
	w.result = record{"rate_bps": golden.Round(rateBPS)}
	w.totals = append(w.totals, language.Sprintf("Rate: %.9g bit/s", rateBPS))
	return nil
}

// Remarks are the totals and the notes.
func (w *Working) Remarks() []language.Text {
	return slices.Concat(w.totals, w.Notes())
}

var shortHeaders = strings.NewReplacer("_w_per_hz", " W/Hz", "capacity_bits", "capacity")

// Text writes the working to fewer digits than CSV, to fit a terminal.
func (w *Working) Text(lang language.Language) string {
	const textDigits = 5
	var header []string
	for _, field := range w.header {
		header = append(header, shortHeaders.Replace(field))
	}
	rows := cellsOf(w.header, w.records, textDigits)
	rows[0] = header
	frequencyColumn := slices.Index(w.header, "f_hz")
	for i, r := range w.records {
		rows[i+1][frequencyColumn] = fmt.Sprintf("%.1f", r["f_hz"])
	}
	return lines(lang.All(w.Heading)) + "\n" + aligned(rows) + "\n" + lines(lang.All(w.Remarks()))
}

// CSV writes a row for each tone.
func (w *Working) CSV() string {
	return csvOf(w.header, w.records)
}

// JSON writes the working for programs.
func (w *Working) JSON() ([]byte, error) {
	document := w.document(w.records, w.Remarks())
	maps.Copy(document, w.result)
	return jsonOf(document)
}
