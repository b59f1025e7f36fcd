package notch

import (
	"math"

	"holznachweis/calc/internal/research/fracture"
	"holznachweis/calc/internal/research/stress"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/draw"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber"
	"holznachweis/calc/internal/timber/reinforcement"
	"holznachweis/calc/trace"
)

func (n *notch) slope() float64 { return n.taper / (n.h - n.hEf) }

func (n *notch) kv(beta float64) func(float64) float64 {
	return timber.KV(timber.MaterialFactor(n.basis.Timber), n.h, beta, n.slope())
}

// Charts shows k_v over α with the position on its curve, and the k_v that the load asks for.
func (n *notch) Charts(s *sheet.Sheet) []trace.Block {
	alpha := n.hEf / n.h
	beta := n.x / n.h
	axis, start := fracture.AlphaAxis(alpha)
	ratio := func(beta float64) string { return "⟨x⟩/⟨h⟩ = " + unit.None.Rounded(beta, 3) }
	chart := trace.Chart{
		X: axis, Y: trace.Scale{Title: "⟨k_v⟩", Max: 1.2},
		Caption: "Abminderungsbeiwert nach Gl. (6.62) für ⟨h⟩ = " + unit.MM(n.h) + ", ⟨k_n⟩ = " +
			unit.None.Exact(timber.MaterialFactor(n.basis.Timber)) + " und ⟨i⟩ = " + unit.None.Rounded(n.slope(), 3) + ". " +
			"Ohne Verstärkung trägt die Ausklinkung, wo ⟨k_v⟩ über dem erforderlichen Wert ⟨tau_d⟩/⟨f_v_d⟩ liegt.",
	}
	if n.isOpposite {
		chart.Caption += " Die Kurve der Auflagerseite steht nur zum Vergleich."
		chart.Series = append(chart.Series, draw.Curve("Gegenseite", start, 1, func(float64) float64 { return 1 }),
			draw.Curve("Auflagerseite, "+ratio(beta), start, 1, n.kv(beta)))
	} else {
		chart.Series = append(chart.Series, draw.Curve(ratio(beta)+" (vorhanden)", start, 1, n.kv(beta)))
		for _, other := range []float64{0, 0.4, 0.8} {
			if math.Abs(other-beta) > 0.05 {
				chart.Series = append(chart.Series, draw.Curve(ratio(other), start, 1, n.kv(other)))
			}
		}
	}
	needed := s.Value("tau_d") / s.Value("f_v_d")
	chart.Series = append(chart.Series,
		draw.Curve("erforderlich (hier "+unit.None.Fixed(needed, 3)+")", start, 1, func(a float64) float64 { return needed * alpha / a }),
		draw.Marker("Position: ⟨k_v⟩ = "+unit.None.Fixed(s.Value("k_v"), 3), alpha, s.Value("k_v")))
	return []trace.Block{chart}
}

// Annex compares the methods, if the user asks for it.
func (n *notch) Annex(s, governing *sheet.Sheet) []trace.Block {
	if n.comparison == nil {
		return nil
	}
	return n.comparison.Annex(s, fracture.Notch{
		Timber: n.basis.Timber, Depth: n.h, Alpha: n.hEf / n.h, Beta: n.x / n.h, Slope: n.slope(),
		Width: n.b, Force: governing.Value("V_d"), IsOpposite: n.isOpposite, IsReinforced: n.reinforcement != nil,
		EurocodeSteps: n.reduction, Eurocode: n.kv(n.x / n.h),
	})
}

// Illustration shows the stress field, if the user asks for it.
func (n *notch) Illustration(s, governing *sheet.Sheet, loadName string) []trace.Block {
	if !n.showsStresses {
		return nil
	}
	return n.corner().Page(s, governing.Value("V_d"), loadName)
}

func (n *notch) corner() stress.Corner {
	c := stress.Corner{Basis: n.basis, Width: n.b, Depth: n.h, Remaining: n.hEf, Lever: n.x, IsTapered: n.taper > 0, IsOpposite: n.isOpposite}
	if n.bearing != nil {
		c.Bearing = n.bearing.Length
	}
	if n.reinforcement != nil {
		_, isRow := n.reinforcement.(*reinforcement.Row)
		c.Reach, c.HasPlates = n.reinforcement.Reach(), !isRow
	}
	return c
}
