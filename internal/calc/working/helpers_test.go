package working

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/linedata"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// steps is one row of a test's working. Powers are in W/Hz.
type steps map[string]float64

// script is a plain implementation of the method, which shares no code with the check.
type script struct {
	victim      ratetable.Victim
	synchronous bool
	fromTone    int
	toTone      int
	stepHz      float64
	// slips replace a step's value, and the later steps go on from it.
	slips map[string]func(right float64, row steps) float64
	// columns are written as HEADER=STEP:FORM, where the form is a verb, after "dB" or "dBm" if it is in those.
	columns []string
}

const lengthKm = 3

var (
	inputs    = []string{"f (kHz)=khz:%v", "loss (dB/km)=k:%v", "disturber down (dBm/Hz)=far:dBm%.6g", "disturber up (dBm/Hz)=near:dBm%.6g"}
	adslSteps = []string{
		"|H|²=h:%v", "NEXT (W/Hz)=next:%v", "FEXT (W/Hz)=fext:%v", "noise (W/Hz)=noise:%v", "SNR (dB)=snr:dB%v", "capacity=capacity:%v", "bits=bits:%v",
	}
	isdnSteps = []string{
		"Tx PSD (W/Hz)=sent:%v", "|H|²=h:%v", "noise (W/Hz)=noise:%v", "filter=filter:%v", "numerator (W/Hz)=top:%v", "denominator (W/Hz)=bottom:%v",
	}
)

func annexA() script {
	return script{victim: "g992.1-a", fromTone: 33, toTone: 255, stepHz: 4312.5, columns: join([]string{"tone=tone:%v"}, inputs, adslSteps)}
}

func isdn() script {
	return script{victim: ratetable.ISDN, toTone: 80, stepHz: 4000, columns: join(inputs, isdnSteps)}
}

func join(lists ...[]string) (all []string) {
	for _, list := range lists {
		all = append(all, list...)
	}
	return all
}

func (s script) row(tone int) steps {
	r := steps{"tone": float64(tone)}
	set := func(step string, value float64) float64 {
		if slip := s.slips[step]; slip != nil {
			value = slip(value, r)
		}
		r[step] = value
		return value
	}
	ohms := 1.0
	if s.victim == ratetable.ISDN {
		ohms = 1.1
	}
	f := 1000 * set("khz", float64(tone)*s.stepHz/1000)
	h := set("h", math.Pow(10, -set("k", 4+21*math.Sqrt(f/1e6))*lengthKm/10))
	next := set("next", set("near", 1e-11)*ohms*1e-5*math.Pow(f/160e3, 1.5))
	fext := set("fext", set("far", 1e-7)*ohms*h*math.Pow(10, -5.15)*lengthKm*(f/160e3)*(f/160e3))
	for suffix, crosstalk := range map[string]float64{"": next + fext, "-next": next, "-fext": fext} {
		if s.synchronous && suffix == "" {
			crosstalk = max(next, fext)
		}
		snr := set("snr"+suffix, set("received", set("sent", 1e-7)*h)/set("noise"+suffix, crosstalk+1e-17))
		bits := min(math.Floor(set("capacity"+suffix, math.Log2(1+set("margin"+suffix, snr/math.Pow(10, 1.275))))), 8)
		if bits < 2 {
			bits = 0
		}
		set("bits"+suffix, bits)
	}
	set("count", 0)
	set("floor", math.Floor(r["capacity"]))
	filter := set("filter", (1+math.Cos(math.Pi*min(f, 320e3)/320e3))/2)
	set("top", 4*r["sent"]*filter*filter)
	set("bottom", r["noise"]/h*filter*filter)
	return r
}

func (s script) csv() string {
	var lines []string
	for tone := s.fromTone - 1; tone <= s.toTone; tone++ {
		var cells []string
		row := s.row(tone)
		for _, column := range s.columns {
			header, rest, _ := strings.Cut(column, "=")
			step, form, _ := strings.Cut(rest, ":")
			if tone < s.fromTone {
				cells = append(cells, header)
			} else {
				cells = append(cells, written(row[step], form))
			}
		}
		lines = append(lines, strings.Join(cells, ","))
	}
	return strings.Join(lines, "\n") + "\n"
}

func written(value float64, form string) string {
	if verb, inDBm := strings.CutPrefix(form, "dBm"); inDBm {
		return fmt.Sprintf(verb, 10*math.Log10(value)+30)
	}
	if verb, inDB := strings.CutPrefix(form, "dB"); inDB {
		return fmt.Sprintf(verb, 10*math.Log10(value))
	}
	return fmt.Sprintf(form, value)
}

func (s script) with(step string, slip func(right float64, row steps) float64) script {
	slips := map[string]func(float64, steps) float64{step: slip}
	for other, earlier := range s.slips {
		slips[other] = earlier
	}
	s.slips = slips
	return s
}

func (s script) showing(columns ...string) script {
	s.columns = join(inputs, columns)
	return s
}

func times(factor float64) func(float64, steps) float64 {
	return func(right float64, _ steps) float64 { return right * factor }
}

func (s script) setting() Setting {
	study := ratetable.Study{NPSLDB: 50, FPSLDB: 51.5}
	study.Cable = linedata.Sample("", func(fHz float64) float64 { return math.Round(4e3+21*math.Sqrt(fHz)) / 1e3 })
	study.Disturber, _, _ = linedata.Disturber("g992.1")
	study.ISDNSignal, _ = linedata.ISDNSignal()
	return Setting{Study: study, Ohm: 100, Synchronous: s.synchronous}
}

// tryText checks a table as if the script had written it. The part is what follows the file's name.
func (s script) tryText(t testing.TB, contents, part string) (*Check, error) {
	path := filepath.Join(t.TempDir(), "working.csv")
	if err := os.WriteFile(path, []byte(contents), 0o600); err != nil {
		t.Fatal(err)
	}
	file, err := Read(path+part, ratetable.Cell{LengthM: 1000 * lengthKm, Victim: s.victim, Direction: reference.Downstream})
	if err != nil {
		return nil, err
	}
	return file.Check(s.setting())
}

func (s script) checkText(t testing.TB, contents string) *Check {
	t.Helper()
	check, err := s.tryText(t, contents, "")
	if err != nil {
		t.Fatal(err)
	}
	return check
}

func (s script) check(t testing.TB) *Check {
	t.Helper()
	return s.checkText(t, s.csv())
}

// marked has a line for each column that differs.
func marked(c *Check) (lines []string) {
	for _, column := range c.Columns {
		if column.Differing > 0 {
			lines = append(lines, fmt.Sprintf("%s [%s] %s", column.Header, column.Clause, column.Difference))
		}
	}
	return lines
}

// wantMarked takes the start of each line of marked.
func wantMarked(t *testing.T, c *Check, wanted ...string) {
	t.Helper()
	got := marked(c)
	isAsWanted := len(got) == len(wanted)
	for i := range min(len(got), len(wanted)) {
		isAsWanted = isAsWanted && strings.HasPrefix(got[i], wanted[i])
	}
	if !isAsWanted {
		t.Errorf("marked %q\nwanted %q", got, wanted)
	}
}
