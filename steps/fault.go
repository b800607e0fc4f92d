package steps

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/steps/internal/featurefile"
)

const faultsShown = 20

// placed writes a file's faults in order. Each line gets its first alone,
// since an outline or a background repeats a fault in every scenario.
func placed(file string, faults []featurefile.Fault) []string {
	slices.SortStableFunc(faults, func(a, b featurefile.Fault) int { return a.Line - b.Line })
	var lines []string
	for i, fault := range faults {
		if i == 0 || fault.Line != faults[i-1].Line {
			lines = append(lines, fmt.Sprintf("%s:%d: %s", file, fault.Line, fault.Cause))
		}
	}
	return lines
}

func joinFaults(faults []string) error {
	if len(faults) == 0 {
		return nil
	}
	text := strings.Join(faults[:min(len(faults), faultsShown)], "\n")
	if len(faults) > faultsShown {
		text += fmt.Sprintf("\nand %d more", len(faults)-faultsShown)
	}
	return errors.New(text)
}
