package steps

import (
	"reflect"
	"strings"

	"github.com/cucumber/godog"
)

// padStepIDs works around a defect of godog 0.16.0. Its JUnit format takes a scenario's status from
// the last step in the order of the ids as text. So if step "14" fails, step "9" makes the scenario
// "passed", and the failure is not counted. The ids "09" and "14" sort rightly.
//
// godog must be told the new ids, and does not export its store. If that store is not found, nothing is changed.
func padStepIDs(ctx *godog.ScenarioContext, pickle *godog.Scenario) {
	digits := len(pickle.Steps[len(pickle.Steps)-1].Id)
	if len(pickle.Steps[0].Id) == digits {
		return
	}
	store, found := pointerIn(pointerIn(ctx, "suite"), "storage").(interface{ MustInsertPickle(*godog.Scenario) })
	if !found {
		return
	}
	for _, step := range pickle.Steps {
		step.Id = strings.Repeat("0", max(digits-len(step.Id), 0)) + step.Id
	}
	store.MustInsertPickle(pickle)
}

// pointerIn gives an unexported pointer field of the struct that a pointer leads to, or nil.
func pointerIn(pointer any, name string) any {
	structure := reflect.Indirect(reflect.ValueOf(pointer))
	if structure.Kind() != reflect.Struct {
		return nil
	}
	field := structure.FieldByName(name)
	if field.Kind() != reflect.Pointer || field.IsNil() {
		return nil
	}
	return reflect.NewAt(field.Type().Elem(), field.UnsafePointer()).Interface()
}
