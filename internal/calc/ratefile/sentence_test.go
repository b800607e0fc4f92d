package ratefile

import (
	"testing"

	"github.com/dslconform/dslconform/internal/files/table/tabletest"
)

func TestANumberInASentenceIsAccountedFor(t *testing.T) {
	const header, first, second = "km,G.992.1 A DS (kbit/s),note\n", "1,100\n", "2,90\n"
	for name, c := range map[string]reading{
		"among the rows":       {contents: header + first + "At 3 km it needs 1500\n" + second, note: `A3 ("At 3 km it needs 1500")`},
		"starting as a length": {contents: header + first + "3 km needs 1.5M\n" + second, note: `A3 ("3 km needs 1.5M")`},
		"cut at its comma":     {contents: header + first + second + "Beyond that, 64 will do", note: `A4 ("Beyond that, 64 will do")`},
		"in Japanese":          {contents: header + first + second + "※３ｋｍでは１５００以上", note: "the numbers in A4"},
		"merged":               {contents: tabletest.Book(header + first + "it needs 1500,<,<\n" + second), note: `A3 ("it needs 1500")`},
		"between two tables":   {contents: header + first + "\nISDN needs 30 dB\n" + header + second, note: "the numbers in A4"},
		"a rate in a title":    {contents: "All need 1500 kbit/s\n" + header + first + second, note: "the numbers in A1"},
		"a rate in a remark":   {contents: header + first + "2,90,or 1.5 Mbps\n", note: `C3 ("or 1.5 Mbps")`},
		"names and numbering":  {contents: "Draft 3\n" + header + first + "2,90,see 4.2\nNote 1: G.992.1 on pe-0.4\n2) provisional"},
	} {
		c.want = "1000 g992.1-a down 100000; 2000 g992.1-a down 90000"
		t.Run(name, c.check)
	}
}
