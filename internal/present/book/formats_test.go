package book

import (
	"go/ast"
	"go/constant"
	"go/types"
	"io/fs"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/tools/go/packages"
)

const languagePackage = "github.com/dslconform/dslconform/internal/files/language"

// formatsInTheSource finds each constant of type language.Format, with the place where it stands.
func formatsInTheSource(t *testing.T) map[string]string {
	config := &packages.Config{Dir: "../../..", Mode: packages.NeedName | packages.NeedSyntax | packages.NeedTypes | packages.NeedTypesInfo}
	loaded, err := packages.Load(config, "./...")
	if err != nil || packages.PrintErrors(loaded) > 0 {
		t.Fatalf("the source does not load: %v", err)
	}
	places := map[string]string{}
	for _, p := range loaded {
		for _, file := range p.Syntax {
			ast.Inspect(file, func(node ast.Node) bool {
				expression, _ := node.(ast.Expr)
				if call, isCall := node.(*ast.CallExpr); isCall && !takesAllItsValues(p.TypesInfo, call) {
					t.Errorf("%s: the format has more or fewer verbs than values", p.Fset.Position(node.Pos()))
				}
				format, isFormat := formatOf(p.TypesInfo, expression)
				if isFormat && format != "" {
					places[format] = p.Fset.Position(node.Pos()).String()
				}
				return !isFormat // the parts of "a" + "b" are no formats
			})
		}
	}
	return places
}

func formatOf(info *types.Info, expression ast.Expr) (string, bool) {
	typed := info.Types[expression]
	if typed.Value == nil || typed.Type.String() != languagePackage+".Format" {
		return "", false
	}
	return constant.StringVal(typed.Value), true
}

var verb = regexp.MustCompile(`%[-+#0-9.]*[a-zA-Z]|\.\*`)

// takesAllItsValues checks a call such as Sprintf's, since go vet checks only formats of type string.
func takesAllItsValues(info *types.Info, call *ast.CallExpr) bool {
	signature, isFunction := info.TypeOf(call.Fun).(*types.Signature)
	if !isFunction || !signature.Variadic() || call.Ellipsis.IsValid() || signature.Params().Len() != 2 {
		return true
	}
	format, isFormat := formatOf(info, call.Args[0])
	if !isFormat || strings.Contains(format, "[") || signature.Params().At(1).Type().String() != "[]any" {
		return true
	}
	return len(verb.FindAllString(strings.ReplaceAll(format, "%%", ""), -1)) == len(call.Args)-1
}

var saidInATemplate = regexp.MustCompile(`\bsayf? ("(?:[^"\\]|\\.)*"|` + "`[^`]*`)")

// formatsInTheTemplates finds what follows say and sayf, whether or not a page reaches it.
func formatsInTheTemplates(t *testing.T) map[string]string {
	places := map[string]string{}
	paths, _ := fs.Glob(templates, "templates/*.html")
	for _, path := range paths {
		source, err := fs.ReadFile(templates, path)
		if err != nil {
			t.Fatal(err)
		}
		for _, match := range saidInATemplate.FindAllSubmatch(source, -1) {
			format, _ := strconv.Unquote(string(match[1]))
			places[strings.Join(strings.Fields(format), " ")] = path
		}
	}
	return places
}
