package golden

import (
	"sync"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
)

var (
	curves  = sync.OnceValue(loadCurves)
	vectors = sync.OnceValue(loadVectors)
)

func loadCurves() map[string]reference.Curve {
	byName := map[string]reference.Curve{}
	file := scan("vectors/curves.json").skipTo("curves")
	for range file.items() {
		curve := readCurve(file)
		byName[curve.Name] = curve
	}
	return byName
}

func readCurve(file *scanner) reference.Curve {
	var curve reference.Curve
	for key := range file.keys() {
		switch key {
		case "name":
			curve.Name = file.text()
		case "step_hz":
			curve.StepHz = file.number()
		case "values":
			for range file.items() {
				curve.Values = append(curve.Values, file.number())
			}
		}
	}
	return curve
}

func loadVectors() []Vector {
	var all []Vector
	for _, op := range protocol.Operations() {
		file := scan("vectors/" + op.Name + ".json").skipTo("vectors")
		for range file.items() {
			all = append(all, readVector(file, op))
		}
	}
	return all
}

func readVector(file *scanner, op protocol.Operation) Vector {
	v := Vector{Question: protocol.Question{Op: op.Name}, Accept: map[string]Interval{}}
	for key := range file.keys() {
		switch key {
		case "id":
			v.ID = file.text()
		case "clause":
			v.Clause = file.text()
		case "reason":
			v.Reason = file.text()
		case "in":
			v.In = readValues(file, op.In)
		case "out":
			v.Out = readValues(file, op.Out)
		case "accept":
			for field := range file.keys() {
				v.Accept[field] = readInterval(file)
			}
		}
	}
	return v
}

// readValues gives a nested field its dotted name, and looks up each curve.
func readValues(file *scanner, fields []protocol.Field) protocol.Values {
	values := make(protocol.Values, len(fields))
	for key := range file.keys() {
		if file.peek() != '{' {
			values[key] = file.scalar()
			continue
		}
		for inner := range file.keys() {
			values[key+"."+inner] = file.scalar()
		}
	}
	for _, field := range fields {
		if field.Kind == protocol.Curve {
			values[field.Name] = curves()[values.Text(field.Name)]
		}
	}
	return values
}

func readInterval(file *scanner) Interval {
	var interval Interval
	for key := range file.keys() {
		switch key {
		case "low":
			interval.Low = file.number()
		case "high":
			interval.High = file.number()
		case "ends_only":
			interval.EndsOnly = file.scalar() == true
		}
	}
	return interval
}
