package calc

// rightlyPassing lists the pushes with which some template passes without a warning, and why that is right.
// A line is "key | direction | direction …", with "kind: " in front if it holds for one kind only.
var rightlyPassing = []struct {
	reason string
	pushes []string
}{
	{"Less load is never worse, while another force loads the position.", []string{"last.F_d | min"}},
	{"The choice enters the calculation, and the sheet prints it as an input.", []string{
		"last.kled | staendig | lang | mittel | kurz | kurz/sehr kurz | sehr kurz", "nutzungsklasse | 1 | 2",
		"auflager.lagerung | einzel | schwelle", "auflager.lage | ende | innen", "pfette.lagerung | einzel | schwelle",
		"ausklinkung.seite | auflager | gegenseite",
		"versatz.form | stirn | brust | ferse", "versatz.zweiseitig | true | false", "zapfen.beidseitig | false",
		"kerve.lage | fuss",
		"verstaerkung.klebstoff | Hilti HIT-RE 500 V3", "verstaerkung.stahl | 4.6 | 4.8 | 5.6 | 5.8 | 8.8",
	}},
	{"Without glue, screws or a corner that can crack, service class 3 only lowers k_mod.", []string{
		"auflager: nutzungsklasse | 3", "kerve: nutzungsklasse | 3", "queranschluss: nutzungsklasse | 3", "versatz: nutzungsklasse | 3",
	}},
	{"The choice enters the combinations, and the sheet prints it with the loads.", []string{
		"einwirkung.kategorie | staendig | A | B | C | D | E | F | G | H | schnee | schnee-1000 | wind", "einwirkung.tiefland | true | false",
		"einwirkung.kategorie | T | Z", "einwirkung.entfernbar | true | false",
		"last.situation | staendig | aussergewoehnlich", "uebernahme.auflager | A | B", "stelle | B", "uebernahme.faktor | min",
	}},
	{"A use counts as its category. On a beam it also gives the concentrated load, which the sheet lists.", []string{
		"einwirkung.kategorie | A1 | A2 | A3 | B1 | B2 | B3 | C1 | C2 | C3 | C4 | C5 | C6 | D1 | D2 | D3 | E1.1 | E1.2 | E2.1 | T1 | T2 | T3",
	}},
	{"The choice enters the beam's checks; the sheet prints it, and says what must be built or included for it.", []string{
		"system.grenzen | normal | untergeordnet", "system.eigengewicht | true | false", "system.l_kipp | min", "schwingung.anforderung | normal | hoch",
		"traeger: nutzungsklasse | 3", "system.l_kipp_unten | min", "system.gabel | true", "system.querkraft | voll | abgemindert",
		"system.schubverformung | true | false",
	}},
	{"The load is resolved by it and both axes are verified; the sheet names each load's direction.", []string{
		"einwirkung.richtung | lotrecht | waagerecht", "system.drehung | min | max",
	}},
	{"The axial force follows from it, and the sheet names the horizontal force for that support's fixing.", []string{"system.fest | A | B | C"}},
	{"A level beam hands on no horizontal force.", []string{"uebernahme.waagerecht | true | false"}},
	{"The choice enters the check in fire, and the sheet prints it as an input.", []string{"brand.halterung | true", "brand.seiten | 4"}},
	{"The first page names the concentrated load as not verified.", []string{"system.Q_k | min"}},
	{"The sheet prints the user's limits as such. Under a floor, the normal ones are tried too.", []string{"system.grenzen | min | max"}},
	{"The normal limits are tried, and hold too.", []string{"system.grenzen | ueberhoeht"}},
	{"Where no support lifts, the anchorage enters nothing.", []string{"system.verankerung | min"}},
	{"The anchorage is the user's value, and the sheet names the force that it must hold.", []string{"system.verankerung | max"}},
	{"An overhang of no length is none, and the sketch shows the system that is verified.", []string{"system.kragarm_links | min", "system.kragarm_rechts | min"}},
	{"The seat is verified as a notch, and its moment shows an overhang that carries the rest of the reaction.", []string{"kerve.lage | oben"}},
	{"Without an area load or a floor, the spacing enters nothing, as the sheet says.", []string{"system.e | max"}},
	{"It enters the post's checks; the sheet prints it, and says what must be built or included for it.", []string{
		"stuetze: nutzungsklasse | 3", "stuetze.ausmitte_h | min", "stuetze.ausmitte_b | min", "stuetze.eigengewicht | true | false",
		"stuetze.l_ky | min", "stuetze.l_kz | min", "stuetze.verankerung | max",
	}},
	{"A post without a lateral load or uplift needs neither, and more timber only lowers its stresses.", []string{
		"stuetze: beiwerte.k_cr | max", "stuetze.verankerung | min", "stuetze.b | max",
	}},
	{"A floor counts only as far as its stiffness spreads a load.", []string{"schwingung.breite | max"}},
	{"A load beside the bearing takes k_c,90 to 1, and the bearing still carries.", []string{"auflager.l_1 | min"}},
	{"It spells out what holds anyway.", []string{
		"holz.typ | nadelholz | bsh", "ausklinkung.l_schraeg | min", "system.ueberhoehung | min", "verstaerkung.versenkung | min",
	}},
	{"It is less favourable than the table, and either the checks still hold or none uses it.", []string{
		"holz.f_m_k | min", "holz.f_t_0_k | min", "holz.f_t_90_k | min", "holz.f_c_0_k | min", "holz.f_c_90_k | min", "holz.f_v_k | min",
		"holz.E_0_mean | min", "holz.E_0_05 | min", "holz.G_mean | min", "holz.rho_k | min",
		"beiwerte.gamma_M | max", "beiwerte.k_cr | min", "beiwerte.k_c90 | min",
	}},
	{"No check of this variant uses it, as the sheet says beside it; or it is no more than the standard gives.", []string{
		"holz.rho_mean | min | max", "auflager: beiwerte.k_cr | max", "queranschluss: beiwerte.k_cr | max", "beiwerte.k_c90 | max",
		"auflager.schrauben.f_tens_k | min", "verstaerkung.a_1_min | max", "verstaerkung.d_kern | min", "verstaerkung.f_y_k | min",
	}},
	{"The approval's scope is a rule on the sheet, and no wider one lifts a catalogue screw beyond the catalogue's.", []string{
		"verstaerkung.holzart | nadelholz", "verstaerkung.rho_max | max", "verstaerkung.nutzungsklasse_max | 1 | 2 | 3",
		"auflager.schrauben.holzart | nadelholz", "auflager.schrauben.rho_max | max", "auflager.schrauben.nutzungsklasse_max | 1 | 2 | 3",
	}},
	{"It belongs to the informative annex.", []string{
		"bericht.vergleich | true | false", "bericht.spannungen | true | false", "bericht.E | min | max", "bericht.G | min | max", "bericht.G_c | min | max",
		"bericht.zul_tau_Q | min | max", "bericht.gueteklasse | I | II",
	}},
	{"More timber lowers every stress, and each formula counts only the part that carries.", []string{
		"traeger.b | max", "auflager: traeger.h | max", "gurt.b | max", "gurt.h | max", "strebe.b | max", "strebe.h | max", "verstaerkung.t_r | max",
		"sparren.h | max", "pfette.b | max", "haupttraeger.b | max", "haupttraeger.h | max",
	}},
	{"A length counts only up to its limit: 30 mm beside a bearing, 8 t_v before a cut.", []string{
		"auflager.l_e | min | max", "versatz.l_v | max", "versatz.l_v1 | max",
	}},
	{"A neighbour, a support or an end that is farther away is never worse.", []string{
		"zapfen.e | max", "auflager.l_1 | max", "anschluss.l_g | max", "durchbruch.l_z | max", "durchbruch.l_A | max", "durchbruch.l_v | max",
	}},
	{"The worse reading is tried, and passes too.", []string{"auflager.l | max", "auflager.winkel | min"}},
	{"Square to the grain, the timber is weakest.", []string{"auflager.winkel | max"}},
	{"Pressure across the grain does not depend on the depth.", []string{"auflager: traeger.h | min"}},
	{"A single fastener has no neighbour, and a notice says so.", []string{"durchbruch: verstaerkung.a_2 | min"}},
	{"Fewer screws are counted, and still carry.", []string{"durchbruch: verstaerkung.anzahl | min", "auflager.schrauben.n_0 | min", "auflager.schrauben.n_90 | min"}},
	{"Opposite the support k_v is 1, and x only gives the moment.", []string{"ausklinkung.x | min"}},
	{"Close rafters or a deep purlin give the purlin the k_c,90 of a sill; no spacing gives more than that of a single support.", []string{
		"sparren.e | max", "pfette.h | min | max",
	}},
	{"Only the purlin's width counts of a long seat.", []string{"sparren.neigung | min"}},
	{"Without a buckling length the eccentricity only gives a moment, and the sheet names the strut as not verified.", []string{"strebe.e | min | max"}},
	{"The heel's Vorholz counts only up to the length that the geometry gives.", []string{"versatz.l_v2 | max"}},
	{"A strut that is held at close intervals does not buckle; without its unit so short a length is doubted.", []string{"strebe.l_k | min"}},
	{"Fifteen degrees is within the scope of (NA.163), and the Vorholz is checked with it.", []string{"strebe.winkel | min"}},
	{"An opening of up to 50 mm only weakens the section, which is checked.", []string{"durchbruch.h_d | min"}},
	{"A shorter hole bends its chords less, and the tension does not depend on the length.", []string{"durchbruch.a | min"}},
	{"One fastener a row gives k_s = 1, the least.", []string{"anschluss.a_r | min"}},
	{"Above h_e/h = 0.7 nothing can split off; the fasteners' own spacings are verified elsewhere, as the sheet says.", []string{"anschluss.reihen | min"}},
	{"The reinforcement carries the whole tension, so the timber's share does not count.", []string{"anschluss.t_ef | min"}},
}
