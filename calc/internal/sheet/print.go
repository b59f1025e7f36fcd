package sheet

import (
	"maps"
	"slices"
	"strings"

	"holznachweis/calc/internal/sheet/formula"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/trace"
)

// Checks gives the verifications in the order in which they were made.
func (s *Sheet) Checks() []trace.Check {
	var checks []trace.Check
	for _, l := range s.lines {
		if l.step != nil && l.step.check != nil {
			checks = append(checks, l.step.printCheck())
		}
	}
	return checks
}

// Results gives every named result of the steps, unrounded.
func (s *Sheet) Results() map[string]float64 {
	results := map[string]float64{}
	for _, l := range s.lines {
		if l.step == nil || l.step.check != nil {
			continue
		}
		result := l.step.result
		if _, isThere := results[result.symbol]; isThere && s.several.isSet {
			continue
		}
		results[result.symbol] = result.number
		if l.step.unit == unit.Metre {
			results[result.symbol] *= 1000 // results have the units of bare inputs
		}
	}
	maps.Copy(results, s.several.kept)
	for _, names := range s.synonyms {
		results[names[0]] = results[names[1]]
	}
	return results
}

// Blocks gives the whole calculation as it is printed.
func (s *Sheet) Blocks() []trace.Block {
	s.settle()
	blocks := make([]trace.Block, len(s.lines))
	for i, l := range s.lines {
		blocks[i] = l.prose
		if l.step != nil {
			blocks[i] = l.step.print()
		}
	}
	if s.several.isSet {
		setTightly(blocks)
	}
	return blocks
}

// Excerpt gives the steps that lead to one check, without those that the printed sheet has with the same result.
func (s *Sheet) Excerpt(checkID string, printed *Sheet) []trace.Block {
	s.settle()
	var blocks []trace.Block
	var needed []*value
	for _, l := range slices.Backward(s.lines) {
		st := l.step
		if st == nil {
			continue
		}
		twin := printed.values[st.result.symbol]
		isNew := twin == nil || twin.number != st.result.number
		if st.check != nil && st.check.ID == checkID || isNew && slices.Contains(needed, st.result) {
			needed = append(needed, st.operands...)
			blocks = append(blocks, st.print())
		}
	}
	slices.Reverse(blocks)
	return blocks
}

// Law prints a formula by itself, without numbers.
func Law(label, text string, clause norm.Clause) trace.Step {
	statement := formula.Must(text)
	return trace.Step{Label: label, Symbol: statement.Symbol, Formula: statement.Expr, Clause: clause.String()}
}

func (st *step) printCheck() trace.Check {
	check := *st.check
	check.Eta.Text = st.result.text()
	return check
}

func (st *step) print() trace.Step {
	printed := trace.Step{
		Label: st.label, Symbol: st.result.symbol, Unit: string(st.unit), Clause: st.clause.String(),
		Result: trace.Number{Value: st.result.number, Text: st.result.text()},
	}
	if st.check != nil {
		check := st.printCheck()
		printed.Check = &check
	}
	if st.expr == nil {
		return printed
	}
	printed.Formula = formula.WithoutUnitFactors(st.expr)
	printed.Substituted = formula.Replace(st.expr, func(symbol string) *trace.Expr {
		text := st.operand(symbol).text()
		return &trace.Expr{Op: trace.Literal, Text: text, Value: parse(text)}
	})
	var byUser []string
	for _, operand := range st.operands {
		if operand.byUser {
			byUser = append(byUser, "⟨"+operand.symbol+"⟩")
		}
	}
	if len(byUser) > 0 {
		printed.Remark = norm.User.Place + ": " + strings.Join(byUser, ", ")
	}
	return printed
}
