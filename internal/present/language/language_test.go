package language

import (
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
)

func TestSay(t *testing.T) {
	var observed []string
	lang := Language{code: Japanese, Catalogue: map[string]string{"a short line": "短い線路"}}
	lang.Observe = func(english string) { observed = append(observed, english) }
	for _, c := range []struct{ english, want string }{
		{"a short\n  line", "短い線路"},
		{"a long line", "a long line"},
		{"R_signal · cos(f/160 kHz) · log₂(x), -40 dBm/Hz", "R_signal · cos(f/160 kHz) · log₂(x), -40 dBm/Hz"},
	} {
		if got := lang.Say(c.english); got != c.want {
			t.Errorf("%q is said as %q, want %q", c.english, got, c.want)
		}
	}
	if want := []string{"a short line", "a long line"}; !slices.Equal(observed, want) {
		t.Errorf("looked up %q, want %q", observed, want)
	}
}

func TestFind(t *testing.T) {
	for code, known := range map[string]bool{"en": true, "ja": true, "fr": false, "": false} {
		lang, err := Find(code)
		if known != (err == nil) || known && lang.Code() != code {
			t.Errorf("%q gives %s, %v", code, lang.Code(), err)
		}
	}
}

func TestADamagedCatalogueIsRefused(t *testing.T) {
	for contents, want := range map[string]string{
		"# note\nja: 線路":   `ja/a.txt:2: an entry must start with "en: "`,
		"en: line":         `ja/a.txt:2: this line must be "ja: "`,
		"en: line\nja: \n": `ja/a.txt:2: this line must be "ja: "`,
		"en: line\nja: 線路\n\nen: line\nja: 行": `ja/a.txt:4: "line" already has a translation`,
	} {
		_, err := readCatalogue(fstest.MapFS{"ja/a.txt": {Data: []byte(contents)}})
		if err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q gives %v, want %s", contents, err, want)
		}
	}
}

var (
	figure = regexp.MustCompile(`(?:\B[-−+])?\d+(?:\.\d+)*(?:e-?\d+)?[⁻⁰¹²³⁴-⁹]*` +
		`(?: ?(?:(?:dBm/Hz|dB/km|W/Hz|k?bit/s|dB|k?Hz|k?m)\b|Ω|% ))?`)
	blank       = regexp.MustCompile(`<[^<>]+>|%[sd]`)
	mathematics = regexp.MustCompile(`[=≤≥<>+−·×/^()|⌊⌋]|\d+|\b[A-Z]+\b`)

	numberWords = map[string]string{
		"zero": "0", "a": "1", "one": "1", "first": "1", "two": "2", "three": "3", "four": "4", "five": "5", "six": "6",
		"ten": "10", "tenth": "1", "hundred": "100", "hundredth": "1 100",
	}
)

// differingFigures lists the figures that only one of the texts has. The Japanese may
// write in digits a number that the English spells.
func differingFigures(english, japanese string) []string {
	var differing []string
	unmatched := figure.FindAllString(japanese, -1)
	for _, wanted := range figure.FindAllString(english, -1) {
		if i := slices.Index(unmatched, wanted); i >= 0 {
			unmatched = slices.Delete(unmatched, i, i+1)
		} else {
			differing = append(differing, wanted)
		}
	}
	for _, word := range regexp.MustCompile(`[a-z]+`).FindAllString(strings.ToLower(english), -1) {
		for digits := range strings.FieldsSeq(numberWords[word]) {
			i := slices.IndexFunc(unmatched, func(f string) bool { return strings.Fields(f)[0] == digits })
			if i >= 0 {
				unmatched = slices.Delete(unmatched, i, i+1)
			}
		}
	}
	return append(differing, unmatched...)
}

func TestDifferingFiguresAreFound(t *testing.T) {
	const english = "Five lines at -40 dBm/Hz lose 2.5 dB (clause 2.1)"
	for japanese, want := range map[string]string{
		"-40 dBm/Hz の 5 回線で 2.5 dB（2.1 項）": "",
		"-40 dBm/Hz の 4 回線で 2.5 dB（2.1 項）": "4",
		"40 dBm/Hz の 5 回線で 2.5 dB（2.1 項）":  "-40 dBm/Hz, 40 dBm/Hz",
		"-40 dBm/Hz の 5 回線で 2.5 km（2.1 項）": "2.5 dB, 2.5 km",
		"-40 dBm/Hz の 5 回線で 2.5 dB":        "2.1",
	} {
		if got := strings.Join(differingFigures(english, japanese), ", "); got != want {
			t.Errorf("%s differs in %q, want %q", japanese, got, want)
		}
	}
}

func TestTranslationsKeepTheFiguresAndFormulas(t *testing.T) {
	lang, err := Find(Japanese)
	if err != nil {
		t.Fatal(err)
	}
	blanks := func(text string) []string { return slices.Sorted(slices.Values(blank.FindAllString(text, -1))) }
	for english, japanese := range lang.Catalogue {
		if differing := differingFigures(english, japanese); len(differing) > 0 {
			t.Errorf("the figures %q differ:\nen: %s\nja: %s", differing, english, japanese)
		}
		if !slices.Equal(blanks(english), blanks(japanese)) {
			t.Errorf("the blanks differ:\nen: %s\nja: %s", english, japanese)
		}
		isFormula := strings.Contains(english, " = ") && !strings.HasSuffix(english, ".")
		sameSigns := slices.Equal(mathematics.FindAllString(english, -1), mathematics.FindAllString(japanese, -1))
		if isFormula && !sameSigns {
			t.Errorf("the formulas differ:\nen: %s\nja: %s", english, japanese)
		}
	}
}
