package hole

import (
	"math"
	"slices"

	"holznachweis/calc/internal/action/handover"
	"holznachweis/calc/internal/action/load"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/unit"
)

func (o *hole) Taking() load.Taking { return load.Taking{Opening: o.length, Compare: o.compare} }

// mayMoveBy reports whether the hole keeps its least distances if it lies so much nearer to the support and the end.
func (o *hole) mayMoveBy(shift float64) bool {
	if o.isSmall() {
		return min(o.toSupport, o.toEnd)-shift >= smallOpening
	}
	return o.toSupport-shift >= o.h/2 && o.toEnd-shift >= o.h
}

// compare warns where the hole's own input contradicts the beam that it lies in.
func (o *hole) compare(in *input.Reader, beam handover.Link) {
	beam.CompareMember(in, o.b, o.h, o.basis.Class, o.basis.ServiceClass)
	x, span := beam.X, beam.Supports()[1].X
	actual := min(x, span-x) - o.length/2
	if sheet.Exceeds(o.toSupport, actual+1) && !o.mayMoveBy(o.toSupport-actual) {
		in.Warn(nearerInBeam, "In Pos. "+beam.ID+" liegt der Rand des Durchbruchs "+unit.MM(actual)+" vom Auflager; eingegeben ist ⟨l_A⟩ = "+unit.MM(o.toSupport)+".")
	}
	if slices.ContainsFunc(beam.Body().PointLoads, func(at float64) bool { return math.Abs(at-x) < (o.length+o.h)/2 }) {
		in.Warn(pointLoadNearby, "In Pos. "+beam.ID+" steht eine Einzellast über dem Durchbruch oder weniger als ⟨h⟩/2 daneben. Die Regeln für Durchbrüche erfassen das nicht.")
	}
}
