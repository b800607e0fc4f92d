package report

import (
	"fmt"
	"strings"

	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/internal/verify"
)

// KnownFailures writes the id of each question that does not pass, as --known-failures reads them.
func KnownFailures(r *verify.Report) ([]byte, error) {
	var out strings.Builder
	fmt.Fprintf(&out, "# The known failures of %s\n", text.Line(r.Implementation, 200))
	fmt.Fprintf(&out, "# %s of edition %d, written by dslconform %s.\n",
		text.Count(len(r.FailingIDs), "question"), r.Suite.Edition, r.Suite.Version)
	for _, id := range r.FailingIDs {
		fmt.Fprintln(&out, id)
	}
	return []byte(out.String()), nil
}
