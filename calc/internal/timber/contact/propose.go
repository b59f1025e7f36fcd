package contact

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"holznachweis/calc/internal/design"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber/material"
	"holznachweis/calc/internal/timber/reinforcement"
)

// Remedy is a change with which the bearing's own checks pass.
type Remedy struct {
	Text string
	Edit design.Edit
}

// Resize gives what else must change, and a text for it, when the bearing gets another length.
type Resize func(length float64) (design.Edit, string)

// KeepAllElse is the Resize of a bearing that has room.
func KeepAllElse(float64) (design.Edit, string) { return nil, "" }

// ProposeFirst offers the remedies of a bearing that fails, and lets the member mend what each leaves failing.
// A member without a bearing fails none, so b may be nil.
func (b *Bearing) ProposeFirst(search *design.Search, resize Resize, member func(*design.Search)) {
	if !search.Fails(Owns) {
		return
	}
	for _, remedy := range b.Remedies(search, resize) {
		if !search.Offer(remedy.Text, remedy.Edit) {
			member(search.After(remedy.Text, remedy.Edit))
		}
	}
}

// longest bounds the search for a bearing's length.
const longest = 1000

// Remedies finds the shortest plain bearing, and the leanest screws on a bearing as short as they allow.
func (b *Bearing) Remedies(search *design.Search, resize Resize) []Remedy {
	search = search.Only(Owns)
	withLength := func(length float64) design.Edit {
		also, _ := resize(length)
		return slices.Concat(also, design.Edit{input.Clear(groupTable), input.Set(KeyLength, length)})
	}
	describe := func(length float64) string {
		_, also := resize(length)
		return "Auflagerlänge ⟨l_A⟩ = " + unit.MM(length) + also
	}
	remedies := b.respaced(search)
	plain, ok := search.First(design.Span{From: 40, To: min(longest, b.seat.Depth/3/b.cutPerLength()), Step: 10}, withLength)
	if ok {
		remedies = append(remedies, Remedy{describe(plain) + " ohne Druckschrauben", withLength(plain)})
	} else {
		plain = longest
	}
	for _, screws := range b.screwFamilies() {
		for length := b.Length; length < plain; length = (math.Floor(length/reinforcement.LengthStep) + 1) * reinforcement.LengthStep {
			text, edit := b.leanestScrews(search, screws, length, withLength(length))
			if edit != nil {
				remedies = append(remedies, Remedy{describe(length) + " mit " + text, edit})
				break
			}
		}
	}
	return remedies
}

// screwFamilies are the office's screws and the catalogue's. Each gets a proposal.
func (b *Bearing) screwFamilies() [][]material.Screw {
	if b.isSloped() {
		return nil
	}
	var own, listed []material.Screw
	for _, screw := range reinforcement.Proposable(b.basis) {
		if slices.ContainsFunc(b.basis.OfficeScrews, func(s material.OfficeScrew) bool { return s.Is(screw.Product, screw.Diameter) }) {
			own = append(own, screw)
		} else {
			listed = append(listed, screw)
		}
	}
	return [][]material.Screw{own, listed}
}

// respaced keeps the screws and only moves them, if their spacings are what fails.
func (b *Bearing) respaced(search *design.Search) []Remedy {
	g := b.screws
	if g == nil || !search.Fails(func(id string) bool { return strings.HasPrefix(id, rulePrefix+"a_") }) {
		return nil
	}
	var edit design.Edit
	var changes []string
	set := func(k *input.Key, given, value float64) float64 {
		edit = append(edit, input.Set(k, value))
		if value != given {
			changes = append(changes, "⟨"+k.Symbol+"⟩ = "+unit.MM(value))
		}
		return value
	}
	var across, along float64
	if g.count > 1 {
		across = set(keyAcross, g.across, reinforcement.Gap(g.Spacings, g.Diameter, b.width, float64(g.count)))
	}
	if g.rows > 1 {
		along = set(keyAlong, g.along, g.leastAlong(b, across))
	}
	if !b.isInner {
		set(keyEnd, g.end, g.centredEnd(b, along))
	}
	if !search.Passes(edit) {
		return nil
	}
	return []Remedy{{"Abstände der Druckschrauben ändern: " + strings.Join(changes, ", "), edit}}
}

// mostInLine bounds the search for a group of screws.
const mostInLine = 8

// leanestScrews gives the group with the least steel on a bearing of this length, or nil.
func (b *Bearing) leanestScrews(search *design.Search, screws []material.Screw, length float64, base design.Edit) (text string, best design.Edit) {
	least := math.Inf(1)
	for _, screw := range screws {
		d := screw.Diameter
		// The first screw keeps the end distance, and all stand a diameter inside the bearing.
		end := max(b.leastEnd(screw), b.Overhang+d)
		rows := min(mostInLine, 1+int(math.Floor((b.Overhang+length-d-end)/(screw.Spacings.Along*d))))
		grid := screw.Spacings // The screws keep so far apart across the grain that the least spacing along it suffices.
		grid.Across = max(grid.Across, grid.Product/grid.Along)
		abreast := min(mostInLine, reinforcement.Abreast(grid, d, b.width))
		if screw.Core == 0 || rows < 1 || abreast < 1 {
			continue
		}
		group := func(rows, count int) func(float64) design.Edit {
			edit := slices.Concat(base, design.Edit{
				input.SetText(screwKeys.Product, screw.Product), input.Set(screwKeys.Diameter, d),
				input.Set(keyRows, float64(rows)), input.Set(keyCount, float64(count)),
			})
			if count > 1 {
				edit = append(edit, input.Set(keyAcross, reinforcement.Gap(screw.Spacings, d, b.width, float64(count))))
			}
			return func(l float64) design.Edit { return append(slices.Clone(edit), input.Set(screwKeys.Length, l)) }
		}
		lengths := slices.DeleteFunc(slices.Clone(screw.Lengths), func(l float64) bool { return l >= b.seat.Depth }) // Wood must remain above the tips.
		if _, ok := search.LeastOf(lengths, group(rows, abreast)); !ok {
			continue // Even the largest group of this screw fails.
		}
		for n0 := 1; n0 <= rows; n0++ {
			for n90 := 1; n90 <= abreast; n90++ {
				l, ok := search.LeastOf(lengths, group(n0, n90))
				steel := float64(n0*n90) * d * d * l
				if ok && steel < least {
					least, best = steel, group(n0, n90)(l)
					text = countScrews(n0*n90) + " " + (&reinforcement.Screw{Screw: screw, Length: l}).Name()
				}
			}
		}
	}
	return text, best
}

func countScrews(n int) string {
	if n == 1 {
		return "einer Druckschraube"
	}
	return fmt.Sprintf("%d Druckschrauben", n)
}
