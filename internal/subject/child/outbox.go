package child

import (
	"io"
	"sync"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/subject/wire"
)

// outbox writes questions in the background, so that sending never blocks, even if the program does not read.
type outbox struct {
	mutex   sync.Mutex
	encoder wire.Encoder
	pending []byte
	total   int // bytes ever sent
	filled  chan struct{}
}

func newOutbox(to io.Writer, stop <-chan struct{}) *outbox {
	o := &outbox{filled: make(chan struct{}, 1)}
	go o.deliver(to, stop)
	return o
}

func (o *outbox) send(q protocol.Question) {
	o.mutex.Lock()
	defer o.mutex.Unlock()
	before := len(o.pending)
	o.pending = o.encoder.Append(o.pending, q)
	o.total += len(o.pending) - before
	nudge(o.filled)
}

func (o *outbox) totalBytes() int {
	o.mutex.Lock()
	defer o.mutex.Unlock()
	return o.total
}

func (o *outbox) deliver(to io.Writer, stop <-chan struct{}) {
	var lines []byte
	for {
		select {
		case <-stop:
			return
		case <-o.filled:
		}
		o.mutex.Lock()
		lines, o.pending = o.pending, lines[:0]
		o.mutex.Unlock()
		_, _ = to.Write(lines) // if this fails, the missing answer tells why
	}
}

// nudge wakes whoever waits on a channel of capacity 1, now or next.
func nudge(channel chan<- struct{}) {
	select {
	case channel <- struct{}{}:
	default:
	}
}
