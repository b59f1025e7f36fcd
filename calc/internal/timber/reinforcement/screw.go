package reinforcement

import (
	"math"
	"slices"

	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber"
	"holznachweis/calc/internal/timber/material"
)

// Action is how a screw is loaded.
type Action int

// The two actions along a screw's axis.
const (
	Tension Action = iota
	Compression
)

// Screw is a screw from the catalogue or of the user's own.
type Screw struct {
	material.Screw
	Length float64

	keys             ScrewKeys
	basis            *timber.Basis
	properties       []screwProperty
	hasOwnWithdrawal bool
	widensOffice     bool // the position claims a wider scope than the office states
	isOwn            bool // the user gives its approval and its values, whatever its name
}

// screwProperty is a value of a screw. Where the user gives a more favourable one than the catalogue
// or the office does, listed is their value and origin names them. Otherwise listed is 0.
type screwProperty struct {
	sheet.Property
	listed float64
	origin string
}

func (screw *Screw) isListed() bool { return screw.Evidence != "" }

// Clause cites the screw's approval.
func (screw *Screw) Clause() norm.Clause { return norm.Clause{Source: screw.Approval} }

// Name is the screw as it is ordered.
func (screw *Screw) Name() string { return screw.Product + " " + screw.Size() }

// Size is diameter and length.
func (screw *Screw) Size() string {
	return unit.None.Exact(screw.Diameter) + "\u00a0×\u00a0" + unit.None.Exact(screw.Length)
}

func (screw *Screw) ordered() (product, size string) {
	return "Vollgewindeschraube " + screw.Product, screw.Size()
}

// Introduce puts the screw's values on the sheet, with the rules and warnings on where they hold.
// The prefixes tell two groups of screws on one sheet apart.
func (screw *Screw) Introduce(s *sheet.Sheet, idPrefix, titlePrefix string) {
	for _, p := range screw.properties {
		s.Offer(p.Property)
		if p.listed > 0 {
			s.WarnOverride(p.Property, p.listed, p.origin)
		}
	}
	screw.holdToApproval(s, idPrefix, titlePrefix)
	screw.note(s)
}

func (screw *Screw) note(s *sheet.Sheet) {
	s.Material("Vollgewindeschraube " + screw.Name() + " nach " + screw.Approval.Short)
	s.Assume("Kennwerte, Abstände und Lieferlängen der Schrauben sind mit der geltenden Fassung der Zulassung zu vergleichen.")
	if screw.Evidence == material.Unconfirmed {
		s.RelyOn(norm.ScrewValues)
	}
	switch screw.basis.Timber {
	case material.LVL:
		s.Assume("Die Schrauben stehen in der Schmalfläche des Furnierschichtholzes; ihre Zulassung muss das erlauben.")
	case material.Softwood, material.Glulam:
		s.Instruct("In Douglasie brauchen Schrauben in Faserrichtung die 1,5-fachen Mindestabstände, auch zum Hirnholz.")
	case material.Hardwood:
	}
	if len(screw.Lengths) > 0 && screw.Length > slices.Max(screw.Lengths) {
		s.Warn(screw.topic(unlistedLength, screw.keys.Length),
			"Eine Schraube "+screw.Name()+" ist nicht gelistet; die längste dieses Durchmessers misst "+unit.MM(slices.Max(screw.Lengths))+".")
	}
	s.Instruct("Die Schrauben rechtwinklig zur Faser eindrehen und nicht überdrehen. Ob vorzubohren ist, regelt die Zulassung.")
}

// Withdraw puts F_ax_Rd on the sheet: what one screw carries over the length l_ef.
func (screw *Screw) Withdraw(s *sheet.Sheet) {
	parameter := "f_ax_k"
	reference := "350"
	clause := screw.Clause()
	if screw.hasOwnWithdrawal && screw.referenceDensity(s) {
		reference = "rho_a"
	}
	if screw.basis.Timber == material.LVL {
		s.Say("In der Schmalfläche von Furnierschichtholz wird der Ausziehparameter durch 1,5 geteilt.")
		parameter, clause = "(f_ax_k / 1.5)", norm.Clause{Source: norm.LVLHandbook, Place: "Gl. (5.36)"}
	}
	screw.doubtWithdrawal(s)
	if screw.MaxDensity > 0 && s.Value("rho_k") > screw.MaxDensity {
		s.Lookup("Anrechenbare Rohdichte", "rho_ef", screw.MaxDensity, unit.Density, screw.Clause())
		s = s.With(sheet.Aliases{"rho_k": "rho_ef"})
	}
	s.Step("Ausziehwiderstand einer Schraube", "F_ax_Rk = "+parameter+" * d * l_ef * (rho_k / "+reference+")^0.8 * 10^-3", unit.Force, clause)
	s.Step("Bemessungswert", "F_ax_Rd = k_mod * F_ax_Rk / gamma_M_V", unit.Force, norm.DesignResistance)
}

// referenceDensity settles what an own f_ax,k refers to, and reports whether that is on the sheet as rho_a.
func (screw *Screw) referenceDensity(s *sheet.Sheet) bool {
	density := screw.basis.Density()
	switch {
	case s.Has("rho_a"):
	case screw.basis.Timber == material.Hardwood || density > denseTimber:
		s.Lookup("Bezugsrohdichte, gleich der des Holzes", "rho_a", density, unit.Density, norm.Clause{Place: "Annahme"})
		s.Warn(screw.topic(noReferenceDensity, screw.keys.density), "Zum Ausziehparameter der Schraube fehlt die Bezugsrohdichte ⟨rho_a⟩. "+
			"Gerechnet ist mit der Rohdichte des Holzes, "+unit.Density.Exact(density)+".")
	default:
		s.Assume("Der Ausziehparameter ⟨f_ax_k⟩ ist ein Anwenderwert und gilt als auf die Rohdichte 350 kg/m³ bezogen.")
		return false
	}
	return true
}

// implausible is by how much an own value may exceed the catalogue's best before it looks like a slip, or a value for hardwood.
const implausible = 1.5

func (screw *Screw) doubtWithdrawal(s *sheet.Sheet) {
	if screw.isListed() || screw.basis.Timber == material.Hardwood || screw.basis.Density() > denseTimber {
		return
	}
	best := 0.0
	given := s.Value("f_ax_k")
	for _, other := range material.Screws() {
		best = max(best, other.Withdrawal)
	}
	origin := "höchster Wert des Katalogs für Nadelholz"
	if s.Has("rho_a") && s.Value("rho_a") != usualDensity { // Two withdrawal parameters can be compared only at the same density.
		origin += ", " + unit.Stress.Exact(best) + " bei " + unit.Density.Exact(usualDensity) +
			", umgerechnet auf die Bezugsrohdichte " + unit.Density.Exact(s.Value("rho_a"))
		best *= math.Pow(s.Value("rho_a")/usualDensity, 0.8)
	}
	if given > implausible*best {
		s.WarnOverride(sheet.Property{Symbol: "f_ax_k", Value: given, Unit: unit.Stress}, best, origin)
	}
}

func (screw *Screw) introduce(s *sheet.Sheet) { screw.Introduce(s, "", "") }

func (screw *Screw) verify(s *sheet.Sheet, _ Site) float64 {
	s.Limit("mindestdicke", "Holzdicke in Schraubenrichtung", "h >= 12 * d", unit.Length, screw.Clause())
	s.Limit("einbindelaenge", "Einbindelänge", "l_ef >= 6 * d", unit.Length, norm.EC5("8.7.2(3)"))

	s.Section("Herausziehen der Schrauben")
	screw.Withdraw(s)
	thread := s.Check(sheet.Check{ID: "herausziehen", Title: "Herausziehen der Schrauben"}, "eta = F_t_90_d / (n_ef * F_ax_Rd)", screw.Clause())

	s.Section("Zug im Schraubenstahl")
	s.Step("Zugtragfähigkeit einer Schraube", "F_t_Rd = f_tens_k / gamma_M_V", unit.Force, screw.Clause())
	return max(thread, s.Check(sheet.Check{ID: "stahlzug", Title: "Zug im Schraubenstahl"}, "eta = F_t_90_d / (n_ef * F_t_Rd)", screw.Clause()))
}
