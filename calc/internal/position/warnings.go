package position

import (
	"slices"
	"strings"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/trace"
)

var answerTable = input.DefineTable(input.TableSchema{Name: "bestaetigt", Title: "Bestätigte Warnungen", Repeats: true})

var (
	keyAnswered = input.Name(answerTable+".warnung", "Kennung der Warnung").Unlist().
			Explain("Sie steht im Terminal und im Formular bei der Warnung.")
	keyReason = input.Text(answerTable+".grund", "Begründung", 1000).
			Explain("Das Blatt druckt sie als Urteil des Aufstellers; die Warnung ist damit nicht mehr offen.")

	// AnswerKeys are those with which the engineer answers a warning.
	AnswerKeys = []*input.Key{keyAnswered, keyReason}
)

// answer is the engineer's judgement of a warning.
type answer struct{ id, reason string }

func (a answer) isFor(w trace.Warning) bool { return input.FoldKey(a.id) == input.FoldKey(w.ID) }

func readAnswers(in *input.Reader) (answers []answer) {
	if !in.HasTable(answerTable) {
		return nil
	}
	for _, entry := range in.Each(answerTable) {
		answers = append(answers, answer{entry.Text(keyAnswered), entry.Text(keyReason)})
	}
	return answers
}

// answer gives a verdict its warnings: the doubts about the input, then those of the calculation, each with its answer.
func (p *Position) answer(v *trace.Verdict, calculated []trace.Warning) {
	v.Messages = slices.Concat(p.doubts, calculated)
	v.Warnings = nil
	for i, w := range v.Messages {
		var reasons []string
		for _, a := range p.answers {
			if a.isFor(w) {
				reasons = append(reasons, a.reason)
			}
		}
		v.Messages[i].Reason = strings.Join(reasons, " ")
		if reasons == nil {
			v.Warnings = append(v.Warnings, w.Text)
		}
	}
}

// idleAnswers gives a notice for each answer to a warning that does not occur.
func (p *Position) idleAnswers(v trace.Verdict) (notices []string) {
	var open []string
	for _, w := range v.Messages {
		if w.Reason == "" {
			open = append(open, w.ID)
		}
	}
	for _, a := range p.answers {
		if !slices.ContainsFunc(v.Messages, a.isFor) {
			notices = append(notices, "Pos. "+p.ID+": Die bestätigte Warnung "+input.Quote(a.id)+" tritt nicht auf. "+
				input.Suggest(a.id, open)+"Die Bestätigung wird nicht gedruckt und kann entfallen.")
		}
	}
	return notices
}

// liveDoubts drops the slips that cannot turn the verdict: the position passes as it is written,
// with each one read the other way, and with all of them read the other way.
func (p *Position) liveDoubts(doubts []input.Doubt, passes bool) (live []trace.Warning) {
	var all []input.Change
	for _, d := range doubts {
		all = append(all, d.Otherwise...)
	}
	passesWithAll := passes && len(all) > 0 && p.passesWith(all)
	for _, d := range doubts {
		isIdle := d.Otherwise != nil && passesWithAll && (len(d.Otherwise) == len(all) || p.passesWith(d.Otherwise))
		if !isIdle {
			live = append(live, d.Warning)
		}
	}
	return live
}

func (p *Position) passesWith(changes []input.Change) bool {
	doc := p.doc.With(changes)
	other, verdict, _ := p.kinds.readAsWritten(input.NewReader(doc), doc, p.ID)
	return other != nil && verdict.Passed && other.advisory <= max(1, p.advisory)
}

// warningIDs lists those of a verdict, answered or not.
func warningIDs(v trace.Verdict) (ids []string) {
	for _, w := range v.Messages {
		ids = append(ids, w.ID)
	}
	return ids
}
