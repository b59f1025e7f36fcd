package calc

import "slices"

func beamAlone() []aloneTable {
	onBearing := startingFrom("beam-joist", `[holz] klasse="GL24h" [traeger] b=200 h=400 [system] l=4000 [einwirkung] q_k=4.1`)
	return slices.Concat(bearingCases(onBearing, ""), []aloneTable{
		// The joist deflects by 6.6 mm. Its limits are 12.9, 12.9 and 19.3 mm.
		startingFrom("beam-joist").with(
			alone{"biegung", `[holz] f_m_k=15`},
			alone{"schub", `[holz] f_v_k=1`},
			alone{"w_inst", `[holz] E_0_mean=6000 [einwirkung] kategorie="schnee"`},
			alone{"w_net_fin", `[einwirkung] q_k=2.7`},
			alone{"w_fin", `nutzungsklasse=2 [holz] E_0_mean=7000 [system] ueberhoehung=10`},
		),
		// Of the joist over two spans, bending uses 0.53, shear 0.41, and the deflections 0.50, 0.43 and 0.44.
		startingFrom("beam-continuous").with(
			alone{"biegung", `holz= [holz] klasse="C24" f_m_k=12`},
			alone{"schub", `holz= [holz] klasse="C24" f_v_k=1`},
			alone{"w_inst", `system= [system] l=[4400, 3200] e=625 l_kipp=0 grenzen=[700, 300, 200]`},
			alone{"w_net_fin", `system= [system] l=[4400, 3200] e=625 l_kipp=0 grenzen=[300, 800, 200]`},
			alone{"w_fin", `system= [system] l=[4400, 3200] e=625 l_kipp=0 grenzen=[300, 300, 500]`},
			alone{"abheben", `system= [system] l=[4400, 1200] e=625 l_kipp=0 verankerung=1`},
			alone{"gabellagerung", `system= [system] l=[4400, 3200] e=625 l_kipp=0 gabel=false`},
		),
		// On spans of 3.86 and 1 m, support C lifts with 1.5 · (3.86³ + 1)/(8 · 4.86) − 0.75 = 1.5 kN, before factors and shear strain.
		startingFrom("beam-joist", `[system] l=[3860,1000] gabel=true verankerung=10 [einwirkung] q_k=1.5`).with(
			alone{"abheben", `[system] verankerung=1`},
			alone{"gabellagerung", `[system] gabel=false`},
		),
		// After 60 minutes the girder is 42 mm wide, and after 90 nothing is left.
		startingFrom("beam-fire").with(
			alone{"brand", `brand= [brand] dauer=60 seiten=3 halterung=false`},
			alone{"brand", `brand= [brand] dauer=90 seiten=3 halterung=false`},
		),
		startingFrom("beam-floor").with(
			alone{"frequenz", `[schwingung] EI_quer=1 [einwirkung] q_k=3.1 [system] ueberhoehung=10`},
			alone{"steifigkeit", ``},
		),
	})
}

// Uncut, the rafter uses 0.37 in bending and 0.23 in shear; at its seats 0.53 and 0.35.
func rafterAlone() []aloneTable {
	rafter := startingFrom("rafter", `holz= [holz] klasse="C24"`,
		`system= [system] tragwerk="pfettendach" l=[3400, 2200] kragarm_links=800 e=750 l_kipp=0`)
	return []aloneTable{
		rafter.with(
			alone{"biegung_kerve", `[holz] f_m_k=11`},
			alone{"schub_kerve", `[beiwerte] k_cr=0.15`},
			alone{"druck_sparren", `pfette= [holz] f_c_90_k=0.5 [pfette] klasse="C24" b=140`},
			alone{"druck_pfette", `pfette= [holz] f_c_90_k=10 [pfette] klasse="C16" b="20 mm"`},
			alone{"nutzungsklasse", `nutzungsklasse=3`},
			alone{"abheben", `[system] verankerung=0.2`},
			alone{"gabellagerung", `[system] gabel=false`},
			alone{"w_inst", `[system] grenzen=[900, 300, 200]`},
			alone{"w_net_fin", `[system] grenzen=[300, 900, 200]`},
			alone{"w_fin", `[system] grenzen=[300, 300, 900]`},
		),
		rafter.after(`kerve= pfette=`).with(
			alone{"biegung", `[holz] f_m_k=6`},
			alone{"schub", `[beiwerte] k_cr=0.1`},
			alone{"brand", `[brand] dauer=30 seiten=4 halterung=false`},
		),
	}
}
