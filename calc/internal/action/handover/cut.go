package handover

import (
	"iter"
	"math"
	"slices"
	"strconv"
	"strings"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/warning"
)

// KeyNeighbours is what checksum and record hold of the other cuts in a detail's member.
var KeyNeighbours = input.Text("nachbarn", "Andere Schwächungen des Bauteils", 0)

var (
	overlappingCut = warning.Define(warning.Topic{
		ID:     "gleiche-stelle",
		Cause:  "Zwei Positionen schwächen denselben Träger an derselben Stelle. An die Kennung ist die Nummer der anderen angehängt.",
		Remedy: "Sind es Varianten, von denen nur eine ausgeführt wird, bestätigen Sie das. Sonst weisen Sie beide zusammen gesondert nach.",
	})
	nearbyCut = warning.Define(warning.Topic{
		ID:     "nahe-schwaechung",
		Cause:  "Eine Öffnung liegt nahe an einer anderen Schwächung desselben Trägers, oder deren Lage ist nicht lesbar. An die Kennung ist die Nummer der anderen Position angehängt.",
		Remedy: "Rücken Sie beide auseinander, oder weisen Sie sie zusammen gesondert nach. Einen Eingabefehler der anderen Position beheben Sie zuerst.",
	})
)

// Shape tells apart the cuts that keep different distances.
type Shape int

// The shapes of a cut.
const (
	EndCut       Shape = iota // a notch or a tenon
	Hole                      // one for which the rules on holes hold
	SmallOpening              // one that only weakens the section
)

// Cut is where a detail takes timber out of a member. It follows from the detail's input alone,
// so the details on one member know of each other without being verified.
type Cut struct {
	ID, Member string // the numbers of both positions
	Shape      Shape
	Support    string  // of an end cut
	X          float64 // the centre of an opening
	Reach      float64 // from that support or centre to the edge of the cut
}

// Neighbour is the nearest hole in the same member. It is zero if there is none.
type Neighbour struct {
	ID  string
	Gap float64 // the clear distance
}

// CutsOf places a cut in each member that an input sits on or takes loads from.
func CutsOf(in *input.Reader, shape Shape, reach float64) (cuts []Cut) {
	place := func(in *input.Reader, member, support, centre *input.Key) {
		cut := Cut{Member: in.Text(member), Shape: shape, Reach: reach}
		if shape == EndCut {
			cut.Support = in.Choice(support)
		} else {
			cut.X = in.Number(centre)
		}
		if !slices.Contains(cuts, cut) {
			cuts = append(cuts, cut)
		}
	}
	if in.Has(KeyMember) {
		place(in, KeyMember, keyOnSupport, keyCentre)
	} else if in.HasTable(Table) {
		for _, entry := range in.Each(Table) {
			place(entry, keySource, keySupport, KeyAt)
		}
	}
	return cuts
}

// clash is another cut that no rule covers together with a detail's own.
type clash struct {
	topic *warning.Topic
	id    string
	gap   float64 // NaN if the other's input does not tell
}

// mostClashes is how many get a warning each. The last one counts the rest.
const mostClashes = 5

// Meet holds a detail's cuts against the others in their members. It warns of those that overlap or lie too near,
// gives the nearest one for which a rule on distance holds, and notes all this for checksum and record.
func Meet(in *input.Reader, sources Sources, own []Cut) (nearest Neighbour) {
	var noted []string
	for _, cut := range own {
		member, problem := sources.Find(cut.Member)
		if problem != nil {
			continue
		}
		neighbour, clashes, unnamed := cut.among(sources.Cuts(cut.Member), member)
		if neighbour.Gap > 0 && (nearest.Gap == 0 || neighbour.Gap < nearest.Gap) {
			nearest = neighbour
		}
		for i, c := range clashes {
			text := c.describe(member.ID)
			note := "Pos. " + c.id + " (" + c.topic.ID + ")"
			if i == len(clashes)-1 && unnamed > 0 {
				text += " Weitere Positionen an oder nahe dieser Stelle: " + strconv.Itoa(unnamed) + "."
				note += " und " + strconv.Itoa(unnamed) + " weitere"
			}
			const longestSubject = 40 // The whole id must fit into an answer.
			in.Warn(c.topic.About(input.Excerpt(c.id, longestSubject)), text)
			if c.gap >= 0 {
				note += " in " + unit.Shortest(c.gap) + " mm"
			}
			noted = append(noted, note)
		}
	}
	if nearest.Gap > 0 {
		noted = append(noted, "Pos. "+nearest.ID+" in "+unit.Shortest(nearest.Gap)+" mm")
	}
	if noted != nil {
		in.Derive(KeyNeighbours, strings.Join(noted, "; "))
	}
	return nearest
}

func (c Cut) among(others iter.Seq[Cut], member Found) (nearest Neighbour, clashes []clash, unnamed int) {
	supports, depth := member.Supports(), member.Body().H
	centre := c.centre(supports)
	for other := range others {
		gap := toTenths(math.Abs(other.centre(supports)-centre) - c.Reach - other.Reach)
		var topic *warning.Topic
		switch {
		case gap < 0 || c.Shape == EndCut && c.Support == other.Support:
			topic = &overlappingCut
		case math.IsNaN(gap) || gap < zoneBetween(c.Shape, other.Shape)*depth:
			topic = &nearbyCut
		case c.Shape != EndCut && c.Shape == other.Shape && (nearest.Gap == 0 || gap < nearest.Gap):
			const touching = 0.1 // A gap of 0 would mean that there is no neighbour.
			nearest = Neighbour{other.ID, max(gap, touching)}
		}
		if topic != nil && len(clashes) < mostClashes {
			clashes = append(clashes, clash{topic, other.ID, gap})
		} else if topic != nil {
			unnamed++
		}
	}
	return nearest, clashes, unnamed
}

// centre is NaN at a support that the member lacks.
func (c Cut) centre(supports []Support) float64 {
	if c.Shape != EndCut {
		return c.X
	}
	for i := range supports {
		if supports[i].Name == c.Support {
			return supports[i].X
		}
	}
	return math.NaN()
}

// zoneBetween is the clear distance, in depths of the member, below which two cuts disturb each other. No standard gives it.
// A hole keeps from an end cut what it must keep from the end, and a small opening stays out of the length over which
// tension across the grain spreads. Openings of one shape have their own rules.
func zoneBetween(a, b Shape) float64 {
	switch {
	case a == b:
		return 0
	case a == SmallOpening || b == SmallOpening:
		return 0.5
	}
	return 1
}

func (c clash) describe(member string) string {
	start := "Auch Pos. " + c.id + " schwächt Pos. " + member
	switch {
	case c.topic == &overlappingCut:
		return start + " an dieser Stelle. Der Nachweis gilt nur, wenn allein eine der beiden Schwächungen ausgeführt wird."
	case math.IsNaN(c.gap):
		return start + ". Wegen eines Eingabefehlers dort ist der Abstand nicht bekannt."
	}
	return start + ", im lichten Abstand von nur " + unit.MM(c.gap) + ". Wie beide zusammen wirken, ist nicht nachgewiesen."
}
