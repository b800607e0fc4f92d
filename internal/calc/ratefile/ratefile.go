// Package ratefile reads somebody's table of rates and SNRs against line length.
package ratefile

import (
	"fmt"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// Table is what a file says about each cell that it mentions.
type Table struct {
	Name    string // as it was given, with any sheet, range and header
	Figures map[ratetable.Cell]Figure
	// Notes say what was assumed or left unused. Whoever shows a result must show them too.
	Notes []language.Text
	// Placements are those that the file names. Whoever uses it for another must say so.
	Placements []Placement
}

// Figure is one cell of a table, in dB for ISDN and in bit/s for the other victims.
type Figure struct {
	Value      float64
	HasValue   bool    // false for a blank or a dash
	LastDigit  float64 // the weight of the last digit shown, in Value's unit: 10,000 for 5.89E+06
	Compatible *bool   // nil unless the table says
	Place      string  // for messages
}

// Parse reads CSV, xlsx, a printout, or calc's JSON. The name is as for table.Open.
func Parse(name string, data []byte, chosen Chosen) (*Table, error) {
	read, err := parse(name, data, chosen)
	if err != nil && !text.StartsWithBrace(data) {
		err = explain(name, data, chosen, err)
	}
	return read, err
}

func parse(name string, data []byte, chosen Chosen) (*Table, error) {
	r := newReader(name, chosen)
	open := table.Open
	if _, part := table.SplitSheet(name); part == "" && text.StartsWithBrace(data) {
		open = r.sheetsOfJSON
	}
	sheets, err := open(name, data)
	if err != nil {
		return nil, err
	}
	r.cover = table.CoverTexts(sheets)
	for _, sheet := range sheets {
		err := r.readSheet(sheet)
		if err != nil && len(sheets) > 1 {
			err = fmt.Errorf("%w\nTo read one sheet alone, write the file as %s#SHEET", err, sheet.Path)
		}
		if err != nil {
			return nil, err
		}
	}
	if len(r.Figures) == 0 {
		return nil, table.AboutLayout(fmt.Errorf("%s has no rows under a header with length_m, victim, direction, and rate_bps or snr_db, "+
			"as calc --format csv writes, or with a length and a column for each victim", name))
	}
	for _, sheet := range sheets {
		r.Notes = append(r.Notes, sheet.Account()...)
		r.noteSentences(sheet)
	}
	return r.Table, nil
}
