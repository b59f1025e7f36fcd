package post

import (
	"slices"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/action/handover"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/warning"
)

// The warnings on posts.
var (
	missingWind = warning.Define(warning.Topic{
		ID: "stuetze-ohne-wind", Field: keySupport.Path(),
		Cause:  "Eine eingespannte Stütze hat nicht in beiden Richtungen Wind.",
		Remedy: "Geben Sie den Wind als H_k oder q_k in beiden Richtungen an, jede mit eigenem fall. Steht die Stütze im Inneren, bestätigen Sie das.",
	})
	loadOutside = warning.Define(warning.Topic{
		ID:     "last-neben-stuetze",
		Cause:  "Die Ausmitte ist größer als die halbe Seite der Stütze. An die Kennung ist die Seite angehängt.",
		Remedy: "Die Ausmitte zählt von der Achse. Liegt die Last auf einer Konsole, weisen Sie diese und die Verformung nach, und bestätigen Sie das.",
	})
	squat = warning.Define(warning.Topic{
		ID: "gedrungene-stuetze", Field: keyLength.Path(),
		Cause:  "Eine gebogene Stütze ist kürzer als das Vierfache ihrer Seite.",
		Remedy: "Prüfen Sie Länge und Querschnitt, oder bestätigen Sie die Balkentheorie.",
	})
	thin = warning.Define(warning.Topic{
		ID: "schmale-stuetze", Field: keyWidth.Path(),
		Cause:  "Eine Stütze, deren Seiten sich um mehr als das Vierfache unterscheiden, ist um beide Achsen gebogen.",
		Remedy: "Wählen Sie einen gedrungeneren Querschnitt, oder weisen Sie die Stütze nach Theorie II. Ordnung nach.",
	})

	uplift = action.Uplift.At(keyAnchorage.Path()).WithRemedy("Geben Sie die Tragfähigkeit der Verankerung als verankerung im Abschnitt [stuetze] an.")
)

const (
	leastSlenderness = 4 // the ratio of length to side below which a bent post acts as a plate
	thinnest         = 4 // the ratio of the sides up to which the equations for bending about both axes hold
)

// writeScope records the rules, what is assumed or left out, and the warnings on the post's shape.
func (p *post) writeScope(s *sheet.Sheet) {
	if p.addsAmounts {
		s.Presume(handover.ByAmounts)
	}
	if p.isFixed() {
		p.writeFixedScope(s)
	} else {
		p.writePinnedScope(s)
	}
	if len(p.bracing) > 0 {
		s.Omit("Ableitung der waagerechten Auflagerkräfte")
	}
	s.Omit("Querdruck in Schwelle und Träger", "Schwächungen durch Zapfen und Schlitze", "Anprall")
	if !p.hasOwnWeight {
		s.Presume("Das Eigengewicht ist nicht hinzugefügt; es muss in den ständigen Lasten enthalten sein.")
	}
	if p.eccentricity == [2]float64{} {
		s.Presume("Die Last steht mittig auf der Stütze.")
	}
	s.Assume("Gerechnet ist nach dem Ersatzstabverfahren, für eine gerade, einteilige Stütze aus trocken eingebautem Holz, ohne die Einzellast ⟨Q_k⟩.")
	if p.findings.deflection.counts() {
		s.Assume("Schub und Auslenkung folgen allein aus den Querlasten, nach Theorie I. Ordnung und mit starren Lagern.")
	}
	p.doubtShape(s)
}

// bucklingRule is the id of the rule on the buckling length of a fixed post.
func bucklingRule(d direction) string { return "knicklaenge_" + d.axis().Name }

func (p *post) writeFixedScope(s *sheet.Sheet) {
	for _, d := range directions {
		if k := keyBuckling[d]; p.buckling[d] != freeHeadFactor*p.length {
			s.Limit(bucklingRule(d), k.Label, k.Symbol+" >= 2 * l", unit.Length, norm.Statics)
		}
	}
	s.Omit("Einspannung und Fundament", "Anschluss am Kopf")
	s.Presume("Die Stütze steift keine Pendelstützen aus; deren Lasten würden ihre Knicklänge vergrößern.")
}

func (p *post) writePinnedScope(s *sheet.Sheet) {
	s.Omit("Aussteifung, die Kopf und Fuß in beiden Richtungen hält (Kopfbänder genügen nicht)", "Anschlüsse")
	s.Instruct("Kopf und Fuß in beiden Richtungen und gegen Verdrehen halten.")
	for _, d := range directions {
		if p.isRestrained(d) {
			s.Instruct("Die Stütze längs ⟨" + d.side() + "⟩ mindestens alle " + unit.MM(p.buckling[d]) + " seitlich halten.")
			s.Omit("Halterungen zwischen Kopf und Fuß")
		}
	}
}

func (p *post) doubtShape(s *sheet.Sheet) {
	for _, d := range directions {
		if p.eccentricity[d] > p.sides[d]/2 {
			s.Warn(loadOutside.About(d.side()).At(keyEccentricity[d].Path()),
				"Mit der Ausmitte ⟨"+keyEccentricity[d].Symbol+"⟩ liegt die Last neben dem Querschnitt. Ihre Einleitung und die Verformung daraus sind nicht nachgewiesen.")
		}
		if p.isBent(d) && p.length < leastSlenderness*p.sides[d] {
			s.Warn(squat, "Die Stütze ist kürzer als das Vierfache ihrer Seite. Für ihre Biegung gilt die Balkentheorie nur näherungsweise.")
		}
	}
	strong := p.strong()
	if p.isBent(alongH) && p.isBent(alongB) && sheet.Exceeds(p.sides[strong], thinnest*p.sides[strong.other()]) {
		s.Warn(thin, "Die Seiten unterscheiden sich um mehr als das Vierfache. Dafür gelten die Gleichungen für Kippen mit Biegung um beide Achsen nicht.")
	}
}

// doubtLoads warns of loads that were probably forgotten or meant otherwise.
func (p *post) doubtLoads(in *input.Reader) {
	for c := range componentCount {
		p.set.DoubtSigns(in, func(i int) float64 {
			if e := p.entries[i]; !e.IsComputed || e.Family != action.Dead {
				return e.loads[c]
			}
			return 0
		})
	}
	p.set.DoubtMissingWeight(in)
	p.set.DoubtLabels(in, p.covers)
	for _, d := range directions {
		isWind := func(e entry) bool { return e.Family == action.Wind && p.shear(e.loads, d) > 0 }
		if p.isFixed() && !slices.ContainsFunc(p.entries, isWind) {
			in.Warn(missingWind, "Die eingespannte Stütze steift sich selbst aus, doch Wind ist nicht in beiden Richtungen angesetzt.")
		}
	}
}

// covers reports whether one group loads the post at least as much as another, in each way that the other does.
func (p *post) covers(group, other int) bool {
	sum := func(g int, c component) (size float64) {
		for _, i := range p.set.Groups[g].Entries {
			size += p.entries[i].loads[c]
		}
		return size
	}
	for c := range componentCount {
		if own := sum(other, c); own < 0 || own > 0 && sum(group, c) < own {
			return false
		}
	}
	return true
}
