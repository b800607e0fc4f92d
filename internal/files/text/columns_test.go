package text

import (
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestColumnsLineUpInATerminal(t *testing.T) {
	got := Aligned([][]string{{"線路長", "m"}, {"1 km", "255"}}, 1)
	if diff := cmp.Diff([][]string{{"線路長", "  m"}, {"1 km  ", "255"}}, got); diff != "" {
		t.Error(diff)
	}
}
