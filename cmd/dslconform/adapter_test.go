package main

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"math"
	"os"
	"regexp"
	"strings"
	"time"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
	"github.com/dslconform/dslconform/internal/subject/wire"
)

// fakeAdapter is the command `adapter HABIT [PATTERN]`. It is a correct program,
// but for its habit on the requests that match the pattern. A habit may be the
// name of a catalogued mistake.
func fakeAdapter() {
	habit, applies := os.Args[1], regexp.MustCompile(strings.Join(os.Args[2:], ""))
	var wrong protocol.Implementation
	if m := mistake.Find(habit); m != nil {
		wrong = mistake.Making(m.Forms()[0])
	}
	var held bytes.Buffer
	switch habit {
	case "stretched": // in no catalogue, but measured
		wrong = withLength(func(lengthM float64) float64 { return 1.03 * lengthM })
	case "drifting": // nothing fits it
		wrong = withLength(func(lengthM float64) float64 { return lengthM + 90*math.Sin(lengthM/700) })
	case "forgetful": // it remembers a gain by the attenuation alone
		remembered := map[any]protocol.Values{}
		wrong = protocol.Func(func(q protocol.Question) (out protocol.Values, err error) {
			key := q.In["attenuation_db_per_km"]
			if remembered[key] == nil {
				remembered[key], err = golden.Reference().Answer(q)
			}
			return remembered[key], err
		})
	case "deaf":
		time.Sleep(time.Hour)
	case "slow-start":
		time.Sleep(3 * time.Second)
	case "banner":
		fmt.Println("Welcome \x1b[2J<script>alert(1)</script>")
	}
	for requests := bufio.NewReader(os.Stdin); ; {
		request, err := requests.ReadString('\n')
		if err != nil {
			fmt.Print(&held)
			if habit == "crash-at-end" {
				misbehave("crash", "")
			}
			return
		}
		implementation := golden.Reference()
		misbehaves := applies.MatchString(request[:min(len(request), 200)])
		if wrong != nil && misbehaves {
			implementation = wrong
		}
		var reply strings.Builder
		_ = wire.Serve(implementation, strings.NewReader(request), &reply)
		switch {
		case habit == "no-flush":
			held.WriteString(reply.String())
		case misbehaves:
			fmt.Print(misbehave(habit, reply.String()))
		default:
			fmt.Print(reply.String())
		}
	}
}

func withLength(change func(lengthM float64) float64) protocol.Implementation {
	return protocol.Func(func(q protocol.Question) (protocol.Values, error) {
		q.In["length_m"] = change(q.In.Number("length_m"))
		return golden.Reference().Answer(q)
	})
}

func misbehave(habit, reply string) string {
	out := func(replacement string) string {
		return regexp.MustCompile(`"out":\{("\w+"):.*`).ReplaceAllString(reply, replacement)
	}
	switch habit {
	case "crash":
		fmt.Fprintln(os.Stderr, strings.Repeat("frame\n", 500)+"ZeroDivisionError \x1b[31m<b>\x00")
		os.Exit(3)
	case "exit":
		os.Exit(0)
	case "hang":
		_ = os.WriteFile("hanging", fmt.Append(nil, os.Getpid()), 0o600)
		time.Sleep(time.Hour)
	case "endless":
		for {
			_, _ = io.WriteString(os.Stdout, strings.Repeat("x", 1<<16))
		}
	case "overtaken":
		time.AfterFunc(100*time.Millisecond, func() { fmt.Print(reply) })
		return ""
	case "chatty":
		return reply + "done with that one\n"
	case "second-answer":
		return reply + out(`"out":{$1:1}}`)
	case "comma":
		return out(`"out":{$1:12,75}}`)
	case "wrong-id":
		return strings.Replace(reply, `"id":"`, `"id":"x`, 1)
	case "nan":
		return out(`"out":{$1:NaN}}`)
	case "null":
		return out(`"out":{$1:null}}`)
	case "no-field":
		return out(`"out":{}}`)
	case "error":
		return out(`"error":"cannot\nVerdict: conforms"}`)
	case "unsupported":
		return out(`"unsupported":true}`)
	case "untidy":
		fmt.Fprintln(os.Stderr, strings.Repeat("log ", 30_000))
		return "\ufeff\r\n \r\n" + strings.Replace(reply, "}\n", `,"note":1,"error":null}`+"\r\n", 1)
	}
	return reply
}
