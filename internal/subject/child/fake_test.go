package child

import (
	"bufio"
	"encoding/json"
	"fmt"
	"os"
	"strings"
	"sync"
	"testing"
	"time"
)

const fakeFlag = "-fake"

// TestMain makes the test binary a program with a habit, when it is run as: -fake HABIT IDS LOG
func TestMain(m *testing.M) {
	if len(os.Args) == 5 && os.Args[1] == fakeFlag {
		fake{habit: os.Args[2], trigger: os.Args[3]}.run(os.Args[4])
		return
	}
	_ = os.Setenv("GORACE", "atexit_sleep_ms=0") // or each of the many starts would take a second
	os.Exit(m.Run())
}

// fake answers every question, but shows its habit on the ids that start with trigger.
type fake struct{ habit, trigger string }

func answerLine(id string, gap int) string {
	return fmt.Sprintf(`{"id":%q,"out":{"gap_db":%d,"bits":0,"gain":0,"snr_db":0}}`+"\n", id, gap)
}

func crash(why string) {
	fmt.Fprintln(os.Stderr, why)
	os.Exit(3)
}

func (f fake) run(log string) {
	starts, _ := os.OpenFile(log, os.O_APPEND|os.O_CREATE|os.O_WRONLY, 0o600)
	_, _ = fmt.Fprintln(starts, os.Getpid())
	f.atStart()
	var threads sync.WaitGroup
	var last struct{ ID string }
	asked := 0
	for lines := bufio.NewScanner(os.Stdin); lines.Scan(); {
		_ = json.Unmarshal(lines.Bytes(), &last)
		asked++
		if f.habit == "tires" && asked > 70 {
			crash("out of memory")
		}
		id := last.ID
		if strings.HasPrefix(f.habit, "threads") {
			threads.Go(func() { f.answerInThread(id) })
		} else {
			f.answer(id)
		}
	}
	threads.Wait()
	f.atEnd(last.ID)
}

func (f fake) atStart() {
	switch f.habit {
	case "banner":
		fmt.Println("Welcome to process", os.Getpid())
	case "broken":
		crash("no such module")
	case "deaf":
		time.Sleep(time.Hour)
	}
}

func (f fake) answer(id string) {
	line := answerLine(id, 1)
	if !strings.HasPrefix(id, f.trigger) {
		fmt.Print(line)
		return
	}
	switch f.habit {
	case "crash", "threads-crash":
		crash("division by zero")
	case "answer-then-crash":
		fmt.Print(line)
		crash("double free")
	case "hang":
		time.Sleep(time.Hour)
	case "stray-before", "threads-stray":
		line = "debug " + id + "\n" + line
	case "stray-after":
		line += "debug " + id + "\n"
	case "twice":
		line += line
	case "second-thoughts":
		line += answerLine(id, 2)
	case "wrong-id":
		line = answerLine("x", 1)
	case "comma":
		line = strings.Replace(line, ":1,", ":1,5,", 1)
	case "indented":
		line = strings.ReplaceAll(line, "{", "{\n")
	case "no-flush":
		line = strings.TrimSpace(line)
	}
	fmt.Print(line)
}

// answerInThread lets the guilty question overtake those before it.
func (f fake) answerInThread(id string) {
	if !strings.HasPrefix(id, f.trigger) {
		time.Sleep(3 * time.Millisecond)
	}
	f.answer(id)
}

func (f fake) atEnd(lastID string) {
	switch f.habit {
	case "farewell":
		fmt.Println("Done.")
	case "repeats-at-end":
		fmt.Print(answerLine(lastID, 1))
	case "recants-at-end":
		fmt.Print(answerLine(f.trigger, 2))
	case "crash-at-end":
		crash("double free")
	case "lingers":
		time.Sleep(time.Hour)
	}
}
