package ratefile

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dslconform/dslconform/internal/files/lazy"
	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/internal/files/text"
)

var (
	// notAFigure is digits that belong to a name, or that number a note or a table.
	notAFigure = lazy.Compile(`(?i)g[. ]?961|992[._ -]?[12]|pe-0\.4|` +
		`^(?:\d{1,2}(?:\)|\. )|(?:note|table|[注表※*]) ?\d{1,2}(?:[:)]|\. |$))`)
	rateInWords = lazy.Compile(`(?i)\d ?(?:[kmg]? ?(?:bps|bits?|b/s)|キロ|メガ)`)
	// calcsOwnLine is what calc's printout says of its own results, in any release and either language. It asks for nothing.
	calcsOwnLine = lazy.Compile(`^(?:(?:Down|Up)stream: rates in kbit/s; ISDN is ok .+|` +
		`At \S+ km,? (?:it|.+stream) gets \S+ \S+,? and needs \S+ \S+\.|` +
		`[上下]り: 伝送速度 \(kbit/s\)、ISDN は .+|.+ km では、.+ となり、所要値 .+ を下回る。|` +
		`[*!] .+ [上下]り、\S+ km: .+|(?:判定|比較): \d+ 欄のうち、.+|` +
		`\* .+stream at \S+ km: \S+ \S+, and \S+ \S+ is required|` +
		`.+stream at \S+ km is \S+ kbit/s,? (?:above the|and whole) .+|The (?:shortest line with a difference|figures differ only at) .+|` +
		`.+ [上下]り、\S+ km の値.+|違いのある線路長は、.+|` +
		`! .+stream at \S+ km: ours .*, theirs .*|` +
		`(?:Criteria|Comparison): \d+ \w+ \([*!]\) in \d+ cells?(?:; left out, .*)?\.)$`)
)

// noteSentences names the unused text that may be a requirement in words: any with a number in a row of its own,
// from the first figure on, and elsewhere any with a rate.
func (r *reader) noteSentences(sheet *table.Sheet) {
	const longestShown = 80
	var found []string
	isAmongRows := false
	for _, row := range sheet.Rows {
		isData := hasUsedNumber(sheet, row)
		isAmongRows = isAmongRows || isData
		sentence, column := unusedText(sheet, row)
		figures := notAFigure.ReplaceAllString(sentence, " ")
		hasNumber := strings.ContainsAny(figures, "0123456789")
		mayAskForSomething := hasNumber && (isAmongRows && !isData || rateInWords.MatchString(figures))
		if mayAskForSomething && !calcsOwnLine.MatchString(sentence) {
			found = append(found, fmt.Sprintf("%s (%q)", sheet.CellName(row, column), text.Line(sentence, longestShown)))
		}
	}
	if found != nil {
		r.note(sheet, "sentences", "not used, since they stand in text: the numbers in %s", table.ListOf(found))
	}
}

func hasUsedNumber(sheet *table.Sheet, row table.Row) bool {
	for column, cell := range row.Cells {
		if sheet.IsUsed(row, column) && table.HoldsNumber(cell) {
			return true
		}
	}
	return false
}

// unusedText joins a row's cells, since CSV cuts a sentence at its commas. It also gives the column of the first.
// A number alone in its cell is left to the sheet's own account.
func unusedText(sheet *table.Sheet, row table.Row) (string, int) {
	var texts []string
	first := 0
	for column, cell := range slices.Backward(row.Cells) {
		isCopy := row.FromLeft(column) || row.FromAbove(column)
		if cell == "" || isCopy || sheet.IsUsed(row, column) || sheet.IsLeftOver(row, column) {
			continue
		}
		texts = append(texts, cell)
		first = column
	}
	slices.Reverse(texts)
	return strings.Join(texts, ", "), first
}
