package language

import "slices"

// terms are the values of the protocol and of flags that also stand in sentences.
var terms = []Format{"downstream", "upstream", "unrestricted", "adjacent-quad", "synchronous", "asynchronous"}

// Term is a direction, a placement or a timing. Any other name is the same in both languages.
func Term[Name ~string](name Name) Text {
	if slices.Contains(terms, Format(name)) {
		return Sprintf(Format(name))
	}
	return Verbatim(string(name))
}
