// Package text turns users' bytes into text, and keeps users' text harmless.
package text

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// MaxFileBytes is the size of the largest file that is read.
const MaxFileBytes = 32 << 20

// ReadFile reads a file of at most MaxFileBytes.
func ReadFile(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	data, err := io.ReadAll(io.LimitReader(file, MaxFileBytes+1))
	if len(data) > MaxFileBytes {
		return nil, fmt.Errorf("%s is larger than the limit of %d MiB", path, MaxFileBytes>>20)
	}
	return data, err
}

var lineEnds = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n", "\ufeff", "")

// Decode reads UTF-8, UTF-16, UTF-32 or Shift_JIS, and failing those
// Windows-1252. The result has plain line ends and no byte-order mark.
func Decode(data []byte) string {
	// These decoders replace what they cannot read, and never fail.
	decoded, _ := detect(data).NewDecoder().Bytes(data)
	return strings.TrimRight(lineEnds.Replace(string(decoded)), "\x1a") // DOS's end-of-file mark
}

func detect(data []byte) encoding.Encoding {
	var zeros [2]int
	for i, b := range data[:min(len(data), 4096)] {
		if b == 0 {
			zeros[i%2]++
		}
	}
	manyZeros := min(len(data), 4096) / 16
	switch {
	case bytes.HasPrefix(data, []byte("\xff\xfe\x00\x00")), bytes.HasPrefix(data, []byte("\x00\x00\xfe\xff")):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case bytes.HasPrefix(data, []byte("\xfe\xff")):
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	case bytes.HasPrefix(data, []byte("\xff\xfe")), zeros[1] > max(manyZeros, 2*zeros[0]):
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case zeros[0] > max(manyZeros, 2*zeros[1]):
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	case utf8.Valid(data), bytes.HasPrefix(data, []byte("\xef\xbb\xbf")):
		return unicode.UTF8
	}
	if decoded, _ := japanese.ShiftJIS.NewDecoder().Bytes(data); !bytes.ContainsRune(decoded, utf8.RuneError) {
		return japanese.ShiftJIS
	}
	return charmap.Windows1252
}

// StartsWithBrace tells a file of JSON from a table.
func StartsWithBrace(data []byte) bool {
	return strings.HasPrefix(strings.TrimSpace(Decode(data[:min(len(data), 256)])), "{")
}
