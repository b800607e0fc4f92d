package sheet

import (
	"slices"
	"strings"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/language"
)

// Guide is what a workbook explains to its reader. Ids, headers and the names of the
// operations' sheets are the same in every language, so that any workbook reads back.
type Guide struct {
	Language language.Language
	Clauses  map[string]Clause // by number, in the language
}

// Clause is a clause's title, and its formulas. Each line of those comes in parts.
type Clause struct {
	Title    string
	Formulas [][]string
}

// tasks says what each operation's answer is, and which clauses its sheet shows.
var tasks = map[string]struct {
	answer  language.Format
	clauses string
}{
	protocol.OpFilter:        {"the filter's gain at one frequency", "1.2"},
	protocol.OpSNRGap:        {"the effective SNR gap", "1.4"},
	protocol.OpLineGain:      {"the line's power gain |H|², as a ratio", "5.1"},
	protocol.OpNEXT:          {"NEXT, without the background noise", "2.1"},
	protocol.OpFEXT:          {"FEXT, without the background noise", "2.2 5.1"},
	protocol.OpNoise:         {"the receiver's total noise, with the background noise", "2.3 3.1 4.1 4.5"},
	protocol.OpToneCapacity:  {"one tone's bits before truncation: one term of the sum", "1.3"},
	protocol.OpTruncate:      {"one tone's bits after truncation", "4.3"},
	protocol.OpToneBits:      {"one term of the sum, after truncation", "1.3 4.3"},
	protocol.OpAnnexARate:    {"the rate of Annex A", "4.4"},
	protocol.OpAnnexCRate:    {"the rate of Annex C", "4.6 4.7"},
	protocol.OpISDNVerdict:   {"TRUE if the SNR is enough for ISDN, and FALSE if not", "3.3"},
	protocol.OpParameters:    {"the values of table 1 for the system and the direction", "4.2"},
	protocol.OpCrosstalkLoss: {"the number of disturbers and the losses, from table 2 or 3", "6.1 6.2 6.3"},
	protocol.OpISDNSNR:       {"ISDN's SNR, calculated from the curves", "1.1 1.2 3.2 3.1 2.1 2.2 2.4 5.1"},
	protocol.OpADSLRate:      {"ADSL's rate, calculated from the curves and table 1", "4.4 4.6 4.7 1.3 1.4 4.3 4.1 4.5 2.1 2.2 2.4 5.1"},
}

// meanings explains each column, with its symbol in the formulas.
var meanings = map[string]language.Format{
	"annex":                 "a is Annex A; c-dbm and c-fbm are Annex C with DBM and with FBM",
	"attenuation_db_per_km": "K_LOOP, the cable's attenuation",
	"bits":                  "bits after truncation; on the sheet annex_a_rate, their sum over the tones",
	"cable":                 "the name of the curve K_LOOP(f), the cable's attenuation",
	"capacity_bits":         "one tone's bits before truncation",
	"coding_gain_db":        "C, the coding gain",
	"compatible":            "whether the SNR is enough for ISDN",
	"direction":             "the victim's direction. NEXT comes from the disturber's curve for the other direction, and FEXT from its curve for this one",
	"disturber.downstream":  "the name of the curve that the disturber sends downstream",
	"disturber.name":        "a label, which no formula uses",
	"disturber.ohm":         "R_disturber, the disturber's terminating impedance",
	"disturber.synchronous": "TRUE if the disturber is synchronous with ISDN",
	"disturber.upstream":    "the name of the curve that the disturber sends upstream",
	"disturber_ohm":         "R_disturber, the disturber's terminating impedance",
	"disturbers":            "the number of disturbers",
	"f_hz":                  "f, the frequency",
	"fext_bits":             "b_FEXT, the sum of the bits in the FEXT bitmap",
	"fext_w_per_hz":         "FEXT, without the background noise",
	"first_tone":            "m, the lowest tone that is used",
	"fpsl_db":               "FPSL, the power-sum loss of far-end crosstalk",
	"gain":                  "filter(f), a ratio of amplitudes",
	"gap_db":                "Γ, the effective SNR gap",
	"last_tone":             "n, the highest tone that is used",
	"length_m":              "d, the line's length. It is in m here and in clause 2.2, and in km in clause 5.1",
	"margin_db":             "M, the noise margin",
	"next_bits":             "b_NEXT, the sum of the bits in the NEXT bitmap",
	"next_w_per_hz":         "NEXT, without the background noise",
	"noise_w_per_hz":        "N, the noise; on the sheets next and fext, that crosstalk alone",
	"npsl_db":               "NPSL, the power-sum loss of near-end crosstalk",
	"ohm":                   "R, ADSL's terminating impedance",
	"placement":             "unrestricted is table 2, and adjacent-quad is table 3",
	"power_gain":            "the line's power gain |H|², as a ratio",
	"psd_dbm_per_hz":        "S, ADSL's transmitted spectrum",
	"psd_w_per_hz":          "S, the transmitted spectrum; on the sheets next and fext, the disturber's",
	"rate_bps":              "the aggregate data rate",
	"receiver":              "isdn, annex-a, or Annex C in its NEXT symbols (annex-c-next) or FEXT symbols (annex-c-fext)",
	"signal":                "the name of the curve S(f), which ISDN sends",
	"snr_db":                "the SNR at ISDN's receiver",
	"spacing_hz":            "f_delta, the spacing of the tones",
	"symbol_rate_hz":        "f_sym, the symbol rate",
	"synchronous":           "TRUE if the disturber is synchronous with ISDN",
	"system":                "the ADSL system: g992.1 or g992.2",
	"victim_ohm":            "R_signal, the victim's terminating impedance",
}

var instructions = []language.Format{
	"dslconform answer sheet",
	"Each sheet has the questions of one operation, one on each row. The blue cells show its clauses and their formulas.",
	"Put your formula in the yellow answer column, fill it down, and save the file.",
	"Then run: dslconform verify --answers FILE",
	"To skip an operation, leave all its answers empty, and add --allow-unsupported to that command.",
	"You may sort rows, and add rows, columns and sheets. Do not change the ids, the inputs or the headers.",
	"The sheet curves has the cables and spectra. A curve's 257 values are INDEX(curve_values,0,MATCH(name,curve_names,0)), at the frequencies tone_hz.",
	"To read a whole clause, with its tables, run for example: dslconform spec 4.2",
}

// readMe gives the parts of the first sheet. The first row of each is its heading.
func (g Guide) readMe() [][][]string {
	say := g.Language.Sayf
	var how [][]string
	for _, line := range instructions {
		how = append(how, []string{say(line)})
	}
	if g.Language.IsEnglish() {
		how = append(how, []string{"日本語版は dslconform questions --lang ja -o FILE で作成できます。"})
	}
	sheets := [][]string{{say("sheet"), say("what to calculate")}}
	columns := [][]string{{say("column"), say("what it holds")}}
	for _, op := range protocol.Operations() {
		sheets = append(sheets, []string{op.Name, say(tasks[op.Name].answer)})
		for _, field := range slices.Concat(op.In, op.Out) {
			if !slices.ContainsFunc(columns, func(row []string) bool { return row[0] == field.Name }) {
				columns = append(columns, []string{field.Name, say(meanings[field.Name])})
			}
		}
	}
	return [][][]string{how, sheets, columns}
}

// boxes gives the lines of each cell that explains an operation's sheet: one for each clause.
func (g Guide) boxes(op protocol.Operation) [][]string {
	var boxes [][]string
	for number := range strings.FieldsSeq(tasks[op.Name].clauses) {
		clause := g.Clauses[number]
		lines := []string{g.Language.Sayf("[Clause %s] %s", number, clause.Title)}
		for _, parts := range clause.Formulas {
			lines = append(lines, strings.Join(parts, "   "))
		}
		boxes = append(boxes, lines)
	}
	boxes[0] = append(boxes[0], g.Language.Sayf("To calculate: %s.", language.Sprintf(tasks[op.Name].answer)))
	return boxes
}
