package text

import (
	"bytes"
	"encoding/binary"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

func encodingOf(data []byte) encoding.Encoding {
	hasMark := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	switch {
	case hasMark("\xff\xfe\x00\x00"), hasMark("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case hasMark("\xff\xfe"), hasMark("\xfe\xff"), isUTF16(data, binary.LittleEndian, binary.BigEndian):
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case isUTF16(data, binary.BigEndian, binary.LittleEndian):
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	case bytes.Contains(data, []byte("\x1b$B")) && isValidIn(japanese.ISO2022JP, data):
		return japanese.ISO2022JP
	case utf8.Valid(data), hasMark("\xef\xbb\xbf"):
		return unicode.UTF8
	case looksWestern(data):
		return charmap.Windows1252
	}
	// Much of EUC-JP is also valid Shift_JIS. Of Shift_JIS, only half-width kana are also valid EUC-JP.
	isShiftJIS := isValidIn(japanese.ShiftJIS, data)
	switch {
	case isValidIn(japanese.EUCJP, data) && (!isShiftJIS || !looksLikeHalfWidthKana(data)):
		return japanese.EUCJP
	case isShiftJIS:
		return japanese.ShiftJIS
	}
	return charmap.Windows1252
}

func isValidIn(e encoding.Encoding, data []byte) bool {
	decoded, _ := e.NewDecoder().Bytes(data)
	return !bytes.ContainsRune(decoded, utf8.RuneError)
}

// isUTF16 is for a file with no byte-order mark. Its digits, spaces and line ends have a zero byte on one side.
// One such character may be chance, in a damaged file.
func isUTF16(data []byte, order, otherOrder binary.ByteOrder) bool {
	const sampleBytes, bytesPerPlainCharacter = 4096, 32
	sample := data[:min(len(data), sampleBytes)]
	countIn := func(order binary.ByteOrder, first, last uint16) (count int) {
		for pair := range slices.Chunk(sample, 2) {
			if len(pair) == 2 && first <= order.Uint16(pair) && order.Uint16(pair) <= last {
				count++
			}
		}
		return count
	}
	// Line ends are surer: in the wrong order, a full-width space reads as 0.
	if ends, otherEnds := countIn(order, '\n', '\n'), countIn(otherOrder, '\n', '\n'); max(ends, otherEnds) > 1 {
		return ends > otherEnds
	}
	return countIn(order, ' ', '~') > max(1, len(sample)/bytesPerPlainCharacter, 2*countIn(otherOrder, ' ', '~'))
}

const (
	westernPunctuation = "‘’“”–—"
	westernSigns       = westernPunctuation + "€„…†•™£§©«®°±²³´µ¶·¹º»¼½¾"
)

// looksWestern reports whether Windows-1252 gives only usual characters, alone or in pairs. Such bytes are often
// valid Japanese too, where µW becomes ｵW and ×1000 becomes ﾗ1000. Japanese gives long runs and odd signs instead.
func looksWestern(data []byte) bool {
	const noBreakSpace, firstLetter, longestRun = '\u00a0', 'À', 2
	run, before := 0, ' '
	for _, b := range data {
		r := charmap.Windows1252.DecodeByte(b)
		if r < utf8.RuneSelf || r == noBreakSpace {
			run = 0
		} else if run++; run > longestRun || !strings.ContainsRune(westernSigns, r) && (r < firstLetter || r > 'ÿ') {
			return false
		}
		// In Shift_JIS these start common kanji, such as 表 and 長.
		startsAKanji := before == '•' && r != ' ' || strings.ContainsRune(westernPunctuation, before) && r > 'z' && run > 0
		if startsAKanji {
			return false
		}
		before = r
	}
	return true
}

// looksLikeHalfWidthKana reports whether Shift_JIS gives nothing else, where EUC-JP would give a rare kanji.
func looksLikeHalfWidthKana(data []byte) bool {
	const firstRareKanji, lastKana = 0xd0, 0xdf
	hasRareKanji := false
	for i := 0; i+1 < len(data); i++ {
		if data[i] < utf8.RuneSelf {
			continue
		}
		if data[i] > lastKana || data[i+1] > lastKana {
			return false
		}
		hasRareKanji = hasRareKanji || data[i] >= firstRareKanji
		i++
	}
	return hasRareKanji
}
