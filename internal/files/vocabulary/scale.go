package vocabulary

import "github.com/dslconform/dslconform/internal/files/lazy"

const (
	scaledUnit = `(?:[kmg]?hz|[kmg]?b(?:it|ps|/s)|db|[mµμunp]?w/|ビット)`
	// scaleInWords is sure wherever it stands.
	scaleInWords = `\b(?:tens|hundreds|thousands|millions|tenths|hundredths|1,?000s) of ` + scaledUnit + `|` +
		`\bin (?:hundreds|thousands|millions|tenths|hundredths|1,?000'?s)|\b(?:hundred|thousand|million) ` + scaledUnit + `|` +
		`units? of \d[\d.,^]* ?(?:$|\)|` + scaledUnit + `)|` +
		`単位[:は ]*(?:[\d.,]+ ?(?:$|\)|` + scaledUnit + `)|[千万百])|[千万百] ?(?:単位|` + scaledUnit + `)`
	powerOfTen = `(?:1[, ]?0{1,3}(?:[, ]?000)?|0\.0*1|1e[-+]?\d+|10 ?(?:\^|\*\*) ?-?\d+|10⁻?[²³⁶⁹]|32)`
)

var (
	scaleInHeader = lazy.Compile(`(?i)(?:^|[^\d ]) ?(?:\* ?(?:10|1e|0\.0*1|32|4)|(?:[×÷]|\bx) ?\d)|` +
		`\b10 ?(?:\^|[⁻³⁶])|\b1e[-+]?\d|[(\[ ]1,?0+ ?[×x](?:$|[^\d])|[(\[]'?000s?[)\]]|(?:s|hz|m|\)) ?/ ?10+(?:$|[)\]])|` +
		`[(\[] ?(?:0\.0*1|10+|32) ?(?:[kmg]?hz|[kmg]?b(?:it|ps)|db)[^ ]*[)\]]|` +
		`thousands|units? of \d|[(\[][千万百]|` + scaleInWords)
	scaleInProse = lazy.Compile(`(?i)(?:(?:^|[^\d ]) ?(?:[×÷]|\bx)|(?:multipl[a-z]+|divided?|scaled?)(?: [a-z]+){0,3} by|` +
		`(?:scale|scaling|factor|multiplier|倍率|係数)[ :=]*) ?` + powerOfTen + ` ?(?:$|[)\],;。]|\.(?:$| )|to\b|for\b|` + scaledUnit + `)|` +
		`[値数字][^。]{0,8}(?:` + powerOfTen + `|[千万百]) ?(?:倍|分の1|で割)|` + scaleInWords)
	// rounding gives the step of the figures, as in "rounded down to units of 32 kbit/s", and no scale.
	rounding = lazy.Compile(`(?i)\bround|truncat|floor|steps?\b|切り?捨|丸め|刻み`)
	// product is a size, as in "0.4 mm × 100", and no scale.
	product = lazy.Compile(`(?i)\d ?(?:[mk]?m|awg|pairs?|対) ?[×x] ?\d+`)
)

// IsScaled reports whether a header multiplies its unit, as "×1000" and "(0.1 dB)" do.
func IsScaled(header string) bool {
	return scaleInHeader.MatchString(product.ReplaceAllString(header, " "))
}

// ScalesTable is IsScaled for a title or a footnote, where "BER 1e-7" is no scale, and "values × 1000" is one.
func ScalesTable(text string) bool {
	return scaleInProse.MatchString(product.ReplaceAllString(text, " ")) && !rounding.MatchString(text)
}
