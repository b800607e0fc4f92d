package clause

import (
	"strings"
	"testing"
)

func TestSelect(t *testing.T) {
	for asked, want := range map[string]string{
		"2.1":       "2.1",
		"3 1.4 3.3": "1.4 3.1 3.2 3.3",
		"R10":       "3.3",
		"2.1 2.9":   "",
		"2.":        "",
		"R":         "",
	} {
		clauses, err := Select(strings.Fields(asked)...)
		var numbers []string
		for _, clause := range clauses {
			numbers = append(numbers, clause.Number)
		}
		if strings.Join(numbers, " ") != want || (err != nil) != (want == "") {
			t.Errorf("%s gives %v, %v", asked, numbers, err)
		}
	}
}
