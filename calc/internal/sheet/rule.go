package sheet

import (
	"math"
	"slices"

	"holznachweis/calc/internal/sheet/formula"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/trace"
)

// noise is the relative error of floating point that must not decide a verdict:
// 120 ≤ 0.15 · 800 holds, whatever the last bit says.
const noise = 1e-12

type rule struct {
	trace.Rule
	actual   *value // nil for a rule in words
	relation string
	limit    *step
}

// Limit records a rule such as "a_2 >= 2.5 * d" and reports whether it holds.
func (s *Sheet) Limit(id, title, text string, u unit.Unit, clause norm.Clause) bool {
	statement := formula.Must(text)
	if !s.IsRecording() {
		return s.scratch.rule(id, holds(s.Value(statement.Symbol), statement.Relation, s.evaluate(title, statement.Expr)))
	}
	r := &rule{
		Rule:     trace.Rule{ID: id, Title: title, Clause: clause.String()},
		actual:   s.use(s.Name(statement.Symbol)),
		relation: statement.Relation,
		limit:    s.compute(title, statement.Expr, u, clause),
	}
	r.Passed = holds(r.actual.number, r.relation, r.limit.result.number)
	s.rules = append(s.rules, r)
	return r.Passed
}

// Require records a rule that is stated in words.
func (s *Sheet) Require(r trace.Rule, clause norm.Clause) {
	if !s.IsRecording() {
		s.scratch.rule(r.ID, r.Passed)
		return
	}
	s.Cite(clause.Source)
	r.Clause = clause.String()
	s.rules = append(s.rules, &rule{Rule: r})
}

// HasRule reports whether a rule with this id is recorded.
func (s *Sheet) HasRule(id string) bool {
	if !s.IsRecording() {
		return slices.Contains(s.scratch.ruleIDs, id)
	}
	return slices.ContainsFunc(s.rules, func(r *rule) bool { return r.ID == id })
}

// Remedy adds to the last rule what would satisfy it.
func (s *Sheet) Remedy(text string) {
	if s.IsRecording() {
		s.rules[len(s.rules)-1].Required = "; " + text
	}
}

// Exceeds reports whether a value lies above a limit by more than the noise of floating point.
func Exceeds(value, limit float64) bool { return value > limit+noise*math.Abs(limit) }

func holds(actual float64, relation string, limit float64) bool {
	slack := noise * math.Abs(limit)
	switch relation {
	case "<=":
		return actual <= limit+slack
	case ">=":
		return actual >= limit-slack
	}
	return actual > limit+slack
}

// settle adds digits until the printed numbers lead to the rule's verdict.
func (r *rule) settle() {
	if r.actual == nil {
		return
	}
	for holds(r.actual.printed(), r.relation, r.limit.result.printed()) != r.Passed && refine(r.actual, r.limit.result) {
		continue
	}
	r.limit.settle()
}

var relationSigns = map[string]string{"<=": "≤", ">=": "≥", ">": ">"}

func (r *rule) print() trace.Rule {
	printed := r.Rule
	if r.actual == nil {
		return printed
	}
	quantity := func(v *value) string { return r.limit.unit.After(trace.German(v.text())) }
	printed.Actual = "⟨" + r.actual.symbol + "⟩ = " + quantity(r.actual)
	required := relationSigns[r.relation] + "\u00a0"
	if len(r.limit.operands) > 0 {
		required += formula.Inline(r.limit.expr) + " =\u00a0"
	}
	printed.Required = required + quantity(r.limit.result) + r.Required
	return printed
}

// Rules gives the rules with their printed numbers.
func (s *Sheet) Rules() []trace.Rule {
	s.settle()
	rules := make([]trace.Rule, len(s.rules))
	for i, r := range s.rules {
		rules[i] = r.print()
	}
	return rules
}

// Failures lists the ids of what a proposal must not fail. It prints nothing, so it is quick.
func (s *Sheet) Failures() []string {
	var ids []string
	if !s.IsRecording() {
		ids = slices.Clone(s.scratch.failures)
	}
	for _, l := range s.lines {
		if l.step != nil && l.step.check != nil && l.step.check.Counts && !l.step.check.Passed {
			ids = append(ids, l.step.check.ID)
		}
	}
	for _, r := range s.rules {
		if !r.Passed {
			ids = append(ids, r.ID)
		}
	}
	if s.Advisory > 1 {
		ids = append(ids, "advisory")
	}
	return ids
}
