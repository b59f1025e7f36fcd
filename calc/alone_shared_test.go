package calc

import "fmt"

// The cases of the parts that several kinds share: a row of screws or rods, and a bearing.

const (
	screwRow = `[verstaerkung] art="schrauben" produkt="SPAX VG" d=8 laenge=400 anzahl=2`
	rodRow   = `[verstaerkung] art="gewindestangen" klebstoff="NA" stahl="8.8" d=12 laenge=400 anzahl=1`
	ownScrew = `[verstaerkung] produkt="Eigene" zulassung="Zulassung" f_ax_k=12 f_tens_k=17 anzahl=1`
)

// rowSite is a lightly loaded detail, 200 mm wide, whose crack plane lies 200 mm deep.
type rowSite struct {
	aloneTable
	force   string  // is the key of its load
	share   float64 // is F_t,90,d for each kN of that load
	shallow string  // makes it 220 mm deep
}

// pulled loads the site so that F_t,90,d is this many kN, and widens it so that the timber does not fail.
func (site rowSite) pulled(tension float64) string {
	return fmt.Sprintf(" [traeger] b=1000 [last] %s=%.1f", site.force, tension/site.share)
}

func rowCases(site rowSite) []aloneTable {
	return []aloneTable{
		site.after(screwRow).with(
			alone{"a_2", `[verstaerkung] a_2=19`},
			alone{"a_3c", `[verstaerkung] a_3c=39`},
			alone{"a_rand", `[verstaerkung] a_2=154`},
			alone{"naehe", `[verstaerkung] a_3c=81`},
			alone{"korrosion", `nutzungsklasse=3`},
			alone{"holzart", `[verstaerkung] holzart=["laubholz"]`},
			alone{"rohdichte", `[verstaerkung] rho_max=300`},
			alone{"einbindelaenge", `[verstaerkung] versenkung=153 laenge=260`},
			alone{"durchmesser", ownScrew + ` d=21`},
			// 6 d on each side of the crack plane are 12 d already.
			alone{"mindestdicke einbindelaenge", ownScrew + ` d=20 laenge=200 ` + site.shallow},
			alone{"herausziehen", `[verstaerkung] f_ax_k=1` + site.pulled(3)},
			alone{"stahlzug", `[verstaerkung] f_tens_k=1` + site.pulled(3)},
		),
		// The glue line of an M12 carries 18.6 kN. An M8 has 12.4 kN there, 6.8 kN in steel 4.6, and 11.3 kN until the timber tears.
		site.after(rodRow).with(
			alone{"nutzungsklasse", `nutzungsklasse=3`},
			alone{"einbindelaenge", `[verstaerkung] versenkung=90 laenge=310`},
			alone{"querzug", `[verstaerkung] klebstoff="Hilti HIT-RE 500 V3"`},
			alone{"klebefuge", site.pulled(20)},
			alone{"stahlzug", `[verstaerkung] d=8 stahl="4.6"` + site.pulled(8)},
			alone{"holzdehnung", `[verstaerkung] d=8` + site.pulled(12)},
		),
	}
}

// bearingCases takes a member of GL24h, 200 mm wide and 400 mm deep, whose reaction is about 19 kN times k_mod.
// prefix stands before the ids of the screws' approval.
func bearingCases(member aloneTable, prefix string) []aloneTable {
	const soft = `[holz] f_c_90_k=0.5 `
	plain := member.after(`[auflager] l=160`)
	return []aloneTable{
		plain.with(alone{"querdruck", soft + `[beiwerte] k_c90=1`}),
		plain.after(`[auflager.schrauben] produkt="ASSY plus VG" d=8 laenge=300 n_0=2 n_90=2`).with(
			alone{"querdruck_schrauben", soft + `[beiwerte] k_c90=0.5 [auflager.schrauben] f_ax_k=1`},
			alone{"querdruck_spitze", soft + `[auflager.schrauben] laenge=120`},
			alone{"auflager_a_1", `[auflager.schrauben] a_1=39`},
			alone{"auflager_a_2", `[auflager.schrauben] a_2=19`},
			alone{"auflager_a_1_a_2", `[auflager.schrauben] a_1=40 a_2=39`},
			alone{"auflager_a_3c", `[auflager.schrauben] a_3c=39`},
			alone{"auflager_a_rand", `[auflager.schrauben] a_2=154`},
			alone{prefix + "korrosion", `nutzungsklasse=3`},
			alone{prefix + "holzart", `[auflager.schrauben] holzart=["laubholz"]`},
			alone{prefix + "rohdichte", `[auflager.schrauben] rho_max=300`},
		),
	}
}
