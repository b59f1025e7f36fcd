package trace

import (
	"fmt"
	"strings"
)

// Tally counts verdicts. An informative one is neither passed nor failed.
type Tally struct {
	Passed, Failed, Informative int
	Warned                      int // of all of them
}

// Add counts a verdict.
func (t *Tally) Add(v Verdict) {
	if len(v.Warnings) > 0 {
		t.Warned++
	}
	switch {
	case v.Informative:
		t.Informative++
	case v.Passed:
		t.Passed++
	default:
		t.Failed++
	}
}

// String gives the counts that are not zero, in German.
func (t Tally) String() string {
	var parts []string
	add := func(count int, v Verdict) {
		if count > 0 {
			parts = append(parts, fmt.Sprintf("%d %s", count, v.Word()))
		}
	}
	add(t.Passed, Verdict{Passed: true})
	add(t.Failed, Verdict{})
	add(t.Informative, Verdict{Informative: true})
	if t.Warned > 0 {
		return fmt.Sprintf("%s; %d mit Warnung", strings.Join(parts, ", "), t.Warned)
	}
	return strings.Join(parts, ", ")
}
