package report

import (
	"fmt"
	"strings"

	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/internal/verify"
)

// Diagnosis writes the evidence for a diagnosis.
func Diagnosis(d verify.Diagnosis, failed int) []string {
	lines := []string{fmt.Sprintf("This mistake (%s) reproduces %d of the %s, in %s.",
		d.Mistake, d.Explains, text.Count(failed, "wrong answer"), strings.Join(d.Operations, ", "))}
	if d.WholeOnly {
		lines = append(lines, "It shows only in the whole calculation, so look in its main loop.")
	}
	for _, alternative := range d.Alternatives {
		lines = append(lines, "The same answers would come from "+alternative)
	}
	return lines
}
