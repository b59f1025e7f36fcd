package contact

import (
	"fmt"
	"math"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber/material"
	"holznachweis/calc/internal/timber/reinforcement"
	"holznachweis/calc/trace"
)

const (
	groupTable = Table + ".schrauben"
	rulePrefix = "auflager_"
	// suffix marks the symbols of screws in compression (Druck), since a notch may have screws in tension too.
	suffix = "_D"
)

var (
	screwKeys = groupScrewKeys()
	keyRows   = input.Count(groupTable+".n_0", "Druckschrauben längs", 50)
	keyCount  = input.Count(groupTable+".n_90", "Druckschrauben quer", 50)
	keyAlong  = input.Length(groupTable+".a_1", "Abstand längs", 1, 2000).As("a_1" + suffix).Optional("der kleinste zulässige")
	keyAcross = input.Length(groupTable+".a_2", "Abstand quer", 1, 5000).As("a_2" + suffix).Optional("Auflagerbreite/n_90")
	keyEnd    = input.Length(groupTable+".a_3c", "Abstand zum Trägerende", 1, 25000).As("a_3_c" + suffix).Only(onlyAtEnd).
			Optional("mittig auf dem Auflager, soweit der Mindestabstand es erlaubt")
	groupKeys = append(screwKeys.All(), keyRows, keyCount, keyAlong, keyAcross, keyEnd)
)

func groupScrewKeys() reinforcement.ScrewKeys {
	keys := reinforcement.NewScrewKeys(groupTable, "")
	keys.Product.Label = "Druckschraube"
	keys.Diameter.As("d" + suffix)
	keys.Length.As("l" + suffix)
	return keys
}

var groupAliases = func() sheet.Aliases {
	aliases := sheet.Aliases{"l_ef": "l" + suffix, "n": "n_90"}
	for _, symbol := range []string{
		"d", "a_1", "a_2", "a_3_c", "a_4_c", "a_1_min", "a_2_min", "a_3_c_min", "a_4_c_min",
		"f_ax_k", "f_tens_k", "d_kern", "f_y_k", "rho_ef", "rho_a", "F_ax_Rk", "F_ax_Rd",
	} {
		aliases[symbol] = symbol + suffix
	}
	return aliases
}()

// group is the screws that reinforce a bearing.
type group struct {
	*reinforcement.Screw
	rows, count        int
	along, across, end float64
}

func readGroup(in *input.Reader, b *Bearing) *group {
	g := &group{Screw: screwKeys.Read(in, b.basis, reinforcement.Compression)}
	rows := in.Number(keyRows)
	count := in.Number(keyCount)
	d := g.Diameter
	g.rows, g.count = int(rows), int(count)
	const idle = "Bei nur einer Druckschraube in dieser Richtung ist der Abstand ohne Einfluss."
	if rows == 1 && in.Has(keyAlong) {
		in.Notice(keyAlong, idle)
	}
	if count == 1 && in.Has(keyAcross) {
		in.Notice(keyAcross, idle)
	}

	if count != 1 || in.Has(keyAcross) {
		g.across = in.NumberOr(keyAcross, reinforcement.EvenSpacing(b.width, count))
	}
	if rows != 1 || in.Has(keyAlong) {
		g.along = in.NumberOr(keyAlong, g.leastAlong(b, g.across))
	}
	span := (rows - 1) * g.along
	g.end = g.centredEnd(b, g.along)
	if !b.isInner {
		g.end = in.NumberOr(keyEnd, g.end)
	}

	reinforcement.CheckFit(in, keyAcross, count, g.across, d, b.width)
	reinforcement.CheckFit(in, keyAlong, rows, g.along, d, b.Length)
	if span+d <= b.Length && (g.end-d/2 < b.Overhang || g.end+span+d/2 > b.Overhang+b.Length) {
		in.Fail(keyEnd, fmt.Sprintf("Die Schrauben stehen %s bis %s vom Trägerende, das Auflager reicht von %s bis %s.",
			unit.MM(g.end), unit.MM(g.end+span), unit.MM(b.Overhang), unit.MM(b.Overhang+b.Length)),
			"Alle Schrauben müssen ganz auf dem Auflager stehen: Verlängern Sie es, oder ändern Sie a_3c, a_1 oder n_0.")
	}
	if g.Length > b.seat.Depth {
		in.Fail(screwKeys.Length, fmt.Sprintf("Die Schraube (%s) ist länger, als das Holz über dem Auflager hoch ist (%s).",
			unit.MM(g.Length), unit.MM(b.seat.Depth)), "Wählen Sie eine kürzere Schraube.")
	}
	return g
}

// leastAlong is the least a_1 for a given a_2, which is 0 if the screws stand in one line. An approval limits
// a_1 · a_2, so a narrow a_2 asks for a larger a_1. That is granted as far as the bearing has room; beyond it the rule fails.
func (g *group) leastAlong(b *Bearing, across float64) float64 {
	d := g.Diameter
	least := reinforcement.Times(g.Spacings.Along, d)
	if across == 0 || g.rows < 2 {
		return least
	}
	room := math.Floor((b.Overhang + b.Length - d/2 - max(b.leastEnd(g.Screw.Screw), b.Overhang+d/2)) / float64(g.rows-1))
	return max(least, min(math.Ceil(g.Spacings.Product*d*d/across), room))
}

// leastEnd is the least distance of a screw from x = 0: the beam's end, or the edge of an inner bearing.
func (b *Bearing) leastEnd(screw material.Screw) float64 {
	if b.isInner {
		return 0
	}
	return reinforcement.Times(screw.Spacings.End, screw.Diameter)
}

// centredEnd is the a_3c that puts the screws in the middle of the plate, or as near to it as the beam's end allows.
func (g *group) centredEnd(b *Bearing, along float64) float64 {
	return max(b.leastEnd(g.Screw.Screw), b.Overhang+(b.Length-float64(g.rows-1)*along)/2)
}

func (g *group) verify(s *sheet.Sheet, b *Bearing) {
	s = s.With(groupAliases)
	approval := g.Clause()

	s.Section("Querdruck mit Schrauben")
	idPrefix := ""
	if b.seat.MayHaveOtherScrews {
		idPrefix = rulePrefix
	}
	g.Introduce(s, idPrefix, "Druckschrauben: ")
	spacing := reinforcement.Spacing{Spacings: g.Spacings, Count: g.count, Rows: g.rows, IDPrefix: rulePrefix, TitlePrefix: "Druckschrauben: "}
	if !b.isInner {
		spacing.EndTitle = "Abstand zum Trägerende"
	}
	spacing.Verify(s)
	s.Part(func() trace.Part {
		return trace.Part{
			Product: "Druckschraube " + g.Product + ", unter Stahlplatte", Size: g.Size(), Spacings: s.Lengths("a_1", "a_2", "a_3_c", "a_4_c"),
			Count: fmt.Sprintf("%d (%d\u00a0×\u00a0%d)", g.rows*g.count, g.rows, g.count),
		}
	})
	g.Withdraw(s)
	s.Step("Plastische Normalkraft", "N_pl_k = (f_y_k * pi * d_kern^2 / 4) * 10^-3", unit.Force, approval)
	s.Step("Bettung", "c_h = (0.19 + 0.012 * d) * rho_k", unit.Stress, approval)
	s.Step("Ideale Knicklast", "N_ki_k = sqrt(c_h * 210000 * pi * d_kern^4 / 64) * 10^-3", unit.Force, approval)
	s.Step("Bezogene Schlankheit", "lambda = sqrt(N_pl_k / N_ki_k)", unit.None, approval)
	s.Step("Hilfswert", "k = 0.5 * (1 + 0.49 * (lambda - 0.2) + lambda^2)", unit.None, approval)
	s.Step("Knickbeiwert", "kappa = min(1, 1 / (k + sqrt(k^2 - lambda^2)))", unit.None, approval)
	s.Step("Knickwiderstand einer Schraube", "F_ki_Rk = kappa * N_pl_k", unit.Force, approval)
	s.Step("Bemessungswert", "F_ki_Rd = F_ki_Rk / 1.1", unit.Force, norm.Textbook)
	s.RelyOn(norm.BucklingFactor)
	s.Step("Tragfähigkeit mit Schrauben", "F_90_Rd = F_c_90_Rd + n_0 * n_90 * min(F_ax_Rd, F_ki_Rd)", unit.Force, approval)
	eta := s.Check(sheet.Check{ID: "querdruck_schrauben", Title: "Querdruck mit Schrauben"}, "eta = F_d / F_90_Rd", approval)
	b.doubtLength(s, eta)

	s.Section("Querdruck an den Schraubenspitzen")
	length := "l_D"
	spread := " + min(l_D, a_3_c)"
	source := approval
	if b.isInner {
		length = "2 * l_D"
		spread = ""
		source = norm.Textbook
		s.RelyOn(norm.InnerBearing)
	}
	if g.rows > 1 {
		length += " + (n_0 - 1) * a_1"
	}
	s.Step("Wirksame Länge", "l_ef_2 = "+length+spread, unit.Length, source)
	s.Step("Tragfähigkeit", "F_90_2_Rd = b_A * l_ef_2 * f_c_90_d * 10^-3", unit.Force, approval)
	s.Check(sheet.Check{ID: "querdruck_spitze", Title: "Querdruck an den Schraubenspitzen"}, "eta = F_d / F_90_2_Rd", approval)

	if b.isNextLoadGiven && b.nextLoad < g.Length {
		s.Warn(overlappingTips, "Die nächste Last steht näher am Auflager, als die Druckschrauben lang sind. Ob sich die Druckflächen an den Schraubenspitzen überschneiden, ist zu prüfen.")
	}
	s.Assume("Eine steife Stahlplatte verteilt die Auflagerkraft auf Holz und Schraubenköpfe.")
	s.Omit("Stahlplatte")
	s.Instruct("Die Köpfe der Druckschrauben schließen bündig mit dem Holz ab und liegen alle auf der Stahlplatte auf.")
}
