package reinforcement

import (
	"cmp"
	"slices"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber/material"
)

// OfficeTable is the table of a project's file that adds screws to the catalogue.
var OfficeTable = input.DefineTable(input.TableSchema{Name: "schraube", Title: "Eigene Schrauben", Repeats: true})

var (
	officeKeys = newOfficeKeys()
	keyLengths = input.List(OfficeTable+".laengen", "Lieferlängen", unit.Length, 20, 5000).DoubtBelow(60).Optional("keine Vorschläge").
			Explain("Etwa [200, 240, 300]. Nur sie werden vorgeschlagen.")

	// OfficeKeys are the keys of a [[schraube]] in a project's file.
	OfficeKeys = append(slices.DeleteFunc(officeKeys.All(), func(k *input.Key) bool { return k == officeKeys.Length }), keyLengths)
)

func newOfficeKeys() ScrewKeys {
	k := NewScrewKeys(OfficeTable, "")
	k.Product.Explain("Unter diesem Namen nennen Positionen die Schraube. Jeder Durchmesser ist ein eigener Eintrag.")
	for _, required := range []*input.Key{k.approval, k.withdrawal, k.tension} {
		required.Optional("")
	}
	k.core.Optional("nicht für Druck")
	k.yield.Optional("nicht für Druck")
	return k
}

// ReadOffice reads the screws that a project adds to the catalogue.
func ReadOffice(in *input.Reader) (screws []material.OfficeScrew) {
	if !in.HasTable(OfficeTable) {
		return nil
	}
	k := officeKeys
	products := material.Products(material.Screws())
	for _, in := range in.Each(OfficeTable) {
		first := len(in.Settings())
		optional := func(k *input.Key) float64 {
			if k.Default == "" || in.Has(k) {
				return in.Number(k)
			}
			return 0
		}
		s := material.Screw{Product: in.Text(k.Product, products...), Diameter: in.Number(k.Diameter), Spacings: material.ScrewSpacings}
		if i := slices.IndexFunc(material.Screws(), func(listed material.Screw) bool { return listed.Is(s.Product, s.Diameter) }); i >= 0 {
			s = material.Screws()[i]
		}
		s.Approval.Edition = in.Text(k.approval)
		s.Withdrawal = optional(k.withdrawal)
		s.Tension = optional(k.tension)
		s.Core = cmp.Or(optional(k.core), s.Core)
		s.Yield = cmp.Or(optional(k.yield), s.Yield)
		s.ReferenceDensity = optional(k.density)
		s.Scope = k.readScope(in)
		for i, spacing := range []*float64{&s.Spacings.Along, &s.Spacings.Across, &s.Spacings.End, &s.Spacings.Edge} {
			key := []*input.Key{k.along, k.across, k.end, k.edge}[i]
			*spacing = cmp.Or(optional(key)/s.Diameter, *spacing)
			if *spacing <= 1.5 {
				in.Fail(key, "Der Mindestabstand ist kaum größer als der Durchmesser, oder kleiner.", "Geben Sie ihn in Millimetern an, nicht als Vielfaches von d.")
			}
		}
		if in.Has(keyLengths) {
			s.Lengths = slices.Compact(slices.Sorted(slices.Values(in.Numbers(keyLengths))))
		}
		k.checkCore(in, s.Core, s.Diameter)
		if slices.ContainsFunc(screws, func(other material.OfficeScrew) bool { return other.Is(s.Product, s.Diameter) }) {
			in.Fail(k.Product, "Die Schraube steht mit diesem Durchmesser schon weiter oben.", "Löschen Sie einen der Einträge, oder ändern Sie seinen Namen.")
		}
		screws = append(screws, material.OfficeScrew{Screw: s, Settings: slices.Clone(in.Settings()[first:])})
		products = append(products, s.Product)
	}
	return screws
}

// screwInput reads the values of a position's screw: its own, and else those of the office's screw that it names.
type screwInput struct {
	*input.Reader
	office material.OfficeScrew
}

func (in screwInput) fromOffice(k *input.Key) (input.Setting, bool) {
	if i := slices.IndexFunc(in.office.Settings, func(s input.Setting) bool { return s.Key.Name == k.Name }); i >= 0 {
		return in.office.Settings[i], true
	}
	return input.Setting{}, false
}

func (in screwInput) Has(k *input.Key) bool {
	_, isOffice := in.fromOffice(k)
	return in.Reader.Has(k) || isOffice
}

// Number notes a value of the office's in the position's record, so that an addendum finds a change to it.
func (in screwInput) Number(k *input.Key) float64 {
	if s, ok := in.fromOffice(k); ok && !in.Reader.Has(k) {
		in.Derive(k, unit.Shortest(s.Number))
		return s.Number
	}
	return in.Reader.Number(k)
}

func (in screwInput) approval(k *input.Key) string {
	if s, ok := in.fromOffice(k); ok && !in.Reader.Has(k) {
		in.Derive(k, s.Display)
		return s.Display
	}
	return in.Text(k)
}
