package generate

import (
	"encoding/json"
	"maps"
	"slices"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
)

var (
	text    = object{"type": "string"}
	number  = object{"type": "number"}
	boolean = object{"type": "boolean"}
	curve   = exactly(object{
		"name": text, "step_hz": object{"const": 4312.5},
		"values": object{"type": "array", "items": object{"type": "number", "minimum": 0}, "minItems": 257, "maxItems": 257},
	})
	interval = object{
		"type": "object", "required": []string{"low", "high"}, "additionalProperties": false,
		"description": "Both ends are accepted, and so is what lies between them unless ends_only is true.",
		"properties":  object{"low": number, "high": number, "ends_only": boolean},
	}
)

func schemas() map[string][]byte {
	version := object{"const": golden.FormatVersion}
	files := []any{exactly(object{"format_version": version, "curves": arrayOf(ref("curve"))})}
	var requests []any
	for _, op := range protocol.Operations() {
		name := object{"const": op.Name}
		files = append(files, exactly(object{"format_version": version, "op": name, "vectors": arrayOf(vectorSchema(op))}))
		requests = append(requests, exactly(object{"id": text, "op": name, "in": fieldsSchema(op.In, ref("curve"))}))
	}
	return map[string][]byte{
		"schemas/vectors.schema.json": document(
			"A dslconform vector file, or curves.json", files, object{"curve": curve, "interval": interval}),
		"schemas/request.schema.json": document(
			"A request of the dslconform protocol, version 1", requests, object{"curve": curve}),
	}
}

func vectorSchema(op protocol.Operation) object {
	accept := object{}
	for _, field := range op.Out {
		if field.Kind != protocol.Flag {
			accept[field.Name] = ref("interval")
		}
	}
	curveName := object{"type": "string", "description": "the name of a curve in curves.json"}
	return exactly(object{
		"id":     text,
		"clause": text,
		"reason": text,
		"in":     fieldsSchema(op.In, curveName),
		"out":    fieldsSchema(op.Out, nil),
		"accept": exactly(accept),
	})
}

func document(title string, alternatives []any, definitions object) []byte {
	schema := object{
		"$schema": "https://json-schema.org/draft/2020-12/schema",
		"title":   title,
		"oneOf":   alternatives,
		"$defs":   definitions,
	}
	return append(must(json.MarshalIndent(schema, "", " ")), '\n')
}

func fieldsSchema(fields []protocol.Field, curveSchema object) object {
	schemaOf := map[protocol.Kind]object{
		protocol.Number: number,
		protocol.Count:  {"type": "integer"},
		protocol.Flag:   boolean,
		protocol.Text:   text,
		protocol.Curve:  curveSchema,
	}
	byName := object{}
	for _, field := range fields {
		schema := maps.Clone(schemaOf[field.Kind])
		if field.Choices != nil {
			schema["enum"] = field.Choices
		}
		if field.Unit != "" {
			schema["title"] = field.Unit
		}
		nest(byName, field.Name, schema)
	}
	if inner, ok := byName["disturber"].(object); ok {
		byName["disturber"] = exactly(inner)
	}
	return exactly(byName)
}

func arrayOf(item object) object {
	return object{"type": "array", "items": item}
}

func exactly(properties object) object {
	required := slices.AppendSeq([]string{}, maps.Keys(properties))
	slices.Sort(required)
	return object{"type": "object", "properties": properties, "required": required, "additionalProperties": false}
}

func ref(definition string) object {
	return object{"$ref": "#/$defs/" + definition}
}
