package mathml

import (
	"regexp"
	"strings"
	"testing"
)

// shape writes MathML briefly: frac{a b} for a fraction, and ¦ where a line may break.
func shape(markup string) string {
	markup = strings.ReplaceAll(markup, "<wbr>", " ¦ ")
	markup = regexp.MustCompile(`<m(frac|sup|sub|subsup|underover|row)>`).ReplaceAllString(markup, " $1{")
	markup = regexp.MustCompile(`</m(frac|sup|sub|subsup|underover|row)>`).ReplaceAllString(markup, "} ")
	markup = regexp.MustCompile(`<[^>]*>`).ReplaceAllString(markup, " ")
	markup = strings.Join(strings.Fields(markup), " ")
	return strings.NewReplacer("{ ", "{", " }", "}").Replace(strings.ReplaceAll(markup, "row{", "{"))
}

func TestFormulasKeepTheirMeaning(t *testing.T) {
	for formula, want := range map[string]string{
		"Γ = 9.75 − C + M":      "Γ ¦ = 9.75 ¦ − C ¦ + M",
		"a · b/c":               "a ¦ · frac{b c}",
		"a · b / c":             "frac{{a · b} c}",
		"a / b · c":             "frac{a b} ¦ · c",
		"a + b / (c · d)":       "a ¦ + frac{b {c · d}}",
		"a · b ÷ c · d":         "frac{{a · b} {c · d}}",
		"a · (b + c)":           "a ¦ · {( {b + c} )}",
		"(R_signal/R_line)":     "frac{sub{R signal} sub{R line}}",
		"(f/160 kHz)^1.5":       "sup{{( {frac{f {160 kHz}}} )} 1.5}",
		"10^(−L/10) · a/b":      "sup{10 {− L / 10}} ¦ · frac{a b}",
		"10^(a / (b + c))":      "sup{10 {a / {( {b + c} )}}}",
		"|H|⁻² + 10⁻¹⁷ W/Hz":    "sup{{| {H} |} −2} ¦ + sup{10 −17} W/Hz",
		"log₂(x)":               "{sub{log 2} {( {x} )}}",
		"∫[0..f_sym] S df":      "subsup{∫ 0 sub{f sym}} S {d f}",
		"Σ[i=m..n] b_i":         "underover{∑ {i = m} n} sub{b i}",
		"min(⌊capacity⌋, 8)":    "{min {( {{⌊ {capacity} ⌋} , 8} )}}",
		"R = 100 Ω,":            "R ¦ = 100 Ω ,",
		"N = FEXT + 背景雑音":       "N ¦ = FEXT ¦ + 背景雑音",
		"power gain < 1 always": "power gain ¦ &lt; 1 ¦ always",
	} {
		markup, err := Set(formula)
		if got := shape(string(markup)); err != nil || got != want {
			t.Errorf("%s is set as %s (%v), want %s", formula, got, err, want)
		}
	}
}

func TestWhatIsNotInTheNotationIsRefused(t *testing.T) {
	for formula, want := range map[string]string{
		"":          "ends too soon",
		"a +":       "ends too soon",
		"(a + b":    "ends too soon",
		"a + b)":    `")" is out of place`,
		"∫ S df":    `"S" is out of place`, // no limits
		"a ⊕ b":     `"⊕ b" is not in the notation`,
		"a ÷ b ÷ c": `"÷" is out of place`,
	} {
		if _, err := Set(formula); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, want %s", formula, err, want)
		}
	}
}
