package featurefile

import (
	"strings"
	"testing"
)

func TestDecode(t *testing.T) {
	for saved, want := range map[string]string{
		"\ufeffa\r\nb\rc\r\r\nd\x1a":        "a\nb\nc\nd",
		"\xff\xfea\x00\n\x00\xa9\x03":       "a\nΩ",
		"a\x00\n\x00\x0b\x4e\n\x00":         "a\n下\n",
		"\x89\xba\x82\xe8 \x81\x7c\x82\x53": "下り -4",
		"\xb2\xbc\xa4\xea":                  "下り",
		"Feature: a\x00":                    "Feature: a\x00",
		"caf\xe9 \x93a\x94":                 `café "a"`,
		"｜　３．５　ｋｍ　｜":                        "|　３．５　ｋｍ　|",
		"ｻﾌﾞｷｬﾘｱ 100 \u2126":                "サブキャリア 100 Ω",
		"10³ m":                             "10³ m",
		"表「表１.csv」の列“ＰＳＤ”の値より３ｄＢ": `表「表１.csv」の列"ＰＳＤ"の値より3dB`,
		"「＜ｆｉｌｅ＞」":                "「<file>」",
	} {
		if got := decode([]byte(saved)); got != want {
			t.Errorf("%q is read as %q, not %q", saved, got, want)
		}
	}
}

func TestNearestKeyword(t *testing.T) {
	keywords := []string{"Given", "When", "Then", "And", "前提", "例"}
	for word, want := range map[string]string{
		"given": "Given", "Gvien": "Given", "Gvn": "Given", "Wehn": "When", "Thenn": "Then", "Adn": "And", "前堤": "前提",
		"Note": "", "注": "", "": "",
	} {
		if got, _ := nearestKeyword(word, keywords); got != want {
			t.Errorf("%q is nearest to %q, not %q", word, got, want)
		}
	}
}

func TestStepsAreMeasuredWithEveryOutlineWrittenOut(t *testing.T) {
	file := Read([]byte(`Feature: f
Background:
* a
Scenario: s
* b
Rule: r
Background:
* c
Scenario Outline: o
* <x>
Examples:
| x  |
| 12 |
| 34 |
`))
	if file.Steps != 8 || file.StepBytes != 16 || len(file.Scenarios) != 3 || len(file.Faults) != 0 {
		t.Errorf("%d steps of %d bytes, at %v, with the faults %v", file.Steps, file.StepBytes, file.Scenarios, file.Faults)
	}
}

func TestOnlyTheFirstFaultsAreListed(t *testing.T) {
	file := Read([]byte("Feature: f\n" + strings.Repeat("Scenario: s\n", 50)))
	lines := strings.Split(Join(file.Faults.In("a")).Error(), "\n")
	if len(lines) != FaultsShown+1 || !strings.HasPrefix(lines[9], "a:11: ") || !strings.Contains(lines[FaultsShown], "more") {
		t.Error(lines)
	}
}
