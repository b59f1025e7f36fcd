package member

import (
	"math"
	"slices"

	"holznachweis/calc/internal/action/handover"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/statics"
	"holznachweis/calc/internal/timber"
	"holznachweis/calc/internal/timber/birdsmouth"
	"holznachweis/calc/internal/timber/fire"
)

const purlinRoof = "pfettendach"

var (
	keyRoof = input.OneOf("system.tragwerk", "Tragwerk", input.Choice{Value: purlinRoof, Label: "Pfettendach"}, input.Choice{Value: "sparrendach", Label: "Sparrendach"},
		input.Choice{Value: "kehlbalkendach", Label: "Kehlbalkendach"}, input.Choice{Value: "gratsparren", Label: "Gratsparren"}).
		Explain("Nachweisen lässt sich nur der Sparren eines Pfettendachs.")
	keyHeld = input.OneOf("system.fest", "Festes Auflager", handover.SupportChoices()...).Optional("A").Rare().
		Explain("Es hält den Sparren auch waagerecht; die übrigen geben nur lotrechte Kräfte.")

	// RafterKeys are those of a rafter.
	RafterKeys = slices.Concat([]*input.Key{birdsmouth.KeyWidth, birdsmouth.KeyDepth, birdsmouth.KeyPitch, keyRoof}, systemKeys,
		[]*input.Key{keyHeld, birdsmouth.KeyCut}, birdsmouth.PurlinKeys, fire.Keys)
)

// ReadRafter reads a member that rises to the right.
func ReadRafter(in *input.Reader, basis *timber.Basis, sources handover.Sources) *Member {
	m := &Member{Section: readSection(in, birdsmouth.KeyWidth, birdsmouth.KeyDepth), basis: basis}
	m.pitch = in.Number(birdsmouth.KeyPitch)
	readRoof(in)
	m.readSystem(in)
	m.readHeld(in)
	if in.HasTable("kerve") || in.HasTable("pfette") {
		m.cut = in.Number(birdsmouth.KeyCut)
		birdsmouth.CheckCut(in, m.cut, m.h)
		seat := birdsmouth.Read(in, basis)
		seat.IsUntitled = true
		m.seat = &seat
	}
	return m.complete(in, sources)
}

func readRoof(in *input.Reader) {
	const remedy = "Berechnen Sie es mit einem Stabwerksprogramm. Nur wenn jeder Sparren für sich auf Pfetten liegt, gilt tragwerk = \"pfettendach\"."
	switch in.Choice(keyRoof) {
	case "sparrendach":
		in.Fail(keyRoof, "Im Sparrendach stützen sich die Sparren gegeneinander. Ihr Druck und der Schub am Fuß sind weit größer als hier gerechnet.", remedy)
	case "kehlbalkendach":
		in.Fail(keyRoof, "Ein Kehlbalkendach ist ein verschieblicher Rahmen; der Kehlbalken ist kein starres Auflager.", remedy)
	case "gratsparren":
		in.Fail(keyRoof, "Ein Gratsparren hat eine eigene Neigung und trägt die Schifter zweier Dachflächen.", remedy)
	}
}

func (m *Member) readHeld(in *input.Reader) {
	name := in.ChoiceOr(keyHeld)
	if name == "" || math.IsNaN(m.spans[0]) {
		return
	}
	m.held = int(name[0] - 'A')
	if m.held > len(m.spans) {
		in.Fail(keyHeld, "Der Sparren hat kein Auflager "+name+".", "Von unten gezählt gibt es A bis "+statics.SupportName(len(m.spans))+".")
	}
}

func (sys *system) isRafter() bool { return sys.pitch != 0 }

func radians(degrees float64) float64 { return degrees * math.Pi / 180 }

// alongMember turns a length on plan into one along the member.
func (sys *system) alongMember(length float64) float64 {
	if length == 0 {
		return 0
	}
	return length / math.Cos(radians(sys.pitch))
}

// onPlan undoes alongMember, without its noise.
func (sys *system) onPlan(length float64) float64 {
	if !sys.isRafter() {
		return length
	}
	return math.Round(1e6*length*math.Cos(radians(sys.pitch))) / 1e6
}
