package breakpoints

import (
	"strings"
	"testing"

	"github.com/dslconform/dslconform/internal/files/table/tabletest"
)

func TestANumberWhoseFormatScalesItIsReadRightlyOrRefused(t *testing.T) {
	const inHz, inKHz = "frequency (Hz),loss (dB/km)\n0,2\n", "frequency (kHz),loss (dB/km)\n0,2\n"
	want, err := ReadCable("c", []byte(inKHz+"1104,27"), Options{Band: wholeBand})
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		rows, cell, format string
		isRefused          bool
	}{
		{rows: inHz + "1104,27", cell: "A3", format: `0"k"`},
		{rows: inHz + "1104000,27", cell: "A3", format: `0.000,,"M"`},
		{rows: inKHz + "1104,27", cell: "A3", format: `0"k"`},
		{rows: inKHz + "1104000,27", cell: "A3", format: `0," kHz"`},
		{rows: inKHz + "1104,27000", cell: "B3", format: `0," dB/km"`},
		{rows: inKHz + "1.104,27", cell: "A3", format: `0.000"M"`, isRefused: true},
		{rows: inKHz + "1104000,27", cell: "A3", format: `#,##0,`, isRefused: true},
		{rows: inKHz + "1104,27", cell: "B3", format: `0.000,`, isRefused: true},
		{rows: inKHz + "1104,27", cell: "B3", format: `0"m"`, isRefused: true},
	} {
		sheet := tabletest.Sheet{Name: "s", Rows: tabletest.Rows(c.rows), Formats: map[string]string{c.cell: c.format}}
		got, err := ReadCable("c", []byte(tabletest.Workbook(sheet)), Options{Band: wholeBand})
		switch {
		case c.isRefused:
			if err == nil || !strings.Contains(err.Error(), "cell "+c.cell+": the number format") {
				t.Errorf("%+v: got %v", c, err)
			}
		case err != nil:
			t.Errorf("%+v: %v", c, err)
		default:
			if fault := differ(got.Curve, want.Curve, 1e-9); fault != "" {
				t.Errorf("%+v: %s", c, fault)
			}
		}
	}
}
