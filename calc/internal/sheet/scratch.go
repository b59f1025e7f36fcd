package sheet

import (
	"math"

	"holznachweis/calc/internal/sheet/formula"
	"holznachweis/calc/trace"
)

// scratch is all that a sheet keeps if it evaluates without recording, as the probes of a search do.
type scratch struct {
	store      []value // of the values, to spare an allocation for each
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

// Trial runs a part of a calculation on a copy of the values, and gives the largest utilisation that counts.
func (s *Sheet) Trial(part func(*Sheet)) float64 {
	trial := NewScratch()
	for symbol, v := range s.values {
		trial.bind(symbol, v.number)
	}
	part(trial)
	return trial.scratch.largest
}

// NewScratch starts a sheet that prints nothing. Only Value, Failures, Scores, Missing and Undefined tell of it.
func NewScratch() *Sheet {
	s := New()
	s.scratch = &scratch{store: make([]value, 0, 128)}
	return s
}

// Wipe empties a scratch sheet for its next use.
func (s *Sheet) Wipe() {
	clear(s.values)
	*s.scratch = scratch{
		store: s.scratch.store[:0], ruleIDs: s.scratch.ruleIDs[:0], failures: s.scratch.failures[:0],
		warningIDs: s.scratch.warningIDs[:0], scores: s.scratch.scores[:0],
	}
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
	if c.judge(id, passed); !passed {
		c.score("rule "+id, 1)
	}
	return passed
}
