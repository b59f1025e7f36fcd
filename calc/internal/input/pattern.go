package input

import (
	"regexp"
	"sync"
)

// Pattern compiles a regular expression when it is first used. It is for those that a sound input seldom needs,
// since classes of letters are slow to compile and would delay every start.
func Pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}
