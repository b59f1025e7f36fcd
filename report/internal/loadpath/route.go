package loadpath

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"holznachweis/report/internal/page"
)

// The sideways measures, in mm.
const (
	boxWidth  = 36
	gutter    = 7 // between two boxes
	lanePitch = gutter / 4.0
	stemRoom  = 3.2 // that a line needs below a box, beside its label
	headRoom  = 3   // that an arrowhead needs
	nearness  = 2   // below which two upright lines would seem to be one
)

// mostHeads is the number of arrows that end at one box.
const mostHeads = 6

// part is the rows of a band that share a page.
type part struct {
	rows    [][]*node
	left    float64 // of the first slot
	lanes   []lane
	wires   []*wire
	leaving map[*node][]*wire
	heads   map[*node][]*wire
	grounds map[*node]stem
	isDrawn map[*edge]bool
}

// lane is where a line may pass a row.
type lane struct {
	x        float64
	freeFrom int // the first row below which a line may enter it
}

// stem is where a line leaves a box.
type stem struct {
	x     float64
	label string
}

// wire is an edge that is drawn as a line.
type wire struct {
	*edge
	stem
	lane, head  float64 // where it passes the rows between its ends, and where it ends
	first, last jog     // below its source and above its taker; between neighbouring rows only the first
}

// jog is a sideways run in the channel below a row.
type jog struct {
	from, to float64
	track    int // from 1; 0 if the line runs straight
}

func (w *wire) passesRows() bool { return w.to.row > w.from.row+1 }

func (p *part) leftOf(n *node) float64 { return p.left + float64(n.slot)*(boxWidth+gutter) }

func (p *part) centreOf(n *node) float64 { return p.leftOf(n) + boxWidth/2 }

// route finds the lines between some rows.
func route(rows [][]*node, width int) *part {
	p := &part{
		rows: rows, left: (page.Width - float64(width)*(boxWidth+gutter) + gutter) / 2,
		leaving: map[*node][]*wire{}, heads: map[*node][]*wire{}, grounds: map[*node]stem{}, isDrawn: map[*edge]bool{},
	}
	for slot := range width + 1 {
		for _, step := range []float64{2, 1, 3} {
			if x := p.left + float64(slot)*(boxWidth+gutter) - step*lanePitch; x > 0 && x < page.Width {
				p.lanes = append(p.lanes, lane{x: x})
			}
		}
	}
	for _, n := range slices.Concat(rows...) {
		p.leave(n)
	}
	for i := 1; i < len(rows); i++ {
		for _, n := range rows[i] {
			p.arrive(n, p.stemsBelow(rows[i-1]))
		}
	}
	return p
}

// leave chooses the edges of a node that are drawn, and spreads their stems along its lower edge.
func (p *part) leave(n *node) {
	ground := stem{label: strings.Join(n.freeSupports(), ", ")}
	spare := float64(boxWidth)
	if ground.label != "" {
		spare -= ground.width()
	}
	var wires []*wire
	for _, e := range n.out {
		w := &wire{edge: e, stem: stem{label: e.label()}, lane: p.centreOf(e.to)}
		isBelow := e.to.row > n.row && e.to.row <= p.rows[len(p.rows)-1][0].row
		if !isBelow || w.width() > spare || len(p.heads[e.to]) == mostHeads {
			continue
		}
		if w.passesRows() && !p.takeLane(w) {
			continue
		}
		spare -= w.width()
		wires = append(wires, w)
		p.heads[e.to] = append(p.heads[e.to], w)
	}
	slices.SortStableFunc(wires, func(a, b *wire) int { return cmp.Compare(a.lane, b.lane) })
	var stems []*stem
	for _, w := range wires {
		stems = append(stems, &w.stem)
	}
	if ground.label != "" && len(wires) > 0 && n.freeSupports()[0] < wires[0].Place {
		stems = slices.Insert(stems, 0, &ground)
	} else if ground.label != "" {
		stems = append(stems, &ground)
	}
	x := p.leftOf(n)
	for _, s := range stems {
		gap := spare / float64(len(stems))
		s.x = x + gap/2 + stemRoom/2
		x += gap + s.width()
	}
	p.leaving[n] = wires
	p.grounds[n] = ground
}

// width is what a stem takes together with its label.
func (s stem) width() float64 { return stemRoom + labelStyle.Width(s.label) }

// takeLane reserves the free lane with the shortest way round, and reports whether there was one.
func (p *part) takeLane(w *wire) bool {
	var best *lane
	least := math.Inf(1)
	for i, l := range p.lanes {
		const nearerTheTaker = 1.01 // decides between ways of one length
		way := math.Abs(l.x-p.centreOf(w.from)) + nearerTheTaker*math.Abs(l.x-p.centreOf(w.to))
		if l.freeFrom <= w.from.row && way < least {
			best, least = &p.lanes[i], way
		}
	}
	if best == nil {
		return false
	}
	best.freeFrom = w.to.row
	w.lane = best.x
	return true
}

func (p *part) stemsBelow(row []*node) (places []float64) {
	for _, n := range row {
		for _, w := range p.leaving[n] {
			places = append(places, w.x)
		}
	}
	return places
}

// origin is where a wire comes down into the channel above its taker.
func (w *wire) origin() float64 {
	if w.passesRows() {
		return w.lane
	}
	return w.x
}

// arrive spreads the arrowheads along the upper edge of a node. None lies below the stem of another line, with which it could merge.
func (p *part) arrive(n *node, stems []float64) {
	wires := p.heads[n]
	slices.SortStableFunc(wires, func(a, b *wire) int { return cmp.Compare(a.origin(), b.origin()) })
	left := p.leftOf(n)
	var taken []float64
	isClear := func(x float64, of []float64, distance float64) bool {
		return !slices.ContainsFunc(of, func(other float64) bool { return math.Abs(x-other) < distance })
	}
	isStraight := func(w *wire) bool { return w.origin() > left && w.origin() < left+boxWidth }
	for _, w := range wires {
		if isStraight(w) {
			w.head = w.origin()
			taken = append(taken, w.head)
		}
	}
	for i, w := range wires {
		wish := left + boxWidth*(float64(i)+0.5)/float64(len(wires))
		for _, straight := range wires { // It stays on its own side of the straight lines, which it would otherwise cross.
			if isStraight(straight) && w.origin() < left {
				wish = min(wish, straight.head-2*headRoom)
			} else if isStraight(straight) {
				wish = max(wish, straight.head+2*headRoom)
			}
		}
		least := math.Inf(1)
		for x := left + headRoom/2.0; x < left+boxWidth-1 && !isStraight(w); x += 0.5 {
			if math.Abs(x-wish) < least && isClear(x, stems, nearness) && isClear(x, taken, headRoom) {
				w.head, least = x, math.Abs(x-wish)
			}
		}
		if w.head == 0 {
			continue
		}
		taken = append(taken, w.head)
		w.first = jog{from: w.x, to: w.head}
		if w.passesRows() {
			w.first.to = w.lane
			w.last = jog{from: w.lane, to: w.head}
		}
		p.wires = append(p.wires, w)
		p.isDrawn[w.edge] = true
	}
}

// stackJogs gives the sideways runs below a row their tracks, and tells how many they take.
// Of two that run the same way, the one that starts further on lies higher, so that they do not cross.
func (p *part) stackJogs(row int) (tracks int) {
	var jogs []*jog
	for _, w := range p.wires {
		if w.from.row == row && w.first.from != w.first.to {
			jogs = append(jogs, &w.first)
		}
		if w.to.row == row+1 && w.passesRows() {
			jogs = append(jogs, &w.last)
		}
	}
	ahead := func(j *jog) float64 { return math.Copysign(j.from, j.to-j.from) }
	slices.SortStableFunc(jogs, func(a, b *jog) int { return cmp.Compare(ahead(b), ahead(a)) })
	for i, j := range jogs {
		j.track = 1
		for _, higher := range jogs[:i] {
			if min(j.from, j.to) < max(higher.from, higher.to)+nearness && min(higher.from, higher.to) < max(j.from, j.to)+nearness {
				j.track = max(j.track, higher.track+1)
			}
		}
		tracks = max(tracks, j.track)
	}
	return tracks
}
