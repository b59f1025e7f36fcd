// Package pattern keeps regular expressions from slowing the start of commands that do not use them.
package pattern

import (
	"regexp"
	"sync"
)

// Lazy compiles an expression when it is first asked for.
func Lazy(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}
