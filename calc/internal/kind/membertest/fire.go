package membertest

// Fire is what a member must outlast. Without minutes there is none.
type Fire struct {
	Minutes, Sides  int
	KeepsRestraints bool
}

// charred gives the member as the fire leaves it.
func (m Member) charred() Member {
	rate := 0.8
	if m.Timber.IsGlulam {
		rate = 0.7
	}
	depth := rate*float64(m.Fire.Minutes) + 7
	m.B -= 2 * depth
	m.H -= float64(m.Fire.Sides-2) * depth
	if !m.Fire.KeepsRestraints {
		m.HeldAbove, m.HeldBelow = nil, nil
	}
	return m
}

// inFire is G + Σ ψ_2 Q, but ψ_1 for leading wind.
func (c combination) inFire(name string) float64 {
	if name == Wind && c.leads(name) {
		return categories[name].psi1
	}
	return quasiPermanent(name)
}

func (a analysis) checkFire(worst Utilisations) {
	kFi := 1.25
	if a.Timber.IsGlulam {
		kFi = 1.15
	}
	var sections []section
	for _, at := range a.stations {
		sections = append(sections, a.charred().section(at.field))
	}
	for _, c := range a.combinations() {
		for s := range a.patterns(c.selection, c.inFire) {
			var eta float64
			for i, at := range s.stations {
				eta = max(eta, sections[i].interaction(at, kFi, s.isUniform, false))
			}
			worst.note("brand", eta)
		}
	}
}
