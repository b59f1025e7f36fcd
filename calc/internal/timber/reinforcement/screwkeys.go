package reinforcement

import (
	"math"
	"slices"
	"strings"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber"
	"holznachweis/calc/internal/timber/material"
	"holznachweis/calc/trace"
)

// ScrewKeys describe a screw in one table.
type ScrewKeys struct {
	Product, Diameter, Length                           *input.Key
	approval, withdrawal, tension, core, yield, density *input.Key
	along, across, end, edge                            *input.Key // the approval's least spacings
	timbers, mostDensity, mostClass                     *input.Key // the approval's scope
	longest                                             *input.Key // for the record alone
}

// NewScrewKeys defines the keys of a screw. condition says when they apply, if not always.
func NewScrewKeys(table, condition string) ScrewKeys {
	own := func(k *input.Key) *input.Key { return k.Optional("Wert des Katalogs").Only(condition).Unlist() }
	least := func(name, label string) *input.Key {
		return own(input.Length(table+"."+name, label, 1, 1000)).Optional("nach Katalog, sonst nach EC5; in Furnierschichtholz nach dem LVL-Handbuch").Explain("Nach der Zulassung.")
	}
	return ScrewKeys{
		Product: input.Name(table+".produkt", "Schraube").Only(condition).
			Explain("Aus `holznachweis katalog schrauben`, oder ein freier Name zusammen mit `zulassung` und den Kennwerten."),
		Diameter:   input.Length(table+".d", "Durchmesser", 3, 40),
		Length:     input.Length(table+".laenge", "Länge", 20, 5000).DoubtBelow(60),
		approval:   own(input.Name(table+".zulassung", "Zulassung der Schraube")),
		withdrawal: own(input.Number(table+".f_ax_k", "Ausziehparameter", unit.Stress, 1, 50)).Explain("Bezogen auf `rho_a`."),
		tension:    own(input.Number(table+".f_tens_k", "Zugtragfähigkeit der Schraube", unit.Force, 1, 500)),
		core:       own(input.Length(table+".d_kern", "Kerndurchmesser", 1, 40)).Explain("Nur für Druck nötig."),
		yield:      own(input.Number(table+".f_y_k", "Streckgrenze der Schraube", unit.Stress, 100, 1500)).Explain("Nur für Druck nötig."),
		density: own(input.Number(table+".rho_a", "Bezugsrohdichte", unit.Density, 200, 1200)).
			Optional("350; in Laubholz und über 500 kg/m³ die Rohdichte des Holzes").Explain("Auf sie bezieht sich ein eigenes `f_ax_k`."),
		timbers: own(input.SomeOf(table+".holzart", "Hölzer der Zulassung", timberChoices...)).
			Optional("nadelholz; laubholz bei `rho_a` über 500").
			Explain("Nadelholz und Laubholz schließen ihre verklebten Produkte ein. `lvl` sagt, dass die Mindestabstände auch in der Schmalfläche gelten."),
		mostDensity: own(input.Number(table+".rho_max", "Größte Rohdichte der Zulassung", unit.Density, 200, 1200)).Optional("590 für Nadelholz"),
		mostClass: own(input.OneOf(table+".nutzungsklasse_max", "Höchste Nutzungsklasse der Zulassung",
			input.Choice{Value: "1"}, input.Choice{Value: "2"}, input.Choice{Value: "3"})).Optional("2"),
		longest: input.Length(table+".groesste_lieferlaenge", "Größte Lieferlänge", 0, 0).Unlist(),
		along:   least("a_1_min", "Mindestabstand in Faserrichtung"),
		across:  least("a_2_min", "Mindestabstand untereinander"),
		end:     least("a_3c_min", "Mindestabstand zum Hirnholz").As("a_3_c_min"),
		edge:    least("a_rand_min", "Mindestabstand zur Seitenfläche").As("a_4_c_min"),
	}
}

// All lists the keys.
func (k ScrewKeys) All() []*input.Key {
	return []*input.Key{
		k.Product, k.Diameter, k.Length, k.approval, k.withdrawal, k.tension, k.core, k.yield, k.density, k.along, k.across, k.end, k.edge,
		k.timbers, k.mostDensity, k.mostClass,
	}
}

// officeOrigin names the source of an office's value on the sheet.
const officeOrigin = "Schraube des Projekts"

// Densities in kg/m³.
const (
	usualDensity = 350 // to which f_ax,k refers in softwood
	denseTimber  = 500 // above it, an own f_ax,k may well refer to another density
)

// Read reads a screw.
func (k ScrewKeys) Read(reader *input.Reader, basis *timber.Basis, action Action) *Screw {
	in := screwInput{Reader: reader}
	product := in.Text(k.Product, material.Products(basis.Screws())...)
	d := in.Number(k.Diameter)
	if i := slices.IndexFunc(basis.OfficeScrews, func(s material.OfficeScrew) bool { return s.Is(product, d) }); i >= 0 {
		in.office = basis.OfficeScrews[i]
	}
	screw := &Screw{
		Screw:  material.Screw{Product: product, Diameter: d, Spacings: material.ScrewSpacings},
		Length: in.Number(k.Length), keys: k, basis: basis, hasOwnWithdrawal: in.Has(k.withdrawal),
	}
	i := slices.IndexFunc(material.Screws(), func(s material.Screw) bool { return s.Is(product, d) })
	isHardwood := basis.Timber == material.Hardwood || basis.Timber == material.LVL && basis.Density() > material.SoftwoodDensity
	switch {
	case i >= 0 && !isHardwood:
		screw.Screw = material.Screws()[i]
	case !slices.ContainsFunc([]*input.Key{k.approval, k.withdrawal, k.tension}, in.Has):
		k.refuse(reader, screw, i >= 0)
		in.Undecided()
		return screw
	}
	if in.office.Lengths != nil {
		screw.Lengths = in.office.Lengths
		if screw.Length > slices.Max(screw.Lengths) { // The warning prints the longest length, so the record keeps it.
			in.Derive(k.longest, unit.Shortest(slices.Max(screw.Lengths)))
		}
	}
	screw.property(in, k.withdrawal, screw.Withdrawal, true)
	screw.property(in, k.tension, screw.Tension, action == Tension)
	k.checkCore(reader, screw.property(in, k.core, screw.Core, action == Compression), d)
	screw.property(in, k.yield, screw.Yield, action == Compression)
	k.doubtSteel(screw)
	k.readDensity(in, screw)
	k.readApproval(in, screw)
	k.readSpacings(in, screw)
	if in.Has(k.approval) || !screw.isListed() { // This comes last, so that the catalogue's values still cite the catalogue's approval.
		name := in.approval(k.approval)
		screw.Approval = trace.Source{Short: name, Edition: name, Title: "Zulassung für " + product + " (Angabe des Anwenders)"}
		screw.isOwn = screw.hasOwnWithdrawal && (action == Compression || in.Has(k.tension))
	}
	return screw
}

func (k ScrewKeys) checkCore(in *input.Reader, core, d float64) {
	if core >= d {
		in.Fail(k.core, "Der Kern ("+unit.MM(core)+") ist nicht dünner als das Gewinde ("+unit.MM(d)+").", "Prüfen Sie d_kern und d.")
	}
}

func (k ScrewKeys) refuse(in *input.Reader, screw *Screw, inCatalogue bool) {
	const own = "geben Sie zulassung, f_ax_k und f_tens_k aus der Zulassung an."
	var diameters []string
	products := material.Products(screw.basis.Screws())
	for _, s := range screw.basis.Screws() {
		if s.Product == screw.Product {
			diameters = append(diameters, unit.None.Exact(s.Diameter))
		}
	}
	switch {
	case inCatalogue:
		in.Fail(k.Product, "Die Werte des Katalogs gelten für Nadelholz.", "Für Laubholz "+own+" Nennen Sie mit rho_a auch die Bezugsrohdichte.")
	case len(diameters) > 0 && screw.Diameter > 0:
		in.Fail(k.Diameter, screw.Product+" steht nicht mit "+unit.MM(screw.Diameter)+" im Katalog.",
			"Wählen Sie "+strings.Join(diameters, ", ")+" mm, oder "+own)
	case len(diameters) == 0 && screw.Product != "":
		in.Fail(k.Product, "Die Schraube "+input.Quote(screw.Product)+" steht nicht im Katalog.",
			input.Suggest(screw.Product, products)+"Wählen Sie "+strings.Join(products, ", ")+", oder "+own)
	}
}

// property takes the user's value, else the catalogue's. If there is neither, a needed one is missing.
func (screw *Screw) property(in screwInput, k *input.Key, listed float64, needed bool) float64 {
	p := screwProperty{Property: sheet.Property{Label: k.Label, Symbol: k.Symbol, Value: listed, Unit: k.Unit, Origin: screw.Clause()}}
	if in.Has(k) || listed == 0 && needed {
		p.Value = in.Number(k)
		p.Origin = norm.User
		if listed > 0 && p.Value > listed {
			p.listed, p.origin = listed, "Katalog, "+screw.Product
		} else if office, ok := in.fromOffice(k); ok && p.Value > office.Number {
			p.listed, p.origin = office.Number, officeOrigin
		}
	}
	if p.Value != 0 {
		screw.properties = append(screw.properties, p)
	}
	return p.Value
}

// thickestCore is the largest ratio of core to outer diameter that EC5, 8.7.2(4) knows.
const thickestCore = 0.75

// implausibleYield is a strength in N/mm² that no screw for timber reaches.
const implausibleYield = 1350

// doubtSteel marks the user's values of the steel that are implausible beside every screw of the catalogue.
func (k ScrewKeys) doubtSteel(screw *Screw) {
	var tension, yield float64
	for _, other := range material.Screws() {
		scale := screw.Diameter / other.Diameter
		tension, yield = max(tension, other.Tension*scale*scale), max(yield, other.Yield)
	}
	for i := range screw.properties {
		p := &screw.properties[i]
		switch {
		case p.listed > 0:
		case p.Symbol == k.tension.Symbol && p.Value > implausible*tension:
			p.listed, p.origin = tension, "höchster Wert des Katalogs, auf diesen Durchmesser umgerechnet"
		case p.Symbol == k.yield.Symbol && p.Value > implausibleYield:
			p.listed, p.origin = yield, "höchster Wert des Katalogs"
		case p.Symbol == k.core.Symbol && sheet.Exceeds(p.Value, thickestCore*screw.Diameter):
			p.listed, p.origin = thickestCore*screw.Diameter, "0,75 d nach EC5, 8.7.2(4)"
		}
	}
}

func (k ScrewKeys) readDensity(in screwInput, screw *Screw) {
	switch {
	case !in.Has(k.density):
	case screw.hasOwnWithdrawal:
		p := screwProperty{Property: sheet.Property{Label: k.density.Label, Symbol: k.density.Symbol, Value: in.Number(k.density), Unit: unit.Density, Origin: norm.User}}
		screw.ReferenceDensity = p.Value
		if p.Value < usualDensity {
			p.listed, p.origin = usualDensity, "übliche Bezugsrohdichte"
		} else if office, ok := in.fromOffice(k.density); ok && p.Value < office.Number {
			p.listed, p.origin = office.Number, officeOrigin
		}
		screw.properties = append(screw.properties, p)
	default:
		in.Fail(k.density, "Die Bezugsrohdichte gehört zu einem eigenen Ausziehparameter.", "Geben Sie auch f_ax_k an, oder löschen Sie rho_a.")
	}
}

// readSpacings lays the spacings of the user's approval over the screw's. Those of a screw outside
// the catalogue are held against the smallest that any screw in it has.
func (k ScrewKeys) readSpacings(in screwInput, screw *Screw) {
	listed := screw.Spacings
	origin := "Katalog, " + screw.Product
	if !screw.isListed() {
		origin = "kleinster Wert im Katalog"
		for _, other := range material.Screws() {
			listed.Along, listed.Across = min(listed.Along, other.Spacings.Along), min(listed.Across, other.Spacings.Across)
			listed.End, listed.Edge = min(listed.End, other.Spacings.End), min(listed.Edge, other.Spacings.Edge)
		}
	}
	if screw.basis.Timber == material.LVL {
		screw.Spacings = material.LVLSpacings
	}
	read := func(k *input.Key, diameters *float64, listed float64) {
		if !in.Has(k) {
			return
		}
		p := screwProperty{Property: sheet.Property{Label: k.Label, Symbol: k.Symbol, Value: in.Number(k), Unit: k.Unit, Origin: norm.User}}
		least := listed * screw.Diameter
		if sheet.Exceeds(least, p.Value) {
			p.listed, p.origin = least, origin
		} else if office, ok := in.fromOffice(k); ok && p.Value < office.Number {
			p.listed, p.origin = office.Number, officeOrigin
		}
		if needsWideSpacings(screw.basis, screw.Screw) {
			screw.Spacings.IsUnprovenInLVL = true
		}
		*diameters = p.Value / screw.Diameter
		screw.properties = append(screw.properties, p)
	}
	read(k.along, &screw.Spacings.Along, listed.Along)
	read(k.across, &screw.Spacings.Across, listed.Across)
	read(k.end, &screw.Spacings.End, listed.End)
	read(k.edge, &screw.Spacings.Edge, listed.Edge)
}

// Times gives a multiple of a diameter as a length. It rounds, so that a multiple found by dividing gives the exact length back.
func Times(multiple, diameter float64) float64 { return math.Round(multiple*diameter*1e9) / 1e9 }
