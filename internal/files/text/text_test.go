package text

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

func TestDecode(t *testing.T) {
	const clean = "周波数 (kHz),下り,上り\n4,-97.5,-97.5\n"
	for i, e := range []encoding.Encoding{
		unicode.UTF8, unicode.UTF8BOM, japanese.ShiftJIS, utf32.UTF32(utf32.BigEndian, utf32.UseBOM),
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
	} {
		for _, end := range []string{"\n", "\r\n", "\r"} {
			saved, err := e.NewEncoder().String(strings.ReplaceAll(clean, "\n", end))
			if got := Decode([]byte(saved)); got != clean || err != nil {
				t.Errorf("encoding %d with %q: got %q, %v", i, end, got, err)
			}
		}
	}
	if got := Decode([]byte("caf\xe9,1")); got != "café,1" {
		t.Errorf("got %q", got)
	}
}

func TestUsersTextStaysText(t *testing.T) {
	if got, want := Plain("\x1b[2J\a\r\u202e下り\n\tok\x00"), `\x1b[2J\a\r\u202e下り`+"\n\tok"+`\x00`; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	if got, want := Line("あ\nいうえ", 3), `あ\nい…`; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAFileOverTheLimitIsRefused(t *testing.T) {
	path := filepath.Join(t.TempDir(), "big")
	if os.WriteFile(path, nil, 0o600) != nil || os.Truncate(path, MaxFileBytes+1) != nil {
		t.Fatal("cannot make the file")
	}
	if _, err := ReadFile(path); err == nil || !strings.Contains(err.Error(), "limit of 32 MiB") {
		t.Error(err)
	}
}
