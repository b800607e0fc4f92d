package steps

import (
	"slices"
	"testing"

	"github.com/dslconform/dslconform/golden/protocol"
)

// ConformTo runs feature files of your own against an implementation, with a
// subtest for each scenario. A faulty file or an unsupported question fails the test.
func ConformTo(t *testing.T, implementation protocol.Implementation, sources ...Source) {
	t.Helper()
	loaded, err := Load(t.Context(), sources...)
	if err != nil {
		t.Fatal(err)
	}
	scenarios, err := Run(t.Context(), implementation, Options{Features: loaded})
	if err != nil {
		t.Fatal(err)
	}
	for _, scenario := range scenarios {
		t.Run(scenario.File+"/"+scenario.Name, func(t *testing.T) {
			if slices.ContainsFunc(scenario.Checks, func(check Check) bool { return check.Outcome == Unsupported }) {
				t.Fail()
			}
			report(t, scenario)
		})
	}
}
