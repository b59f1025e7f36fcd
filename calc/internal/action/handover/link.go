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

// Table is the input table of the takeovers.
var Table = input.DefineTable(input.TableSchema{Name: "uebernahme", Title: "Lastübernahme", Repeats: true, IsLoad: true})

var (
	keySource = input.Name("uebernahme.position", "Bauteil").Unlist().Refers().
			Explain("Die Nummer eines Trägers, eines Sparrens oder einer Stütze im selben Projekt.")
	keySupport = input.OneOf("uebernahme.auflager", "Auflager", SupportChoices()...).Unlist().Only("außerhalb von Durchbrüchen").
			Explain("Die Auflager zählen von links, am Sparren von unten. Eine Stütze hat nur A.")
	keyFactor = input.Number("uebernahme.faktor", "Faktor", unit.None, 0.01, 100).As("").Optional("1").Unlist().
			Explain("Etwa 2 für gleiche Bauteile von beiden Seiten. Übernimmt ein Bauteil das oberste Auflager eines Sparrens, ist er anzugeben.")

	// KeyAt is the centre of a hole in its source, or where a load stands on the member that takes it.
	KeyAt = input.Length("uebernahme.x", "Stelle ab Auflager A", -farthest, farthest).DoubtBelow(20).Unlist().
		Explain("Am Durchbruch seine Mitte im genannten Träger; auf einem Träger die Stelle, an der die Last steht. Auf dem linken Kragarm negativ. " +
			"Ohne x erhält ein Träger eine Streckenlast.")

	// KeyHorizontal says whether a member takes the horizontal reactions of its source too.
	KeyHorizontal = input.Flag("uebernahme.waagerecht", "Waagerechte Kräfte übernehmen").Optional("true").Unlist().Only("wenn das Auflager waagerechte Kräfte hat").
			Explain("`false` weist sie der Aussteifung zu.")

	// Keys are those that every takeover may have.
	Keys = []*input.Key{keySource, keySupport, keyFactor}

	// KeyTaken is what checksum and record hold of the loads taken over.
	KeyTaken = input.Text("uebernahme.lasten", "Übernommene Lasten", 0)
)

// farthest bounds a place on a member, in mm.
const farthest = 500000

// SupportChoices are the letters that a support can have.
func SupportChoices() (choices []input.Choice) {
	for _, letter := range "ABCDEFGHI" {
		choices = append(choices, input.Choice{Value: string(letter)})
	}
	return choices
}

// Link is one takeover: of a reaction, or of the forces at a place within the source.
type Link struct {
	Found
	Support Support // of a reaction
	X       float64 // the middle of a stretch
	Factor  float64
}

// SourcesOf lists the positions from which an input takes loads, the member that it sits on among them.
func SourcesOf(doc *input.Document) (ids []string) {
	if input.IndexOf(doc.Entries, KeyMember.Address(0)) >= 0 {
		ids = append(ids, input.NewReader(doc).Text(KeyMember))
	}
	if !slices.ContainsFunc(doc.Entries, func(e input.Entry) bool { return e.Table == Table }) {
		return ids
	}
	for _, in := range input.NewReader(doc).Each(Table) {
		ids = append(ids, in.TextOr(keySource, ""))
	}
	return ids
}

// AtSupport reads a member's takeover of a reaction, and reports whether all is sound so far.
// readPlace, if not nil, reads the taker's own keys, which a record lists before the factor.
func AtSupport(in *input.Reader, sources Sources, readPlace func()) (Link, bool) {
	link, isSound := readReaction(in, sources, readPlace)
	if isSound && link.IsHighest() && !in.Has(keyFactor) {
		in.Fail(keyFactor, "Das Auflager "+link.Support.Name+" ist das oberste des Sparrens Pos. "+link.ID+". Eine Firstpfette trägt dort zwei Dachseiten.",
			"Geben Sie faktor = 2 an, wenn der gleiche Sparren auch von der anderen Seite aufliegt, sonst faktor = 1.")
		return link, false
	}
	if isSound && link.IsClamped() {
		in.Warn(clampingOnMember, "Pos. "+link.ID+" ist am Fuß eingespannt. Übernommen sind ihre Kräfte, nicht aber das Einspannmoment.")
	}
	return link, isSound
}

// ForDetail is AtSupport for a detail, which belongs to one member even at a ridge.
func ForDetail(in *input.Reader, sources Sources) (Link, bool) { return readReaction(in, sources, nil) }

func readReaction(in *input.Reader, sources Sources, readPlace func()) (Link, bool) {
	found, isFound := find(in, sources, keySource)
	name := found.readSupport(in, keySupport)
	if readPlace != nil {
		readPlace()
	}
	link := Link{Found: found, Factor: in.NumberOr(keyFactor, 1)}
	if !isFound || in.HasFaults() {
		return link, false
	}
	if !link.pickSupport(in, keySupport, name) {
		return link, false
	}
	link.doubtVerdict(in)
	return link, true
}

// AtOpening reads a takeover of the forces at both edges of an opening of some length.
func AtOpening(in *input.Reader, sources Sources, length float64) (Link, bool) {
	found, isFound := find(in, sources, keySource)
	link := Link{Found: found, X: in.Number(KeyAt), Factor: in.NumberOr(keyFactor, 1)}
	if !isFound || in.HasFaults() {
		return link, false
	}
	if !link.admitsDetail(in, keySource) || !link.admitsOpening(in, KeyAt, length) {
		return link, false
	}
	link.doubtVerdict(in)
	return link, true
}

// readSupport reads the name of a support. Messages and form offer only those of the source, if that was found.
func (f Found) readSupport(in *input.Reader, k *input.Key) string {
	if f.Source == nil {
		return in.Choice(k)
	}
	var names []string
	for _, support := range f.Supports() {
		names = append(names, support.Name)
	}
	return in.ChoiceAmong(k, names, "Wählen Sie für "+k.Name+" ein Auflager von Pos. "+f.ID+": "+strings.Join(names, ", ")+".")
}

// pickSupport finds the support that a key names, and reports whether the source has it.
func (l *Link) pickSupport(in *input.Reader, k *input.Key, name string) bool {
	var names []string
	for _, support := range l.Supports() {
		if support.Name == name {
			l.Support = support
			return true
		}
		names = append(names, support.Name)
	}
	in.Fail(k, "Pos. "+l.ID+" hat kein Auflager "+name+".", "Von links gezählt gibt es dort: "+strings.Join(names, ", ")+".")
	return false
}

// admitsOpening reports whether an opening at the link's place lies within one field of the source.
func (l Link) admitsOpening(in *input.Reader, k *input.Key, length float64) bool {
	from, to := l.X-length/2, l.X+length/2
	reach := "Der Durchbruch reicht von " + unit.MM(from) + " bis " + unit.MM(to) + " und liegt damit "
	remedy := k.Name + " zählt vom Auflager A bis zur Mitte des Durchbruchs."
	supports := l.Supports()
	for _, support := range supports {
		if from <= support.X && support.X <= to {
			in.Fail(k, reach+"über dem Auflager "+support.Name+" von Pos. "+l.ID+".", remedy)
			return false
		}
	}
	first, last := supports[0], supports[len(supports)-1]
	start, end := l.Ends()
	if first.IsEnd {
		start = first.X
	}
	if last.IsEnd {
		end = last.X
	}
	if from <= start || to >= end {
		in.Fail(k, reach+"in keinem Feld von Pos. "+l.ID+" ("+unit.MM(start)+" bis "+unit.MM(end)+").", remedy)
		return false
	}
	return true
}

// Ends gives the places where the source's timber begins and ends.
func (f Found) Ends() (start, end float64) {
	body, supports := f.Body(), f.Supports()
	return min(body.Start, supports[0].X), max(body.End, supports[len(supports)-1].X)
}

// find reads the key that names a source, and reports whether there is a sound one.
func find(in *input.Reader, sources Sources, k *input.Key) (Found, bool) {
	id := in.Text(k, Offered(in, sources)...)
	switch {
	case id == "" && k == KeyMember && !in.HasFaults(): // An optional name may be empty.
		in.Fail(k, "Der Text ist leer.", "Nennen Sie die Nummer eines Trägers, oder löschen Sie "+k.Name+".")
		return Found{}, false
	case id == "":
		return Found{}, false
	case sources == nil:
		in.Fail(k, "Die Position "+input.Quote(id)+" ist nicht zu finden.", "Lasten lassen sich nur innerhalb eines Projektordners übernehmen.")
		return Found{}, false
	}
	found, problem := sources.Find(id)
	if problem != nil {
		in.Fail(k, problem.Text, problem.Remedy)
	}
	return found, problem == nil
}

// Offered lists the sources if a form asks for them.
func Offered(in *input.Reader, sources Sources) []string {
	if sources == nil || !in.IsSurveying() {
		return nil
	}
	return sources.Names()
}

// TakeReactions gives the actions that the link brings, and notes them for checksum and record.
func (l Link) TakeReactions(in *input.Reader) []Reaction {
	taken := Sum(l.Support.Reactions, l.Factor)
	in.Derive(KeyTaken, l.adoptReactions(taken)+l.spellConditions())
	return taken
}

// HasHorizontal reports whether the link's support gives a horizontal force.
func (l Link) HasHorizontal() bool {
	return slices.ContainsFunc(l.Support.Reactions, func(r Reaction) bool { return math.Abs(r.Horizontal) > forceNoise })
}

// spellConditions adds to a record what else of the source decides on a taker's warnings.
func (l Link) spellConditions() (text string) {
	body := l.Body()
	if body.FireMinutes > 0 {
		text += "; Brand " + strconv.Itoa(body.FireMinutes) + " min"
	}
	if body.HasAxial && body.Pitch == 0 && !body.IsPost {
		text += "; mit Normalkraft"
	}
	return text
}

// adoptReactions gives reactions their origin, and spells them for a record.
func (l Link) adoptReactions(taken []Reaction) string {
	var spelt []string
	for i, r := range taken {
		taken[i].SourceID = l.ID
		taken[i].Origin = l.origin(", Auflager " + l.Support.Name)
		forces := []string{spellForce(" kN", r.Vertical)}
		if r.Horizontal != 0 {
			forces = append(forces, spellForce(" kN waagerecht", r.Horizontal))
		}
		spelt = append(spelt, spell(r.Action, forces...))
	}
	return strings.Join(spelt, "; ")
}

// TakeInternal is TakeReactions for an opening. A load that may be absent comes in pieces.
func (l Link) TakeInternal(in *input.Reader, length float64) []Internal {
	forces, _ := l.forcesAround(length)
	taken := sumInternal(forces, l.Factor, isProportional)
	l.adoptInternal(taken)
	recorded := taken
	if l.isSingleSpan() { // There the pieces follow from their sums, which is what records hold.
		recorded = sumInternal(forces, l.Factor, func(_, _ Internal) bool { return true })
	}
	in.Derive(KeyTaken, spellInternal(recorded)+l.spellConditions())
	return taken
}

func (f Found) isSingleSpan() bool {
	supports := f.Supports()
	return len(supports) == 2 && supports[0].IsEnd && supports[1].IsEnd
}

func spellInternal(forces []Internal) string {
	var spelt []string
	for _, f := range forces {
		spelt = append(spelt, spell(f.Action, spellForce(" kN", f.Shear[:]...), spellForce(" kNm", f.Moment[:]...)))
	}
	return strings.Join(spelt, "; ")
}

func (l Link) origin(place string) string {
	origin := "aus Pos. " + l.ID + place
	if l.Factor != 1 {
		origin += ", mal " + unit.None.Exact(l.Factor)
	}
	return origin
}

// spell writes an action for a record, which holds it for good: the spelling must never change.
func spell(a action.Action, forces ...string) string {
	name := strings.TrimSpace(strings.Replace(a.Value, "ae", "ä", 1) + " " + a.Variant)
	if a.IsLowland {
		name += " (Tiefland)"
	}
	switch {
	case a.IsConcentrated:
		name += " (Einzellast)"
	case a.IsRemovable:
		name += " (entfernbar)"
	case a.Family == action.Other:
		name += " (" + a.Duration.String() + ")"
	}
	return name + " " + strings.Join(forces, ", ")
}

// spellForce rounds to a tenth of a newton, beyond which machines may differ.
func spellForce(unitName string, values ...float64) string {
	var numbers []string
	for _, value := range slices.Compact(slices.Clone(values)) {
		numbers = append(numbers, strings.Replace(unit.Shortest(math.Round(value*1e4+1e-6)/1e4), ".", ",", 1))
	}
	return strings.Join(numbers, "/") + unitName
}
