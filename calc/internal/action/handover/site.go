package handover

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet/unit"
)

const withMember = "mit bauteil"

var (
	// KeyMember names the member that a detail sits on.
	KeyMember = input.Name("bauteil", "Bauteil").Optional("keines").Refers().
			Explain("Die Nummer eines Trägers im selben Projekt. Das Detail erbt von ihm Holz, Querschnitt, Nutzungsklasse, Auflager und Kräfte.")
	keyOnSupport = input.OneOf("stelle", "Am Auflager", SupportChoices()...).Only(withMember).Explain("Die Auflager des Bauteils zählen von links.")
	keyCentre    = input.Length("stelle", "Mitte ab Auflager A", -farthest, farthest).As("").DoubtBelow(20).Only(withMember).
			Explain("Die Mitte des Durchbruchs im Bauteil; auf dem linken Kragarm negativ.")

	// SupportKeys put a detail on a support of a member.
	SupportKeys = []*input.Key{KeyMember, keyOnSupport}
	// OpeningKeys put it into a field.
	OpeningKeys = []*input.Key{KeyMember, keyCentre}

	// KeyInherited is what checksum and record hold of the forces of a detail on a member.
	KeyInherited = input.Text("kraefte", "Kräfte aus dem Bauteil", 0)
)

// Site is where a detail sits on its member, with what its kind inherits there beyond timber and section.
type Site struct {
	Link
	input.Inheritance
	IsSound bool // else the input has a fault, and the link is of no use
}

// OnSupport reads at which support of which member a detail sits.
func OnSupport(in *input.Reader, sources Sources) Site {
	found, isFound := find(in, sources, KeyMember)
	name := found.readSupport(in, keyOnSupport)
	site := Site{Link: Link{Found: found, Factor: 1}}
	site.IsSound = isFound && found.admitsDetail(in, KeyMember) && name != "" && site.pickSupport(in, keyOnSupport, name)
	return site
}

// OnEnd is OnSupport for a detail that only the end of a member can have. what names it, as in "Eine Ausklinkung".
func OnEnd(in *input.Reader, sources Sources, what string) Site {
	site := OnSupport(in, sources)
	if site.IsSound && !site.Support.IsEnd {
		in.Fail(keyOnSupport, what+" braucht ein Endauflager ohne Kragarm; über das Auflager "+site.Support.Name+" läuft Pos. "+site.ID+" hinweg.",
			"Wählen Sie ein Auflager, an dem der Träger endet. Wo ein Stützmoment wirkt, gelten die Regeln nicht.")
		site.IsSound = false
	}
	return site
}

// InField reads where in which member an opening of some length lies. The length is NaN if it is faulty.
func InField(in *input.Reader, sources Sources, length float64) Site {
	found, isFound := find(in, sources, KeyMember)
	site := Site{Link: Link{Found: found, X: in.Number(keyCentre), Factor: 1}}
	site.IsSound = isFound && found.admitsDetail(in, KeyMember) && !math.IsNaN(site.X+length) && site.admitsOpening(in, keyCentre, length)
	return site
}

// Reactions gives the actions at the site's support, the concentrated loads among them, and notes them for checksum and record.
func (s Site) Reactions(in *input.Reader) []Reaction {
	s.doubtVerdict(in)
	var concentrated []Internal
	for _, r := range s.Support.Concentrated {
		if r.Vertical > 0 {
			concentrated = append(concentrated, Internal{Action: r.Action, Shear: [2]float64{r.Vertical}})
		}
	}
	taken := Sum(s.Support.Reactions, 1)
	for _, f := range placings(concentrated) {
		taken = append(taken, Reaction{Action: f.Action, Vertical: f.Shear[0]})
	}
	in.Derive(KeyInherited, s.adoptReactions(taken)+s.spellConditions())
	return taken
}

// Forces is Reactions for an opening.
func (s Site) Forces(in *input.Reader, length float64) []Internal {
	s.doubtVerdict(in)
	spread, concentrated := s.forcesAround(length)
	taken := append(sumInternal(spread, 1, isProportional), placings(concentrated)...)
	s.adoptInternal(taken)
	in.Derive(KeyInherited, spellInternal(taken)+s.spellConditions())
	return taken
}

// forcesAround gives the forces at the edges of an opening, with those of the concentrated loads apart.
func (l Link) forcesAround(length float64) (spread, concentrated []Internal) {
	for _, f := range l.Internal(l.X-length/2, l.X+length/2) {
		if f.IsConcentrated {
			concentrated = append(concentrated, f)
		} else {
			spread = append(spread, f)
		}
	}
	return spread, concentrated
}

// placings keeps the places of each concentrated load that no other place covers. They exclude each other, so each becomes a variant.
func placings(forces []Internal) (placed []Internal) {
	for _, category := range action.Categories {
		var kept []Internal
		for _, f := range forces {
			if f.Category == category && !f.isZero() && !slices.ContainsFunc(kept, func(other Internal) bool { return other.covers(f) }) {
				kept = append(slices.DeleteFunc(kept, f.covers), f)
			}
		}
		for i, f := range kept {
			f.Action = handedOn(kept[i : i+1])
			f.Variant = ""
			if len(kept) > 1 {
				f.Variant = "Stellung " + strconv.Itoa(i+1)
			}
			placed = append(placed, f)
		}
	}
	return placed
}

// covers reports whether each force has the direction of the other's, and is at least as large.
func (f Internal) covers(other Internal) bool {
	own := f.values()
	for i, value := range other.values() {
		if own[i]*value < 0 || math.Abs(own[i]) < math.Abs(value) {
			return false
		}
	}
	return true
}

// Setting finds a single value that the source's input gives, by the path of its key.
func (f Found) Setting(path string) (input.Setting, bool) {
	for _, s := range f.Settings {
		if s.Key.Path() == path && s.TOML != "" && !strings.HasPrefix(s.TOML, "[") {
			return s, true
		}
	}
	return input.Setting{}, false
}

// WoodPast gives the length of timber beyond the outer edge of a bearing of some length at the link's support.
// It is +Inf at an inner support.
func (l Link) WoodPast(length float64) float64 {
	supports := l.Supports()
	start, end := l.Ends()
	switch l.Support.Name {
	case supports[0].Name:
		return toTenths(max(0, l.Support.X-start-length/2))
	case supports[len(supports)-1].Name:
		return toTenths(max(0, end-l.Support.X-length/2))
	}
	return math.Inf(1)
}

// ClearDistance gives that from a bearing of some length at the link's support to the nearest point load or bearing.
func (l Link) ClearDistance(length float64) float64 {
	nearest := l.Support.NearestLoad
	for _, other := range l.Supports() {
		if other.Name != l.Support.Name {
			nearest = min(nearest, math.Abs(other.X-l.Support.X)-other.Length/2)
		}
	}
	return toTenths(max(0, nearest-length/2))
}

// Distances gives those from the edges of an opening at the link's place to the nearest support, and to the nearer end.
func (l Link) Distances(length float64) (toSupport, toEnd float64) {
	toSupport = math.Inf(1)
	for _, support := range l.Supports() {
		toSupport = min(toSupport, math.Abs(support.X-l.X))
	}
	start, end := l.Ends()
	return toTenths(toSupport - length/2), toTenths(min(l.X-start, end-l.X) - length/2)
}

// toTenths rounds a length down to a tenth of a millimetre, and forgives the noise of floating point.
func toTenths(length float64) float64 { return math.Floor(10*length+1e-6) / 10 }

func (l Link) adoptInternal(taken []Internal) {
	for i := range taken {
		taken[i].SourceID = l.ID
		taken[i].Origin = l.origin(" bei ⟨x⟩ = " + unit.MM(l.X))
	}
}
