package outline

import "strings"

// Section is one of the document's six sections.
type Section struct {
	Number  string
	Title   string
	Heading string // as the document prints it
}

var sections = []Section{
	{Number: "1", Title: "Calculating performance", Heading: "伝送性能計算手法"},
	{Number: "2", Title: "Calculating crosstalk noise", Heading: "漏話雑音計算方法"},
	{Number: "3", Title: "Compatibility with ISDN", Heading: "ISDN に対するスペクトル適合性の計算"},
	{Number: "4", Title: "Compatibility with ADSL", Heading: "ADSL に対するスペクトル適合性の計算"},
	{Number: "5", Title: "The line's transfer characteristic", Heading: "線路伝達特性"},
	{Number: "6", Title: "Power-sum crosstalk losses", Heading: "多重漏話減衰量"},
}

// Section is the section that holds the clause.
func (c Clause) Section() Section {
	for _, section := range sections {
		if strings.HasPrefix(c.Number, section.Number+".") {
			return section
		}
	}
	return Section{}
}

// Place is where a clause stands in the document.
type Place struct {
	// Under is the nearest heading above it, or its table's number, as the document prints it.
	Under string
	// HeadingIsOurs is whether the document lacks the clause's Japanese heading.
	HeadingIsOurs bool
}

const (
	equaliserHeading = "リニアイコライザ(ISDN)"
	isdnHeading      = "ISDN に対するスペクトル適合性の計算"
	annexAHeading    = "G.992.1/G.992.2 Annex A への影響"
	annexCHeading    = "G.992.1/G.992.2 Annex C への影響"
)

var places = map[string]Place{
	"1.1": {Under: equaliserHeading},
	"1.2": {Under: equaliserHeading, HeadingIsOurs: true},
	"1.3": {Under: "DMT"},
	"1.4": {Under: "DMT", HeadingIsOurs: true},
	"2.1": {Under: "近端漏話雑音"},
	"2.2": {Under: "遠端漏話雑音"},
	"2.3": {Under: "雑音の加算方法"},
	"2.4": {Under: "雑音の加算方法", HeadingIsOurs: true},
	"3.1": {Under: isdnHeading, HeadingIsOurs: true},
	"3.2": {Under: isdnHeading, HeadingIsOurs: true},
	"3.3": {Under: isdnHeading, HeadingIsOurs: true},
	"4.1": {Under: annexAHeading, HeadingIsOurs: true},
	"4.2": {Under: "表 1"},
	"4.3": {Under: annexAHeading, HeadingIsOurs: true},
	"4.4": {Under: annexAHeading, HeadingIsOurs: true},
	"4.5": {Under: annexCHeading, HeadingIsOurs: true},
	"4.6": {Under: annexCHeading, HeadingIsOurs: true},
	"4.7": {Under: annexCHeading, HeadingIsOurs: true},
	"5.1": {Under: "線路伝達特性"},
	"6.1": {Under: "前提条件"},
	"6.2": {Under: "表 2"},
	"6.3": {Under: "表 3"},
}

// Place is where the clause stands in the document.
func (c Clause) Place() Place { return places[c.Number] }
