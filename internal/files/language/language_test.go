package language

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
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
	column      = regexp.MustCompile(`<[^<>]+>`)
	verb        = regexp.MustCompile(`%([-+#0]*[\d.*]*)(?:\[(\d+)\])?([a-zA-Z%])`)
	mathematics = regexp.MustCompile(`[=≤≥<>+−·×/^()|⌊⌋]|\d+|\b[A-Z]+\b`)

	numberWords = map[string]string{
		"zero": "0", "a": "1", "one": "1", "first": "1", "two": "2", "three": "3", "four": "4", "five": "5", "six": "6",
		"an": "1", "once": "1", "single": "1", "twice": "2", "both": "2", "second": "2", "squared": "2", "square": "2", "half": "2",
		"seven": "7", "eight": "8", "nine": "9", "thousand": "1000", "july": "7",
		"ten": "10", "tenth": "1", "hundred": "100", "hundredth": "1 100",
	}
)

// differingFigures lists the figures that only one of the texts has. The Japanese may
// write in digits a number that the English spells.
func differingFigures(english, japanese string) []string {
	var differing []string
	asFrequency := strings.NewReplacer("kbaud", "kHz") // Japanese gives a symbol rate in baud
	english, japanese = asFrequency.Replace(english), asFrequency.Replace(japanese)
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

// blanks lists a text's <columns>, and its verbs, each with the number of the value that it takes.
func blanks(text string) []string {
	all := column.FindAllString(text, -1)
	position := 0
	for _, match := range verb.FindAllStringSubmatch(text, -1) {
		if match[3] == "%" {
			continue
		}
		if position++; match[2] != "" {
			position, _ = strconv.Atoi(match[2])
		}
		all = append(all, fmt.Sprint(position, ":", match[1], match[3]))
	}
	slices.Sort(all)
	return slices.Compact(all)
}

func TestBlanksMayChangeTheirOrderAndNotTheirVerb(t *testing.T) {
	english := blanks("%s has %.2f dB")
	if !slices.Equal(english, blanks("%.2[2]f dB の %[1]s")) || slices.Equal(english, blanks("%.2f dB の %s")) {
		t.Errorf("the blanks are %q", english)
	}
}

func TestTranslationsKeepTheFiguresAndFormulas(t *testing.T) {
	lang, err := Find(Japanese)
	if err != nil {
		t.Fatal(err)
	}
	for english, japanese := range lang.Catalogue {
		if differing := differingFigures(verb.ReplaceAllString(english, " _"), verb.ReplaceAllString(japanese, " _")); len(differing) > 0 {
			t.Errorf("the figures %q differ:\nen: %s\nja: %s", differing, english, japanese)
		}
		if !slices.Equal(blanks(english), blanks(japanese)) {
			t.Errorf("the blanks differ:\nen: %s\nja: %s", english, japanese)
		}
		isFormula := strings.Contains(english, " = ") && !strings.HasSuffix(english, ".") && !verb.MatchString(english)
		sameSigns := slices.Equal(mathematics.FindAllString(english, -1), mathematics.FindAllString(japanese, -1))
		if isFormula && !sameSigns {
			t.Errorf("the formulas differ:\nen: %s\nja: %s", english, japanese)
		}
	}
}
