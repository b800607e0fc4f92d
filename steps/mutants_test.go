package steps_test

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// mutant is a file of the reference with one operator or number changed.
type mutant struct {
	path     string // from the module's root
	line     int
	change   string // the expression, before and after
	source   []byte
	isNumber bool
}

// name holds no line number, so that it outlasts an edit elsewhere in the file.
func (m mutant) name() string {
	return strings.TrimPrefix(m.path, "reference/") + ": " + m.change
}

// wrongOperators has, for a comparison, both its boundary moved and its opposite.
var wrongOperators = map[token.Token][]string{
	token.ADD: {"-"}, token.SUB: {"+"}, token.MUL: {"/"}, token.QUO: {"*"}, token.REM: {"*"},
	token.LSS: {"<=", ">="}, token.LEQ: {"<", ">"}, token.GTR: {">=", "<="}, token.GEQ: {">", "<"},
	token.EQL: {"!="}, token.NEQ: {"=="}, token.LAND: {"||"}, token.LOR: {"&&"}, token.NOT: {""},
	token.ADD_ASSIGN: {"-="}, token.SUB_ASSIGN: {"+="}, token.MUL_ASSIGN: {"/="}, token.QUO_ASSIGN: {"*="},
	token.INC: {"--"}, token.DEC: {"++"},
}

// clausesOfFile says which clauses each file of formulas or tables implements.
// Only these files have their numbers changed.
var clausesOfFile = map[string][]string{
	"reference/filter.go":     {"1.2"},
	"reference/capacity.go":   {"1.3"},
	"reference/gap.go":        {"1.4"},
	"reference/crosstalk.go":  {"2.1", "2.2"},
	"reference/noise.go":      {"2.3"},
	"reference/isdn.go":       {"1.1", "2.4", "3.2", "3.3"},
	"reference/parameters.go": {"4.2"},
	"reference/truncate.go":   {"4.3"},
	"reference/rate.go":       {"4.4", "4.6", "4.7"},
	"reference/linegain.go":   {"5.1"},
	"reference/placement.go":  {"6.2", "6.3"},
}

// unjudgedLine matches the lines whose numbers no correct answer depends on.
var unjudgedLine = regexp.MustCompile(`return 0, |minStepHz +=|defaultStepHz =|signalW == 0|widthHz/2|MaxStepHz +=|ratio < 1`)

func allMutants(t *testing.T) []mutant {
	top, _ := filepath.Glob("../reference/*.go")
	below, _ := filepath.Glob("../reference/*/*.go")
	var mutants []mutant
	for _, path := range slices.Concat(top, below) {
		if strings.HasSuffix(path, "_test.go") {
			continue
		}
		source, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		mutants = append(mutants, mutantsOf(t, strings.TrimPrefix(filepath.ToSlash(path), "../"), source)...)
	}
	return mutants
}

func mutantsOf(t *testing.T, path string, source []byte) []mutant {
	files := token.NewFileSet()
	file, err := parser.ParseFile(files, path, source, parser.SkipObjectResolution)
	if err != nil {
		t.Fatal(err)
	}
	lines := strings.Split(string(source), "\n")
	var mutants []mutant
	for node := range ast.Preorder(file) {
		position, old, replacements := changesAt(node)
		if replacements == nil {
			continue
		}
		at := files.Position(position)
		_, isNumber := node.(*ast.BasicLit)
		if isNumber && (clausesOfFile[path] == nil || unjudgedLine.MatchString(lines[at.Line-1])) {
			continue
		}
		before := source[files.Position(node.Pos()).Offset:at.Offset]
		after := source[at.Offset+len(old) : files.Position(node.End()).Offset]
		for _, replacement := range replacements {
			mutants = append(mutants, mutant{
				path:     path,
				line:     at.Line,
				change:   fmt.Sprintf("%s%s%s becomes %[1]s%[4]s%[3]s", before, old, after, replacement),
				source:   slices.Concat(source[:at.Offset], []byte(replacement), source[at.Offset+len(old):]),
				isNumber: isNumber,
			})
		}
	}
	return mutants
}

// changesAt finds a node's own operator or number, and what to put in its place.
func changesAt(node ast.Node) (at token.Pos, old string, replacements []string) {
	var operator token.Token
	switch node := node.(type) {
	case *ast.BasicLit:
		return node.Pos(), node.Value, wrongNumbers(node)
	case *ast.BinaryExpr:
		at, operator = node.OpPos, node.Op
	case *ast.UnaryExpr:
		at, operator = node.OpPos, node.Op
	case *ast.AssignStmt:
		at, operator = node.TokPos, node.Tok
	case *ast.IncDecStmt:
		at, operator = node.TokPos, node.Tok
	}
	return at, operator.String(), wrongOperators[operator]
}

// wrongNumbers changes a whole number by 1, and any other by 1 %.
func wrongNumbers(literal *ast.BasicLit) []string {
	number, _ := strconv.ParseFloat(literal.Value, 64)
	switch literal.Kind {
	case token.INT:
		return []string{fmt.Sprint(number + 1)}
	case token.FLOAT:
		return []string{fmt.Sprint(number * 1.01)}
	}
	return nil
}

func TestEachMutantChangesOneThing(t *testing.T) {
	const source = "package p\nfunc f(x float64) bool {\n\tx += -2\n\treturn !(x < 0.5)\n}\n"
	want := []struct{ change, text string }{
		{change: "x += -2 becomes x -= -2", text: "x -= -2\n\treturn !(x < 0.5)"},
		{change: "-2 becomes +2", text: "x += +2\n\treturn !(x < 0.5)"},
		{change: "2 becomes 3", text: "x += -3\n\treturn !(x < 0.5)"},
		{change: "!(x < 0.5) becomes (x < 0.5)", text: "x += -2\n\treturn (x < 0.5)"},
		{change: "x < 0.5 becomes x <= 0.5", text: "x += -2\n\treturn !(x <= 0.5)"},
		{change: "x < 0.5 becomes x >= 0.5", text: "x += -2\n\treturn !(x >= 0.5)"},
		{change: "0.5 becomes 0.505", text: "x += -2\n\treturn !(x < 0.505)"},
	}
	mutants := mutantsOf(t, "reference/gap.go", []byte(source))
	if len(mutants) != len(want) {
		t.Fatalf("%d mutants, want %d", len(mutants), len(want))
	}
	for i, m := range mutants {
		if m.change != want[i].change || !strings.Contains(string(m.source), want[i].text) {
			t.Errorf("want %q; got %q:\n%s", want[i].change, m.change, m.source)
		}
	}
}

func TestEachEquivalentMutantExists(t *testing.T) {
	count := map[string]int{}
	for _, m := range allMutants(t) {
		count[m.name()]++
	}
	for name := range equivalentMutants {
		if count[name] != 1 {
			t.Errorf("%d mutants are named %q", count[name], name)
		}
	}
}
