package detail

import (
	"cmp"
	"slices"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/trace"
)

// Position is an input that has been read without a fault.
type Position struct {
	ID, Title string
	Kind      Kind
	Settings  []input.Setting

	kinds  Kinds
	doc    *input.Document
	remark string
	basis  *Basis
	detail Detail
	loads  []Load
	study  Study

	slips    []string // warnings on how the input was read
	advisory float64  // the largest of the sheets'
}

// Read reads and verifies a position. defaultID serves if it names none.
func (k Kinds) Read(doc *input.Document, defaultID string) (*Position, trace.Verdict, []input.Fault) {
	if doc.Unreadable() {
		return nil, trace.Verdict{}, doc.Faults
	}
	in := input.NewReader(doc)
	p := k.readDetail(in, doc)
	if p == nil {
		return nil, trace.Verdict{}, in.Finish(nil)
	}
	p.ID = cmp.Or(p.ID, defaultID)
	if p.study == nil {
		p.loads = readLoads(in, p.Kind.Loads, p.basis.ServiceClass)
	}
	p.Settings = in.Settings()
	if faults := in.Finish(k.KeysOf(p.Kind)); len(faults) > 0 {
		return nil, trace.Verdict{}, faults
	}
	if p.slips = in.Warnings(); p.study != nil {
		return p, trace.Verdict{Informative: true, Passed: true, Warnings: p.slips}, nil
	}
	run := p.run()
	if run.reportGaps(in); in.HasFaults() {
		return nil, trace.Verdict{}, in.Finish(nil)
	}
	for _, s := range run.sheets {
		p.advisory = max(p.advisory, s.Advisory)
	}
	return p, run.verdict(), nil
}

// readDetail reads all but the load cases. It gives nil if the kind is unknown.
func (k Kinds) readDetail(in *input.Reader, doc *input.Document) *Position {
	name := in.Choice(k.key)
	i := slices.IndexFunc(k.List, func(kind Kind) bool { return kind.Name == name })
	if i < 0 {
		return nil
	}
	p := &Position{Kind: k.List[i], kinds: k, doc: doc}
	p.ID, p.Title, p.remark = in.TextOr(keyID, ""), in.TextOr(keyTitle, p.Kind.Title), in.TextOr(keyRemark, "")
	if p.Kind.ReadStudy != nil {
		p.study = p.Kind.ReadStudy(in)
	} else {
		p.basis = readBasis(in)
		p.detail = p.Kind.Read(in, p.basis)
	}
	p.Settings = in.Settings()
	return p
}

// IDPlace is where the input names its position.
func IDPlace(doc *input.Document) input.Place { return input.NewReader(doc).Place(keyID) }

// blank gives a sheet with the inputs and properties on it.
func (p *Position) blank() *sheet.Sheet {
	s := sheet.New()
	for _, setting := range p.Settings {
		if k := setting.Key; k.Symbol != "" && !k.Unlisted {
			s.Given(k.Symbol, setting.Number)
		}
	}
	if p.basis != nil {
		p.basis.putOn(s)
	}
	return s
}

func (p *Position) verify(load Load) *sheet.Sheet {
	s := p.blank()
	load.putOn(s, p.Kind.Loads, p.basis.ServiceClass)
	p.detail.Verify(s, load)
	return s
}
