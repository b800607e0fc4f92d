package language

import (
	"errors"
	"fmt"
	"strings"
)

// Format is English that the catalogue must translate: a format as fmt takes it, with no space
// at its ends and no line break. Any constant of this type counts, so a function's parameter or
// a table's field can have it, and the callers write plain strings.
type Format string

// Text is a text in both languages. It can be compared with ==, and its zero value is empty.
type Text struct{ english, japanese string }

// Worded is a value that Sprintf puts in as its Text.
type Worded interface{ Text() Text }

// Sprintf fills in a format and its translation. A value that is a Text, a Worded or an error
// from Errorf goes into each in the same language. With no values, % is an ordinary character.
func Sprintf(format Format, values ...any) Text {
	return fill(Text{english: string(format), japanese: translate(string(format))}, values)
}

// Count writes a number with its noun, as in Count(n, "%d tone", "%d tones"). Japanese has no
// plural, so only the second needs a translation. More values may follow the number.
func Count(number int, one string, several Format, values ...any) Text {
	format := Sprintf(several)
	if number == 1 {
		format.english = one
	}
	return fill(format, append([]any{number}, values...))
}

// Layout puts values into a format that has no words, and so is the same in both languages, as "  %s: %s".
func Layout(format string, values ...any) Text { return fill(Verbatim(format), values) }

// Verbatim is the same in both languages: a figure, an id, or a user's own words.
func Verbatim(text string) Text { return Text{english: text, japanese: text} }

// Lookup is Language.Say as a Text. It is for what is not a constant: a clause's or a scenario's
// title, or a vector's reason. Never give it a user's words.
func Lookup(english string) Text {
	if translation := translate(keyOf(english)); translation != keyOf(english) {
		return Text{english: english, japanese: translation}
	}
	return Verbatim(english)
}

func translate(english string) string {
	catalogue, _ := japaneseCatalogue() // Find reports a damaged one
	if translation, found := catalogue[english]; found {
		return translation
	}
	return english
}

func fill(format Text, values []any) Text {
	if len(values) == 0 {
		return format
	}
	english, japanese := make([]any, len(values)), make([]any, len(values))
	for i, value := range values {
		english[i], japanese[i] = value, value
		if worded, isWorded := value.(Worded); isWorded {
			text := worded.Text()
			english[i], japanese[i] = text.english, text.japanese
		}
	}
	return Text{english: fmt.Sprintf(format.english, english...), japanese: fmt.Sprintf(format.japanese, japanese...)}
}

// In gives the text in a language.
func (t Text) In(lang Language) string {
	if lang.IsEnglish() {
		return t.english
	}
	return t.japanese
}

// String gives the English.
func (t Text) String() string { return t.english }

// Text makes a Text a Worded.
func (t Text) Text() Text { return t }

// IsZero reports whether the text is empty. JSON's omitzero asks it.
func (t Text) IsZero() bool { return t.english == "" }

// Map changes the text in each language, for example to indent it.
func (t Text) Map(change func(string) string) Text {
	return Text{english: change(t.english), japanese: change(t.japanese)}
}

// Replace puts a text in the place of each marker, such as "{value}".
func (t Text) Replace(marker string, with Text) Text {
	return Text{
		english:  strings.ReplaceAll(t.english, marker, with.english),
		japanese: strings.ReplaceAll(t.japanese, marker, with.japanese),
	}
}

// MarshalText gives the English.
func (t Text) MarshalText() ([]byte, error) { return []byte(t.english), nil }

// UnmarshalText reads what MarshalText wrote.
func (t *Text) UnmarshalText(english []byte) error {
	*t = Verbatim(string(english))
	return nil
}

type wordedError struct {
	text  Text
	cause error
}

func (e wordedError) Error() string { return e.text.english }
func (e wordedError) Text() Text    { return e.text }
func (e wordedError) Unwrap() error { return e.cause }

// Errorf is Sprintf for a message that travels as an error. It wraps nothing.
func Errorf(format Format, values ...any) error { return wordedError{text: Sprintf(format, values...)} }

// Wrap makes an error of some lines. errors.Is and errors.As see its cause, which may be nil.
func Wrap(cause error, lines ...Text) error { return wordedError{text: Lines(lines...), cause: cause} }

// OfError gives an error's message. It is in both languages if it came from Errorf, or is a Worded.
func OfError(err error) Text {
	message := Verbatim(err.Error())
	var worded Worded
	if errors.As(err, &worded) {
		return message.Replace(worded.Text().english, worded.Text())
	}
	return message
}
