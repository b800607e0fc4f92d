package child

import (
	"syscall"

	"golang.org/x/sys/unix"
)

// tether has the kernel kill a process group if we die first, however we die.
//
// Each end of a pipe is told to send SIGKILL to the group when the other is closed. Nothing is
// ever written, and only we hold the pipe. Unlike Pdeathsig, this reaches a wrapper's children too.
func tether(group int) (release func()) {
	var ends [2]int
	if unix.Pipe2(ends[:], unix.O_CLOEXEC) != nil {
		return func() {} // the run is still sound without it
	}
	for _, end := range ends {
		_, _ = unix.FcntlInt(uintptr(end), unix.F_SETOWN, -group)
		_, _ = unix.FcntlInt(uintptr(end), unix.F_SETSIG, int(syscall.SIGKILL))
		_, _ = unix.FcntlInt(uintptr(end), unix.F_SETFL, unix.O_ASYNC)
	}
	return func() {
		for _, end := range ends {
			_ = unix.Close(end)
		}
	}
}
