package steps

import (
	"testing"

	"github.com/dslconform/dslconform/golden/protocol"
)

// BenchmarkRun times a run's own work: the implementation does none.
func BenchmarkRun(b *testing.B) {
	idle := protocol.Func(func(protocol.Question) (protocol.Values, error) { return nil, protocol.ErrUnsupported })
	for b.Loop() {
		if _, err := Run(b.Context(), idle, Options{}); err != nil {
			b.Fatal(err)
		}
	}
}
