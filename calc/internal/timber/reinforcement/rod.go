package reinforcement

import (
	"fmt"
	"math"
	"slices"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber"
	"holznachweis/calc/internal/timber/material"
	"holznachweis/calc/trace"
)

const onlyRods = `bei art = "gewindestangen"`

var (
	keyAdhesive = input.OneOf(Table+".klebstoff", "Klebstoff", adhesiveChoices()...).Only(onlyRods).
			Explain("`NA` steht für die allgemeinen Werte des Nationalen Anhangs.")
	keySteel = input.OneOf(Table+".stahl", "Festigkeitsklasse Stahl", steelChoices()...).Only(onlyRods)
)

func adhesiveChoices() (choices []input.Choice) {
	for _, a := range material.Adhesives {
		choices = append(choices, input.Choice{Value: a.Name, Label: a.Label})
	}
	return choices
}

func steelChoices() (choices []input.Choice) {
	for _, steel := range material.Steels {
		choices = append(choices, input.Choice{Value: steel.Class})
	}
	return choices
}

// rod is a glued-in threaded rod.
type rod struct {
	basis    *timber.Basis
	adhesive material.Adhesive
	steel    material.Steel
	thread   material.Thread
	length   float64
}

// find gives the zero value if nothing matches, as for a faulty input.
func find[T any](list []T, matches func(T) bool) (found T) {
	if i := slices.IndexFunc(list, matches); i >= 0 {
		return list[i]
	}
	return found
}

func readRod(in *input.Reader, basis *timber.Basis) (r *rod, diameter float64) {
	adhesive := in.Choice(keyAdhesive)
	steel := in.Choice(keySteel)
	d := in.Number(screwKeys.Diameter)
	r = &rod{
		basis:    basis,
		adhesive: find(material.Adhesives, func(a material.Adhesive) bool { return a.Name == adhesive }),
		steel:    find(material.Steels, func(s material.Steel) bool { return s.Class == steel }),
		thread:   find(material.Threads, func(t material.Thread) bool { return t.Diameter == d }),
		length:   in.Number(screwKeys.Length),
	}
	if d > 0 && r.thread.Diameter == 0 {
		in.Fail(screwKeys.Diameter, "Eine Gewindestange M"+unit.None.Exact(d)+" ist nicht vorgesehen.", "Wählen Sie 8, 10, 12, 16 oder 20 mm.")
	}
	return r, d
}

func (r *rod) Name() string { return r.size() + " (" + r.steel.Class + ")" }

func (r *rod) size() string {
	return "M" + unit.None.Exact(r.thread.Diameter) + "\u00a0×\u00a0" + unit.None.Exact(r.length)
}

func (r *rod) ordered() (product, size string) {
	return "Gewindestange " + r.steel.Class + ", eingeklebt (" + r.adhesive.Label + ")", r.size()
}

func (r *rod) verify(s *sheet.Sheet, site Site) float64 {
	r.rules(s, site)

	s.Section("Klebefuge")
	length := s.Step("Anrechenbare Einklebelänge", r.adhesive.Length, unit.Length, r.adhesive.LengthFrom)
	bond := find(r.adhesive.Ranges, func(b material.BondRange) bool { return !(length > b.UpTo) })
	if bond.Unconfirmed != "" {
		s.RelyOn(bond.Unconfirmed)
	}
	s.Step("Klebefugenfestigkeit", bond.Formula, unit.Stress, r.adhesive.Clause)
	s.Step("Bemessungswert", "f_k1_d = k_mod * f_k1_k / gamma_M_V", unit.Stress, r.adhesive.Design)
	s.Step("Klebefugenspannung", "tau_ef_d = F_t_90_d * 10^3 / (n_ef * d * pi * l_ad)", unit.Stress, norm.NA("Gl. (NA.79)"))
	glue := s.Check(sheet.Check{ID: "klebefuge", Title: "Klebefuge der Gewindestangen"}, "eta = tau_ef_d / f_k1_d", site.Clause)

	s.Section("Zug in den Gewindestangen")
	steel := norm.NA("Gl. (NA.155)")
	s.Offer(sheet.Property{Label: "Spannungsquerschnitt", Symbol: "A_s", Value: r.thread.Area, Unit: unit.Area,
		Origin: norm.Clause{Place: "Gewinde M" + unit.None.Exact(r.thread.Diameter)}})
	s.Offer(sheet.Property{Label: "Streckgrenze der Stange", Symbol: "f_y_k", Value: r.steel.Yield, Unit: unit.Stress,
		Origin: norm.Clause{Place: "Festigkeitsklasse " + r.steel.Class}})
	s.Step("Zugtragfähigkeit einer Stange", "F_t_Rd = (f_y_k * A_s / gamma_M_V) * 10^-3", unit.Force, steel)
	yield := s.Check(sheet.Check{ID: "stahlzug", Title: "Zug in den Gewindestangen"}, "eta = F_t_90_d / (n_ef * F_t_Rd)", steel)

	s.Section("Dehnvermögen des Holzes")
	strain := norm.Clause{Source: norm.Draft, Place: "Gl. 11.95"}
	s.Offer(sheet.Property{Label: "Elastizitätsmodul Stahl", Symbol: "E_s", Value: 210000, Unit: unit.Stress, Origin: strain})
	s.Offer(sheet.Property{Label: "Grenzdehnung des Holzes", Symbol: "epsilon_u", Value: 0.0024, Origin: strain})
	s.Step("Grenzkraft einer Stange", "F_epsilon_Rd = (k_mod / gamma_M_V) * E_s * A_s * epsilon_u * 10^-3", unit.Force, strain)
	timber := s.Check(sheet.Check{ID: "holzdehnung", Title: "Dehnvermögen des Holzes"}, "eta = F_t_90_d / (n_ef * F_epsilon_Rd)", strain)

	return max(glue, yield, timber)
}

// leastReach is the share of the depth on each side of the crack plane that a rod must pass.
const leastReach = 0.7

func (r *rod) rules(s *sheet.Sheet, site Site) {
	s.Require(trace.Rule{
		ID: "nutzungsklasse", Title: "Nutzungsklasse bei Klebung", Passed: r.basis.ServiceClass < 3,
		Actual: fmt.Sprintf("NKL %d", r.basis.ServiceClass), Required: "NKL 1 oder 2",
	}, site.Clause)
	s.Limit("einbindelaenge", "Einklebelänge", "l_ef >= max(0.5 * d^2, 10 * d, 100)", unit.Length,
		norm.Clause{Source: norm.GluedRods, Place: "Gl. 4.4"})

	r.reach(s, site)
}

// reachingLength is the least length of a rod that passes leastReach behind the crack plane.
func reachingLength(site Site, sink float64) float64 {
	return math.Floor(site.Far-sink+leastReach*(site.Depth-site.Far)+1e-9) + 1
}

func (r *rod) reach(s *sheet.Sheet, site Site) {
	clause := norm.NA("NCI zu 8.1.4 (NA.6)")
	reach := s.Step("Bezogene Einbindetiefe", "lambda_q = min(l_1 / (v + l_1), l_2 / (h - h_far))", unit.None, clause)
	if r.adhesive.NeedsReach {
		s.Limit("querzug", "Querzug am Stangenende", "lambda_q > 0.7", unit.None, clause)
	}
	if sheet.Exceeds(reach, leastReach) {
		return
	}
	sink := min(s.Value("v"), math.Ceil((1-leastReach)*site.Near-1e-9)-1)
	remedy := "Er entfällt ab ⟨l_s⟩ = " + unit.MM(reachingLength(site, sink))
	if sink < s.Value("v") {
		remedy += " mit ⟨v⟩ = " + unit.MM(sink)
	}
	if r.adhesive.NeedsReach {
		s.Remedy("sonst ist ein weiterer Querzugnachweis fällig. " + remedy)
	} else {
		s.Warn(shortRod, "Die Stangen binden mit ⟨lambda_q⟩ ≤ 0,7 ein; an ihren Enden kann ein weiterer Querzugnachweis fällig sein. "+remedy+".")
	}
}

func (r *rod) introduce(s *sheet.Sheet) {
	s.Material("Gewindestange " + r.Name() + ", eingeklebt (" + r.adhesive.Label + ")")
	s.Assume("Die Kennwerte der Klebung sind mit der geltenden Zulassung des Klebstoffs zu vergleichen, auch die erlaubten Hölzer und Durchmesser.")
	if r.basis.Timber == material.Hardwood || r.basis.Timber == material.LVL {
		s.Warn(bondInOtherTimber, "Ob die Klebefugenfestigkeit in "+r.basis.Timber.Label()+" gilt, ist an der Zulassung des Klebstoffs zu prüfen.")
	}
	s.Instruct(gluingCertificate, gluingRecord,
		"Die Bohrlöcher müssen staubfrei sein und dürfen keine Brandspuren zeigen. Die Stangen entfetten und mittig halten, "+
			"damit die Klebefuge ringsum die vorgeschriebene Dicke hat.")
	if bore, ok := r.adhesive.Bores[r.thread.Diameter]; ok {
		s.Instruct("Die Löcher mit " + unit.MM(bore) + " Durchmesser bohren.")
	}
}

const (
	gluingCertificate = "Kleben darf nur ein Betrieb, der seine Eignung zum Kleben tragender Holzbauteile nachgewiesen hat."
	gluingRecord      = "Holzfeuchte, Temperatur, Klebstoffcharge, Verbrauch und Zeiten sind zu protokollieren. Erst nach dem Aushärten belasten."
)
