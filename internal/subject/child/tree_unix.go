//go:build unix

package child

import (
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
)

// startTree starts cmd in a process group of its own, and returns a function
// that kills it with all its descendants.
func startTree(cmd *exec.Cmd) (kill func(), err error) {
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	if err := cmd.Start(); err != nil {
		return nil, err
	}
	pid := cmd.Process.Pid
	release := tether(pid)
	return func() {
		defer release()
		for _, member := range family(pid) {
			// Either may be gone already.
			_ = syscall.Kill(-member, syscall.SIGKILL)
			if member != pid {
				_ = syscall.Kill(member, syscall.SIGKILL)
			}
		}
	}, nil
}

// family is pid and, on Linux, its descendants. Some, such as those under
// timeout(1), have left its process group.
func family(pid int) []int {
	members := []int{pid}
	lists, _ := filepath.Glob("/proc/" + strconv.Itoa(pid) + "/task/*/children")
	for _, list := range lists {
		children, _ := os.ReadFile(list)
		for field := range strings.FieldsSeq(string(children)) {
			child, _ := strconv.Atoi(field)
			if child > 1 {
				members = append(members, family(child)...)
			}
		}
	}
	return members
}
