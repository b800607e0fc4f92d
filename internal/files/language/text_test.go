package language

import (
	"encoding/json"
	"fmt"
	"testing"
)

func TestATextHoldsBothLanguages(t *testing.T) {
	japanese, err := Find(Japanese)
	if err != nil {
		t.Fatal(err)
	}
	down, up := Term("downstream"), Term("upstream")
	for _, c := range []struct {
		text              Text
		english, japanese string
	}{
		{Layout("%s: %.1f %s", down, 1.25, "upstream"), "downstream: 1.2 upstream", "下り: 1.2 upstream"},
		{Term("clause"), "clause", "clause"},
		{Lookup("clause"), "clause", "項"},
		{Sprintf("99 % of it"), "99 % of it", "99 % of it"},
		{Count(1, "%d tone", "%d tones that have no entry"), "1 tone", "1 tones that have no entry"},
		{List([]Text{down, up, down}), "downstream, upstream and downstream", "下り、上り、下り"},
		{Sentences(down, Text{}, up), "downstream upstream", "下り上り"},
		{Verbatim("<{value}>").Replace("{value}", up), "<upstream>", "<上り>"},
		{OfError(fmt.Errorf("line 3: %w", Errorf("downstream"))), "line 3: downstream", "line 3: 下り"},
	} {
		if c.text.In(Language{}) != c.english || c.text.In(japanese) != c.japanese {
			t.Errorf("got %q and %q, want %q and %q", c.text, c.text.In(japanese), c.english, c.japanese)
		}
	}
}

func TestJSONIsEnglish(t *testing.T) {
	data, err := json.Marshal(struct {
		Said  Text
		Empty Text `json:",omitzero"`
	}{Said: Term("upstream")})
	if string(data) != `{"Said":"upstream"}` {
		t.Errorf("got %s, %v", data, err)
	}
}
