package child

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"syscall"
	"unsafe"

	"golang.org/x/sys/windows"
)

// startTree starts cmd in a job object, and returns a function that kills it
// with all its descendants.
func startTree(cmd *exec.Cmd) (kill func(), err error) {
	job, err := newJob()
	if err != nil {
		return nil, fmt.Errorf("no job object could be made, which is needed to stop it with its children: %w", err)
	}
	// In a group of its own, the program does not take our Ctrl-C for a crash.
	// It starts suspended, or it could start children before it is in the job.
	cmd.SysProcAttr = &syscall.SysProcAttr{CreationFlags: windows.CREATE_NEW_PROCESS_GROUP | windows.CREATE_SUSPENDED}
	if err := cmd.Start(); err != nil {
		_ = windows.CloseHandle(job)
		return nil, err
	}
	kill = func() {
		_ = windows.TerminateJobObject(job, 1)
		_ = windows.CloseHandle(job)
		_ = cmd.Process.Kill() // in case it is not in the job
	}
	if err = putInJob(cmd.Process, job); err == nil {
		err = resume(cmd.Process)
	}
	if err != nil {
		kill()
		_ = cmd.Wait()
		return nil, err
	}
	return kill, nil
}

func putInJob(process *os.Process, job windows.Handle) error {
	var assignErr error
	err := process.WithHandle(func(handle uintptr) {
		assignErr = windows.AssignProcessToJobObject(job, windows.Handle(handle))
	})
	if err := cmp.Or(err, assignErr); err != nil {
		return fmt.Errorf("it could not be put in a job object, which is needed to stop it with its children: %w", err)
	}
	return nil
}

// resume lets a suspended process run. Package exec does not give the handle of its one thread, so that is looked up.
func resume(process *os.Process) error {
	threads, err := windows.CreateToolhelp32Snapshot(windows.TH32CS_SNAPTHREAD, 0)
	if err != nil {
		return fmt.Errorf("its thread could not be looked up: %w", err)
	}
	defer func() { _ = windows.CloseHandle(threads) }()
	var entry windows.ThreadEntry32
	entry.Size = uint32(unsafe.Sizeof(entry))
	resumed := false
	// A virus scanner may have added a thread. Resuming one that runs does no harm.
	for err = windows.Thread32First(threads, &entry); err == nil; err = windows.Thread32Next(threads, &entry) {
		if int(entry.OwnerProcessID) == process.Pid && resumeThread(entry.ThreadID) {
			resumed = true
		}
	}
	if !resumed {
		return errors.New("it was started suspended, and could not be resumed")
	}
	return nil
}

// resumeThread reports whether a thread was suspended, and has been resumed.
func resumeThread(id uint32) bool {
	thread, err := windows.OpenThread(windows.THREAD_SUSPEND_RESUME, false, id)
	if err != nil {
		return false
	}
	defer func() { _ = windows.CloseHandle(thread) }()
	suspensions, err := windows.ResumeThread(thread)
	return err == nil && suspensions > 0
}

// newJob makes a job whose processes end when its handle is closed, as it is if we are killed.
func newJob() (windows.Handle, error) {
	job, err := windows.CreateJobObject(nil, nil)
	if err != nil {
		return 0, err
	}
	var limits windows.JOBOBJECT_EXTENDED_LIMIT_INFORMATION
	limits.BasicLimitInformation.LimitFlags = windows.JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE
	var pinner runtime.Pinner // the call takes the address as a plain number
	pinner.Pin(&limits)
	defer pinner.Unpin()
	_, err = windows.SetInformationJobObject(job, windows.JobObjectExtendedLimitInformation,
		uintptr(unsafe.Pointer(&limits)), uint32(unsafe.Sizeof(limits)))
	if err != nil {
		_ = windows.CloseHandle(job)
		return 0, err
	}
	return job, nil
}
