package post_test

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"pgregory.net/rapid"

	. "holznachweis/calc/internal/kind/kindtest"
)

// This file is a second calculation of a post, by brute force. It shares no code and no table with the program.

type wood struct {
	class                                  string
	fm, ft, fc, fv, mean, e05, shear, mass float64
	isGlued                                bool
}

var woods = []wood{{"C24", 24, 14.5, 21, 4, 11000, 7400, 690, 420, false}, {"GL24h", 24, 19.2, 24, 3.5, 11500, 9600, 650, 420, true}}

type category struct {
	name             string
	psi0, psi2       float64
	kMod, kModOpen   float64
	isImposed, isDue bool // isDue: it lasts long enough to creep by itself
}

var (
	permanent  = category{"staendig", 1, 1, 0.6, 0.5, false, true}
	categories = []category{
		permanent,
		{"A", 0.7, 0.3, 0.8, 0.65, true, false},
		{"E", 1, 0.8, 0.7, 0.55, true, true},
		{"schnee", 0.5, 0, 0.9, 0.7, false, false},
		{"wind", 0.6, 0, 1, 0.8, false, false},
	}
)

// forces are in N and N/mm. Their arrays hold what acts along h, then along b.
type forces struct {
	axial      float64
	line, head [2]float64
}

func (f forces) plus(factor float64, other forces) forces {
	f.axial += factor * other.axial
	for d := range 2 {
		f.line[d] += factor * other.line[d]
		f.head[d] += factor * other.head[d]
	}
	return f
}

type load struct {
	category
	forces
	toml string
}

type column struct {
	wood
	class                       int
	length                      float64
	sides, buckling, eccentric  [2]float64
	isFixed, hasWeight, hasFire bool
	loads                       []load
}

func drawColumn(t *rapid.T) column {
	pick := func(name string, values ...float64) float64 { return rapid.SampledFrom(values).Draw(t, name) }
	c := column{wood: rapid.SampledFrom(woods).Draw(t, "wood"), class: rapid.IntRange(1, 3).Draw(t, "class"), length: pick("l", 1500, 2800, 5000)}
	c.isFixed, c.hasWeight, c.hasFire = rapid.Bool().Draw(t, "fixed"), rapid.Bool().Draw(t, "weight"), rapid.Bool().Draw(t, "fire")
	for d := range 2 {
		c.sides[d], c.eccentric[d] = pick("side", 80, 120, 160, 400), pick("e", 0, 15, 40)
		c.buckling[d] = c.length * pick("l_k", 0.5, 1)
		if c.isFixed {
			c.buckling[d] = c.length * pick("l_k", 2, 2.5)
		}
	}
	c.loads = []load{{permanent, forces{axial: 5000}, "F_k = 5"}}
	for range rapid.IntRange(0, 5).Draw(t, "loads") {
		l := load{category: rapid.SampledFrom(categories).Draw(t, "category")}
		size, d, shape := pick("size", -2, -0.5, 0.3, 1, 2.5), rapid.IntRange(0, 1).Draw(t, "d"), pick("shape", 0, 1, 2)
		switch along := "\nrichtung = \"" + "hb"[d:d+1] + "\""; {
		case shape == 1:
			l.line[d], l.toml = size, fmt.Sprint("q_k = ", size, along)
		case shape == 2 && c.isFixed:
			l.head[d], l.toml = 1000*size, fmt.Sprint("H_k = ", size, along)
		default:
			l.axial, l.toml = 8000*size, fmt.Sprint("F_k = ", 8*size)
		}
		c.loads = append(c.loads, l)
	}
	return c
}

func (c column) input() string {
	var text strings.Builder
	fmt.Fprintf(&text, "art = \"stuetze\"\nnutzungsklasse = %d\nholz.klasse = %q\n", c.class, c.wood.class)
	if c.hasFire {
		text.WriteString("brand = { dauer = 30, seiten = 4, halterung = false }\n")
	}
	fmt.Fprintf(&text, "[stuetze]\nh = %v\nb = %v\nl = %v\nl_ky = %v\nl_kz = %v\nausmitte_h = %v\nausmitte_b = %v\neigengewicht = %v\nverankerung = 10\nlagerung = %q\n",
		c.sides[0], c.sides[1], c.length, c.buckling[0], c.buckling[1], c.eccentric[0], c.eccentric[1], c.hasWeight,
		map[bool]string{false: "pendel", true: "eingespannt"}[c.isFixed])
	for _, l := range c.loads {
		fmt.Fprintf(&text, "[[einwirkung]]\nkategorie = %q\n%s\n", l.name, l.toml)
	}
	return text.String()
}

// subsets gives the loads that can be present together: each imposed one alone, snow and wind as a whole.
func (c column) subsets() (all [][]load) {
	for mask := range 1 << len(c.loads) {
		var subset []load
		isWhole := true
		for i, l := range c.loads {
			if mask>>i&1 == 1 {
				subset = append(subset, l)
			}
			for j, other := range c.loads {
				isWhole = isWhole && (l.isImposed || l.name != other.name || mask>>i&1 == mask>>j&1)
			}
		}
		if isWhole && mask&1 == 1 {
			all = append(all, subset)
		}
	}
	return all
}

func (c column) weight() float64 {
	if !c.hasWeight {
		return 0
	}
	return c.mass * 1e-8 * c.sides[0] * c.sides[1] * c.length
}

// utilisations gives the largest of each check.
func (c column) utilisations() Values {
	worst := Values{}
	keep := func(id string, eta float64) { worst[id] = max(worst[id], eta) }
	for _, subset := range c.subsets() {
		for _, lead := range subset {
			isLed := lead.category != permanent
			if !isLed && slices.ContainsFunc(subset, func(l load) bool { return l.category != permanent }) {
				continue
			}
			psi := func(l load) float64 {
				if l.name == lead.name || l.isImposed && lead.isImposed {
					return 1
				}
				return l.psi0
			}
			c.checkStrength(subset, psi, 1.35, keep)
			c.checkStrength(subset, psi, 1, keep)
			c.checkSway(subset, psi, keep)
			c.checkUplift(subset, psi, keep)
		}
		if c.hasFire {
			c.checkFire(subset, keep)
		}
	}
	return worst
}

func (c column) checkStrength(subset []load, psi func(load) float64, gammaG float64, keep func(string, float64)) {
	var head forces
	kMod, isDue, lasting := 0.0, true, gammaG*c.weight()
	for _, l := range subset {
		gamma := 1.5
		if l.category == permanent {
			gamma = gammaG
		}
		head = head.plus(gamma*psi(l), l.forces)
		lasting += gamma * l.psi2 * l.axial
		kMod, isDue = max(kMod, [...]float64{1: l.kMod, 2: l.kMod, 3: l.kModOpen}[c.class]), isDue && l.isDue
	}
	for _, f := range c.places(head, gammaG) {
		modulus := c.e05
		if c.class > 1 && (isDue || lasting > 0.7*f.axial) {
			modulus /= [...]float64{2: 1.8, 3: 3}[c.class]
		}
		for i, eta := range c.stability(f, kMod/1.3, modulus, c.sizeFactors()) {
			keep([...]string{"knicken_y", "knicken_z", "biegung"}[i], eta)
		}
	}
	share, cracked := c.length/2, map[bool]float64{false: 2, true: 2.5}[c.isGlued]
	if c.isFixed {
		share = c.length
	}
	shear := math.Hypot(math.Abs(head.line[0])*share+math.Abs(head.head[0]), math.Abs(head.line[1])*share+math.Abs(head.head[1]))
	keep("schub", 1.5*shear/(c.sides[0]*c.sides[1])/(cracked*kMod/1.3))
}

// places gives the forces at the foot, and those at the head if it is pulled.
func (c column) places(head forces, gammaG float64) []forces {
	all := []forces{head.plus(gammaG, forces{axial: c.weight()})}
	if head.axial < 0 {
		all = append(all, head)
	}
	return all
}

func (c column) sizeFactors() [2]float64 {
	if c.isGlued {
		return [2]float64{min(1.1, math.Pow(600/c.sides[0], 0.1)), 1}
	}
	return [2]float64{max(1, math.Pow(150/c.sides[0], 0.2)), max(1, math.Pow(150/c.sides[1], 0.2))}
}

func (c column) stability(f forces, strength, modulus float64, size [2]float64) [3]float64 {
	area := c.sides[0] * c.sides[1]
	var pressed, bent [2]float64
	for d := range 2 {
		lambda := c.buckling[d] / (c.sides[d] / math.Sqrt(12)) / math.Pi * math.Sqrt(c.fc/modulus)
		k := 0.5 * (1 + map[bool]float64{false: 0.2, true: 0.1}[c.isGlued]*(lambda-0.3) + lambda*lambda)
		pressed[d] = max(0, f.axial) / area / (strength * c.fc) * max(1, k+math.Sqrt(k*k-lambda*lambda))
		moment := math.Abs(f.axial)*c.eccentric[d] + math.Abs(f.head[d])*c.length + math.Abs(f.line[d])*c.length*c.length/map[bool]float64{false: 8, true: 2}[c.isFixed]
		bent[d] = 6 * moment / (area * c.sides[d]) / (size[d] * strength * c.fm)
	}
	pulled := max(0, -f.axial) / area / (strength * c.ft)
	etas := [3]float64{pressed[0] + pulled + bent[0] + 0.7*bent[1], pressed[1] + pulled + 0.7*bent[0] + bent[1]}
	strong, weak := 0, 1
	if c.sides[1] > c.sides[0] {
		strong, weak = 1, 0
	}
	if tilted := bent[strong] / c.tiltingFactor(c.sides[weak], c.sides[strong], c.buckling[weak]); tilted > 1e-12 {
		etas[2] = tilted
		if pressed[weak]+bent[weak] > 1e-12 {
			etas[2] = max(pressed[weak]+tilted*tilted+bent[weak], pressed[strong]+tilted+bent[weak]*bent[weak])
		}
	}
	return etas
}

func (c column) tiltingFactor(b, h, held float64) float64 {
	critical := 0.78 * b * b * c.e05 / (h * (held + 2*h))
	if c.isGlued {
		critical = math.Pi * math.Sqrt(1.4*c.e05*(h*b*b*b/12)*540*(h*b*b*b/3*(1-0.63*b/h))) / ((held + 2*h) * b * h * h / 6)
	}
	switch lambda := math.Sqrt(c.fm / critical); {
	case b == h || lambda <= 0.75:
		return 1
	case lambda <= 1.4:
		return 1.56 - 0.75*lambda
	default:
		return 1 / (lambda * lambda)
	}
}

func (c column) checkSway(subset []load, psi func(load) float64, keep func(string, float64)) {
	var f forces
	for _, l := range subset {
		f = f.plus(psi(l), l.forces)
	}
	var w [2]float64
	l, area, limit := c.length, c.sides[0]*c.sides[1], c.length/300
	for d := range 2 {
		bending, shear, q, h := c.mean*area*c.sides[d]*c.sides[d]/12, c.shear*area/1.2, math.Abs(f.line[d]), math.Abs(f.head[d])
		w[d] = q * l * l * (5*l*l/384/bending + 1/(8*shear))
		if c.isFixed {
			w[d], limit = q*l*l*(l*l/8/bending+1/(2*shear))+h*l*(l*l/3/bending+1/shear), l/150
		}
	}
	keep("w_inst", math.Hypot(w[0], w[1])/limit)
}

func (c column) checkUplift(subset []load, psi func(load) float64, keep func(string, float64)) {
	force := 0.9 * c.weight()
	for _, l := range subset {
		if l.category == permanent {
			force += min(0.9*l.axial, 1.1*l.axial)
		} else {
			force += 1.5 * psi(l) * l.axial
		}
	}
	keep("abheben", -force/10000)
}

func (c column) checkFire(subset []load, keep func(string, float64)) {
	var head forces
	for _, l := range subset {
		head = head.plus(map[bool]float64{false: l.psi2, true: 0.2}[l.name == "wind"], l.forces)
	}
	charred, rate, strength := c, 0.8, 1.25
	if c.isGlued {
		rate, strength = 0.7, 1.15
	}
	for d := range 2 {
		charred.sides[d] -= 2 * (30*rate + 7)
		charred.buckling[d] = max(c.buckling[d], c.length)
	}
	for _, f := range c.places(head, 1) {
		for _, eta := range charred.stability(f, strength, c.e05, [2]float64{1, 1}) {
			keep("brand", eta)
		}
	}
}
