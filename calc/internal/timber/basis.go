// Package timber holds what the kinds share: here the timber and the climate of a position, with its strengths,
// the notch factor and buckling; below it materials, contact, splitting, the birdsmouth and reinforcement.
package timber

import (
	"cmp"
	"slices"
	"strconv"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber/material"
)

func serviceClass(n string) input.Choice {
	return input.Choice{Value: n, Aliases: []string{"NKL " + n, "NK " + n, "Nutzungsklasse " + n}}
}

func timberType(t material.Type, aliases ...string) input.Choice {
	return input.Choice{Value: string(t), Label: t.Label(), Aliases: append(aliases, t.Label())}
}

func timberValue(name, label string, u unit.Unit, least, most float64) *input.Key {
	return input.Number("holz."+name, label, u, least, most).Optional("Wert der Klasse").Unlist()
}

// KeyClass is the timber's strength class.
var KeyClass = input.Name("holz.klasse", "Festigkeitsklasse").
	Explain("Eine Klasse aus `holznachweis katalog holz`, oder ein freier Name zusammen mit `typ` und den Kennwerten.")

var (
	keyServiceClass = input.OneOf("nutzungsklasse", "Nutzungsklasse", serviceClass("1"), serviceClass("2"), serviceClass("3"))
	keyType         = input.OneOf("holz.typ", "Holzart", timberType(material.Softwood), timberType(material.Hardwood),
		timberType(material.Glulam), timberType(material.LVL, "fsh")).Optional("folgt aus der Klasse").Rare()
	timberValues = []*input.Key{
		timberValue("f_m_k", "Biegefestigkeit", unit.Stress, 5, 120),
		timberValue("f_t_0_k", "Zugfestigkeit in Faserrichtung", unit.Stress, 3, 100),
		timberValue("f_t_90_k", "Querzugfestigkeit", unit.Stress, 0.1, 3),
		timberValue("f_c_0_k", "Druckfestigkeit in Faserrichtung", unit.Stress, 5, 100),
		timberValue("f_c_90_k", "Querdruckfestigkeit", unit.Stress, 0.5, 20),
		timberValue("f_v_k", "Schubfestigkeit", unit.Stress, 0.5, 10),
		timberValue("E_0_mean", "Elastizitätsmodul, Mittelwert", unit.Stress, 2000, 40000),
		timberValue("E_0_05", "Elastizitätsmodul, 5-%-Quantil", unit.Stress, 2000, 40000),
		timberValue("G_mean", "Schubmodul, Mittelwert", unit.Stress, 100, 3000),
		timberValue("rho_k", "Rohdichte", unit.Density, 200, 1200),
		timberValue("rho_mean", "Rohdichte, Mittelwert", unit.Density, 200, 1400),
	}
	keyGammaM = input.Number("beiwerte.gamma_M", "Teilsicherheitsbeiwert Holz", unit.None, 1, 3).Optional("1,3").Unlist().
			Explain("Für Verbindungsmittel bleibt es bei 1,3.")
	factors = []*input.Key{
		keyGammaM,
		input.Number("beiwerte.k_cr", "Rissfaktor", unit.None, 0.1, 1).Optional("nach NA").Unlist(),
		input.Number("beiwerte.k_c90", "Querdruckbeiwert", unit.None, 0.5, 1.75).As("k_c_90").Optional("nach EC5").Unlist(),
	}
	keySizeExponent = input.Number("holz.s", "Exponent des Größeneinflusses", unit.None, 0, 0.5).Optional("0,15").Unlist().
			Only(`bei typ = "lvl"`).Explain("Aus der Leistungserklärung.")
	// Keys are the keys of a Basis.
	Keys = slices.Concat([]*input.Key{keyServiceClass, KeyClass, keyType}, timberValues, []*input.Key{keySizeExponent}, factors)
)

// The keys of a beam's section.
var (
	KeyWidth = input.Length("traeger.b", "Trägerbreite", 10, 5000).DoubtBelow(30)
	KeyDepth = input.Length("traeger.h", "Trägerhöhe", 20, 5000).DoubtBelow(60)
)

const gammaM = 1.3

// sizeExponent is s of LVL where the user gives none.
const sizeExponent = 0.15

// WithUserValues follows the name of a timber that HasUserValues.
const WithUserValues = " mit Anwenderwerten"

// Basis is the timber and the climate of a position.
type Basis struct {
	ServiceClass int           // 0 if the input is faulty
	Timber       material.Type // "" if the input is faulty
	Class        string
	OfficeScrews []material.OfficeScrew // those of the project
	properties   []sheet.Property
	overrides    []override
	lighter      *override // a mean density below the listed one
}

// Read reads the timber, the service class and the factors.
func Read(in *input.Reader) *Basis {
	b := &Basis{properties: make([]sheet.Property, 0, len(timberValues)+2)}
	b.ServiceClass, _ = strconv.Atoi(in.Choice(keyServiceClass))
	class := b.readClass(in)
	for _, k := range slices.Concat(timberValues, factors) {
		p := sheet.Property{Label: k.Label, Symbol: k.Symbol, Unit: k.Unit}
		switch {
		case in.Has(k):
			p.Value = in.Number(k)
			p.Origin = norm.User
			b.compare(k, p, class)
		case k == keyGammaM:
			p.Value, p.Origin = gammaM, norm.NA("Tab. NA.2")
		case k.Table == KeyClass.Table && class != nil:
			p.Value, p.Origin = class.Number(k.Name), norm.Clause{Source: class.Source, Place: class.Name}
		default:
			continue
		}
		b.properties = append(b.properties, p)
	}
	if b.Timber == material.LVL {
		b.readSizeExponent(in)
	}
	b.properties = append(b.properties, sheet.Property{
		Label: "Teilsicherheitsbeiwert Verbindungsmittel", Symbol: "gamma_M_V", Value: gammaM, Origin: norm.NA("Tab. NA.2"),
	})
	return b
}

func (b *Basis) readSizeExponent(in *input.Reader) {
	p := sheet.Property{Label: keySizeExponent.Label, Symbol: keySizeExponent.Symbol, Value: sizeExponent, Origin: norm.Clause{Place: "Annahme"}}
	if in.Has(keySizeExponent) {
		p.Value = in.Number(keySizeExponent)
		p.Origin = norm.User
	}
	if p.Value < sizeExponent {
		b.overrides = append(b.overrides, override{p, sizeExponent, "Annahme ohne Leistungserklärung"})
	}
	b.properties = append(b.properties, p)
}

// readClass gives nil for a timber outside the tables.
func (b *Basis) readClass(in *input.Reader) *material.Class {
	classes := material.Classes()
	names := material.ClassNames()
	b.Class = in.Text(KeyClass, names...)
	if in.Has(keyType) {
		b.Timber = material.Type(in.Choice(keyType))
	}
	i := slices.Index(names, b.Class)
	switch {
	case i >= 0 && cmp.Or(b.Timber, classes[i].Type) != classes[i].Type:
		in.Fail(keyType, b.Class+" ist "+classes[i].Type.Label()+", nicht "+b.Timber.Label()+".", "Löschen Sie typ oder ändern Sie die Klasse.")
	case i >= 0:
		b.Timber = classes[i].Type
		return &classes[i]
	case b.Class != "" && !in.Has(keyType):
		in.Fail(KeyClass, "Die Festigkeitsklasse "+input.Quote(b.Class)+" ist nicht bekannt.", input.Suggest(b.Class, names)+
			"Alle Klassen zeigt „holznachweis katalog holz“. Für ein anderes Holz geben Sie typ und die Kennwerte an.")
	}
	return nil
}

// Density is the characteristic density, or 0 if it is not known.
func (b *Basis) Density() float64 { return b.Value("rho_k") }

// Value is the timber's characteristic value with a symbol such as "G_mean", or 0 for a timber of the user's that lacks it.
// A symbol that no timber has is a bug, so it panics.
func (b *Basis) Value(symbol string) float64 {
	for _, property := range b.properties {
		if property.Symbol == symbol {
			return property.Value
		}
	}
	valueKey(symbol) // This panics on a misspelt symbol.
	return 0
}

// valueKey is the key of a characteristic value. An unknown symbol is a bug, so it panics.
func valueKey(symbol string) *input.Key {
	for _, k := range timberValues {
		if k.Symbol == symbol {
			return k
		}
	}
	panic("timber has no value " + symbol)
}

// Creep is k_def.
func (b *Basis) Creep() float64 { return [...]float64{1: 0.6, 2: 0.8, 3: 2}[b.ServiceClass] }

// Screws are the office's, and those of the catalogue that it does not replace.
func (b *Basis) Screws() (screws []material.Screw) {
	if len(b.OfficeScrews) == 0 {
		return material.Screws()
	}
	for _, own := range b.OfficeScrews {
		screws = append(screws, own.Screw)
	}
	return append(screws, slices.DeleteFunc(slices.Clone(material.Screws()), func(listed material.Screw) bool {
		return slices.ContainsFunc(screws, func(own material.Screw) bool { return own.Is(listed.Product, listed.Diameter) })
	})...)
}

// HasUserValues reports whether the user overrides a characteristic value.
func (b *Basis) HasUserValues() bool {
	return slices.ContainsFunc(b.properties, func(p sheet.Property) bool { return p.Origin == norm.User && p.Unit != unit.None })
}

// ReportMissing fails at the keys of those symbols that are values of the timber, and reports whether there were any.
func (b *Basis) ReportMissing(in *input.Reader, symbols []string) (reported bool) {
	for _, k := range timberValues {
		if slices.Contains(symbols, k.Symbol) {
			reported = true
			in.Fail(k, "Für das Holz "+input.Quote(b.Class)+" fehlt ein Kennwert: "+k.Label+".",
				"Tragen Sie "+k.Name+" in "+string(k.Unit)+" nach der Leistungserklärung ein.")
		}
	}
	return reported
}

func (b *Basis) material() string {
	name := b.Timber.Label() + " " + b.Class
	if b.HasUserValues() {
		name += WithUserValues
	}
	return name
}
