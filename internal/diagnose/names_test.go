package diagnose

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/dslconform/dslconform/internal/diagnose/mistake"
	"github.com/dslconform/dslconform/internal/diagnose/word"
)

// Programs that read reports match these names. The list has every name that a release can give, and only grows.
func TestReleasedNamesStay(t *testing.T) {
	released, err := os.ReadFile("testdata/released-names.txt")
	if err != nil {
		t.Fatal(err)
	}
	filter, _ := mistake.MeasuredFilter(slices.Repeat([]float64{1}, 75))
	present := []string{
		filter.Name(), mistake.MeasuredLoads(nil).Name(), word.InputIgnored.Name, word.TonesSkipped.Name, word.CurveNotStraight.Name,
		word.State.Name, word.NotRepeatable.Name, word.CarriedOver.Name, word.StaleCache.Name,
	}
	for _, m := range mistake.Catalogue() {
		present = append(present, m.Name)
	}
	for _, dial := range slices.Concat(mistake.Dials(), mistake.UserDataDials(1, 1)) {
		present = append(present, dial.Name)
	}
	for name := range strings.FieldsSeq(string(released)) {
		if !slices.Contains(present, name) {
			t.Errorf("%s is gone", name)
		}
	}
}
