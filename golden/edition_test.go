package golden_test

import (
	"crypto/sha256"
	"fmt"
	"testing"

	"github.com/dslconform/dslconform/golden"
)

// A stored sheet is judged on its edition, so a closed edition's list never changes.
func TestClosedEditionsNeverChange(t *testing.T) {
	digests := map[int]string{
		1: "1bdc39d2ab9df2eb74e913aa86d3d207cb753e042ed14831702422a28952d307",
	}
	for edition := 1; edition < golden.Edition; edition++ {
		list, err := golden.Files.ReadFile(fmt.Sprintf("editions/edition-%d.json", edition))
		if err != nil {
			t.Fatal(err)
		}
		if digest := fmt.Sprintf("%x", sha256.Sum256(list)); digest != digests[edition] {
			t.Errorf("the list of edition %d has changed: its SHA-256 is %s", edition, digest)
		}
	}
}

func TestEditionOf(t *testing.T) {
	for id, want := range map[string]int{
		"snr_gap/grid/c3_m6":   1,
		"snr_gap/q-3243e96974": 1,
		"snr_gap/grid/c3_m7":   golden.Edition,
		"snr_gap/q-0000000000": golden.Edition,
		"":                     golden.Edition,
	} {
		if got := golden.EditionOf(id); got != want {
			t.Errorf("%q is of edition %d, want %d", id, got, want)
		}
	}
}
