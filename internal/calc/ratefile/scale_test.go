package ratefile

import (
	"strings"
	"testing"

	"github.com/dslconform/dslconform/internal/files/table/tabletest"
)

// outcomeOf is a workbook's summary, or else its error. One cell has a number format.
func outcomeOf(rows, cell, format string) string {
	sheet := tabletest.Sheet{Name: "s", Rows: tabletest.Rows(rows), Formats: map[string]string{cell: format}}
	read, err := parseAll("r", []byte(tabletest.Workbook(sheet)))
	if err != nil {
		return err.Error()
	}
	return summary(read)
}

func TestARateWhoseFormatScalesItIsReadRightlyOrRefused(t *testing.T) {
	const right, refused = "3000 g992.1-a down 1500000", "cell B2: the number format"
	const byRange = `[>=1000000]0.0,,"M";[>=1000]0,"k";0`
	for _, c := range []struct{ unit, stored, format, want string }{
		{"bit/s", "1.5", `0.0"M"`, right},
		{"bit/s", "1.5", `0.0\M`, right},
		{"bit/s", "1500", `0k`, right},
		{"bit/s", "1500", `General"k"`, right},
		{"bit/s", "150", `0"万"`, right},
		{"bit/s", "1500000", `#,##0,`, right},
		{"bit/s", "1500000", `0.0,,"M"`, right},
		{"bit/s", "1500000", byRange, right},
		{"bit/s", "320000", byRange, "down 320000"},
		{"bit/s", "1.5", `0.0"m"`, refused},
		{"bit/s", "1500", `0",000"`, refused},
		{"bit/s", "1500", `0" ×1000"`, refused},
		{"kbit/s", "1500", `0"k"`, right},
		{"kbit/s", "1500", `0.0,"M"`, right},
		{"kbit/s", "1500", `[<1000]0"k";0.0,"M"`, right},
		{"kbit/s", "1500", `[Magenta]#,##0_k" (provisional)"`, right},
		{"kbit/s", "1500000", `0.0,," Mbit/s"`, right},
		{"kbit/s", "1.5", `"≥ "0.0" Mbps以上"`, right},
		{"kbit/s", "1.5", `0.0"M"`, refused},
		{"kbit/s", "1.5", `0.0" Mb"`, refused},
		{"kbit/s", "1500000", `#,##0,`, refused},
		{"kbit/s", "6000", `0,"k"`, refused},
		{"Mbit/s", "1.5", `0.0"M"`, right},
		{"Mbit/s", "1500", `0"k"`, refused},
		{"Mbit/s", "1500", `0,.0`, refused},
		{"", "20", `0"M"`, refused},
	} {
		got := outcomeOf("km,G.992.1 A DS "+c.unit+"\n3,"+c.stored, "B2", c.format)
		if !strings.HasSuffix(got, c.want) && !strings.Contains(got, c.want+" ") {
			t.Errorf("%+v: got %s", c, got)
		}
	}
}

func TestLengthsAndSNRsGoByTheirFormatsToo(t *testing.T) {
	for _, c := range []struct{ rows, cell, format, want string }{
		{"m,ISDN DS (dB)\n3,30", "A2", `0"k"`, "3000 isdn down 30"},
		{"km,ISDN DS (dB)\n3000,30", "A2", `0"m"`, "3000 isdn down 30"},
		{"m,ISDN DS (dB)\n3000,30", "A2", `0.0," km"`, "3000 isdn down 30"},
		{"km,ISDN DS (dB)\n3000,30", "A2", `0.0,`, `r, sheet "s", cell A2: the number format 0.0, scales`},
		{"km,ISDN DS (dB)\n3,30000", "B2", `0.0,`, `r, sheet "s", cell B2: the number format 0.0, scales`},
	} {
		if got := outcomeOf(c.rows, c.cell, c.format); !strings.HasPrefix(got, c.want) {
			t.Errorf("%+v: got %s", c, got)
		}
	}
}
