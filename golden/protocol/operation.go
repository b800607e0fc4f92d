package protocol

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"
)

// Operation is one kind of question. The wire format, the schemas, the answer
// sheets and the fuzzer all follow from it.
type Operation struct {
	Name    string
	Clause  string // the clause that it rests on most
	In, Out []Field
}

// Operations lists every operation, each after the ones that it builds on.
// The caller must not change them.
func Operations() []Operation {
	return slices.Clone(operations)
}

// Lookup finds an operation by name.
func Lookup(name string) (Operation, bool) {
	for _, op := range operations {
		if op.Name == name {
			return op, true
		}
	}
	return Operation{}, false
}

// Whole reports whether the operation is a whole calculation, over curves.
func (op Operation) Whole() bool {
	return slices.ContainsFunc(op.In, func(f Field) bool { return f.Kind == Curve })
}

// Question takes the operation's inputs from given, which may hold others too.
// Its id, and the name of a disturber that has none, come from the inputs.
func (op Operation) Question(given Values) (Question, error) {
	in := make(Values, len(op.In))
	var all, disturber strings.Builder
	for _, field := range op.In {
		if field.Name == disturberName.Name {
			continue
		}
		value, found := given[field.Name]
		if !found {
			return Question{}, fmt.Errorf("%s needs %s", op.Name, field.Name)
		}
		in[field.Name] = value
		text := field.Format(value) + "\n"
		all.WriteString(text)
		if strings.HasPrefix(field.Name, "disturber.") {
			disturber.WriteString(text)
		}
	}
	if op.Whole() {
		name := given.Text(disturberName.Name)
		if name == "" {
			name = "made-up-" + digest(disturber.String())
		}
		in[disturberName.Name] = name
	}
	return Question{ID: op.Name + "/q-" + digest(all.String()), Op: op.Name, In: in}, nil
}

func digest(text string) string {
	sum := sha256.Sum256([]byte(text))
	return fmt.Sprintf("%x", sum[:5])
}
