// Package bearing verifies a bearing as a position of its own.
package bearing

import (
	"slices"

	"holznachweis/calc/internal/action/handover"
	"holznachweis/calc/internal/action/load"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/kind"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/timber"
	"holznachweis/calc/internal/timber/contact"
	"holznachweis/calc/trace"
)

var force = load.NewForce("F", "Auflagerkraft")

// Kind is the bearing.
var Kind = kind.Kind{
	Name: "auflager", Title: "Auflager",
	Keys:  slices.Concat(handover.SupportKeys, []*input.Key{timber.KeyWidth, timber.KeyDepth}, contact.Keys),
	Loads: load.Monotonic(force),
	Read:  read,
	Site:  readSite,
}

type bearing struct {
	*contact.Bearing
	basis *timber.Basis
	b, h  float64
}

func readSite(in *input.Reader, sources handover.Sources) handover.Site {
	return contact.Inherit(in, handover.OnSupport(in, sources), false)
}

func read(in *input.Reader, basis *timber.Basis) kind.Detail {
	d := &bearing{basis: basis, b: in.Number(timber.KeyWidth), h: in.Number(timber.KeyDepth)}
	in.Reverse(force.Design, "Eine negative Auflagerkraft hebt ab. Dann braucht der Träger eine Verankerung, die hier nicht nachgewiesen wird.",
		"Druck auf das Auflager zählt positiv. Weisen Sie das Abheben gesondert nach.")
	d.Bearing = contact.Read(in, basis, contact.Seat{Width: d.b, Depth: d.h, FullDepth: d.h, Force: force.Design.Symbol, IsFree: true})
	return d
}

// compare holds the bearing against the member whose reaction it takes. It is either part of that member, or the timber below it.
func (d *bearing) compare(in *input.Reader, member handover.Link) {
	if member.Body().IsPost {
		member.CompareClimate(in, d.basis.ServiceClass)
		d.CompareFoot(in, member)
		return
	}
	isCutFromRafter := member.IsRafter() && d.Pitch() > 0
	isPart := d.IsBeamEnd() || isCutFromRafter || in.Inherits(timber.KeyWidth)
	if isPart && !member.ComparePart(in) {
		return
	}
	if d.IsBeamEnd() || isCutFromRafter {
		member.CompareMember(in, d.b, d.h, d.basis.Class, d.basis.ServiceClass)
		d.CompareEnd(in, member)
	} else {
		member.CompareClimate(in, d.basis.ServiceClass)
	}
	d.Compare(in, member)
	if isPart || d.Pitch() > 0 {
		member.ComparePitch(in, d.Pitch())
	}
	if isCutFromRafter {
		member.CompareSeat(in)
		d.ComparePlace(in, member)
	}
}

func (d *bearing) Taking() load.Taking {
	return load.Taking{Tolerance: load.AnyReversal, Compare: d.compare}
}

func (d *bearing) Verify(s *sheet.Sheet, _ load.Case) { d.Bearing.Verify(s) }

func (d *bearing) Sketch(*sheet.Sheet, load.Case) trace.Sketch { return d.Bearing.Sketch() }
