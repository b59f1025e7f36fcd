package reinforcement

import (
	"slices"
	"strings"

	"holznachweis/calc/internal/detail"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/material"
	"holznachweis/calc/internal/norm"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/unit"
	"holznachweis/calc/trace"
)

// ScrewKeys describe a screw in one table.
type ScrewKeys struct {
	Product, Diameter, Length                  *input.Key
	approval, withdrawal, tension, core, yield *input.Key
}

// NewScrewKeys defines the keys of a screw. condition says when they apply, if not always.
func NewScrewKeys(table, condition string) ScrewKeys {
	own := func(k *input.Key) *input.Key { return k.Optional("Wert des Katalogs").Only(condition).Unlist() }
	return ScrewKeys{
		Product: input.Name(table+".produkt", "Schraube").Only(condition).
			Explain("Aus `holznachweis katalog schrauben`, oder ein freier Name zusammen mit `zulassung` und den Kennwerten."),
		Diameter:   input.Length(table+".d", "Durchmesser", 3, 40),
		Length:     input.Length(table+".laenge", "Länge", 20, 5000).DoubtBelow(60),
		approval:   own(input.Name(table+".zulassung", "Zulassung der Schraube")),
		withdrawal: own(input.Number(table+".f_ax_k", "Ausziehparameter", unit.Stress, 1, 50)).Explain("Bezogen auf 350 kg/m³."),
		tension:    own(input.Number(table+".f_tens_k", "Zugtragfähigkeit der Schraube", unit.Force, 1, 500)),
		core:       own(input.Length(table+".d_kern", "Kerndurchmesser", 1, 40)).Explain("Nur für Druck nötig."),
		yield:      own(input.Number(table+".f_y_k", "Streckgrenze der Schraube", unit.Stress, 100, 1500)).Explain("Nur für Druck nötig."),
	}
}

// All lists the keys.
func (k ScrewKeys) All() []*input.Key {
	return []*input.Key{k.Product, k.Diameter, k.Length, k.approval, k.withdrawal, k.tension, k.core, k.yield}
}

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
	Length     float64
	timber     material.Type
	properties []sheet.Property
}

// softwoodDensity is the highest density that an approval in the catalogue counts.
// A denser LVL is taken for hardwood.
const softwoodDensity = 590

// Read reads a screw.
func (k ScrewKeys) Read(in *input.Reader, basis *detail.Basis, action Action) *Screw {
	product, d := in.Text(k.Product, material.ScrewProducts()...), in.Number(k.Diameter)
	screw := &Screw{
		Screw:  material.Screw{Product: product, Diameter: d, Spacings: material.ScrewSpacings},
		Length: in.Number(k.Length), timber: basis.Timber,
	}
	i := slices.IndexFunc(material.Screws(), func(s material.Screw) bool { return s.Product == product && s.Diameter == d })
	isHardwood := basis.Timber == material.Hardwood || basis.Timber == material.LVL && basis.Density() > softwoodDensity
	switch {
	case i >= 0 && !isHardwood:
		screw.Screw = material.Screws()[i]
	case !slices.ContainsFunc([]*input.Key{k.approval, k.withdrawal, k.tension}, in.Has):
		k.refuse(in, screw, i >= 0)
		in.Undecided()
		return screw
	}
	screw.property(in, k.withdrawal, screw.Withdrawal, true)
	screw.property(in, k.tension, screw.Tension, action == Tension)
	if core := screw.property(in, k.core, screw.Core, action == Compression); core >= d {
		in.Fail(k.core, "Der Kern ("+unit.MM(core)+") ist nicht dünner als das Gewinde ("+unit.MM(d)+").", "Prüfen Sie d_kern und d.")
	}
	screw.property(in, k.yield, screw.Yield, action == Compression)
	if in.Has(k.approval) || screw.Evidence == "" { // last, so that values of the catalogue keep its source
		name := in.Text(k.approval)
		screw.Approval = trace.Source{Short: name, Edition: name, Title: "Zulassung für " + product + " (Angabe des Anwenders)"}
	}
	return screw
}

func (k ScrewKeys) refuse(in *input.Reader, screw *Screw, inCatalogue bool) {
	const own = "geben Sie zulassung, f_ax_k und f_tens_k aus der Zulassung an."
	var diameters []string
	for _, s := range material.Screws() {
		if s.Product == screw.Product {
			diameters = append(diameters, unit.None.Exact(s.Diameter))
		}
	}
	switch {
	case inCatalogue:
		in.Fail(k.Product, "Die Werte des Katalogs gelten für Nadelholz.", "Für Laubholz "+own)
	case len(diameters) > 0 && screw.Diameter > 0:
		in.Fail(k.Diameter, screw.Product+" steht nicht mit "+unit.MM(screw.Diameter)+" im Katalog.",
			"Wählen Sie "+strings.Join(diameters, ", ")+" mm, oder "+own)
	case len(diameters) == 0 && screw.Product != "":
		in.Fail(k.Product, "Die Schraube "+input.Quote(screw.Product)+" steht nicht im Katalog.",
			input.Suggest(screw.Product, material.ScrewProducts())+"Wählen Sie "+strings.Join(material.ScrewProducts(), ", ")+", oder "+own)
	}
}

// property takes the user's value, else the catalogue's. If there is neither, a needed one is missing.
func (screw *Screw) property(in *input.Reader, k *input.Key, listed float64, needed bool) float64 {
	p := sheet.Property{Label: k.Label, Symbol: k.Symbol, Value: listed, Unit: k.Unit, Origin: screw.Clause()}
	if in.Has(k) || listed == 0 && needed {
		p.Value, p.Origin = in.Number(k), norm.User
	}
	if p.Value != 0 {
		screw.properties = append(screw.properties, p)
	}
	return p.Value
}

// Clause cites the screw's approval.
func (screw *Screw) Clause() norm.Clause { return norm.Clause{Source: screw.Approval} }

// Name is the screw as it is ordered.
func (screw *Screw) Name() string {
	return screw.Product + " " + unit.None.Exact(screw.Diameter) + "\u00a0×\u00a0" + unit.None.Exact(screw.Length)
}

// Withdraw puts the screw's values on the sheet, and F_ax_Rd: what one screw carries over the length l_ef.
func (screw *Screw) Withdraw(s *sheet.Sheet) {
	for _, p := range screw.properties {
		s.Offer(p)
	}
	screw.note(s)
	if screw.MaxDensity > 0 && s.Value("rho_k") > screw.MaxDensity {
		s.Lookup("Anrechenbare Rohdichte", "rho_ef", screw.MaxDensity, unit.Density, screw.Clause())
		s = s.With(sheet.Aliases{"rho_k": "rho_ef"})
	}
	s.Step("Ausziehwiderstand einer Schraube", "F_ax_Rk = f_ax_k * d * l_ef * (rho_k / 350)^0.8 * 10^-3", unit.Force, screw.Clause())
	s.Step("Bemessungswert", "F_ax_Rd = k_mod * F_ax_Rk / gamma_M_V", unit.Force, norm.NA("Tab. NA.2"))
}

func (screw *Screw) note(s *sheet.Sheet) {
	s.Material("Vollgewindeschraube " + screw.Name() + " nach " + screw.Approval.Short)
	s.Assume("Kennwerte, Abstände und Lieferlängen der Schrauben sind mit der geltenden Fassung der Zulassung zu vergleichen.")
	switch screw.Evidence {
	case "":
		s.Assume("Der Ausziehparameter ⟨f_ax_k⟩ ist ein Anwenderwert und gilt als auf die Rohdichte 350 kg/m³ bezogen.")
	case material.Unconfirmed:
		s.RelyOn(norm.ScrewValues)
	}
	if screw.Evidence != "" && screw.timber == material.LVL {
		s.Warn("Die Katalogwerte der Schraube gelten für Nadelholz. Ob sie in diesem Furnierschichtholz gelten, ist an der Zulassung zu prüfen.")
	}
	s.Instruct("Die Schrauben rechtwinklig zur Faser eindrehen und nicht überdrehen. Ob vorzubohren ist, regelt die Zulassung.")
}

func (screw *Screw) verify(s *sheet.Sheet, _ Site) {
	s.Limit("mindestdicke", "Holzdicke in Schraubenrichtung", "h >= 12 * d", unit.Length, screw.Clause())
	s.Limit("einbindelaenge", "Einbindelänge", "l_ef >= 6 * d", unit.Length, norm.Textbook)
	s.RelyOn(norm.ScrewAnchorage)

	s.Section("Herausziehen der Schrauben")
	screw.Withdraw(s)
	s.Check(sheet.Check{ID: "herausziehen", Title: "Herausziehen der Schrauben"}, "eta = F_t_90_d / (n_ef * F_ax_Rd)", screw.Clause())

	s.Section("Zug im Schraubenstahl")
	s.Step("Zugtragfähigkeit einer Schraube", "F_t_Rd = f_tens_k / gamma_M_V", unit.Force, screw.Clause())
	s.Check(sheet.Check{ID: "stahlzug", Title: "Zug im Schraubenstahl"}, "eta = F_t_90_d / (n_ef * F_t_Rd)", screw.Clause())
}
