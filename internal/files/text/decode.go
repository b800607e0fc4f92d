// Package text turns users' bytes into text, and keeps users' text harmless.
package text

import (
	"fmt"
	"io"
	"os"
	"strings"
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

var lineEnds = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n", "\ufeff", "", "\x1a", "")

// Decode reads UTF-8, UTF-16, UTF-32, Shift_JIS, EUC-JP, ISO-2022-JP or Windows-1252.
// The result has plain line ends, and neither a byte-order mark nor DOS's end-of-file mark.
func Decode(data []byte) string {
	// These decoders replace what they cannot read, and never fail.
	decoded, _ := encodingOf(data).NewDecoder().Bytes(data)
	return lineEnds.Replace(string(decoded))
}

// StartsWithBrace tells a file of JSON from a table.
func StartsWithBrace(data []byte) bool {
	return strings.HasPrefix(strings.TrimSpace(Decode(data[:min(len(data), 256)])), "{")
}
