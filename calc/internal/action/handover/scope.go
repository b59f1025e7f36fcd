package handover

import (
	"fmt"
	"math"
	"slices"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet/unit"
)

// What the details do not cover of rafters, turned sections, posts and fire.

// SeatRemedy is for a detail that is put on a rafter.
const SeatRemedy = "Die Auflager eines Sparrens weist seine eigene Position nach, mit [kerve] und [pfette]. Andere Schwächungen sind gesondert nachzuweisen."

// IsRafter reports whether the source slopes.
func (f Found) IsRafter() bool { return f.Body().Pitch > 0 }

// IsClamped reports whether the source is a post that is fixed at its foot.
func (f Found) IsClamped() bool {
	setting, isGiven := f.Setting("stuetze.lagerung")
	return isGiven && setting.TOML == `"eingespannt"`
}

// IsHighest reports whether the link's support is the highest of a rafter.
func (l Link) IsHighest() bool {
	supports := l.Supports()
	return l.IsRafter() && l.Support.Name == supports[len(supports)-1].Name
}

// admitsDetail reports whether a detail can be part of the source, and else fails at the key that names it.
func (f Found) admitsDetail(in *input.Reader, k *input.Key) bool {
	if f.IsRafter() {
		in.Fail(k, "Pos. "+f.ID+" ist ein Sparren. Die Regeln dieses Details erfassen weder seine Neigung noch seine Normalkraft.", SeatRemedy)
		return false
	}
	return f.isUpright(in, k)
}

// isUpright is admitsDetail for a detail that may slope.
func (f Found) isUpright(in *input.Reader, k *input.Key) bool {
	switch body := f.Body(); {
	case body.IsPost:
		in.Fail(k, "Pos. "+f.ID+" ist eine Stütze. Dieses Detail gilt für Kräfte quer zum Holz, nicht für ihre Normalkraft.",
			`Die Schwelle unter einer Stütze ist eine Position mit art = "auflager" und lagerung = "schwelle", die deren Kraft mit [[uebernahme]] erhält.`)
	case body.Turn != 0:
		in.Fail(k, "Der Querschnitt von Pos. "+f.ID+" ist um "+unit.Angle.Exact(body.Turn)+" gedreht. Dieses Detail gilt nur für Kräfte in Richtung seiner Höhe.",
			"Die Pressung am Auflager weist jene Position mit [auflager] nach. Eine Schwächung ist gesondert nachzuweisen.")
	default:
		return true
	}
	return false
}

// ComparePart holds a detail that is cut from the source, or is its bearing, against the forces in it that no detail covers.
// It reports false if the source cannot have such a detail.
func (l Link) ComparePart(in *input.Reader) bool {
	if !l.isUpright(in, keySource) {
		return false
	}
	body := l.Body()
	if body.HasAxial && !l.IsRafter() { // On a rafter, DoubtSlope and CompareSeat speak of it.
		in.Warn(axialForce, "Pos. "+l.ID+" trägt eine Normalkraft. Sie ist in diesem Nachweis nicht erfasst.")
	}
	if body.HasSideways && !l.isPushed() { // A horizontal reaction has its own warning.
		in.Warn(sidewaysLoad, "Pos. "+l.ID+" ist auch seitlich belastet. Querkraft und Moment daraus sind in diesem Nachweis nicht erfasst.")
	}
	return true
}

// DoubtSlope warns where a detail of a level beam takes a rafter's reaction.
func (l Link) DoubtSlope(in *input.Reader) {
	if pitch := l.Body().Pitch; pitch > 0 {
		in.Warn(slopingSource, "Pos. "+l.ID+" ist ein Sparren mit "+unit.Angle.Exact(pitch)+" Neigung. Der Nachweis gilt für einen waagerechten Träger; "+
			"Neigung und Normalkraft sind nicht erfasst.")
	}
}

// CompareSeat warns where a level face is cut into a rafter that runs on, since only its reaction is taken over.
func (l Link) CompareSeat(in *input.Reader) {
	if l.IsRafter() && !l.Support.IsEnd {
		in.Warn(rafterForces, "Pos. "+l.ID+" läuft über das Auflager "+l.Support.Name+" hinweg. Übernommen ist allein die Auflagerkraft, "+
			"nicht Stützmoment und Normalkraft im geschwächten Sparren.")
	}
}

// isPushed is HasHorizontal without the trace that shear strain leaves at a turned, continuous beam under vertical loads.
func (l Link) isPushed() bool {
	const trace = 0.01 // of the vertical force
	return slices.ContainsFunc(Sum(l.Support.Reactions, 1), func(r Reaction) bool { return math.Abs(r.Horizontal) > trace*math.Abs(r.Vertical) })
}

// DoubtUncovered warns of what every detail leaves out of its source: horizontal forces, a clamping moment and fire.
func (l Link) DoubtUncovered(in *input.Reader) {
	if l.isPushed() {
		in.Warn(horizontalForce, "Das Auflager "+l.Support.Name+" von Pos. "+l.ID+" gibt auch waagerechte Kräfte ab. Sie sind in diesem Nachweis nicht erfasst.")
	}
	if l.IsClamped() {
		in.Warn(clampingMoment, "Pos. "+l.ID+" ist am Fuß eingespannt. Das Einspannmoment ist in diesem Nachweis nicht erfasst.")
	}
	if minutes := l.Body().FireMinutes; minutes > 0 {
		in.Warn(detailInFire, fmt.Sprintf("Pos. %s ist für %d Minuten Brand nachgewiesen. Dieses Detail ist im Brand nicht nachgewiesen.", l.ID, minutes))
	}
}
