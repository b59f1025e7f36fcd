package sheet

import (
	"math"
	"sync"

	"holznachweis/calc/internal/sheet/formula"
	"holznachweis/calc/trace"
)

// scratch is all that a sheet keeps if it evaluates without recording, as the probes of a search do.
type scratch struct {
	round      int     // counts the wipes; a value of an earlier round is no longer bound
	base       *record // has the values that a trial starts with
	ruleIDs    []string
	failures   []string
	warningIDs []string
	scores     []Score
	largest    float64 // of the utilisations that count
}

// Score says how badly a load case fares in one respect: a utilisation, a broken rule or the weight of a warning.
type Score struct {
	Topic string
	Value float64
}

// Scores gives those of a scratch sheet. They are valid until it is wiped.
func (s *Sheet) Scores() []Score { return s.scratch.scores }

func (c *scratch) score(topic string, value float64) {
	c.scores = append(c.scores, Score{topic, value})
}

// trialSheets are used again, since a search runs thousands of trials.
var trialSheets = sync.Pool{New: func() any { return NewScratch() }}

// Trial runs a part of a calculation without changing the sheet, and gives the largest utilisation that counts.
func (s *Sheet) Trial(part func(*Sheet)) float64 {
	trial := trialSheets.Get().(*Sheet)
	trial.scratch.base = s.record
	part(trial)
	largest := trial.scratch.largest
	trial.Wipe()
	trialSheets.Put(trial)
	return largest
}

// NewScratch starts a sheet that prints nothing. Only Value, Failures, Scores, Missing and Undefined tell of it.
func NewScratch() *Sheet {
	s := New()
	s.scratch = &scratch{}
	return s
}

// Wipe empties a scratch sheet for its next use. It keeps the memory, since the next use binds much the same symbols.
func (s *Sheet) Wipe() {
	old := s.scratch
	*s.scratch = scratch{
		round: old.round + 1, ruleIDs: old.ruleIDs[:0], failures: old.failures[:0], warningIDs: old.warningIDs[:0], scores: old.scores[:0],
	}
	s.Missing, s.Undefined = nil, nil
	s.Advisory = 0
}

// overwrite binds a symbol on a scratch sheet, where no step refers to its earlier value.
func (s *Sheet) overwrite(name string, number float64) *value {
	v := s.values[name]
	if v == nil {
		v = &value{symbol: name}
		s.values[name] = v
	}
	v.number, v.round = number, s.scratch.round
	return v
}

// IsRecording reports whether the sheet will be printed, so that drawings for it are worth making.
func (s *Sheet) IsRecording() bool { return s.scratch == nil }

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
	if !passed {
		c.score("rule "+id, 1)
	}
	return passed
}
