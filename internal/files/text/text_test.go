package text

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

func TestDecode(t *testing.T) {
	const clean = "周波数 (kHz),下り,上り\n4,-97.5,-97.5\n"
	for i, e := range []encoding.Encoding{
		unicode.UTF8, unicode.UTF8BOM, japanese.ShiftJIS, japanese.EUCJP, japanese.ISO2022JP,
		utf32.UTF32(utf32.BigEndian, utf32.UseBOM),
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

func TestBytesThatAreValidInSeveralEncodings(t *testing.T) {
	for e, texts := range map[encoding.Encoding][]string{
		charmap.Windows1252: {"µW/Hz", "×1000 bit/s", "20°C ±1", "V²/Hz", "Référence", "Größe", "“peak”s"},
		japanese.ShiftJIS:   {"μW/Hz", "×1000", "0～4", "表1", "線路長", "bit/秒", "ﾚﾍﾞﾙ", "ｼｭｳﾊｽｳ(kHz),ﾚﾍﾞﾙ"},
		japanese.EUCJP:      {"μW/Hz", "×1000", "速度", "下り", "距離"},
	} {
		for _, want := range texts {
			saved, err := e.NewEncoder().String(want)
			if got := Decode([]byte(saved)); got != want || err != nil {
				t.Errorf("%v: got %q and %v, want %q", e, got, err, want)
			}
		}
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
