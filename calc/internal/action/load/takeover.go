package load

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/trace"
)

var (
	keySource = input.Name("uebernahme.position", "Träger").Unlist().Refers().
			Explain("Die Nummer einer Position mit `art = \"traeger\"` im selben Projekt.")
	keySupport = input.OneOf("uebernahme.auflager", "Auflager", input.Choice{Value: "A", Label: "A (links)"}, input.Choice{Value: "B", Label: "B (rechts)"}).
			Unlist().Only("außerhalb von Durchbrüchen")
	keyFactor = input.Number("uebernahme.faktor", "Faktor", unit.None, 0.01, 100).As("").Optional("1").Unlist().
			Explain("Etwa 2 für gleiche Träger von beiden Seiten.")
	keyAt = input.Length("uebernahme.x", "Stelle ab Auflager A", 0, 100000).DoubtBelow(20).Unlist().
		Explain("Am Durchbruch seine Mitte im genannten Träger; auf einem Träger die Stelle, an der die Last steht.")

	takeoverKeys = []*input.Key{keySource, keySupport, keyFactor}

	// KeyTaken is what checksum and record hold of the loads taken over.
	KeyTaken = input.Text("uebernahme.lasten", "Übernommene Lasten", 0)
)

// Source is a beam that hands loads on.
type Source struct {
	Beam
	ID      string
	Actions *Actions
	Passes  bool
}

// Beam is a member whose forces other positions can take.
type Beam interface {
	// Size gives span, width and depth.
	Size() (l, b, h float64)
	// Class names its timber.
	Class() string
	// Reaction is that of one action at support 0 or 1.
	Reaction(a Action, support int) float64
	// NearestLoad is the distance from a support to the nearest point load.
	NearestLoad(actions *Actions, support int) float64
	// Internal gives shear and moment of one action just outside the left and the right end of a stretch.
	Internal(a Action, from, to float64) (shear, moment [2]float64)
}

// End is a detail at the end of the beam whose reaction it takes.
type End interface {
	// Compare warns of what does not fit that beam.
	Compare(in *input.Reader, beam Source, support int)
}

// Slanted is a detail whose first force is not vertical, and so differs from a reaction that it takes over.
type Slanted interface {
	// CompareFactor warns of a factor that does not make up for that.
	CompareFactor(in *input.Reader, factor float64)
}

// CompareMember warns where a detail that is part of the beam has another section, another timber or a drier climate.
func (s Source) CompareMember(in *input.Reader, b, h float64, class string, serviceClass int) {
	if _, ownB, ownH := s.Size(); b != ownB || h != ownH {
		in.Warn(otherSection, "Der Querschnitt "+unit.None.Exact(b)+"/"+unit.None.Exact(h)+" weicht von dem der Pos. "+s.ID+
			" ab ("+unit.None.Exact(ownB)+"/"+unit.None.Exact(ownH)+").")
	}
	if class != s.Class() {
		in.Warn(otherTimber, "Pos. "+s.ID+" besteht aus "+s.Class()+"; hier ist "+class+" angegeben.")
	}
	s.CompareClimate(in, serviceClass)
}

// CompareClimate warns where a detail that touches the beam has a drier climate.
func (s Source) CompareClimate(in *input.Reader, serviceClass int) {
	if own := s.Actions.ctx.ServiceClass; serviceClass < own {
		in.Warn(otherClimate, fmt.Sprintf("Pos. %s liegt in Nutzungsklasse %d; hier ist %d angegeben.", s.ID, own, serviceClass))
	}
}

// Sources finds the beams of a project.
type Sources interface {
	Find(id string) (Source, *input.Problem)
	// Names lists those that a form offers.
	Names() []string
}

// SourcesOf lists the positions from which an input takes loads.
func SourcesOf(doc *input.Document) (ids []string) {
	if !slices.ContainsFunc(doc.Entries, func(e input.Entry) bool { return e.Table == input.TakeoverTable }) {
		return nil
	}
	for _, in := range input.NewReader(doc).Each(input.TakeoverTable) {
		ids = append(ids, in.TextOr(keySource, ""))
	}
	return ids
}

// takeOver reads one [[uebernahme]], and gives the actions that it brings.
func takeOver(in *input.Reader, ctx Context) []Action {
	source, isFound := findSource(in, ctx.Sources)
	var support string
	var x float64
	if ctx.AtOpening {
		x = in.Number(keyAt)
	} else if support = in.Choice(keySupport); ctx.Member != nil {
		x = ctx.Member.PlacePoint(in, keyAt)
	}
	factor := in.NumberOr(keyFactor, 1)
	if !isFound || in.HasFaults() || ctx.AtOpening && !fits(in, source, x, ctx.Opening) {
		return nil
	}
	if !source.Passes {
		in.Warn(failingSource, "Pos. "+source.ID+", deren Lasten übernommen sind, ist nicht erfüllt. Mit ihrem Querschnitt ändern sich die Lasten.")
	}
	if ctx.End != nil {
		ctx.End.Compare(in, source, strings.Index("AB", support))
	}
	origin := "aus Pos. " + source.ID + ", Auflager " + support
	if ctx.AtOpening {
		origin = "aus Pos. " + source.ID + " bei ⟨x⟩ = " + unit.MM(x)
	}
	if factor != 1 {
		origin += ", mal " + unit.None.Exact(factor)
	}
	if ctx.Slanted != nil {
		ctx.Slanted.CompareFactor(in, factor)
	}
	taken := source.handOn(func(a Action) [][2]float64 {
		if ctx.AtOpening {
			shear, moment := source.Internal(a, x-ctx.Opening.Extent()/2, x+ctx.Opening.Extent()/2)
			return [][2]float64{shear, moment}
		}
		reaction := source.Reaction(a, strings.Index("AB", support))
		return [][2]float64{{reaction, reaction}}
	}, factor)
	in.Derive(KeyTaken, digest(taken))
	for i := range taken {
		a := &taken[i]
		if a.Origin = origin; ctx.Member != nil {
			a.Placement, a.Values = Placement{Shape: Point, Size: a.Values[0][0], From: x}, nil
			continue
		}
		a.Values = append(a.Values, slices.Repeat([][2]float64{{Absent, Absent}}, len(ctx.Forces)-len(a.Values))...)
	}
	return taken
}

func findSource(in *input.Reader, sources Sources) (Source, bool) {
	var names []string
	if sources != nil && in.IsSurveying() {
		names = sources.Names()
	}
	id := in.Text(keySource, names...)
	switch {
	case id == "":
		return Source{}, false
	case sources == nil:
		in.Fail(keySource, "Die Position "+input.Quote(id)+" ist nicht zu finden.", "Lasten lassen sich nur innerhalb eines Projektordners übernehmen.")
		return Source{}, false
	}
	source, problem := sources.Find(id)
	if problem != nil {
		in.Fail(keySource, problem.Text, problem.Remedy)
	}
	return source, problem == nil
}

func fits(in *input.Reader, source Source, x float64, opening Opening) bool {
	span, _, _ := source.Size()
	half := opening.Extent() / 2
	if x-half <= 0 || x+half >= span {
		in.Fail(keyAt, fmt.Sprintf("Der Durchbruch reicht von %s bis %s und liegt damit nicht im Feld von Pos. %s (l = %s).",
			unit.MM(x-half), unit.MM(x+half), source.ID, unit.MM(span)), "x zählt vom Auflager A bis zur Mitte des Durchbruchs.")
		return false
	}
	opening.Compare(in, source, x)
	return true
}

// handOn adds up an effect of the beam's actions by category and variant. An action without a variant stays apart, since it belongs to each.
func (s Source) handOn(effect func(Action) [][2]float64, factor float64) (sums []Action) {
	for _, e := range s.Actions.Entries {
		values := effect(e)
		i := slices.IndexFunc(sums, func(sum Action) bool {
			return sum.Category == e.Category && input.Fold(sum.Variant) == input.Fold(e.Variant)
		})
		if i < 0 {
			i, sums = len(sums), append(sums, Action{Category: e.Category, Variant: e.Variant, IsComputed: true, Values: make([][2]float64, len(values))})
		}
		sums[i].IsLowland = sums[i].IsLowland || e.IsLowland
		for force, edges := range values {
			for edge, value := range edges {
				sums[i].Values[force][edge] = plus(sums[i].Values[force][edge], factor, value)
			}
		}
	}
	slices.SortStableFunc(sums, func(a, b Action) int {
		return slices.Index(categories, a.Category) - slices.Index(categories, b.Category)
	})
	return sums
}

// Reactions lists those of a beam by support and action.
func (s Source) Reactions() (reactions []trace.Reaction) {
	for support, name := range []string{"A", "B"} {
		for _, a := range s.handOn(func(a Action) [][2]float64 { return [][2]float64{{s.Reaction(a, support)}} }, 1) {
			reactions = append(reactions, trace.Reaction{Support: name, Category: a.Value, Variant: a.Variant, Force: a.Values[0][0]})
		}
	}
	return reactions
}

// digest spells loads for a record, which holds them for good: to a tenth of a newton, beyond which machines may differ.
func digest(actions []Action) string {
	var parts []string
	for _, a := range actions {
		var forces []string
		for force, edges := range a.Values {
			var numbers []string
			for _, value := range slices.Compact(edges[:]) {
				numbers = append(numbers, strings.Replace(unit.Shortest(math.Round(value*1e4+1e-6)/1e4), ".", ",", 1))
			}
			forces = append(forces, strings.Join(numbers, "/")+[...]string{" kN", " kNm"}[force])
		}
		name := strings.TrimSpace(strings.Replace(a.Value, "ae", "ä", 1) + " " + a.Variant)
		if a.IsLowland {
			name += " (Tiefland)"
		}
		parts = append(parts, name+" "+strings.Join(forces, ", "))
	}
	return strings.Join(parts, "; ")
}
