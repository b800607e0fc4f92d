package vocabulary

import (
	"github.com/dslconform/dslconform/internal/files/lazy"
)

// These patterns find what reads as a unit or a scale, whether or not it can be converted.
var (
	unitAlone = lazy.Compile(`(?i)^[(\[]?(?:[kmg]?hz|k?m|k?ft|mi|miles?|%|` +
		`[kmg]? ?(?:bps|baud|bits?|(?:bits?|bytes?|b)/s(?:ec)?)|` +
		`(?:db[a-zµμ]*|m?np|[mµμunp]?[wv])(?: ?(?:/|per) ?[\w.,√ ]{1,12})?|` +
		`[kmµμunp]?(?:ohms?|Ω|mhos?|[hsf]) ?/ ?\d* ?(?:` + LengthUnits + `))[)\]]?$`)
	unitOfLevel = lazy.Compile(`(?i)(?:^|[^a-z])` +
		`(db[a-zµμ]{0,3}|m?np|nepers?|watts?|volts?|[mµμunp][wv]|linear)(?:$|[^a-z])|` +
		`(?:[(\[_]| in |^) ?([wv]|vrms|%|ohms?|Ω|rad|deg)(?:[/²^_]| ?[)\]])|(?:_| in |^)([wv%])$|` +
		`[(\[]([^()\[\]]{1,12}/ ?[√\d]* ?(?:[kmg]?hz|k?m|k?ft|mi|tone|bin))[)\]]|(真数|デシベル|ワット)`)
	unitOfRate = lazy.Compile(`(?-i:B/s)|(?i:bytes?|baud|bits? ?(?:/|per) ?(?:symbol|tone|frame))|バイト|メガ`)
	scale      = lazy.Compile(`(?i)(?:^|[^\d ]) ?(?:[×*]|\bx) ?(?:10|1e|0\.0*1|32|4)|\b10 ?(?:\^|[⁻³⁶])|\b1e[-+]?\d|` +
		`[(\[] ?(?:0\.0*1|10+|32) ?(?:[kmg]?hz|[kmg]?b(?:it|ps)|db)[^ ]*[)\]]|` +
		`thousands|units? of \d|単位[: ]*\d+ ?[kmg]?b|[(\[][千万百]`)

	// dualBitmap is spelt as dBm is.
	dualBitmap = lazy.Compile(`\bDBM\b`)
	shouted    = lazy.Compile(`LEVEL|POWER`)
)

// LooksLikeUnit reports whether text is a unit and nothing else.
func LooksLikeUnit(text string) bool { return unitAlone.MatchString(text) }

// IsScaled reports whether a header multiplies its unit, as "×1000" and "(0.1 dB)" do.
func IsScaled(header string) bool { return scale.MatchString(header) }

// HasOtherRate reports whether text has a unit of rate that is not bits per second, such as bytes.
func HasOtherRate(text string) bool { return unitOfRate.MatchString(text) }

// AnyUnitOfLevel finds what reads as the unit of a level or a loss. A figure such as "100 ohm" does not count.
func AnyUnitOfLevel(text string) string {
	if !shouted.MatchString(text) {
		text = dualBitmap.ReplaceAllString(text, "")
	}
	for _, match := range unitOfLevel().FindAllStringSubmatchIndex(text, -1) {
		for group := 2; group < len(match); group += 2 {
			if start := match[group]; start >= 0 && !FollowsNumber(text, start) {
				return text[start:match[group+1]]
			}
		}
	}
	return ""
}
