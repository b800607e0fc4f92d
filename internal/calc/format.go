package calc

import (
	"encoding/json"
	"slices"
	"strconv"
	"strings"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// Result is a table or a working, ready to print.
type Result interface {
	Text(lang language.Language) string
	CSV() string
	JSON() ([]byte, error)
	// Remarks are part of Text and JSON. CSV has no place for them.
	Remarks() []language.Text
}

// Text writes the table for a terminal of 80 columns.
func (t *Table) Text(lang language.Language) string {
	var parts []string
	if t.Criteria != nil {
		parts = append(parts, lines(lang.All(t.Conclusion())))
	}
	parts = append(parts, lines(lang.All(t.Heading)))
	for _, block := range t.Blocks(t.Rows, lang) {
		parts = append(parts, block.text())
	}
	if closing := t.closingLines(); len(closing) > 0 {
		parts = append(parts, lines(lang.All(closing)))
	}
	return strings.Join(parts, "\n")
}

func lines(texts []string) string {
	return strings.Join(texts, "\n") + "\n"
}

const csvDigits = 9

var csvHeader = []string{"length_m", "victim", "direction", "rate_bps", "snr_db", "compatible"}

// record is a row by field name. A field that does not apply is absent.
type record = map[string]any

func (t *Table) records() (header []string, records []record) {
	header = slices.Clone(csvHeader)
	if t.Criteria != nil {
		header = append(header, "required", "shortfall")
	}
	if t.Comparison != nil {
		header = append(header, "theirs", "differs")
	}
	if slices.ContainsFunc(t.Rows, func(row Row) bool { return row.VerdictDiffers }) {
		header = append(header, "theirs_compatible")
	}
	if t.Parties != nil {
		header = append(header, partyFields...)
	}
	for i, row := range t.Rows {
		records = append(records, row.record())
		if t.Parties != nil {
			t.Parties.addTo(records[i], i)
		}
	}
	return header, records
}

func (row Row) record() record {
	r := record{"length_m": row.LengthM, "victim": string(row.Victim), "direction": string(row.Direction)}
	if row.Victim == ratetable.ISDN {
		r["snr_db"] = golden.Round(row.Value)
		r["compatible"] = row.compatible()
	} else {
		r["rate_bps"] = golden.Round(row.Value)
	}
	if row.Required != nil {
		r["required"] = *row.Required
		r["shortfall"] = row.Short
	}
	if row.compared() {
		r["differs"] = row.Differs()
	}
	if row.Theirs != nil {
		r["theirs"] = golden.Round(row.Theirs.Value)
	}
	if row.TheirVerdict != nil {
		r["theirs_compatible"] = *row.TheirVerdict
	}
	return r
}

// CSV writes a row for each cell.
func (t *Table) CSV() string {
	return csvOf(t.records())
}

// csvOf needs no quoting: every cell is a number or one of our own words.
func csvOf(header []string, records []record) string {
	var out strings.Builder
	for _, row := range cellsOf(header, records, csvDigits) {
		out.WriteString(strings.Join(row, ",") + "\n")
	}
	return out.String()
}

func cellsOf(header []string, records []record, digits int) [][]string {
	rows := [][]string{header}
	for _, r := range records {
		row := make([]string, len(header))
		for column, field := range header {
			switch value := r[field].(type) {
			case float64:
				row[column] = strconv.FormatFloat(value, 'g', digits, 64)
			case bool:
				row[column] = strconv.FormatBool(value)
			case string:
				row[column] = value
			}
		}
		rows = append(rows, row)
	}
	return rows
}

// JSON writes the table for programs.
func (t *Table) JSON() ([]byte, error) {
	_, records := t.records()
	document := t.document(records, t.Remarks())
	if t.Criteria != nil {
		document["criteria"] = t.Criteria
		document["limits"] = t.Limits
	}
	if t.Comparison != nil {
		document["comparison"] = t.Comparison
	}
	if p := t.Parties; p != nil {
		document["comparisons"], document["between"] = []*Comparison{p.tables[0].Comparison, p.tables[1].Comparison}, p.between()
	}
	return jsonOf(document)
}

// document has the JSON fields that a table and a working share.
func (s Setup) document(records []record, remarks []language.Text) record {
	return record{
		"format_version": 1,
		"setup":          s.Heading,
		"rows":           records,
		"unconfirmed":    neverNull(s.Unconfirmed),
		"remarks":        neverNull(remarks),
	}
}

func neverNull(list []language.Text) []language.Text {
	return append([]language.Text{}, list...)
}

func jsonOf(document record) ([]byte, error) {
	data, err := json.MarshalIndent(document, "", "  ")
	return append(data, '\n'), err
}
