// Package position reads an input of any kind and verifies it for all its load cases.
package position

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"holznachweis/calc/internal/action/handover"
	"holznachweis/calc/internal/action/load"
	"holznachweis/calc/internal/kind"
	"holznachweis/calc/internal/timber"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/trace"
)

// Position is an input that has been read without a fault.
type Position struct {
	ID, Title    string
	IsUnnumbered bool // a study in a file such as studie.toml
	Kind         kind.Kind
	Settings     []input.Setting
	Remark       string
	Basis        *timber.Basis
	Structure    kind.Structure // the detail or the member
	Detail       kind.Detail
	Member       kind.Member
	Loads        []load.Case   // the user's, then the combinations that govern something
	Actions      *load.Actions // nil if there are none
	Tried        int           // combinations
	Study        kind.Study    // instead of timber, detail and loads
	Notices      []string      // for the user, and for no page

	kinds Kinds
	doc   *input.Document

	site       *handover.Site     // nil unless it sits on a member
	neighbour  handover.Neighbour // the nearest hole in that member
	inheriting *input.Document    // doc with what it inherits there

	doubts   []trace.Warning // on the input itself
	answers  []answer
	advisory float64 // the largest of the sheets'
}

// Read reads and verifies a position. defaultID serves if it names none.
func (k Kinds) Read(doc *input.Document, defaultID string) (*Position, trace.Verdict, []input.Fault) {
	in := input.NewReader(doc)
	p, verdict, faults := k.readAsWritten(in, doc, defaultID)
	if p == nil {
		return nil, verdict, faults
	}
	p.doubts = p.liveDoubts(in.Doubts(), verdict.Passed)
	p.answer(&verdict, verdict.Messages)
	p.Notices = append(in.Notices(), p.idleAnswers(verdict)...)
	return p, verdict, nil
}

// readAsWritten is Read without the doubts about the input.
func (k Kinds) readAsWritten(in *input.Reader, doc *input.Document, defaultID string) (*Position, trace.Verdict, []input.Fault) {
	if doc.Unreadable() {
		return nil, trace.Verdict{}, doc.Faults
	}
	p := k.readDetail(in, doc)
	if p == nil {
		return nil, trace.Verdict{}, in.Finish(nil)
	}
	p.IsUnnumbered = p.Study != nil && p.ID == "" && !strings.ContainsAny(defaultID, "0123456789")
	p.ID = cmp.Or(p.ID, defaultID)
	p.readLoads(in)
	p.meetNeighbours(in)
	p.answers = readAnswers(in)
	p.Settings = in.Settings()
	if faults := in.Finish(k.KeysOf(p.Kind)); in.HasFaults() {
		return nil, trace.Verdict{}, faults
	}
	if p.Study != nil {
		return p, trace.Verdict{Informative: true, Passed: true}, nil
	}
	if p.Actions != nil {
		p.addCombinations()
	}
	run := p.Run()
	run.reportGaps(in)
	if in.HasFaults() {
		return nil, trace.Verdict{}, in.Finish(nil)
	}
	run.doubtLoneCases(in)
	for _, s := range run.Sheets {
		p.advisory = max(p.advisory, s.Advisory)
	}
	return p, run.Verdict(), nil
}

// Survey reads a position for a form. It gives the keys of its kind, those that apply, and the defaults that hold.
func (k Kinds) Survey(doc *input.Document) ([]*input.Key, *input.Survey, []input.Setting) {
	in, survey := input.NewSurveyingReader(doc)
	p := k.readDetail(in, doc)
	if p == nil {
		return k.TopKeys()[:1], survey, nil
	}
	p.readLoads(in)
	readAnswers(in)
	return k.KeysOf(p.Kind), survey, in.Settings()
}

// readLoads reads those of a detail. A member has read its own.
func (p *Position) readLoads(in *input.Reader) {
	if p.Detail != nil {
		ctx := load.Context{Scheme: p.Kind.Loads, Taking: p.Detail.Taking(), ServiceClass: p.Basis.ServiceClass, Sources: p.kinds.Sources, Site: p.site}
		p.Loads, p.Actions = load.Read(in, ctx)
	}
}

// readStructure reads the kind's own keys, once the timber is known.
func (p *Position) readStructure(in *input.Reader) {
	if p.Kind.ReadMember != nil {
		p.Member = p.Kind.ReadMember(in, p.Basis, p.kinds.Sources)
		p.Structure = p.Member
		return
	}
	p.Detail = p.Kind.Read(in, p.Basis)
	p.Structure = p.Detail
}

// readDetail reads all but the load cases. It gives nil if the kind is unknown.
func (k Kinds) readDetail(in *input.Reader, doc *input.Document) *Position {
	name := in.Choice(k.key)
	i := slices.IndexFunc(k.List, func(each kind.Kind) bool { return each.Name == name })
	if i < 0 {
		return nil
	}
	p := &Position{Kind: k.List[i], kinds: k, doc: doc}
	p.ID, p.Title, p.Remark = in.TextOr(keyID, ""), in.TextOr(keyTitle, p.Kind.Title), in.TextOr(keyRemark, "")
	in.Flag(keyActive)
	in.Forget(keyActive)
	if p.Kind.ReadStudy != nil {
		p.Study = p.Kind.ReadStudy(in)
	} else {
		p.inherit(in)
		p.Basis = timber.Read(in)
		p.Basis.OfficeScrews = k.Screws
		p.readStructure(in)
	}
	p.Settings = in.Settings()
	return p
}

// EntryName names one of the entries of a table that repeats, counted from 0.
func (p *Position) EntryName(table string, index int) string {
	switch {
	case table != load.Table:
		return fmt.Sprintf("%d. Eintrag", index+1)
	case index >= 0 && index < len(p.Loads) && p.Loads[index].Actions == nil:
		return p.Loads[index].Name
	}
	return fmt.Sprintf("LF %d", index+1)
}

// IDPlace is where the input names its position.
func IDPlace(doc *input.Document) input.Place { return input.NewReader(doc).Place(keyID) }

// Blank gives a sheet with the inputs and properties on it.
func (p *Position) Blank() *sheet.Sheet {
	s := sheet.New()
	p.putOn(s)
	return s
}

func (p *Position) putOn(s *sheet.Sheet) {
	for _, setting := range p.Settings {
		if k := setting.Key; k.Symbol != "" && !k.Unlisted {
			s.Given(k.Symbol, setting.Number)
		}
	}
	if p.Basis != nil {
		p.Basis.PutOn(s)
	}
}

func (p *Position) verifyOn(s *sheet.Sheet, c load.Case) {
	p.putOn(s)
	c.PutOn(s)
	if c.Role == load.Reversal {
		c.JudgeReversal(s, p.Detail.Taking().Tolerance)
		return
	}
	p.Detail.Verify(s, c)
}
