package steps

import (
	"encoding/json"
	"flag"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

var mutate = flag.Bool("mutate", false, "break each number of the reference in turn; takes minutes")

// clausesOf says which clauses each file of the reference implements.
var clausesOf = map[string]string{
	"filter.go": "1.2", "capacity.go": "1.3", "gap.go": "1.4", "crosstalk.go": "2.1 2.2", "noise.go": "2.3",
	"truncate.go": "4.3", "rate.go": "4.4 4.6 4.7", "parameters.go": "4.2", "placement.go": "6.2 6.3", "linegain.go": "5.1",
	"isdn.go": "1.1 2.4 3.2 3.3",
}

// unjudged holds the lines whose numbers no correct answer depends on.
var unjudged = regexp.MustCompile(`return 0, |minStepHz +=|defaultStepHz =|signalW == 0|widthHz/2|MaxStepHz +=|ratio < 1`)

// gremlins changes operators but no number, so this changes every number by 1
// or by 1 %, and wants a scenario of the right clause to fail.
func TestBreakingANumberFailsItsClause(t *testing.T) {
	if !*mutate {
		t.Skip("run by make mutate")
	}
	tried := 0
	for name, clauses := range clausesOf {
		path, _ := filepath.Abs("../reference/" + name)
		source, _ := os.ReadFile(path)
		positions := token.NewFileSet()
		file, err := parser.ParseFile(positions, path, source, 0)
		if err != nil {
			t.Fatal(err)
		}
		for node := range ast.Preorder(file) {
			literal, ok := node.(*ast.BasicLit)
			if !ok || literal.Kind == token.STRING {
				continue
			}
			at := positions.Position(literal.Pos())
			if unjudged.MatchString(strings.Split(string(source), "\n")[at.Line-1]) {
				continue
			}
			number, _ := strconv.ParseFloat(literal.Value, 64)
			wrong := fmt.Sprint(number * 1.01)
			if literal.Kind == token.INT {
				wrong = fmt.Sprint(number + 1)
			}
			tried++
			output := testWith(t, path, slices.Concat(source[:at.Offset], []byte(wrong), source[at.Offset+len(literal.Value):]))
			if !slices.ContainsFunc(strings.Fields(clauses), func(clause string) bool { return strings.Contains(output, "FAIL: TestReference/"+clause+"/") }) {
				t.Errorf("%s:%d: %s for %s fails no scenario of %s\n%.300s", name, at.Line, wrong, literal.Value, clauses, output)
			}
		}
	}
	t.Logf("%d numbers were changed", tried)
}

func testWith(t *testing.T, path string, source []byte) string {
	folder := t.TempDir()
	mutant, overlayPath := filepath.Join(folder, "mutant.go"), filepath.Join(folder, "overlay.json")
	overlay, _ := json.Marshal(map[string]any{"Replace": map[string]string{path: mutant}})
	if os.WriteFile(mutant, source, 0o600) != nil || os.WriteFile(overlayPath, overlay, 0o600) != nil {
		t.Fatal("cannot write the mutant")
	}
	output, _ := exec.Command("go", "test", "-vet=off", "-overlay", overlayPath, "-run", "^TestReference$", ".").CombinedOutput()
	return string(output)
}
