package child

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"os/exec"
	"testing"
	"time"
)

// The test's binary is also the program, which starts a child at once, and that child.
func TestKillingAProgramKillsTheChildThatItStartedAtOnce(t *testing.T) {
	const variable = "DSLCONFORM_TREE_ROLE"
	self := func(role string, stdout *os.File) *exec.Cmd {
		cmd := exec.Command(os.Args[0], "-test.run=^"+t.Name()+"$")
		cmd.Env, cmd.Stdout = append(os.Environ(), variable+"="+role), stdout
		return cmd
	}
	switch os.Getenv(variable) {
	case "program":
		_ = self("child", os.Stdout).Run()
		return
	case "child":
		fmt.Println("started")
		time.Sleep(time.Minute)
		fmt.Println("survived")
		return
	}
	output, programsEnd, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	defer closeAll(output)
	program := self("program", programsEnd)
	kill, err := startTree(program)
	closeAll(programsEnd)
	if err != nil {
		t.Fatal(err)
	}
	lines := bufio.NewReader(output)
	first, _ := lines.ReadString('\n')
	kill()
	_ = program.Wait() // it was killed
	if rest, _ := io.ReadAll(lines); first != "started\n" || len(rest) > 0 {
		t.Errorf("the child printed %q, and then %q", first, rest)
	}
}
