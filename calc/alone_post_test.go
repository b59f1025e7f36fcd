package calc

func postAlone() []aloneTable {
	const pinned, fixed = `stuetze= [stuetze] lagerung="pendel" `, `stuetze= [stuetze] lagerung="eingespannt" b=240 h=240 l=2800 `
	return []aloneTable{
		// Of the post 120/140, buckling uses 0.69 and 0.84, shear 0.07 and the sway 0.18.
		startingFrom("post").with(
			alone{"knicken_y", pinned + `b=140 h=120 l=2800 l_ky=3400`},
			alone{"knicken_z", pinned + `b=120 h=140 l=2800 l_kz=3600`},
			alone{"biegung", pinned + `b=60 h=600 l=2800 l_kz=1500 ausmitte_h=900`},
			alone{"schub", `holz= [holz] klasse="C24" f_v_k=0.5 [beiwerte] k_cr=0.2`},
			alone{"w_inst", `holz= ` + pinned + `b=120 h=140 l=3000 [holz] klasse="C24" E_0_mean=2000 G_mean=100`},
			alone{"brand", `[brand] dauer=30 seiten=4`},
			alone{"knicklaenge_y", fixed + `l_ky=5000`},
			alone{"knicklaenge_z", fixed + `l_kz=5000`},
		),
		startingFrom("post-lifted").with(alone{"abheben", `[stuetze] verankerung=3`}),
	}
}
