package beam

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"holznachweis/calc/internal/action/combine"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
)

// sag is one of the three deflections that are limited.
type sag struct {
	check          sheet.Check
	instant, creep bool // whether it holds the characteristic deflection, and the creep
	usual, minor   int  // the span is divided by it
}

var sags = []sag{
	{sheet.Check{ID: "w_inst", Title: "Anfangsdurchbiegung"}, true, false, 300, 200},
	{sheet.Check{ID: "w_net_fin", Title: "Enddurchbiegung, quasi-ständig"}, false, true, 300, 250},
	{sheet.Check{ID: "w_fin", Title: "Enddurchbiegung"}, true, true, 200, 150},
}

// bent is a deflection at its worst.
type bent struct {
	sag
	x, value                       float64
	characteristic, quasiPermanent []combine.Term
}

// groupDeflections gives that of each group at x.
func (l *loading) groupDeflections() func(x float64) []float64 {
	deflections := make([]float64, len(l.set.Groups))
	return func(x float64) []float64 {
		clear(deflections)
		for _, st := range l.stations {
			perUnit := st.unit.W(x)
			for g, size := range st.sizes {
				deflections[g] += size * perUnit
			}
		}
		return deflections
	}
}

// of is the deflection under the bent's combinations, without the camber.
func (w bent) of(groups []float64, creep float64) float64 {
	lasting := combine.Sum(w.quasiPermanent, groups)
	total := lasting
	if w.instant {
		total = combine.Sum(w.characteristic, groups)
	}
	if w.creep {
		total += creep * lasting
	}
	return total
}

// worst finds place and combination of a deflection: downwards, or upwards where suction gives more.
func (l *loading) worst(kind sag) (worst bent) {
	deflections, creep := l.groupDeflections(), l.basis.Creep()
	directions := []float64{1}
	if kind.instant && slices.ContainsFunc(l.entries, func(a entry) bool { return a.Size < 0 }) {
		directions = append(directions, -1)
	}
	for _, direction := range directions {
		at := func(x float64) bent {
			groups, w := deflections(x), bent{sag: kind, x: x}
			for g := range groups {
				groups[g] *= direction
			}
			w.characteristic, w.quasiPermanent = combine.Serviceable(l.set.Groups, groups)
			w.value = direction * w.of(groups, creep)
			return w
		}
		x := l.span / 2
		if !l.isUniform() {
			x = peak(func(x float64) float64 { return direction * at(x).value }, l.places())
		}
		if w := at(x); direction > 0 || -w.value > worst.value {
			worst = w
		}
	}
	return worst
}

func (l *loading) deflections(s *sheet.Sheet) {
	limit := norm.NA("NDP zu 7.2(2)")
	s.Section("Steifigkeit und Kriechen")
	s.Step("Flächenmoment", "I = b * h^3 / 12", unit.Inertia, norm.Mechanics)
	s.Lookup("Kriechbeiwert, NKL\u00a0"+strconv.Itoa(l.basis.ServiceClass), "k_def", l.basis.Creep(), unit.None, norm.EC5("Tab. 3.2"))
	s.Assume("Die Durchbiegungen enthalten den Anteil aus Schub. Entlastende veränderliche Einwirkungen sind weggelassen. Das Holz ist trocken eingebaut.")
	written := writtenSags{x: math.NaN()}
	for _, kind := range sags {
		w, symbol := l.worst(kind), kind.check.ID
		s.Section(kind.check.Title)
		value := s.Step(w.label(), symbol+" = "+l.writeSag(s, w, &written), unit.Length, norm.EC5("2.2.3 und 7.2"))
		divisor := kind.usual
		if l.isMinor {
			divisor = kind.minor
		}
		most := s.Step("Grenzwert", symbol+"_max = l / "+strconv.Itoa(divisor), unit.Length, limit)
		counted := amount(symbol, value)
		if !kind.instant && value < 0 {
			counted = "max(0, " + symbol + ")"
		}
		s.Check(kind.check, "eta = "+counted+" / "+symbol+"_max", limit)
		if !kind.instant && -value > most {
			s.Warn(staysArched, "Unter der quasi-ständigen Last bleibt der Träger um "+unit.Length.Rounded(-value, 1)+" nach oben gekrümmt.")
		}
	}
}

func (w bent) label() string {
	if w.value < 0 {
		return "Durchbiegung nach oben"
	}
	return "Durchbiegung"
}

// writtenSags is the place for which the sheet has deflections, and those that it has.
type writtenSags struct {
	x       float64
	symbols []string
}

// step writes a formula unless it stands there already for this place.
func (done *writtenSags) step(s *sheet.Sheet, label, symbol, text string, u unit.Unit) string {
	if !slices.Contains(done.symbols, symbol) {
		done.symbols = append(done.symbols, symbol)
		s.Step(label, symbol+" = "+text, u, norm.Statics)
	}
	return symbol
}

// writeSag writes the deflections of the groups that a sag needs, and gives the formula that combines them.
func (l *loading) writeSag(s *sheet.Sheet, w bent, done *writtenSags) string {
	if w.x != done.x {
		if *done = (writtenSags{x: w.x}); !l.isUniform() {
			s.Lookup("Maßgebende Stelle", "x", w.x, unit.Length, norm.Statics)
		}
	}
	sum := func(terms []combine.Term) string {
		var parts []string
		for _, t := range terms {
			parts = append(parts, t.Times(l.writeGroup(s, t.Group, done)))
		}
		return cmp.Or(strings.Join(parts, " + "), "0")
	}
	switch {
	case !w.creep:
		return sum(w.characteristic)
	case w.instant:
		return sum(w.characteristic) + " + k_def * (" + sum(w.quasiPermanent) + ")"
	case l.camber > 0:
		return "(1 + k_def) * (" + sum(w.quasiPermanent) + ") - w_c"
	}
	return "(1 + k_def) * (" + sum(w.quasiPermanent) + ")"
}

func (l *loading) writeGroup(s *sheet.Sheet, g int, done *writtenSags) (symbol string) {
	group := l.set.Groups[g]
	var parts []string
	for _, st := range l.stations {
		switch size := st.symbol(group.Tag + "_k"); {
		case !st.present[g]:
		case l.isUniform():
			parts = append(parts, st.spell("5 * q * l^4 / (384 * E_0_mean * I) + 1.2 * q * l^2 / (8 * G_mean * b * h)", size))
		default:
			parts = append(parts, size+" * "+st.writeInfluence(s, done))
		}
	}
	return done.step(s, "Aus "+group.Symbol(), "w_"+group.Tag, strings.Join(parts, " + "), unit.Length)
}

// writeInfluence writes the deflection at x under a load of size 1 at the station.
func (st station) writeInfluence(s *sheet.Sheet, done *writtenSags) (symbol string) {
	const bending, shear = "E_0_mean * I", "G_mean * b * h"
	label, symbol, u := "Durchbiegung je kN/m", "delta_"+st.number, unit.Unit("mm/(kN/m)")
	var text string
	switch x := done.x; {
	case st.isUniform():
		symbol, text = "delta_q", "x * (l^3 - 2 * l * x^2 + x^3) / (24 * "+bending+") + 1.2 * x * (l - x) / (2 * "+shear+")"
	case st.isPoint() && x <= st.from:
		label, u = "Durchbiegung je kN", "mm/kN"
		text = "(x * (l - a) / l) * ((2 * l * a - a^2 - x^2) / (6 * " + bending + ") + 1.2 / (" + shear + ")) * 10^3"
	case st.isPoint():
		label, u = "Durchbiegung je kN", "mm/kN"
		text = "(a * (l - x) / l) * ((2 * l * x - x^2 - a^2) / (6 * " + bending + ") + 1.2 / (" + shear + ")) * 10^3"
	default:
		// The terms that begin where the load does, with the power n.
		begun := func(sign, other, n string) (terms string) {
			if x > st.from {
				terms = sign + "(x - a)^" + n
			}
			if x > st.to {
				terms += other + "(x - e)^" + n
			}
			return terms
		}
		lever := done.step(s, "Auflagerkraft A je kN/m", "a_"+st.number, st.spell("((l - a)^2 - (l - e)^2) / (2 * l)", ""), unit.Length)
		turn := done.step(s, "Hilfswert", "c_"+st.number, st.spell("((l - a)^4 - (l - e)^4) / l", ""), unit.Modulus)
		text = "(4 * " + lever + " * x * (l^2 - x^2) - " + turn + " * x" + begun(" + ", " - ", "4") + ") / (24 * " + bending + ") + " +
			"1.2 * (2 * " + lever + " * x" + begun(" - ", " + ", "2") + ") / (2 * " + shear + ")"
	}
	return done.step(s, label, symbol, st.spell(text, ""), u)
}
