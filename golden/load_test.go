package golden

import "testing"

// Every run waits for this before it asks its first vector.
func BenchmarkLoading(b *testing.B) {
	for b.Loop() {
		loadCurves()
		loadVectors()
	}
}
