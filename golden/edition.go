package golden

import (
	"fmt"
	"sync"
)

// Edition is the current edition of the suite. An edition only adds questions
// to the one before it.
const Edition = 2

// EditionOf gives the edition that first asked a question, be it a vector or a
// scenario's own. An id that no earlier edition has counts as the current edition's.
func EditionOf(id string) int {
	if edition, found := earlierEditions()[id]; found {
		return edition
	}
	return Edition
}

// earlierEditions reads the lists of the ids that each closed edition added.
// Nothing generates them, so no new question can slip into one.
var earlierEditions = sync.OnceValue(func() map[string]int {
	editionOf := map[string]int{}
	for edition := 1; edition < Edition; edition++ {
		file := scan(fmt.Sprintf("editions/edition-%d.json", edition)).skipTo("ids")
		for range file.items() {
			editionOf[file.text()] = edition
		}
	}
	return editionOf
})
