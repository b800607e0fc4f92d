package working

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/diagnose/lists"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/reference"
)

// bandFault is something wrong with the choice of rows, and the column where it shows.
type bandFault struct {
	series *series
	clause string
	rows   int
	// extraRows are those of them that the column's count lacks: they are missing, or outside the band.
	extraRows int
	says      language.Text
}

func (t *trial) first(q quantity) *series {
	if at := slices.IndexFunc(t.series, func(s *series) bool { return s.quantity == q }); at >= 0 {
		return t.series[at]
	}
	return nil
}

// toneFaults holds ADSL's rows to table 1: each tone of the band once, and no bits outside it.
func (t *trial) toneFaults(rows []*row) []bandFault {
	key := cmp.Or(t.first(tone), t.first(frequency))
	if slices.ContainsFunc(t.judged, func(j *judgement) bool { return j.series == key && j.differing > 0 }) {
		return nil // the tones were told from frequencies that are wrong
	}
	band := language.Sprintf("table 1 uses tones %d to %d", t.table1.FirstTone, t.table1.LastTone)
	var faults []bandFault
	add := func(column *series, tones []int, extraRows int, says language.Format) {
		if len(tones) > 0 {
			faults = append(faults, bandFault{column, "4.2", len(tones), extraRows, language.Sprintf(says, listTones(tones), band)})
		}
	}
	missing, repeated := t.countTones(rows)
	add(key, missing, len(missing), "there is no row for %s; %s")
	add(key, repeated, 0, "there is more than one row for %s; %s, each once")
	for _, column := range t.series {
		var outside []int
		for _, r := range rows {
			if loaded, _ := column.at(r); column.quantity == bits && !t.uses(r) && loaded.mid > 0 {
				outside = append(outside, r.tone)
			}
		}
		add(column, outside, len(outside), "there are bits on %s; %s")
	}
	return faults
}

func (t *trial) countTones(rows []*row) (missing, repeated []int) {
	counts := map[reference.Receiver]map[int]int{}
	for _, r := range rows {
		if counts[r.receiver] == nil {
			counts[r.receiver] = map[int]int{}
		}
		counts[r.receiver][r.tone]++
	}
	for _, ofOneBitmap := range counts {
		for index := t.table1.FirstTone; index <= t.table1.LastTone; index++ {
			isPilot := t.study.Pilot && index == pilotTone
			if ofOneBitmap[index] == 0 && !isPilot {
				missing = lists.AppendNew(missing, index)
			} else if ofOneBitmap[index] > 1 {
				repeated = lists.AppendNew(repeated, index)
			}
		}
	}
	return missing, repeated
}

// listTones writes runs of tones, as in "tones 6–32, 64".
func listTones(tones []int) language.Text {
	const mostRuns = 6
	tones = slices.Compact(slices.Sorted(slices.Values(tones)))
	if len(tones) == 1 {
		return language.Sprintf("tone %d", tones[0])
	}
	var runs []string
	for start := 0; start < len(tones); {
		end := start
		for end+1 < len(tones) && tones[end+1] == tones[end]+1 {
			end++
		}
		run := fmt.Sprint(tones[start])
		if end > start {
			run += fmt.Sprint("–", tones[end])
		}
		runs, start = append(runs, run), end+1
	}
	if len(runs) > mostRuns {
		runs = append(runs[:mostRuns], "…")
	}
	return language.Sprintf("tones %s", strings.Join(runs, ", "))
}

// gridFaults holds ISDN's frequencies to clause 3.2's step, and to clause 1.1's band. The rows are in rising order.
func (t *trial) gridFaults(rows []*row) []bandFault {
	key := cmp.Or(t.first(frequency), t.first(tone))
	at := func(r *row) span {
		return (&calculation{subject: t.subject, sources: t.series}).on(r, "").value(frequency).toSixDigits()
	}
	var faults []bandFault
	coarse, repeated := 0, 0
	var widest, twice *row
	for i, r := range rows[:len(rows)-1] {
		switch following := rows[i+1]; {
		case following.fHz == r.fHz:
			repeated, twice = repeated+1, r
		case r.fHz < reference.ISDNSymbolRateHz && at(following).low-at(r).high > reference.MaxStepHz:
			coarse++
			if widest == nil || r.widthHz.mid > widest.widthHz.mid {
				widest = r
			}
		}
	}
	// Rounded frequencies can hide a step that is a little too wide, but their mean step cannot.
	lowest, highest := rows[0], rows[len(rows)-1]
	if coarse == 0 && highest.fHz <= reference.ISDNSymbolRateHz+reference.MaxStepHz &&
		at(highest).low-at(lowest).high > reference.MaxStepHz*float64(len(rows)-1) {
		coarse, widest = len(rows)-1, slices.MaxFunc(rows, func(a, b *row) int { return cmp.Compare(a.widthHz.mid, b.widthHz.mid) })
	}
	if coarse > 0 {
		faults = append(faults, bandFault{key, "3.2", coarse, 0, language.Sprintf("the step after %s is %.6g Hz, and may be at most %v Hz",
			t.place(widest), widest.widthHz.mid, reference.MaxStepHz)})
	}
	if repeated > 0 {
		faults = append(faults, bandFault{key, "1.1", repeated, 0, language.Sprintf("there is more than one row for %s", t.place(twice))})
	}
	startsLate := at(lowest).low > max(reference.MaxStepHz, lowest.widthHz.high)
	endsEarly := at(highest).high < reference.ISDNSymbolRateHz-max(reference.MaxStepHz, highest.widthHz.high)
	if startsLate || endsEarly {
		faults = append(faults, bandFault{key, "1.1", 1, 0, language.Sprintf("the rows go from %s to %s, and the integrals go from 0 to %v kHz",
			t.place(lowest), t.place(highest), reference.ISDNSymbolRateHz/1000)})
	}
	return faults
}
