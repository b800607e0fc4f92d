package tabletest

import (
	"flag"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

// Check tries a property on the same cases every time, unless -rapid.seed says otherwise. The property reports
// whether its table was read. Since refusing everything would satisfy it too, most tables must be.
func Check(t *testing.T, property func(t *rapid.T) (wasRead bool)) {
	for name, value := range map[string]string{"rapid.seed": "2003", "rapid.checks": "300", "rapid.nofailfile": "true"} {
		if f := flag.Lookup(name); f.Value.String() == f.DefValue {
			check(f.Value.Set(value))
		}
	}
	tried, read := 0, 0
	rapid.Check(t, func(t *rapid.T) {
		wasRead := property(t)
		tried++
		if wasRead {
			read++
		}
	})
	t.Logf("%d of %d tables were read", read, tried)
	if 2*read < tried {
		t.Errorf("only %d of %d tables were read", read, tried)
	}
}

// Pick draws one of some choices.
func Pick[T any](t *rapid.T, label string, choices ...T) T {
	return rapid.SampledFrom(choices).Draw(t, label)
}

// Dress adds what people put around a table, and may damage one of its numbers.
func Dress(t *rapid.T, rows [][]string, headerRows int) [][]string {
	rows = slices.Clone(rows)
	if Pick(t, "notes", false, false, true) {
		note := Pick(t, "note", "peak; 100 ohm", `the "A" class`, "要確認", "see 2, 3")
		for i, row := range rows {
			switch {
			case i == 0:
				rows[i] = append(slices.Clone(row), "note")
			case i >= headerRows:
				rows[i] = append(slices.Clone(row), note)
			}
		}
	}
	if Pick(t, "damage", false, false, false, false, true) {
		i := rapid.IntRange(headerRows, len(rows)-1).Draw(t, "row")
		column := rapid.IntRange(1, len(rows[i])-1).Draw(t, "column")
		rows[i] = slices.Clone(rows[i])
		if _, err := strconv.ParseFloat(rows[i][column], 64); err == nil {
			rows[i][column] = Pick(t, "fault", "=A1+1", "#REF!", "1O", "〃")
		}
	}
	if Pick(t, "title", false, true) {
		rows = slices.Insert(rows, 0, []string{Pick(t, "text", "Table 3", "表2 検討結果 (第2版)", "Made on 2003-04-01, rev. 2")})
	}
	if Pick(t, "footnote", false, true) {
		rows = append(rows, []string{Pick(t, "text", "1) provisional", "注: 暫定値", "Checked twice.")})
	}
	return rows
}

// Bury saves data among text and numbers that would mislead a reader, under a header that is wrong.
// It gives the name that chooses the data, with its true header.
func Bury(t *rapid.T, header []string, data [][]string) (name string, contents []byte) {
	misleading := rapid.SampledFrom([][]string{
		{"RBW 10 kHz"}, {"単位: Mbit/s, dBW/Hz, m"}, {"Values ×1000"}, {"上り G.992.2 Annex C FBM"}, {"Start", "4,5", "MHz"},
		{"frequency (MHz)", "up (mW/Hz)", "length (ft)"}, {"1", "2.5", "3"}, {`5" floppy`}, {""},
	})
	header, data = slices.Clone(header), slices.Clone(data)
	for range rapid.IntRange(0, 3).Draw(t, "skipped columns") {
		column := rapid.IntRange(0, len(header)).Draw(t, "column")
		cell := Pick(t, "skipped cell", "4,5", "17", "2.1", "#REF!", "VDSL", "Mbit/s_or_so")
		header = slices.Insert(header, column, "")
		for i, row := range data {
			data[i] = slices.Insert(slices.Clone(row), column, cell)
		}
	}
	above := rapid.SliceOfN(misleading, 0, 4).Draw(t, "above")
	below := rapid.SliceOfN(misleading, 0, 2).Draw(t, "below")
	left, right := 0, len(header)-1
	if Pick(t, "narrow", false, true) {
		for ; header[left] == ""; left++ {
		}
		for ; header[right] == ""; right-- {
		}
	}
	end := cellName(len(above)+len(data)-1, right)
	if len(below) == 0 && Pick(t, "open end", false, true) {
		end = strings.TrimRight(end, "0123456789")
	}
	name = "t#" + cellName(len(above), left) + ":" + end + "=" + strings.Join(header[left:right+1], "|")
	return name, Save(t, slices.Concat(above, data, below))
}

// IsAmbiguous reports whether an error is about a number such as 25,875, which no header can settle.
func IsAmbiguous(err error) bool { return err != nil && strings.Contains(err.Error(), "is ambiguous") }

// Suggested is the name that a refusal ends with, less its quotes. It is empty if there is none.
func Suggested(refusal error) string {
	_, name, _ := strings.Cut(fmt.Sprint(refusal), ":\n  ")
	return strings.Trim(name, `'"`)
}
