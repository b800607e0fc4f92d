package golden_test

import (
	"bytes"
	"io/fs"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/santhosh-tekuri/jsonschema/v6"
	"github.com/sebdah/goldie/v2"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/internal/generate"
	"github.com/dslconform/dslconform/golden/protocol"
)

func TestStoredFilesAreCurrent(t *testing.T) {
	t.Parallel()
	files, err := generate.Files()
	if err != nil {
		t.Fatal(err)
	}
	stored := goldie.New(t, goldie.WithFixtureDir("."), goldie.WithNameSuffix(""),
		goldie.WithDiffFn(func(made, kept string) string {
			diff := cmp.Diff(strings.Split(kept, "\n"), strings.Split(made, "\n"))
			return diff[:min(len(diff), 2000)] + "\nFind out why before you run `make golden`."
		}))
	for path, contents := range files {
		stored.Assert(t, path, contents)
	}
	paths, _ := fs.Glob(golden.Files, "*/*")
	for _, path := range paths {
		if files[path] == nil && !strings.HasPrefix(path, "editions/") {
			t.Errorf("nothing makes %s", path)
		}
	}
}

func TestFilesMatchTheSchema(t *testing.T) {
	t.Parallel()
	schema, err := jsonschema.NewCompiler().Compile("schemas/vectors.schema.json")
	if err != nil {
		t.Fatal(err)
	}
	validate := func(contents []byte) error {
		document, err := jsonschema.UnmarshalJSON(bytes.NewReader(contents))
		if err != nil {
			t.Fatal(err)
		}
		return schema.Validate(document)
	}
	paths, _ := fs.Glob(golden.Files, "vectors/*")
	for _, path := range paths {
		contents, _ := golden.Files.ReadFile(path)
		if err := validate(contents); err != nil {
			t.Errorf("%s: %.500v", path, err)
		}
	}
	contents, _ := golden.Files.ReadFile("vectors/filter.json")
	if validate(bytes.Replace(contents, []byte(`"f_hz"`), []byte(`"f_khz"`), 1)) == nil {
		t.Error("the schema accepts a misnamed input")
	}
}

func TestVectorsAreWellFormed(t *testing.T) {
	// An id goes unquoted into a shell, a pattern and a spreadsheet cell.
	readable := regexp.MustCompile(`^[a-z_]+/[a-z0-9.-]+/[a-z0-9._-]+$`)
	ids, ops := map[string]bool{}, map[string]bool{}
	disturbers := map[string]any{}
	for _, v := range golden.Vectors() {
		if !readable.MatchString(v.ID) || ids[v.ID] {
			t.Errorf("the id %q is unreadable or taken", v.ID)
		}
		ids[v.ID], ops[v.Op] = true, true
		if v.Reason == "" || !v.Accepts(v.Out) {
			t.Errorf("%s has no reason, or refuses its own value", v.ID)
		}
		d := v.In.Loop().Disturber
		identity := [...]any{d.Ohm, d.Synchronous, d.Downstream.Name, d.Upstream.Name}
		if seen, found := disturbers[d.Name]; found && seen != identity {
			t.Errorf("%s: two different disturbers are named %s", v.ID, d.Name)
		}
		disturbers[d.Name] = identity
	}
	if len(ids) < 2000 || len(ops) != len(protocol.Operations()) {
		t.Errorf("%d vectors cover %d operations", len(ids), len(ops))
	}
}

func TestKnifeEdgesAreSharp(t *testing.T) {
	rates := map[string]float64{}
	for _, v := range golden.Vectors() {
		if !strings.Contains(v.ID, "/knife-edge-") {
			continue
		}
		rate, interval := v.Out.Number("rate_bps"), v.Accept["rate_bps"]
		if interval.High-interval.Low > 3e-5*rate {
			t.Errorf("%s leaves a tone undecided", v.ID)
		}
		pair := v.ID[:strings.LastIndex(v.ID, "_")]
		if !strings.HasSuffix(v.ID, ".0005bits") {
			rates[pair] = rate
		} else if !strings.HasSuffix(v.ID, "_9.0005bits") && rate-rates[pair] < 26*1482 {
			t.Errorf("%s: the edge moves the rate only from %v to %v", v.ID, rates[pair], rate)
		}
	}
	if len(rates) == 0 {
		t.Error("no knife edges")
	}
}
