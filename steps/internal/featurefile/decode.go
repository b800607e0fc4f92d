package featurefile

import (
	"bytes"
	"encoding/binary"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/unicode/norm"
	"golang.org/x/text/width"
)

var lineEnds = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n", "\ufeff", "", "\x1a", "")

// decode turns a file's bytes into the text that Gherkin expects, line for line.
func decode(data []byte) string {
	decoded, _ := encodingOf(data).NewDecoder().Bytes(data) // these decoders replace what they cannot read
	lines := strings.Split(lineEnds.Replace(string(decoded)), "\n")
	for i, line := range lines {
		lines[i] = fold(line)
	}
	return strings.Join(lines, "\n")
}

func encodingOf(data []byte) encoding.Encoding {
	// UTF-16 with no byte-order mark shows in its line ends. One may be chance, in a damaged file.
	lineEndsIn := func(order binary.ByteOrder) (count int) {
		for unit := range slices.Chunk(data, 2) {
			if len(unit) == 2 && order.Uint16(unit) == '\n' {
				count++
			}
		}
		return count
	}
	switch {
	case bytes.HasPrefix(data, []byte("\xff\xfe\x00\x00")) || bytes.HasPrefix(data, []byte("\x00\x00\xfe\xff")):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case bytes.HasPrefix(data, []byte("\xff\xfe")) || lineEndsIn(binary.LittleEndian) > 1:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case bytes.HasPrefix(data, []byte("\xfe\xff")) || lineEndsIn(binary.BigEndian) > 1:
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	case utf8.Valid(data):
		return unicode.UTF8
	}
	// EUC-JP is tried first, as most of it is also valid Shift_JIS, and not the other way round.
	for _, candidate := range []encoding.Encoding{japanese.EUCJP, japanese.ShiftJIS} {
		decoded, _ := candidate.NewDecoder().Bytes(data)
		if !bytes.ContainsRune(decoded, utf8.RuneError) {
			return candidate
		}
	}
	return charmap.Windows1252
}

// lookAlikes are what word processors and input methods type for plain
// characters. Unicode's own compatibility forms would also turn 10³ into 103.
var lookAlikes = strings.NewReplacer(
	"\u00a0", " ", "\u2009", " ", "\u202f", " ", "\u200b", "",
	"−", "-", "–", "-", "‐", "-", "‑", "-", "’", "'",
	"㎞", "km", "㎐", "Hz", "㎑", "kHz", "㎒", "MHz", "㏈", "dB",
)

var (
	quoteMarks = strings.NewReplacer("“", `"`, "”", `"`, "＂", `"`, "｢", "「", "｣", "」")
	quotedName = regexp.MustCompile(`"[^"<＜|｜]*"|「[^」<＜|｜]*」`)
)

// fold gives full-width digits, letters, signs and spaces their plain forms.
// It leaves quoted names alone, since a file's name may have such characters.
func fold(line string) string {
	line = quoteMarks.Replace(line)
	var folded strings.Builder
	names := quotedName.FindAllString(line, -1)
	for i, between := range quotedName.Split(line, -1) {
		folded.WriteString(norm.NFC.String(width.Fold.String(lookAlikes.Replace(between))))
		if i < len(names) {
			folded.WriteString(names[i])
		}
	}
	return folded.String()
}
