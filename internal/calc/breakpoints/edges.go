package breakpoints

import (
	"strings"

	"github.com/dslconform/dslconform/internal/files/lazy"
	"github.com/dslconform/dslconform/internal/files/table"
)

// edges is a band as a cell writes it. An open end is empty.
type edges struct {
	lower, upper  string
	includesLower bool // it says so, as in 4 ≤ f
	excludesUpper bool
}

var relations = strings.NewReplacer("<=", "≤", "=<", "≤", "≦", "≤", "⩽", "≤", ">=", "≥", "≧", "≥", "⩾", "≥")

// bandForms have the groups lower and upper, and in and ex for the words that include the one or exclude the other.
var bandForms = func() []lazy.Regexp {
	const edge = `\d[\d.,]*(?: \d{3}\b)?(?:e\+?\d+)?(?: ?[kmg]?hz)?`
	fill := strings.NewReplacer("LOWER", `(?P<lower>`+edge+`)`, "UPPER", `(?P<upper>`+edge+`|∞|inf)`, " ", ` *`)
	var forms []lazy.Regexp
	for _, form := range []string{
		`LOWER (?:<|(?P<in>≤)) f (?:(?:(?P<ex><)|≤) UPPER)?`,
		`f? (?:(?P<ex><)|≤) UPPER`,
		`f? (?:>|(?P<in>≥)) LOWER`,
		`(?:from|>|(?P<in>≥))? LOWER (?:-|~|ー|to|\.\.\.?|…|から) (?:(?P<ex><)|≤)? UPPER (?:まで|以下|(?P<ex>未満))?`,
		`(?:dc (?:-|~|to)|~|below|up to) UPPER`,
		`LOWER (?:~|and above)`,
		`(?:above|over) LOWER`,
		`LOWER (?:(?P<in>以上)|を?超え?|を?超過)[,、~]? (?:UPPER (?:以下|(?P<ex>未満)))?`,
		`UPPER (?:以下|まで|(?P<ex>未満))`,
	} {
		forms = append(forms, lazy.Compile(`(?i)^`+fill.Replace(form)+`$`))
	}
	return forms
}()

func isBand(cell string) bool {
	_, found := edgesIn(cell)
	return found
}

func edgesIn(cell string) (e edges, found bool) {
	const longestBand = 80
	if len(cell) > longestBand || !strings.ContainsAny(cell, "0123456789") || table.IsNumber(cell) {
		return e, false
	}
	cell = relations.Replace(cell)
	for _, form := range bandForms {
		parts := form.FindStringSubmatch(cell)
		for group, part := range parts {
			switch name := form().SubexpNames()[group]; {
			case part == "":
			case name == "lower":
				e.lower = strings.TrimRight(part, ",")
			case name == "upper":
				e.upper = part
			case name == "in":
				e.includesLower = true
			case name == "ex":
				e.excludesUpper = true
			}
		}
		if parts != nil {
			return e, true
		}
	}
	return e, false
}

// edgesInColumns reads a band whose edges have a column each, with any relation in the cells between or the headers.
func (s *series) edgesInColumns(row table.Row) edges {
	between := ""
	for column := s.frequency + 1; column < min(s.upperEdge, len(row.Cells)); column++ {
		between += relations.Replace(row.Cells[column])
	}
	e := edges{
		lower:         row.Cell(s.frequency),
		upper:         row.Cell(s.upperEdge),
		includesLower: strings.HasPrefix(between, "≤") || strings.Contains(between+s.headings.At(s.frequency).Text(), "以上"),
		excludesUpper: strings.HasSuffix(between, "<") || strings.Contains(s.headings.At(s.upperEdge).Text(), "未満"),
	}
	if e.lower == "-" || strings.EqualFold(e.lower, "dc") {
		e.lower = "0"
	}
	return e
}
