package child

import (
	"bytes"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/dslconform/dslconform/internal/files/text"
)

const (
	tailBytes = 2000
	tailLines = 20
)

// tail keeps the end of what is written to it, however much that is.
type tail struct {
	mutex sync.Mutex
	end   []byte
	cut   bool
}

func (t *tail) Write(data []byte) (int, error) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	t.end = append(t.end, data...)
	if len(t.end) > tailBytes {
		t.end = slices.Delete(t.end, 0, len(t.end)-tailBytes)
		t.cut = true
	}
	return len(data), nil
}

func (t *tail) String() string {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	end := bytes.TrimSpace(t.end)
	if t.cut { // start at a whole line, or at least at a whole character
		end = end[bytes.IndexByte(end, '\n')+1:]
		for len(end) > 0 && !utf8.RuneStart(end[0]) {
			end = end[1:]
		}
	}
	lines := strings.Split(text.Decode(end), "\n")
	return strings.Join(lines[max(len(lines)-tailLines, 0):], "\n")
}
