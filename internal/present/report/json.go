package report

import (
	_ "embed"
	"encoding"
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
	data, err := json.MarshalIndent(withEmptyLists(reflect.ValueOf(*r)).Interface(), "", "  ")
	return append(data, '\n'), err
}

// withEmptyLists copies a value, with an empty list for each nil one, which encoding/json would write as null.
func withEmptyLists(value reflect.Value) reflect.Value {
	switch value.Kind() {
	case reflect.Struct:
		if _, writesItself := value.Interface().(encoding.TextMarshaler); writesItself {
			return value
		}
		clone := reflect.New(value.Type()).Elem()
		for field, content := range value.Fields() {
			if field.IsExported() && field.Tag.Get("json") != "-" {
				clone.FieldByIndex(field.Index).Set(withEmptyLists(content))
			}
		}
		return clone
	case reflect.Slice:
		clone := reflect.MakeSlice(value.Type(), value.Len(), value.Len())
		for i := range value.Len() {
			clone.Index(i).Set(withEmptyLists(value.Index(i)))
		}
		return clone
	}
	return value
}
