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
		startingFrom("beam-floor").with(
			alone{"frequenz", `[schwingung] EI_quer=1 [einwirkung] q_k=3.1 [system] ueberhoehung=10`},
			alone{"steifigkeit", ``},
		),
	})
}
