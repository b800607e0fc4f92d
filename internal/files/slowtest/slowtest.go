// Package slowtest keeps `make test` quick. A slow test, or the slow part of
// one, runs only under `make test-all`, which sets DSLCONFORM_SLOW_TESTS.
package slowtest

import (
	"os"
	"testing"
)

// Enabled reports whether the slow tests are to run.
func Enabled() bool {
	return os.Getenv("DSLCONFORM_SLOW_TESTS") != ""
}

// Skip skips a slow test, unless the slow tests are to run.
func Skip(t testing.TB) {
	t.Helper()
	if !Enabled() {
		t.Skip("slow: `make test-all` runs it")
	}
}

// Size is how many cases a test tries: quick under `make test`, and full under `make test-all`.
func Size(quick, full int) int {
	if Enabled() {
		return full
	}
	return quick
}
