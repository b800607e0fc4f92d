package fuzz_test

import (
	"bytes"
	"encoding/json"
	"math"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/calc"
	"github.com/dslconform/dslconform/internal/calc/breakpoints"
	"github.com/dslconform/dslconform/internal/calc/ratefile"
	"github.com/dslconform/dslconform/internal/subject/sheet"
	"github.com/dslconform/dslconform/internal/subject/wire"
	"github.com/dslconform/dslconform/internal/verify/known"
)

// Beyond never panicking or hanging, whatever a parser accepts must be usable.

func isFinite(number float64) bool { return !math.IsNaN(number) && !math.IsInf(number, 0) }

func FuzzReply(f *testing.F) {
	f.Add([]byte(`{"id":"a","out":{"gap_db":12.75}}`))
	f.Add([]byte(`{"id":"a","out":{"gap_db":NaN},"error":null}`))
	f.Fuzz(func(t *testing.T, line []byte) {
		reply, err := wire.ParseReply(line)
		if err != nil {
			return
		}
		if out, err := reply.Answer(protocol.OpSNRGap); err == nil {
			if gapDB, ok := out["gap_db"].(float64); !ok || !isFinite(gapDB) {
				t.Errorf("accepted %v", out)
			}
		}
	})
}

func FuzzServe(f *testing.F) {
	f.Add([]byte(`{"id":"a","op":"annex_c_rate","in":{"annex":"c-dbm","next_bits":2,"fext_bits":1e300}}`))
	const curve = `{"step_hz":4e5,"values":[1,2]}`
	f.Add([]byte(`{"id":1,"op":"isdn_snr","in":{"direction":"upstream","length_m":1,"npsl_db":5,"fpsl_db":5,` +
		`"cable":` + curve + `,"signal":` + curve + `,` +
		`"disturber":{"name":"","ohm":1,"synchronous":true,"downstream":` + curve + `,"upstream":` + curve + `}}}`))
	f.Fuzz(func(t *testing.T, requests []byte) {
		var out bytes.Buffer
		err := wire.Serve(golden.Reference(), bytes.NewReader(requests), &out)
		if err != nil && len(requests) < wire.MaxLineBytes {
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
	q := protocol.Question{ID: "truncate/a", Op: protocol.OpTruncate, In: protocol.Values{"capacity_bits": 2.5}}
	f.Add([]byte("id;op;capacity_bits [bits];answer: bits\ntruncate/a;truncate;2,5;2\n"))
	f.Add([]byte(`{"id":"truncate/a","out":{"bits":2}}`))
	f.Add(must(sheet.Files("a.xlsx", nil, sheet.Guide{}))[0].Data)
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
	f.Add([]byte("f (kHz),PSD\n0<f<4,-97.5\n4<f<1104,-92.5 + 4.63 log2(f/4)\n"))
	f.Add([]byte("f [kHz],loss [dB/km]\n0,3\n1104,27\n"))
	options := breakpoints.Options{Band: breakpoints.Band{ToHz: 1e6}}
	f.Fuzz(func(t *testing.T, data []byte) {
		var values []float64
		if disturber, err := breakpoints.ReadDisturber("a", data, options); err == nil {
			values = slices.Concat(disturber.Downstream.Values, disturber.Upstream.Values)
		}
		if cable, err := breakpoints.ReadCable("a", data, options); err == nil {
			values = append(values, cable.Curve.Values...)
		}
		for _, value := range values {
			if !isFinite(value) || value < 0 {
				t.Fatalf("accepted a curve with the value %v", value)
			}
		}
	})
}

func FuzzRateTable(f *testing.F) {
	f.Add([]byte("km  G.992.1 A DS  ISDN US\n1.0  5888*  60.15 ok\n"))
	f.Add([]byte("length_m,victim,direction,rate_bps\n1000,g992.2-a,upstream,5.89E+05\n"))
	f.Fuzz(func(t *testing.T, data []byte) {
		table, err := ratefile.Parse("a", data, ratefile.Chosen{})
		if err != nil {
			return
		}
		for cell, figure := range table.Figures {
			if !isFinite(cell.LengthM) || figure.HasValue && !isFinite(figure.Value) {
				t.Errorf("accepted %+v for %+v", figure, cell)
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
			Disturber: "tcm-isdn", Cable: "awg26", Placement: "unrestricted",
			Victims: []string{"g992.2-a"}, Direction: "upstream",
			Lengths: []string{lengths}, CriteriaFiles: []string{path}, Compare: []string{path},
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
			if entry.Pattern == "" {
				t.Fatal("accepted an empty entry")
			}
			lastByte := entry.Pattern[len(entry.Pattern)-1:]
			if !known.Match("*"+lastByte, "x"+entry.Pattern) || !known.Match("*", entry.Pattern) {
				t.Errorf("the entry %q", entry.Pattern)
			}
		}
	})
}
