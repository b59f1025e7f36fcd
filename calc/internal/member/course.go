package member

import (
	"math"
	"slices"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/statics"
)

// course is the direction of a load, with the length that it is given for.
type course int

const (
	plumb  course = iota // vertical, per length of the member or of the roof
	onPlan               // vertical, per length on plan
	square               // at right angles to the roof
	level                // horizontal, across a beam, towards the eaves
)

var (
	keyDirection = input.OneOf("einwirkung.richtung", "Richtung", input.Choice{Value: "lotrecht"}, input.Choice{Value: "waagerecht"}).
			Optional("lotrecht; Wind rechtwinklig zum Dach").Unlist().Rare().Only("außer bei N_k").Explain("`waagerecht` biegt um die schwache Achse; an einer gedrehten Pfette zählt es zur Traufe hin.")
	keyAxial = input.Number("einwirkung.N_k", "Normalkraft", unit.Force, -10000, 10000).Unlist().Optional("keine").Rare().Explain("Im ganzen Träger; Zug zählt positiv.")

	// DirectionKeys load a beam sideways or along its axis.
	DirectionKeys = []*input.Key{keyDirection, keyAxial}
)

// readCourse gives that of an entry whose shape is known.
func (m *Member) readCourse(in *input.Reader, e entry) course {
	direction := ""
	if !m.isRafter() && e.shape != axial && in.Has(keyDirection) {
		direction = in.Choice(keyDirection)
	}
	isSloping := m.isRafter() || m.turn > 0
	switch {
	case direction == "waagerecht":
		return level
	case !isSloping || e.Category == nil:
		return plumb
	case e.shape == couple || e.shape == axial || e.Family == action.Wind && direction == "":
		return square
	}
	coversPlan := e.Family == action.Snow || e.Family == action.Imposed || e.Family == action.Roof
	if coversPlan && (e.shape == area || e.shape == line && m.isRafter()) {
		return onPlan
	}
	return plumb
}

// share is the part of a load that acts in one direction, with the factor that says so in a formula.
type share struct {
	value  float64
	factor string
}

// sharesOf splits a load into what acts along the section's depth, and the rest: sideways on a beam, downhill on a rafter.
func (sys *system) sharesOf(c course) (across, rest share) {
	angle := sys.pitch + sys.turn
	sin, cos := math.Sincos(radians(angle))
	switch {
	case angle == 0 && c == level:
		return share{}, share{value: 1}
	case angle == 0 || c == square:
		return share{value: 1}, share{}
	case c == level:
		return share{-sin, " * (-sin(delta))"}, share{cos, " * cos(delta)"}
	case c == onPlan:
		return share{cos * cos, " * cos(delta)^2"}, share{sin * cos, " * sin(delta) * cos(delta)"}
	}
	return share{cos, " * cos(delta)"}, share{sin, " * sin(delta)"}
}

// shareOf is the part of a load that the model's own bar takes.
func (m *Member) shareOf(c course) share {
	across, rest := m.sharesOf(c)
	if m.isSideways {
		return rest
	}
	return across
}

// resolve gives a load as the model's own bar takes it.
func (m *Member) resolve(given statics.Load, c course) statics.Load {
	load := given.Times(m.shareOf(c).value)
	if across, rest := m.sharesOf(c); m.isRafter() {
		load.Lean = rest.value / across.value
	}
	return load
}

// bearsSideways reports whether a load bends the member about its weak axis.
func (m *Member) bearsSideways() bool {
	return m.turn > 0 || slices.ContainsFunc(m.entries, func(e entry) bool { return e.course == level })
}

func (m *Member) bearsAxial() bool {
	return m.isRafter() || slices.ContainsFunc(m.entries, func(e entry) bool { return e.shape == axial })
}

// thrust gives what a response puts on a support: downwards, and horizontally as handover counts it.
func (m *Member) thrust(r response, support int) (vertical, horizontal float64) {
	vertical, horizontal = r.strong.Thrust(support)
	if r.weak != nil {
		sin, cos := math.Sincos(radians(m.turn))
		across, sideways := r.strong.Reaction(support), r.weak.Reaction(support)
		vertical, horizontal = across*cos+sideways*sin, sideways*cos-across*sin
	}
	if math.Abs(vertical) < noise {
		vertical = 0
	}
	// Shear strain differs between the axes, and so leaves a vertical load a trace of a horizontal reaction.
	if isTrace := m.turn > 0 && math.Abs(horizontal) < 0.01*math.Abs(vertical); isTrace || math.Abs(horizontal) < noise {
		horizontal = 0
	}
	return vertical, horizontal
}

// noise is the force or moment below which a sign means nothing.
const noise = 1e-9

// courseText says how a load lies, where that is not plain.
func (m *Member) courseText(c course) string {
	switch {
	case c == level:
		return "waagerecht"
	case m.pitch+m.turn == 0:
		return ""
	}
	return [...]string{plumb: "lotrecht", onPlan: "je Grundfläche", square: "senkrecht zum Dach"}[c]
}
