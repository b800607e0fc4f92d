package vocabulary

import (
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
// see Modem.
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
	modem    = lazy.Compile(`(?i)(?:^|[^a-z])[ax]tu-([cr])(?:$|[^a-z])`)
	fromTo   = lazy.Compile(`(?i)[ax]tu-([cr]) ?(?:→|⇒|-+>|=>|to|から) ?[ax]tu-[cr]`)
	receives = lazy.Compile(`(?i)受信|受け|着信|入力|向け|宛|tu-[cr] ?へ|(?:\bto|→|->) ?(?:the )?[ax]tu-|` +
		word(`receiv[a-z]*|reception|rx|rcv|recv|input|incoming|inbound|download[a-z]*`))
	sends = lazy.Compile(`(?i)送受?信|送出|出力|tu-[cr] ?(?:から|発)|` +
		word(`transmit(?:s|ted|ter|ting)?|tx|xmt|sen[dt][a-z]*|output|outgoing|from (?:the )?[ax]tu`))
)

// Modem is how some text speaks of a modem, ATU-C or ATU-R. What ATU-C sends is downstream, and what it receives
// is upstream. A modem is taken as the sender unless the text says that it receives.
type Modem struct{ IsNamed, Sends, Receives bool }

// ModemIn reads some text. Its words for sending and receiving count even if it names no modem.
func ModemIn(text string) Modem {
	return Modem{
		IsNamed:  modem.MatchString(text),
		Sends:    sends.MatchString(text) || fromTo.MatchString(text),
		Receives: receives.MatchString(text) && !fromTo.MatchString(text),
	}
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
	switch role := ModemIn(text); {
	case role.Receives && role.Sends:
		return true, true
	case role.Receives:
		return upstream, downstream
	}
	return downstream, upstream
}
