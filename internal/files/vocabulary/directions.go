package vocabulary

import (
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/files/lazy"
	"github.com/dslconform/dslconform/reference"
)

// directionWords are the names of a direction that a sentence can hold too.
var directionWords = map[reference.Direction]string{
	reference.Downstream: `下り|ダウン(?:ストリーム)?|` + word(`down(?:[ -]?(?:stream|link))?|d/?s|dn`),
	reference.Upstream:   `上り|アップ(?:ストリーム)?|` + word(`up(?:[ -]?(?:stream|link))?|u/?s`),
}

func word(pattern string) string { return `(?:^|[^a-z])(?:` + pattern + `)(?:$|[^a-z])` }

var (
	downstreamWord = lazy.Compile(`(?i)` + directionWords[reference.Downstream])
	upstreamWord   = lazy.Compile(`(?i)` + directionWords[reference.Upstream])
	// everydayWord is a direction's name as a sentence uses it for something else.
	everydayWord = lazy.Compile(`(?i:\b(?:up|down) (?:to|by)\b|\b(?:made|set|rounded|look|step)[ -](?:up|down)\b)|` +
		`[a-z] us\b|[バピ]ックアップ|セットアップ|立ち?[上下]り`)
	onlyDownstream = lazy.Compile(`(?i)^(?:` + directionWords[reference.Downstream] + `|dl)$`)
	onlyUpstream   = lazy.Compile(`(?i)^(?:` + directionWords[reference.Upstream] + `|ul)$`)
	// spreadName is a direction's name that is not one word of Latin letters.
	spreadName = lazy.Compile(`(?i)[下上]り|(?:ダウン|アップ)ストリーム|\b[du]/s\b|(?:down|\bup)[ -](?:stream|link)`)
)

// DirectionNamed reads text that is a direction's name and nothing else. It is empty for any other text.
func DirectionNamed(text string) reference.Direction {
	switch {
	case onlyDownstream.MatchString(text):
		return reference.Downstream
	case onlyUpstream.MatchString(text):
		return reference.Upstream
	}
	return ""
}

// WithDirectionsAsWords writes 下り, "d/s" and the like as single English words, for a reader that goes word by word.
func WithDirectionsAsWords(text string) string {
	return spreadName().ReplaceAllStringFunc(text, func(name string) string {
		return " " + string(DirectionNamed(name)) + " "
	})
}

// Directions reports which directions some text names. Where it has no word for one, a modem's name counts:
// what ATU-C sends is downstream, and what it receives is upstream. Text that leaves this in doubt names both.
func Directions(text string) (downstream, upstream bool) {
	plain := everydayWord.ReplaceAllString(text, " ")
	downstream, upstream = downstreamWord.MatchString(plain), upstreamWord.MatchString(plain)
	if downstream || upstream {
		return downstream, upstream
	}
	return directionsOfModems(text)
}

var (
	// modem is ATU-C, at the exchange, or ATU-R, at the customer's end.
	modem    = lazy.Compile(`(?i)(?:^|[^a-z])[ax]tu[-_.]?([cr])(?:$|[^a-z])`)
	fromTo   = lazy.Compile(`(?i)[ax]tu-([cr]) ?(?:→|⇒|-+>|=>|to|から) ?[ax]tu-[cr]`)
	receives = lazy.Compile(`(?i)(?:^|[^送])受信|受け|着信|` + word(`receiv[a-z]*|reception|rx|rcv|recv`))
	// mayReceive is as in "the rate to ATU-R", and also as in "a mask that applies to ATU-R".
	mayReceive = lazy.Compile(`(?i)送受信|入力|向け|宛|tu-[cr] ?へ|(?:\b(?:in)?to(?:wards?)?|→|->) ?(?:the )?[ax]tu-|` +
		word(`input|incoming|inbound`))
	sends = lazy.Compile(`(?i)送信|送出|出力|tu-[cr] ?(?:から|発)|` +
		word(`transmit(?:s|ted|ter|ting)?|tx|xmt|sen[dt][a-z]*|output|outgoing|from (?:the )?[ax]tu`))
)

// NamesOnlyAModem reports whether the direction in some text comes from the name ATU-C or ATU-R, with nothing to say
// whether that modem sends or receives. Directions takes it as the sender, which other text may contradict.
func NamesOnlyAModem(text string) bool {
	plain := everydayWord.ReplaceAllString(text, " ")
	return modem.MatchString(text) && !downstreamWord.MatchString(plain) && !upstreamWord.MatchString(plain) &&
		!sends.MatchString(text) && !receives.MatchString(text) && !fromTo.MatchString(text)
}

// SpeaksOfReceiving reports whether text has a word for receiving, and none for sending.
func SpeaksOfReceiving(text string) bool {
	return receives.MatchString(text) && !sends.MatchString(text)
}

// atAModem is as in "the rate at ATU-R", which may be what it sends or what it receives.
var atAModem = lazy.Compile(`(?i)\b(?:at|on|in|by) (?:the )?[ax]tu-|tu-[cr] ?(?:側|端|で|に|side|end)`)

// IsAtAModem reports whether text gives a modem as a place. A spectrum there is sent, but a rate there may be received.
func IsAtAModem(text string) bool { return atAModem.MatchString(text) }

// AsMostLikelyMeant adds "receives" to a header that names only a modem, if any text around it speaks of receiving.
// It serves for an example that the user checks, and never for reading.
func AsMostLikelyMeant(header string, around []string) string {
	if NamesOnlyAModem(header) && slices.ContainsFunc(around, SpeaksOfReceiving) {
		return header + " receives"
	}
	return header
}

func directionsOfModems(text string) (downstream, upstream bool) {
	named := modem
	if fromTo.MatchString(text) {
		named = fromTo
	}
	// A match takes the character on each side, so two names need more than one between them.
	for _, parts := range named().FindAllStringSubmatch(strings.NewReplacer("/", " / ", ",", " , ").Replace(text), -1) {
		isAtTheExchange := strings.EqualFold(parts[1], "c")
		downstream, upstream = downstream || isAtTheExchange, upstream || !isAtTheExchange
	}
	if !downstream && !upstream {
		return false, false
	}
	switch {
	case fromTo.MatchString(text):
	case SpeaksOfReceiving(text):
		return upstream, downstream
	case receives.MatchString(text), mayReceive.MatchString(text):
		return true, true
	}
	return downstream, upstream
}
