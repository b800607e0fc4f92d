// Package hidepath keeps godog from running `go env` while it initialises, which takes 25 ms,
// runs whatever go is on the PATH, and may set that go downloading a toolchain.
//
// Go initialises the first package, in order of import path, whose imports are ready. This one
// imports only os and sorts before os/exec, so it comes before any package that can start a program.
package hidepath

import "os"

var path = os.Getenv("PATH")

func init() { set("") }

// Restore puts the PATH back. The main package calls it once all others are initialised.
func Restore() { set(path) }

func set(value string) {
	if path != "" { // one that is not set must stay so
		_ = os.Setenv("PATH", value) // fails only for an invalid name or value
	}
}
