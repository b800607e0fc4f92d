package language

import "strings"

// Join puts the same separator between the texts in both languages, such as a line break.
func Join(texts []Text, separator string) Text { return join(texts, Verbatim(separator)) }

// Lines puts each text on a line of its own.
func Lines(texts ...Text) Text { return Join(texts, "\n") }

// Sentences makes a paragraph. Japanese has no space after a sentence.
func Sentences(texts ...Text) Text { return join(texts, Text{english: " "}) }

// Commas gives "a, b, c".
func Commas(texts []Text) Text { return join(texts, Text{english: ", ", japanese: "、"}) }

// List gives "a, b and c".
func List(texts []Text) Text {
	last := len(texts) - 1
	if last < 1 {
		return Commas(texts)
	}
	return join([]Text{Commas(texts[:last]), texts[last]}, Text{english: " and ", japanese: "、"})
}

// Names makes each name a Text that is the same in both languages.
func Names[Name ~string](names []Name) []Text {
	texts := make([]Text, len(names))
	for i, name := range names {
		texts[i] = Verbatim(string(name))
	}
	return texts
}

// join leaves out the texts that are empty.
func join(texts []Text, separator Text) Text {
	var english, japanese []string
	for _, text := range texts {
		if !text.IsZero() {
			english, japanese = append(english, text.english), append(japanese, text.japanese)
		}
	}
	return Text{english: strings.Join(english, separator.english), japanese: strings.Join(japanese, separator.japanese)}
}
