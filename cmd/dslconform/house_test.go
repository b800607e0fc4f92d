package main

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

const root, module = "../..", "github.com/dslconform/dslconform/"

// sources parses the Go files that are not tests, by folder.
func sources(t *testing.T) map[string][]*ast.File {
	files := map[string][]*ast.File{}
	err := fs.WalkDir(os.DirFS(root), ".", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") || strings.HasPrefix(path, ".") {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), filepath.Join(root, path), nil, parser.SkipObjectResolution)
		folder := filepath.ToSlash(filepath.Dir(path))
		files[folder] = append(files[folder], file)
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return files
}

// mayImport says what each top folder, or each room of internal, may use of the others.
var mayImport = map[string]string{
	"features":          "",
	"reference":         "",
	"golden":            "reference",
	"fuzz":              "reference golden",
	"steps":             "reference golden features internal/files internal/diagnose internal/calc",
	"internal/files":    "reference",
	"internal/diagnose": "reference golden",
	"internal/subject":  "reference golden internal/files",
	"internal/calc":     "reference golden internal/files internal/diagnose",
	"internal/verify":   "reference golden features steps internal/files internal/diagnose",
	"internal/present":  "reference golden features steps fuzz internal/files internal/verify internal/calc",
	"cmd":               "reference golden steps fuzz internal/files internal/subject internal/verify internal/calc internal/present",
}

// sharedByAll may be used wherever a text for people is made.
const sharedByAll = "internal/files/language"

func roomOf(path string) string {
	parts := strings.Split(path, "/")
	if parts[0] == "internal" {
		return parts[0] + "/" + parts[1]
	}
	return parts[0]
}

func TestImportsRunOneWay(t *testing.T) {
	for folder, files := range sources(t) {
		room := roomOf(folder)
		allowed, isARoom := mayImport[room]
		if !isARoom {
			t.Errorf("%s is in no room", folder)
		}
		for _, file := range files {
			for _, spec := range file.Imports {
				path, isOurs := strings.CutPrefix(strings.Trim(spec.Path.Value, `"`), module)
				crossesAWall := isOurs && roomOf(path) != room && !slices.Contains(strings.Fields(allowed), roomOf(path))
				if path == sharedByAll && room != "reference" && room != "features" {
					continue
				}
				isALibrary := !isOurs && strings.Contains(roomOf(path), ".")
				if crossesAWall || isALibrary && (room == "reference" || room == "features") {
					t.Errorf("%s imports %s", folder, path)
				}
			}
		}
	}
}

func exportedNames(file *ast.File) (names []string) {
	for _, declaration := range file.Decls {
		if function, ok := declaration.(*ast.FuncDecl); ok {
			name := function.Name.Name
			if function.Recv != nil {
				name = strings.TrimPrefix(types.ExprString(function.Recv.List[0].Type), "*") + "." + name
			}
			if function.Name.IsExported() && ast.IsExported(name) {
				names = append(names, name+" "+types.ExprString(function.Type))
			}
			continue
		}
		for _, spec := range declaration.(*ast.GenDecl).Specs {
			switch spec := spec.(type) {
			case *ast.ValueSpec:
				for _, name := range spec.Names {
					names = append(names, name.Name)
				}
			case *ast.TypeSpec:
				names = append(names, typeNames(spec)...)
			}
		}
	}
	return slices.DeleteFunc(names, func(name string) bool { return !ast.IsExported(name) })
}

func typeNames(spec *ast.TypeSpec) []string {
	structure, ok := spec.Type.(*ast.StructType)
	if !ok {
		return []string{spec.Name.Name + " " + types.ExprString(spec.Type)}
	}
	names := []string{spec.Name.Name + " struct"}
	for _, field := range structure.Fields.List {
		if field.Names == nil {
			names = append(names, spec.Name.Name+" embeds "+types.ExprString(field.Type))
		}
		for _, name := range field.Names {
			if name.IsExported() {
				names = append(names, spec.Name.Name+"."+name.Name+" "+types.ExprString(field.Type))
			}
		}
	}
	return names
}

// Every exported name is a promise, so the list changes only by hand.
func TestExportedNamesAreTheOnesPromised(t *testing.T) {
	const path = "testdata/exported/*.list"
	lists, _ := filepath.Glob(path)
	var promised []string
	for _, list := range lists {
		data, err := os.ReadFile(list)
		if err != nil {
			t.Fatal(err)
		}
		promised = append(promised, strings.Split(strings.TrimSpace(string(data)), "\n")...)
	}
	var exported []string
	for folder, files := range sources(t) {
		for _, file := range files {
			for _, name := range exportedNames(file) {
				if !strings.Contains(folder, "internal") {
					exported = append(exported, folder+": "+name)
				}
			}
		}
	}
	for _, name := range promised {
		if !slices.Contains(exported, name) {
			t.Errorf("a released name is gone or changed: %s", name)
		}
	}
	for _, name := range exported {
		if !slices.Contains(promised, name) {
			t.Errorf("unexport this, or add it to %s: %s", path, name)
		}
	}
}

func TestTheManualsGoTestRunsInASeparateModule(t *testing.T) {
	t.Parallel()
	folder := t.TempDir()
	absoluteRoot, _ := filepath.Abs(root)
	ours, _ := os.ReadFile(root + "/go.mod")
	sums, _ := os.ReadFile(root + "/go.sum")
	_, requirements, _ := strings.Cut(string(ours), "\n")
	name := strings.TrimSuffix(module, "/")
	files := filesIn(blocksOf(t, root+"/docs/go.md"))
	variant := func(test string, changes ...string) string {
		changes = append(changes, "TestConformance", "Test"+test, "implementation", "of"+test)
		return strings.NewReplacer(changes...).Replace(files["conform_test.go"])
	}
	writeAll(t, folder, files)
	writeAll(t, folder, map[string]string{
		"go.mod":              fmt.Sprintf("module example.com/mine\n%s\nrequire %s v0.0.0\nreplace %[2]s => %q\n", requirements, name, absoluteRoot),
		"go.sum":              string(sums),
		"wrong_test.go":       variant("Wrong", "9.75", "9.55"),
		"lacking_test.go":     variant("Lacking", "Filter:", "// Filter:"),
		"skipping_test.go":    variant("Skipping", "Filter:", "// Filter:", "steps.Conform", "steps.Test"),
		"partial_test.go":     variant("Partial", "9.75", "9.35", "steps.Conform", "steps.Test"),
		"wrong_godog_test.go": strings.NewReplacer("TestWithGodog", "TestGodogWrong", "implementation", "ofWrong").Replace(files["godog_test.go"]),
	})
	cmd := exec.Command("go", "test", "-v", "-vet=off", ".")
	cmd.Dir = folder
	output, _ := cmd.CombinedOutput()
	for _, want := range []string{
		"--- PASS: TestConformance (", "--- PASS: TestConformance/1.4/Margin_widens_the_gap",
		"--- FAIL: TestWrong/1.4/Margin_widens_the_gap", "0.2 dB low",
		"Diagnosis: clause 1.4: your gap starts from 9.55 dB; it should start from 9.75 dB.",
		"--- PASS: TestWithGodog/Margin_widens_the_gap", "--- FAIL: TestGodogWrong/Margin_widens_the_gap",
		"--- FAIL: TestLacking (", "unsupported, wholly or in part: filter",
		"--- PASS: TestSkipping (", "--- SKIP: TestSkipping/1.2/",
		"--- FAIL: TestPartial (", "Diagnosis: clause 1.4: your gap starts from 9.35 dB",
	} {
		if !strings.Contains(string(output), want) {
			t.Fatalf("no %q in:\n%.2000s", want, output)
		}
	}
}
