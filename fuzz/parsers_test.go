package fuzz_test

import (
	"bytes"
	"encoding/json"
	"math"
	"os"
	"path/filepath"
	"testing"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/calc"
	"github.com/dslconform/dslconform/internal/calc/breakpoints"
	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/internal/subject/sheet"
	"github.com/dslconform/dslconform/internal/subject/wire"
	"github.com/dslconform/dslconform/internal/verify/known"
)

// Beyond never panicking or hanging, whatever a parser accepts must be usable.

func FuzzReply(f *testing.F) {
	f.Add([]byte(`{"id":"a","out":{"gap_db":12.75}}`))
	f.Add([]byte(`{"id":"a","out":{"gap_db":NaN},"error":null}`))
	f.Fuzz(func(t *testing.T, line []byte) {
		reply, err := wire.ParseReply(line)
		if err != nil {
			return
		}
		if out, err := reply.Answer("snr_gap"); err == nil {
			if gapDB, ok := out["gap_db"].(float64); !ok || math.IsNaN(gapDB) || math.IsInf(gapDB, 0) {
				t.Errorf("accepted %v", out)
			}
		}
	})
}

func FuzzServe(f *testing.F) {
	f.Add([]byte(`{"id":"a","op":"annex_c_rate","in":{"annex":"c-dbm","next_bits":2,"fext_bits":1e300}}`))
	f.Add([]byte(`{"id":1,"op":"isdn_snr","in":{"direction":"upstream","length_m":1,"npsl_db":5,"fpsl_db":5,"cable":{"step_hz":4e5,"values":[1,2]},` +
		`"signal":{"step_hz":4e5,"values":[1,2]},"disturber":{"name":"","ohm":1,"synchronous":true,"downstream":{"step_hz":4e5,"values":[1,2]},"upstream":{"step_hz":4e5,"values":[1,2]}}}}`))
	f.Fuzz(func(t *testing.T, requests []byte) {
		var out bytes.Buffer
		if err := wire.Serve(golden.Reference(), bytes.NewReader(requests), &out); err != nil && len(requests) < wire.MaxLineBytes {
			t.Error(err)
		}
		for line := range bytes.Lines(out.Bytes()) {
			if !json.Valid(line) {
				t.Errorf("wrote %q", line)
			}
		}
	})
}

func FuzzAnswerSheet(f *testing.F) {
	q := protocol.Question{ID: "truncate/a", Op: "truncate", In: protocol.Values{"capacity_bits": 2.5}}
	f.Add([]byte("id;op;capacity_bits [bits];answer: bits\ntruncate/a;truncate;2,5;2\n"))
	f.Add([]byte(`{"id":"truncate/a","out":{"bits":2}}`))
	f.Add(must(sheet.Files("a.xlsx", nil))[0].Data)
	f.Fuzz(func(t *testing.T, data []byte) {
		answers, err := sheet.Parse("a", data, []protocol.Question{q})
		if err != nil {
			return
		}
		if out, err := answers.Answer(q); err == nil {
			if _, err := protocol.Read([]protocol.Field{{Name: "bits"}}, out, nil); err != nil {
				t.Errorf("accepted %v", out)
			}
		}
	})
}

func FuzzBreakpoints(f *testing.F) {
	f.Add([]byte("title\n周波数 kHz,下り,上り\n0,-90,-\n4,x,-90\n138,-90,-40\n138,-40,\n1104,-40,-90\nnote"))
	f.Fuzz(func(t *testing.T, data []byte) {
		sheets, err := table.Parse("a", data)
		if err != nil {
			return
		}
		found, err := breakpoints.Find(sheets, "")
		if err != nil {
			return
		}
		if down, up, err := found.Spectra("", "", breakpoints.Band{ToHz: 1e6}); err == nil {
			for fHz := 0.0; fHz < 1.2e6; fHz += 4312.5 {
				if level := down.At(fHz) + up.At(fHz); math.IsNaN(level) || math.IsInf(level, 0) {
					t.Fatalf("%v at %v Hz", level, fHz)
				}
			}
		}
	})
}

func FuzzCriteriaAndLengths(f *testing.F) {
	f.Add("1km:2km:500m", []byte("length_m,victim,direction,rate_bps\n1000,g992.2-a,upstream,1e6\n"))
	f.Add("0m", []byte(`{"rows":[{"length_m":0,"victim":"g992.2-a","direction":"upstream","rate_bps":1}]}`))
	path := filepath.Join(f.TempDir(), "criteria")
	f.Fuzz(func(t *testing.T, lengths string, data []byte) {
		if err := os.WriteFile(path, data, 0o600); err != nil {
			t.Fatal(err)
		}
		result, err := calc.Calculate(calc.Request{
			Disturber: "tcm-isdn", Cable: "awg26", Placement: "unrestricted", Victims: []string{"g992.2-a"}, Direction: "upstream",
			Lengths: []string{lengths}, CriteriaFiles: []string{path}, Compare: path,
		})
		if err != nil {
			return
		}
		if _, err := result.JSON(); err != nil || result.Criteria.Checked == 0 {
			t.Errorf("%v, %+v", err, result.Criteria)
		}
	})
}

func FuzzKnownFailures(f *testing.F) {
	f.Add([]byte("next/* # why\r\n*a*a*a*b?\n"))
	f.Fuzz(func(t *testing.T, data []byte) {
		entries, _ := known.Parse("a", data)
		for _, entry := range entries {
			if entry.Pattern == "" || !known.Match("*"+entry.Pattern[len(entry.Pattern)-1:], "x"+entry.Pattern) || !known.Match("*", entry.Pattern) {
				t.Errorf("the entry %q", entry.Pattern)
			}
		}
	})
}
