package member

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber"
	"holznachweis/calc/trace"
)

// hasManyChecks reports a member whose sheet has no room to work everything through.
// It proves the support moments of the state that governs, and gives those of the others as results.
func (m *Member) hasManyChecks(f *findings) bool {
	return m.bearsAxial() || m.sideways != nil || m.fire != nil || len(f.uplifts) > 0 && !m.isSimple()
}

// isCrowded reports a rafter whose seats are worst in states of their own, each of which takes a drawing and its forces.
func (m *Member) isCrowded() bool {
	return m.seat != nil && slices.ContainsFunc(m.findings.seats, func(f seatFinding) bool { return !f.equals(m.findings.bending[0].state) })
}

// hasMinorSags reports a crowded rafter that gives its deflections by their results.
func (m *Member) hasMinorSags() bool {
	return m.isCrowded() && !slices.ContainsFunc(m.findings.sags[:], func(f finding) bool { return f.eta >= littleUsed })
}

func (f finding) stresses() timber.Stresses {
	return timber.Stresses{Strong: true, Weak: math.Abs(f.sum[1]) > noise, Compression: f.sum[2] < -noise, Tension: f.sum[2] > noise}
}

// checkStresses prints the governing equation. Of equal ones it prefers that of tilting alone, and then those with a number.
func checkStresses(s *sheet.Sheet, check sheet.Check, has timber.Stresses) {
	timber.CheckWorst(s, check, slices.Insert(has.Tilting(), 1, has.About(timber.AxisY), has.About(timber.AxisZ))...)
}

// writeBending checks the stresses that act together at a place. moment is the symbol for that about the strong axis.
func (d *loaded) writeBending(s *sheet.Sheet, f finding, moment string, check sheet.Check) {
	has := f.stresses()
	amount := func(label, symbol, stress string, force float64) {
		if force < 0 {
			stress = "-(" + stress + ")"
		}
		s.Step(label, symbol+" = "+stress, unit.Stress, norm.Mechanics)
	}
	amount("Biegespannung", "sigma_m_d", d.writeMoment(s, f.at, moment)+" * 10^6 / W", f.sum[0])
	if has.Weak {
		weak, on := d.across(s)
		amount("Biegespannung um z", "sigma_m_z_d", weak.writeMoment(on, f.at, "M"+weak.suffix)+" * 10^6 / W_z", f.sum[1])
	}
	if has.Compression {
		amount("Druckspannung", "sigma_c_0_d", d.writeAxial(s, f.at)+" * 10^3 / (b * h)", f.sum[2])
	}
	if has.Tension {
		amount("Zugspannung", "sigma_t_0_d", d.writeAxial(s, f.at)+" * 10^3 / (b * h)", f.sum[2])
	}
	d.writeStrengths(s, has)
	creeps := d.creeps(&f.Combination, f.groups)
	if own := fmt.Sprint(d.bucklingLength(f.at.field), d.restraintIn(f.at.field, upper), creeps); has.Compression && own != d.buckling {
		d.buckling = own
		d.writeBuckling(s, f.at.field, creeps)
	}
	if slenderness := d.stockySlenderness(s, f); slenderness > 0 {
		s.Lookup("Kein Kippen, ⟨lambda_rel_m⟩\u00a0=\u00a0"+unit.None.Fixed(slenderness, 2), "k_crit", 1, unit.None, norm.EC5("Gl. (6.34)"))
	} else {
		d.writeTilting(s, f.at.field, compressedBy(f.sum[0]), d.isPlain())
	}
	checkStresses(s, check, has)
}

// stockySlenderness is that of a crowded rafter which is too stocky to tilt, and whose sheet gives no more than this. Else it is 0.
func (d *loaded) stockySlenderness(s *sheet.Sheet, f finding) (slenderness float64) {
	if !s.IsRecording() || !d.isCrowded() {
		return 0
	}
	s.Trial(func(s *sheet.Sheet) {
		if d.writeTilting(s, f.at.field, compressedBy(f.sum[0]), d.isPlain()) == 1 && s.Has("lambda_rel_m") {
			slenderness = s.Value("lambda_rel_m")
		}
	})
	return slenderness
}

// summariseBending draws the state of a moment that does not govern, names its forces and factors, and checks it.
func (m *Member) summariseBending(s *sheet.Sheet, f finding) {
	has := f.stresses()
	results := []struct {
		symbol  string
		isThere bool
	}{
		{"k_mod", true}, {"sigma_m_d", true}, {"f_m_d", true}, {"k_crit", true},
		{"sigma_m_z_d", has.Weak}, {"f_m_z_d", has.Weak}, {"sigma_t_0_d", has.Tension}, {"f_t_0_d", has.Tension},
		{"sigma_c_0_d", has.Compression}, {"f_c_0_d", has.Compression}, {"k_c_y", has.Compression}, {"k_c_z", has.Compression},
	}
	values := make([]float64, len(results))
	var d *loaded
	s.Trial(func(s *sheet.Sheet) {
		m.putFactors(s, f.state)
		d = m.writeState(s, f.state, new(ledger), "_d", norm.Statics)
		d.writeBending(s, f, "M_d", bendingCheck)
		for i, r := range results {
			if r.isThere {
				values[i] = s.Value(r.symbol)
			}
		}
	})
	for i, r := range results {
		if r.isThere {
			s.Carry(r.symbol, values[i])
		}
	}
	if s.IsRecording() {
		s.Show(trace.Figure{Sketch: d.patternWithMoments()})
		s.Say(m.describeForces(s, f))
	}
	if f.point.Size != 0 {
		s.RelyOn(norm.ConcentratedLoad)
	}
	checkStresses(s, bendingCheck, has)
}

func (m *Member) describeForces(s *sheet.Sheet, f finding) string {
	has := f.stresses()
	say := func(symbol string, u unit.Unit, value float64) string {
		return "⟨" + symbol + "⟩\u00a0=\u00a0" + u.Significant(value)
	}
	results := []string{say("M_d", unit.Moment, f.sum[0])}
	if has.Weak {
		results = append(results, say("M_seit_d", unit.Moment, f.sum[1]))
	}
	if has.Compression || has.Tension {
		results = append(results, say("N_d", unit.Force, f.sum[2]))
	}
	factors := []string{"k_mod", "k_crit"}
	if has.Compression {
		factors = append(factors, "k_c_y", "k_c_z")
	}
	for _, symbol := range factors {
		results = append(results, say(symbol, unit.None, s.Value(symbol)))
	}
	return "Nicht maßgebend, " + m.where(f.at) + ": " + strings.Join(results, "; ") + "."
}
