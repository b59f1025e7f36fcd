package beam

import (
	"cmp"
	"slices"

	"holznachweis/calc/internal/action/load"
	"holznachweis/calc/internal/sheet/draw"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/trace"
)

// Diagrams draws moment, shear and deflection, each for the combination that governs its check.
func (m *beam) Diagrams(governing func(checkID string) load.Case) []trace.Block {
	bent, sheared := governing(bendingCheck.ID), governing(shearCheck.ID)
	l := m.loading(m.actions.Set)
	return []trace.Block{trace.Heading{Text: "Schnittgrößen und Biegelinien"}, l.momentChart(bent), l.shearChart(sheared), l.deflectionChart()}
}

func (l *loading) chart(title, caption string, series ...trace.Series) trace.Chart {
	chart := trace.Chart{Caption: caption, Series: series, IsLow: true, X: trace.Scale{Title: "⟨x⟩ ab Auflager A in m", Max: l.span / 1000, IsExact: true}}
	chart.Y = trace.Scale{Title: title, Max: 1e-6, IsDownwards: true}
	for _, s := range series {
		for _, p := range s.Points {
			chart.Y.Min, chart.Y.Max = min(chart.Y.Min, 1.05*p.Y), max(chart.Y.Max, 1.05*p.Y)
		}
	}
	return chart
}

func mark(symbol string, u unit.Unit, value, x float64) trace.Series {
	return draw.Marker("⟨"+symbol+"⟩ = "+u.Significant(value)+" bei "+unit.None.Fixed(x/1000, 2)+"\u00a0m", x/1000, value)
}

// trace samples each stretch of a profile. at gives the value at a share of one.
func (f *profile) trace(name string, samples float64, at func(stretch int, share float64) float64) []trace.Series {
	points := []trace.Point{{}}
	for i, x := range f.places[:len(f.places)-1] {
		for n := 0.0; n <= samples; n++ {
			points = append(points, draw.P((x+(f.places[i+1]-x)*n/samples)/1000, at(i, n/samples)))
		}
	}
	points = append(points, draw.P(points[len(points)-1].X, 0))
	return []trace.Series{{Style: trace.Area, Points: points}, {Name: name, Points: points}}
}

func (l *loading) momentChart(c load.Case) trace.Chart {
	f := l.profile(c.Terms)
	series := f.trace(c.Name, 24, func(i int, share float64) float64 {
		return f.moments[i] + (f.places[i+1]-f.places[i])*share*(f.starts[i]+(f.ends[i]-f.starts[i])*share/2)/1000
	})
	most, least, _ := f.extremes()
	for _, e := range []extreme{most, least} {
		if e.value != 0 {
			series = append(series, mark("M_d", unit.Moment, e.value, e.x))
		}
	}
	return l.chart("⟨M_d⟩ in kNm", "Biegemoment aus "+c.Origin+", maßgebend für die Biegung.", series...)
}

func (l *loading) shearChart(c load.Case) trace.Chart {
	f := l.profile(c.Terms)
	series := f.trace(c.Name, 1, func(i int, share float64) float64 { return f.starts[i] + (f.ends[i]-f.starts[i])*share })
	byShear := func(a, b trace.Point) int { return cmp.Compare(a.Y, b.Y) }
	for _, p := range []trace.Point{slices.MaxFunc(series[0].Points, byShear), slices.MinFunc(series[0].Points, byShear)} {
		if p.Y != 0 {
			series = append(series, mark("V_d", unit.Force, p.Y, 1000*p.X))
		}
	}
	return l.chart("⟨V_d⟩ in kN", "Querkraft aus "+c.Origin+", maßgebend für den Schub.", series...)
}

func (l *loading) deflectionChart() trace.Chart {
	deflections, creep := l.groupDeflections(), l.basis.Creep()
	var series []trace.Series
	for _, kind := range sags {
		w, camber := l.worst(kind), 0.0
		if !kind.instant {
			camber = l.camber
		}
		// The camber is a parabola, scaled so that the sheet's figure lies on the curve.
		line := func(x float64) float64 { return w.of(deflections(x), creep) - camber*x*(l.span-x)/(w.x*(l.span-w.x)) }
		peak := mark(kind.check.ID, unit.Length, line(w.x), w.x)
		series = append(series, draw.Curve(peak.Name, 0, l.span/1000, func(metres float64) float64 { return line(1000 * metres) }),
			trace.Series{Style: trace.Dots, Points: peak.Points})
	}
	return l.chart("⟨w⟩ in mm", "Biegelinien mit ihren größten Werten, jede in ihrer maßgebenden Kombination.", series...)
}
