package hole

import (
	"math"
	"slices"

	"holznachweis/calc/internal/action/handover"
	"holznachweis/calc/internal/action/load"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/kind"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber/reinforcement"
)

func (o *hole) Taking() load.Taking { return load.Taking{Opening: o.length, Compare: o.compare} }

// readSite puts the hole into a field of its member, which gives its distances to the support and the end.
func readSite(in *input.Reader, sources handover.Sources) handover.Site {
	length := readLength(in.Peek())
	site := handover.InField(in, sources, length)
	site.Keys = []*input.Key{keyToSupport, keyToEnd}
	if site.IsSound {
		toSupport, toEnd := site.Distances(length)
		site.Values = []input.Change{input.Set(keyToSupport, toSupport), input.Set(keyToEnd, toEnd)}
	}
	return site
}

func readLength(in *input.Reader) float64 {
	if in.Choice(keyForm) == rectangular {
		return in.Number(keyLength)
	}
	return in.Number(keyHeight)
}

func readCuts(in *input.Reader) []handover.Cut {
	length, shape := readLength(in), handover.Hole
	if max(length, in.Number(keyHeight)) <= smallOpening && !in.HasTable(reinforcement.Table) {
		shape = handover.SmallOpening
	}
	return handover.CutsOf(in, shape, length/2)
}

var _ kind.Spaced = (*hole)(nil)

// KeepClearOf leaves a smaller distance that is typed, since that may lead to a hole without a position.
func (o *hole) KeepClearOf(nearest handover.Neighbour) {
	if o.toNext == 0 || nearest.Gap < o.toNext {
		o.toNext, o.neighbour = nearest.Gap, nearest.ID
	}
}

// noteNeighbour puts on the sheet a distance that follows from the member, and gives the title of the rule on it.
func (o *hole) noteNeighbour(s *sheet.Sheet) string {
	if o.neighbour == "" {
		return keyToNext.Label
	}
	s.Given("l_z", o.toNext)
	return "Abstand zu Pos. " + o.neighbour
}

// leastDistances gives those that the hole must keep from a support and from the end.
func (o *hole) leastDistances() (toSupport, toEnd float64) {
	if o.isSmall() {
		return smallOpening, smallOpening
	}
	return o.h / 2, o.h
}

// compare warns where the hole's own input contradicts the beam that it lies in.
func (o *hole) compare(in *input.Reader, beam handover.Link) {
	if !beam.ComparePart(in) {
		return
	}
	beam.CompareMember(in, o.b, o.h, o.basis.Class, o.basis.ServiceClass)
	beam.DoubtReducedShear(in)
	o.compareDistances(in, beam)
	x := beam.X
	if slices.ContainsFunc(beam.Body().PointLoads, func(at float64) bool { return math.Abs(at-x) < (o.length+o.h)/2 }) {
		in.Warn(pointLoadNearby, "In Pos. "+beam.ID+" steht eine Einzellast über dem Durchbruch oder weniger als ⟨h⟩/2 daneben. Die Regeln für Durchbrüche erfassen das nicht.")
	}
}

// compareDistances warns where the hole lies nearer to a support or an end than it says, and too near.
func (o *hole) compareDistances(in *input.Reader, beam handover.Link) {
	toSupport, toEnd := beam.Distances(o.length)
	leastToSupport, leastToEnd := o.leastDistances()
	knowsEnds := !slices.ContainsFunc(beam.Supports(), func(s handover.Support) bool { return s.IsEnd && s.Length == 0 })
	if !knowsEnds { // The timber may run on past the support by as much as the hole says.
		toEnd += max(0, o.toEnd-o.toSupport)
	}
	isTooNearToEnd := sheet.Exceeds(o.toEnd, toEnd+1) && toEnd < leastToEnd
	where := "In Pos. " + beam.ID + " liegt der Rand des Durchbruchs "
	switch {
	case sheet.Exceeds(o.toSupport, toSupport+1) && (toSupport < leastToSupport || isTooNearToEnd):
		in.Warn(nearerInBeam, where+unit.MM(toSupport)+" vom Auflager; eingegeben ist ⟨l_A⟩ = "+unit.MM(o.toSupport)+".")
	case isTooNearToEnd:
		in.Warn(nearerInBeam.At(keyToEnd.Path()), where+unit.MM(toEnd)+" vom Trägerende; eingegeben ist ⟨l_v⟩ = "+unit.MM(o.toEnd)+".")
	}
}
