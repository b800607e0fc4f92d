package steps

import (
	"maps"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/dslconform/dslconform/golden/protocol"
)

// In a phrase, {field} stands for a value of that input, with its unit.

// givens set inputs.
var givens = []string{
	"a symbol rate of {symbol_rate_hz}",
	"a coding gain of {coding_gain_db} and a margin of {margin_db}",
	"a line of {length_m}",
	"an attenuation of {attenuation_db_per_km}",
	"the cable loses {cable}",
	"an NPSL of {npsl_db}",
	"an FPSL of {fpsl_db}",
	"the disturbers transmit {psd_w_per_hz} into {disturber_ohm}",
	"a victim terminated in {victim_ohm}",
	"{next_w_per_hz} of NEXT and {fext_w_per_hz} of FEXT",
	"the crosstalk is {synchronous}",
	"a tone sent at {psd_w_per_hz} over a line with a power gain of {power_gain}",
	"noise of {noise_w_per_hz} and a gap of {gap_db}",
	"disturbers that are terminated in {disturber.ohm} and {disturber.synchronous}",
	"downstream they transmit {disturber.downstream}",
	"upstream they transmit {disturber.upstream}",
	"ISDN transmits {signal}",
}

// whens put an operation's question.
var whens = map[string]string{
	"filter":         "the filter is evaluated at {f_hz}",
	"snr_gap":        "the gap is calculated",
	"line_gain":      "the line's power gain is calculated",
	"next":           "the near-end crosstalk is calculated at {f_hz}",
	"fext":           "the far-end crosstalk is calculated at {f_hz}",
	"noise":          "the noise is added up for {receiver}",
	"tone_capacity":  "the tone's capacity is calculated",
	"truncate":       "a capacity of {capacity_bits} is truncated",
	"tone_bits":      "the tone is loaded",
	"annex_a_rate":   "the tones of Annex A carry {bits} in all",
	"annex_c_rate":   "{annex} has room for {next_bits} in NEXT symbols and {fext_bits} in FEXT symbols",
	"isdn_verdict":   "ISDN has an SNR of {snr_db}",
	"parameters":     "table 1 is read for {system} {direction}",
	"crosstalk_loss": "the crosstalk losses are read for {placement}",
	"isdn_snr":       "ISDN's {direction} SNR is calculated",
	"adsl_rate":      "the {direction} rate of {system} {annex} is calculated",
}

// nouns name the numeric outputs, as in "Then the gap is 12.75 dB".
var nouns = map[string]string{
	"gain": "filter's gain", "gap_db": "gap", "power_gain": "power gain", "noise_w_per_hz": "noise",
	"capacity_bits": "capacity", "bits": "load", "rate_bps": "rate", "snr_db": "SNR",
	"ohm": "termination", "psd_dbm_per_hz": "transmitted spectrum", "coding_gain_db": "coding gain", "margin_db": "margin",
	"spacing_hz": "tone spacing", "first_tone": "first tone", "last_tone": "last tone",
	"disturbers": "number of disturbers", "npsl_db": "NPSL", "fpsl_db": "FPSL",
}

// step is a step definition. godog matches whole, and parts then splits the
// text, so that every definition has one signature.
type step struct {
	whole, parts *regexp.Regexp
	do           func(w *world, parts []string) error
}

var (
	placeholder    = regexp.MustCompile(`\{[a-z_.]+\}`)
	capturingGroup = regexp.MustCompile(`\(([^?])`)
)

func define(pattern string, do func(*world, []string) error) step {
	whole := capturingGroup.ReplaceAllString(pattern, "(?:$1")
	return step{regexp.MustCompile("^(" + whole + ")$"), regexp.MustCompile("^" + pattern + "$"), do}
}

var vocabulary = sync.OnceValue(func() []step {
	noun := "the (" + strings.Join(slices.Sorted(maps.Values(nouns)), "|") + ") is "
	figure := "(" + numberPattern + "(?: [^ ]+)?)"
	all := []step{
		define(`(\d+) disturbers at (`+numberPattern+`) dB (NPSL|FPSL)`, (*world).tabulatedLoss),
		define(`the disturbers are "([^"]+)"`, (*world).namedDisturber),
		define(noun+figure, (*world).expectFigure),
		define(noun+figure+" within "+figure, (*world).expectWithin),
		define(noun+"between "+figure+" and "+figure, (*world).expectBetween),
		define(noun+figure+" or "+figure, (*world).expectEither),
		define(`it is (compatible|not compatible)`, (*world).expectVerdict),
		define(`every golden vector of this clause for "(\w+)" is met`, (*world).sweep),
	}
	for _, phrase := range givens {
		all = append(all, definePhrase(phrase, ""))
	}
	for _, op := range protocol.Operations() {
		all = append(all, definePhrase(whens[op.Name], op.Name))
	}
	return all
})

// definePhrase defines a step that sets inputs and then, if op is named, puts its question.
func definePhrase(phrase, op string) step {
	fields := fieldsOf(phrase)
	pattern := fill(phrase, func(field protocol.Field) string { return "(" + valuePattern(field) + ")" })
	return define(pattern, func(w *world, texts []string) error {
		for i, field := range fields {
			value, err := parseValue(field, texts[i])
			if err != nil {
				return err
			}
			w.set(field.Name, value)
		}
		if op == "" {
			return nil
		}
		return w.put(op)
	})
}

func fill(phrase string, text func(protocol.Field) string) string {
	return placeholder.ReplaceAllStringFunc(phrase, func(name string) string { return text(fieldsOf(name)[0]) })
}

func fieldsOf(phrase string) []protocol.Field {
	var fields []protocol.Field
	for _, name := range placeholder.FindAllString(phrase, -1) {
		fields = append(fields, inputs()[strings.Trim(name, "{}")])
	}
	return fields
}

// inputs holds every input by name. Where two operations share a name, the
// later has the wider choices.
var inputs = sync.OnceValue(func() map[string]protocol.Field {
	byName := map[string]protocol.Field{}
	for _, op := range protocol.Operations() {
		for _, field := range op.In {
			byName[field.Name] = field
		}
	}
	return byName
})
