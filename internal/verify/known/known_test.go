package known

import (
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestMatch(t *testing.T) {
	const id = "next/loss/51.5db"
	for pattern, want := range map[string]bool{
		id: true, "*": true, "next/*": true, "*/loss/*": true, "n*s*b": true, "next/loss/5?.5db**": true,
		"": false, "next": false, "next/": false, "*loss": false, id + "?": false, "next/loss/51x5db": false,
	} {
		if Match(pattern, id) != want {
			t.Errorf("%q should give %v", pattern, want)
		}
	}
}

func TestParse(t *testing.T) {
	got, err := Parse("k", []byte("\ufeff# why\r\n\r\n  next/*  # later\r\nｆｅｘｔ/*"))
	if diff := cmp.Diff([]Entry{{"next/*", "k, line 3"}, {"fext/*", "k, line 4"}}, got); diff != "" || err != nil {
		t.Error(diff, err)
	}
}
