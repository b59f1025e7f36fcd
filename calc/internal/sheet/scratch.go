package sheet

import (
	"math"

	"holznachweis/calc/internal/sheet/formula"
	"holznachweis/calc/trace"
)

// scratch is all that a sheet keeps if it evaluates without recording, as the probes of a search do.
type scratch struct {
	store    []value // of the values, to spare an allocation for each
	ruleIDs  []string
	failures []string
}

// NewScratch starts a sheet that prints nothing. Only Value, Failures, Missing and Undefined tell of it.
func NewScratch() *Sheet {
	s := New()
	s.scratch = &scratch{store: make([]value, 0, 128)}
	return s
}

// Wipe empties a scratch sheet for its next use.
func (s *Sheet) Wipe() {
	clear(s.values)
	*s.scratch = scratch{store: s.scratch.store[:0], ruleIDs: s.scratch.ruleIDs[:0], failures: s.scratch.failures[:0]}
	s.Missing, s.Undefined, s.Advisory = nil, nil, 0
}

func (s *Sheet) isRecording() bool { return s.scratch == nil }

func (s *Sheet) evaluate(label string, expr *trace.Expr) float64 {
	number := formula.Eval(expr, s.Value)
	if math.IsNaN(number) || math.IsInf(number, 0) {
		s.Undefined = append(s.Undefined, label)
	}
	return number
}

func (c *scratch) judge(id string, passed bool) {
	if !passed {
		c.failures = append(c.failures, id)
	}
}

func (c *scratch) rule(id string, passed bool) bool {
	c.ruleIDs = append(c.ruleIDs, id)
	c.judge(id, passed)
	return passed
}
