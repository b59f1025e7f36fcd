package calc

import "slices"

// uplift replaces the load cases by actions under which a force turns round and grows.
func uplift(force string) string {
	return `-last [[einwirkung]] kategorie="staendig" ` + force + `=1 [[einwirkung]] kategorie="wind" ` + force + `=-3`
}

func notchAlone() []aloneTable {
	site := rowSite{startingFrom("notch-overloaded", `[last] V_d=5`), "V_d", 0.337, `[traeger] h=220 [ausklinkung] h_ef=120`}
	onBearing := startingFrom("notch-overloaded", `[ausklinkung] seite="gegenseite" [last] V_d=15`)
	return slices.Concat(rowCases(site), bearingCases(onBearing, "auflager_"), []aloneTable{
		site.with(
			alone{"schub_ausklinkung", `[last] V_d=40`},
			alone{"biegung", `[holz] f_m_k=5 [ausklinkung] seite="gegenseite" x=4000`},
			alone{"nutzungsklasse", `nutzungsklasse=3`},
			alone{"lastumkehr", uplift("V_k")},
			alone{"lastumkehr", `[ausklinkung] seite="gegenseite" ` + uplift("V_k")},
			alone{"schub", screwRow + ` [holz] f_v_k=1 [last] V_d=40`},
			alone{"mindestlaenge", rodRow + ` laenge=390`},
		),
		startingFrom("notch-plates").with(
			alone{"klebefuge", `[last] V_d=45`},
			alone{"laschenzug", `[verstaerkung] f_t_k=5`},
			alone{"laschenbreite_min", `[verstaerkung] l_r=29 [last] V_d=10`},
			alone{"laschenbreite_max", `[verstaerkung] l_r=61`},
		),
	})
}

func stepJointAlone() []aloneTable {
	return []aloneTable{
		startingFrom("step-heel").with(
			alone{"pressung", `[holz] f_c_90_k=0.5`},
			alone{"vorholz", `[versatz] l_v=60`},
			alone{"einschnitttiefe", `[versatz] t_v=51`},
			alone{"strebenhoehe", `[strebe] h=50 winkel=30 [gurt] h=240 [versatz] form="stirn" t_v=51`},
			alone{"knicken_y", `[strebe] h=60 l_k=2800 [versatz] form="stirn"`},
			alone{"knicken_z", `[strebe] b=60 l_k=2800 [versatz] form="stirn" [last] F_d=20`},
			alone{"gurt", `[last] N_d=300`},
			alone{"gurt", `[last] M_d=12`},
			alone{"gurt_schub", `[last] V_d=30`},
			alone{"lastumkehr", uplift("F_k")},
		),
		startingFrom("step-double").with(
			alone{"vorholz_1", `[versatz] l_v1=100 [last] F_d=80`},
			alone{"vorholz_2", `[versatz] l_v1=240 [beiwerte] k_cr=0.44`},
		),
	}
}

func bearingAlone() []aloneTable {
	member := startingFrom("screw-buckling", `-auflager.schrauben [traeger] b=200 [last] F_d=15`)
	return append(bearingCases(member, ""), member.with(alone{"querdruck", `[auflager] winkel=60 [holz] f_c_90_k=0.5 [beiwerte] k_c90=0.5`}))
}

func holeAlone() []aloneTable {
	light := startingFrom("hole-round", `[last] V_d=10 M_d=0.1`)
	site := rowSite{light.after(`[traeger] b=200 h=498 [durchbruch] h_d=140 h_ro=179`), "V_d", 0.1457, `[traeger] h=220 [durchbruch] h_d=60 h_ro=80`}
	return append(rowCases(site),
		light.with(
			alone{"querzug", `[holz] f_t_90_k=0.1 [last] V_d=60`},
			alone{"schub", `[holz] f_v_k=0.5 [last] V_d=60`},
			alone{"biegung", `[holz] f_m_k=5 [last] M_d=65`},
			alone{"biegung", `[holz] f_m_k=5 [last] M_d=65 [durchbruch] form="rechteckig" a=200`},
			alone{"nutzungsklasse", `nutzungsklasse=3`},
			alone{"l_v", `[durchbruch] l_v=799`},
			alone{"l_A", `[durchbruch] l_A=399`},
			alone{"l_z", `[durchbruch] l_z=1199`},
			alone{"h_ro", `[durchbruch] h_ro=279`},
			alone{"h_ru", `[durchbruch] h_ro=401`},
			alone{"h_d", `[durchbruch] h_d=121`},
			alone{"a", `[durchbruch] form="rechteckig" a=321`},
		),
		site.after(screwRow).with(
			alone{"schub", `[last] V_d=50`},
			alone{"l_z", `[durchbruch] l_z=497`},
			alone{"h_ro", `[durchbruch] h_ro=124`},
			alone{"h_ru", `[durchbruch] h_ro=234`},
			alone{"h_d", `[durchbruch] h_d=150`},
			alone{"a_h_d", `[durchbruch] form="rechteckig" a=351`},
			// 2.5 h_d are at most 0.75 h.
			alone{"a a_h_d", `[durchbruch] form="rechteckig" a=499`},
			alone{"rissebenen", `[verstaerkung] laenge=280 [last] V_d=1 M_d=20`},
			alone{"biegung_bohrung", `[verstaerkung] anzahl=7 a_2=20 [last] V_d=30 M_d=100`},
			alone{"restbreite", `[verstaerkung] anzahl=25 a_2_min=8 a_rand_min=4`},
		),
		site.after(rodRow).with(alone{"mindestlaenge", `[verstaerkung] laenge=390`}),
	)
}

func connectionAlone() []aloneTable {
	plain := startingFrom("cross-connection", `[last] F_d=2`)
	site := rowSite{plain.after(`[traeger] b=200 h=560 [anschluss] reihen=[360]`), "F_d", 0.708, `[traeger] h=220 [anschluss] reihen=[120]`}
	return append(rowCases(site),
		plain.with(
			alone{"querzug", `[last] F_d=35`},
			alone{"lastdauer", `[anschluss] reihen=[321]`},
			alone{"anschlussbreite", `[anschluss] a_r=410 [last] F_d=45`},
			alone{"gruppenabstand", `[anschluss] l_g=199`},
			alone{"lastumkehr", uplift("F_k")},
		),
		site.with(alone{"querzug_spitze", screwRow + ` laenge=390`}),
	)
}

func seatAlone() []aloneTable {
	return []aloneTable{startingFrom("rafter-seat", `[last] F_d=10`).with(
		alone{"druck_sparren", `[holz] f_c_90_k=0.5 [pfette] klasse="C24"`},
		alone{"druck_pfette", `[holz] f_c_90_k=10 [pfette] klasse="C16" [beiwerte] k_cr=1 [last] F_d=18`},
		alone{"biegung", `[last] M_d=6`},
		alone{"biegung", `[last] N_d=100`},
		alone{"biegung", `[last] N_d=-150`},
		alone{"schub", `[last] F_d=14`},
		alone{"schub", `[kerve] lage="oben" t=50`},
		alone{"nutzungsklasse", `nutzungsklasse=3 [kerve] lage="oben" [last] F_d=3`},
		alone{"schubfestigkeit", `[holz] klasse="Eigenes" typ="nadelholz" f_c_0_k=21 f_c_90_k=2.5`},
	)}
}

func tenonAlone() []aloneTable {
	return []aloneTable{startingFrom("tenon", `[last] V_d=0.5`).with(
		alone{"querzug", `[last] V_d=6.5`},
		alone{"schub_zapfen", `[haupttraeger] h=500 [last] V_d=10`},
		alone{"querdruck", `[holz] f_c_90_k=0.5 [haupttraeger] h=500 [last] V_d=7`},
		alone{"h", `[traeger] b=150 h=301 [haupttraeger] h=400`},
		alone{"l_z_min", `[zapfen] l_z="14 mm"`},
		alone{"l_z_max", `[zapfen] l_z=61`},
		alone{"h_b_min", `[traeger] b=161`},
		alone{"h_b_max", `[traeger] b=95`},
		alone{"h_o", `[zapfen] h_z=81`},
		alone{"h_u", `[zapfen] h_u=81 h_z=70`},
		alone{"h_z", `[zapfen] h_z=39`},
		alone{"nutzungsklasse", `nutzungsklasse=3`},
		alone{"gruppenabstand", `[zapfen] e=259`},
		alone{"lastdauer", `[haupttraeger] h=190`},
		alone{"lastumkehr", uplift("V_k")},
	)}
}
