package report

import (
	_ "embed"
	"encoding/json"
	"reflect"

	"github.com/dslconform/dslconform/internal/verify"
)

// Schema is the JSON Schema of the JSON report.
//
//go:embed report.schema.json
var Schema []byte

// JSON writes the report for programs.
func JSON(r *verify.Report) ([]byte, error) {
	fillEmptyLists(reflect.ValueOf(r).Elem())
	data, err := json.MarshalIndent(r, "", "  ")
	return append(data, '\n'), err
}

// fillEmptyLists makes an empty list [] where encoding/json would write null.
func fillEmptyLists(value reflect.Value) {
	switch value.Kind() {
	case reflect.Struct:
		for i := range value.NumField() {
			fillEmptyLists(value.Field(i))
		}
	case reflect.Slice:
		if value.IsNil() {
			value.Set(reflect.MakeSlice(value.Type(), 0, 0))
		}
		for i := range value.Len() {
			fillEmptyLists(value.Index(i))
		}
	}
}
