package child

import (
	"os"

	"golang.org/x/sys/unix"
)

// widen lets a pipe hold a whole window of questions, so that the program does not wait for us to top it up.
func widen(pipe *os.File) {
	const bytes = 512 << 10
	if raw, err := pipe.SyscallConn(); err == nil {
		_ = raw.Control(func(fd uintptr) { _, _ = unix.FcntlInt(fd, unix.F_SETPIPE_SZ, bytes) }) // a narrow one works too
	}
}
