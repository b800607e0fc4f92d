// Package lazy compiles a regular expression when it is first used. The readers of
// tables have over a hundred, which would delay the start of every command by 10 ms.
package lazy

import (
	"regexp"
	"sync"
)

// Regexp has the commonest methods of [regexp.Regexp]. Call it for the others.
type Regexp func() *regexp.Regexp

// Compile is for a pattern that is known to be valid.
func Compile(pattern string) Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}

func (r Regexp) MatchString(s string) bool { return r().MatchString(s) }

func (r Regexp) FindString(s string) string { return r().FindString(s) }

func (r Regexp) FindStringSubmatch(s string) []string { return r().FindStringSubmatch(s) }

func (r Regexp) ReplaceAllString(s, with string) string { return r().ReplaceAllString(s, with) }
