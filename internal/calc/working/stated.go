package working

import (
	"strconv"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/lazy"
	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/internal/files/vocabulary"
)

// statement is a label and its number above the table, as in "length (km) 3" and "NPSL = 50 dB".
var statement = lazy.Compile(`(?:(length|distance|線路長|距離)|([nf]psl)) ?(km|m|db)? ?=? ?(\d+(?:\.\d+)?) ?(km|m)?`)

// contradictions names the values above the table that are not those of the flags. They are never used for the
// check, since a cell may be left over from another case. But they tell the user of a flag that was forgotten.
func (f *File) contradictions(s subject) []language.Text {
	var said []language.Text
	for _, title := range table.TitlesIn(f.titles) {
		for _, parts := range statement().FindAllStringSubmatch(plainName(title), -1) {
			stated, _ := strconv.ParseFloat(parts[4], 64)
			flag, used, unit := "--npsl", s.study.NPSLDB, "dB"
			switch {
			case parts[1] != "":
				flag, used, unit = "--lengths", s.cell.LengthM, "m"
				stated *= vocabulary.Length.SizeOf(parts[3] + parts[5])
			case parts[2] == "fpsl":
				flag, used = "--fpsl", s.study.FPSLDB
			}
			if stated != 0 && !exactly(stated).overlaps(exactly(used).toSixDigits()) {
				said = append(said, language.Sprintf("The file says %q, and it was checked for %v %s. To change that, use %s.", text.Line(title, 60), used, unit, flag))
			}
		}
	}
	return said
}
