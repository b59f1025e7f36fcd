package reinforcement

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"holznachweis/calc/internal/design"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber"
	"holznachweis/calc/internal/timber/material"
)

// LengthStep is what proposed lengths of fasteners are rounded to.
const LengthStep = 20

// tapeStep is what proposed spacings and widths of plates are rounded to.
const tapeStep = 5

// mostAbreast bounds the search; more fasteners in one row are not built.
const mostAbreast = 8

// slenderRod is the length, in diameters, beyond which a rod is hard to drill for and to glue in.
const slenderRod = 50

// rowSize is what tells two rows of rods apart on site.
type rowSize struct{ count, diameter, length float64 }

// layout is a row that passes.
type layout struct {
	family string // the leanest of each family is offered
	text   string
	edit   design.Edit
	size   rowSize
	isRod  bool
}

func (l layout) steel() float64 {
	return l.size.count * l.size.diameter * l.size.diameter * l.size.length
}

// excess is by how many diameters a rod is longer than slenderRod.
func (l layout) excess() float64 {
	if !l.isRod {
		return 0
	}
	return max(0, l.size.length/l.size.diameter-slenderRod)
}

// candidate is a fastener of the catalogue, yet without count and length.
type candidate struct {
	family   string
	isRod    bool
	diameter float64
	spacings material.Spacings
	end      float64   // is the a_3c to set, or 0 where the default will do
	lengths  []float64 // are those on offer, ascending
	name     func(length float64) string
	edit     design.Edit
}

// Propose offers the leanest row of each screw and each adhesive. also are changes that a row needs.
func Propose(search *design.Search, basis *timber.Basis, site Site, also ...input.Change) {
	for _, candidates := range [][]candidate{screwCandidates(basis), rodCandidates(site)} {
		var layouts []layout
		for _, c := range candidates {
			lengths := site.fitting(c.lengths, 0)
			if len(lengths) == 0 || Abreast(c.spacings, c.diameter, site.Width) == 0 {
				continue
			}
			layouts = append(layouts, c.layouts(search, site, also, lengths)...)
			if search.IsStuck("schub", "querdruck", "querdruck_schrauben", "querdruck_spitze") {
				return // The timber itself fails, and would do so with any row.
			}
		}
		offerLeanest(search, layouts)
	}
}

// offerLeanest offers the row with the least steel of each family. A slender rod is offered only if no stouter one passes.
// The same rods with another adhesive are no new proposal.
func offerLeanest(search *design.Search, layouts []layout) {
	slices.SortStableFunc(layouts, func(a, b layout) int {
		return cmp.Or(cmp.Compare(a.excess(), b.excess()), cmp.Compare(a.steel(), b.steel()))
	})
	isServed := map[string]bool{}
	offeredRods := map[rowSize]bool{}
	for _, l := range layouts {
		if isServed[l.family] {
			continue
		}
		isServed[l.family] = offeredRods[l.size] || search.Offer(l.text, l.edit)
		offeredRods[l.size] = l.isRod && isServed[l.family]
	}
}

func screwCandidates(basis *timber.Basis) (candidates []candidate) {
	for _, screw := range Proposable(basis) {
		end := 0.0
		if needsWideSpacings(basis, screw) {
			end = Times(screw.Spacings.End, screw.Diameter)
		}
		candidates = append(candidates, candidate{
			end: end, family: screw.Product, diameter: screw.Diameter, spacings: screw.Spacings, lengths: screw.Lengths,
			name: func(length float64) string { return (&Screw{Screw: screw, Length: length}).Name() },
			edit: design.Edit{input.SetText(keyKind, screws), input.SetText(screwKeys.Product, screw.Product)},
		})
	}
	return candidates
}

// rodCandidates tries the strongest steel only: it needs no more room than a weaker one.
func rodCandidates(site Site) (candidates []candidate) {
	lengths := rodLengths(site, 0)
	steel := material.Steels[len(material.Steels)-1]
	for _, adhesive := range material.Adhesives {
		for _, thread := range material.Threads {
			candidates = append(candidates, candidate{
				isRod: true, family: adhesive.Name, diameter: thread.Diameter, spacings: material.RodSpacings, lengths: lengths,
				name: func(length float64) string {
					return "Gewindestange " + (&rod{steel: steel, thread: thread, length: length}).Name() + ", Klebung: " + adhesive.Label
				},
				edit: design.Edit{input.SetText(keyKind, rods), input.SetText(keyAdhesive, adhesive.Name), input.SetText(keySteel, steel.Class)},
			})
		}
	}
	return candidates
}

func rodLengths(site Site, sink float64) []float64 {
	return design.Span{From: reachingLength(site, sink), To: site.Depth - sink, Step: LengthStep}.Values()
}

// fitting picks the lengths that cross the crack plane and end inside the beam. If the beam is deep enough,
// it keeps only those that reach as far past the plane as before it.
func (site Site) fitting(lengths []float64, sink float64) []float64 {
	least := site.Far - sink + 1
	most := site.Depth - sink
	balanced := 2 * (site.Far - sink)
	if site.NeedsBalance && balanced <= most {
		least = balanced
	}
	return slices.DeleteFunc(slices.Clone(lengths), func(length float64) bool { return length < least || length > most })
}

// layouts gives the shortest passing row for the least count that works, and for one more.
func (c candidate) layouts(search *design.Search, site Site, also design.Edit, lengths []float64) (layouts []layout) {
	for count := 1.0; count <= float64(min(mostAbreast, Abreast(c.spacings, c.diameter, site.Width))) && len(layouts) < 2; count++ {
		base := slices.Concat(also, design.Edit{input.Clear(Table)}, c.edit,
			design.Edit{input.Set(screwKeys.Diameter, c.diameter), input.Set(keyCount, count)})
		if count > 1 {
			base = append(base, input.Set(keyAcross, Gap(c.spacings, c.diameter, site.Width, count)))
		}
		if c.end > 0 {
			base = append(base, input.Set(keyEnd, c.end))
		}
		edit := func(length float64) design.Edit {
			return append(slices.Clone(base), input.Set(screwKeys.Length, length))
		}
		length, ok := search.LeastOf(lengths, edit)
		if ok {
			layouts = append(layouts, layout{
				family: c.family, edit: edit(length), size: rowSize{count, c.diameter, length}, isRod: c.isRod,
				text: fmt.Sprintf("Verstärkung mit %.0f × %s", count, c.name(length)),
			})
		}
	}
	return layouts
}

// Gap is a spacing for several fasteners that keeps both the least spacing and the edge distance:
// about even, and a multiple of tapeStep where the least spacing allows.
func Gap(spacings material.Spacings, diameter, width, count float64) float64 {
	widest := (width - 2*spacings.Edge*diameter) / (count - 1)
	return max(Times(spacings.Across, diameter), math.Floor(min(width/count, widest)/tapeStep)*tapeStep)
}

// Adjust offers the least changes to the reinforcement that the user gave, which may be nil.
func Adjust(search *design.Search, r Reinforcement) {
	switch r := r.(type) {
	case *Row:
		r.adjust(search)
	case *Plates:
		r.adjust(search)
	}
}

// adjust keeps the fasteners, and mends their spacings or else their length too.
func (r *Row) adjust(search *design.Search) {
	var edit design.Edit
	var changes []string
	set := func(k *input.Key, value float64) {
		edit = append(edit, input.Set(k, value))
		changes = append(changes, "⟨"+k.Symbol+"⟩ = "+unit.MM(value))
	}
	if r.count > 1 && search.FailsAny("a_2", "a_rand") {
		set(keyAcross, Gap(r.spacings, r.diameter, r.site.Width, float64(r.count)))
	}
	if search.FailsAny("a_3c", "naehe") {
		set(keyEnd, Times(r.spacings.End, r.diameter))
	}
	if len(edit) > 0 && search.Offer("Abstände ändern: "+strings.Join(changes, ", "), edit) {
		return
	}
	lengths := rodLengths(r.site, r.sink)
	if screw, ok := r.fastener.(*Screw); ok {
		lengths = screw.Lengths // A screw outside the catalogue has none.
	}
	withLength := func(length float64) design.Edit {
		return append(slices.Clone(edit), input.Set(screwKeys.Length, length))
	}
	length, ok := search.LeastOf(r.site.fitting(lengths, r.sink), withLength)
	if ok {
		set(screwKeys.Length, length)
		search.Offer("Dieselbe Verstärkung mit "+strings.Join(changes, ", "), edit)
	}
}

// adjust offers the narrowest and then thinnest plates of the material that the user gave.
func (p *Plates) adjust(search *design.Search) {
	plate := func(width, thickness float64) design.Edit {
		return design.Edit{input.Set(keyPlateWidth, width), input.Set(keyThickness, thickness)}
	}
	const thinnest, thickest, veneers = 12, 81, 3 // plywood and LVL come in steps of 3 mm
	width, ok := search.First(design.Span{From: p.site.Near / 4, To: p.site.Near / 2, Step: tapeStep},
		func(width float64) design.Edit { return plate(width, thickest) })
	if !ok {
		return
	}
	thickness, _ := search.Least(design.Span{From: thinnest, To: thickest, Step: veneers}, func(t float64) design.Edit { return plate(width, t) })
	search.Offer("Laschen mit ⟨l_r⟩ = "+unit.MM(width)+" und ⟨t_r⟩ = "+unit.MM(thickness), plate(width, thickness))
}
