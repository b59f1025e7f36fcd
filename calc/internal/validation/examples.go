package validation

// value is a number that a source prints.
type value struct {
	name    string // the id of a check, or a symbol
	printed string // with the source's digits
	// A deviation is explained only as long as our value is the one that the reason was written for.
	reason    string
	reasonFor float64
}

// example is a published calculation of one of the cases.
type example struct {
	title, source, file string
	values              []value
}

const (
	teaching      = "Lehrbeispiel „Ausklinkung“ nach EC 5-1-1, 6.5.2 (Verfasser nicht genannt), Abschnitt "
	roundedColumn = "Der Rechengang lag nicht vor. Mit ⟨E_0_05⟩ = 5/6 ⟨E_0_mean⟩ und ⟨i⟩ = 0,289 ⟨h⟩ folgt der gedruckte Wert."
	roundedKCr    = "Das Blatt rundet ⟨k_cr⟩ auf 0,71."
)

// passedName stands for the verdict: 1 if the position passes.
const passedName = "erfuellt"

var published = []example{
	{"Rechtwinklige Ausklinkung", teaching + "1.1", "notch-square.toml", []value{
		{name: "k_v", printed: "0.512"}, {name: "schub_ausklinkung", printed: "0.61"},
	}},
	{"Schräge Ausklinkung", teaching + "1.2", "notch-tapered.toml", []value{
		{name: "k_v", printed: "0.604"}, {name: "schub_ausklinkung", printed: "0.52"},
	}},
	{"Ausklinkung auf der Gegenseite", teaching + "1.3", "notch-opposite.toml", []value{
		{name: "schub_ausklinkung", printed: "0.31"},
	}},
	{"Ausklinkung mit Vollgewindeschrauben", "SPAX, Holzbau-Report Nr. 4A. Der Text nennt ⟨x⟩ nicht; 100 mm ergibt sein ⟨k_v⟩", "notch-screws.toml", []value{
		{name: "k_v", printed: "0.44"},
		{"schub_ausklinkung", "1.47", "Das Blatt rundet ⟨k_v⟩ auf 0,44.", 1.4865},
		{name: "F_t_90_d", printed: "17.930"},
		{"herausziehen", "0.74", "Das Blatt rundet ⟨n_ef⟩ = 1,866 auf 1,9 auf.", 0.7535},
		{name: "schub", printed: "0.65"},
	}},
	{"Ausklinkung mit eingeklebten Gewindestangen", "Hilti, Bemessungsblatt „Nachweis Ausklinkung“ nach ETA-19/0194", "notch-rods.toml", []value{
		{name: "k_v", printed: "0.40"},
		{"schub_ausklinkung", "2.10", "Das Blatt rundet ⟨k_v⟩ auf 0,40.", 2.1153},
		{name: "schub", printed: "0.84"},
		{"biegung", "0.07", "Das Blatt ermittelt 0,96 N/mm², setzt aber 0,98 ein.", 0.0647},
		{name: "querdruck", printed: "1.65"},
		{name: "F_t_90_d", printed: "33.70"},
		{"klebefuge", "0.39", "Das Blatt teilt durch die charakteristische Festigkeit 4,05 statt durch den Bemessungswert 2,49. Das ist unsicher.", 0.6406},
		{name: "stahlzug", printed: "0.70"},
		{name: "holzdehnung", printed: "0.69"},
		{passedName, "1", "Das Blatt lässt seinen eigenen Querdrucknachweis (1,65) aus dem Ergebnis.", 0},
	}},
	{"Doppelter Versatz", "Bemessungsblatt „Nachweis doppelter Versatz“ nach DIN EN 1995-1-1/NA:2013-08 (Verfasser nicht genannt)", "step-double.toml", []value{
		{name: "f_c_alpha_1_d", printed: "10.127"},
		{"f_c_alpha_2_d", "5.555", "Das Blatt rechnet mit gerundeten Festigkeiten.", 5.5543},
		{"S_Rd", "93.83", "Das Blatt addiert gerundete Anteile.", 93.8171},
		{name: "pressung", printed: "0.96"},
		{name: "l_v2", printed: "373.8"},
		{name: "vorholz_1", printed: "0.70"},
		{"vorholz_2", "0.71", roundedKCr, 0.7025},
	}},
	{"Fersenversatz", "Lehrbuchbeispiel. Es lagen nur seine Eingaben und Ergebnisse vor, nicht das Buch", "step-heel.toml", []value{
		{name: "f_c_alpha_d", printed: "5.50"},
		{name: "vorholz", printed: "0.23"},
		{"pressung", "0.67", "Das Buch nimmt ⟨b⟩\u00a0·\u00a0⟨t_v⟩ als Fläche der geneigten Ferse.", 0.4598},
	}},
	{"Knickbeiwerte einer Strebe", "Veröffentlichtes Beispiel einer Stütze aus GL28c, 160/320, 5 m lang. Es lagen nur diese Angaben und die Ergebnisse vor; der Versatz ist frei gewählt",
		"strut-published.toml", []value{{"k_c_y", "0.883", roundedColumn, 0.8823}, {"k_c_z", "0.341", roundedColumn, 0.3395}}},
	{"Durchbiegung eines Deckenbalkens", "Limtreboka, Beispiel 2; der Wert mit dem Anteil aus Schub", "beam-joist.toml", []value{
		{name: "w_inst", printed: "6.6"},
	}},
	{"Eigenfrequenz einer Balkendecke", "Limtreboka, Beispiel 2. Seine Masse von 61 kg/m ist als 0,5984 kN/m eingegeben", "beams/floor.toml", []value{
		{name: "f_1", printed: "13.4"},
	}},
	{"Kippen eines Brettschichtträgers", "Limtreboka, Beispiel 1. Es rechnet nach Gl. (6.32); deshalb ist GL30c hier als Nadelholz eingegeben. Die Last ist frei gewählt",
		"beam-buckling.toml", []value{{name: "l_ef", printed: "7920"}, {name: "sigma_m_crit", printed: "36"},
			{"k_crit", "0.88", "Mit ⟨sigma_m_crit⟩ = 36 und ⟨lambda⟩ = 0,91, beide gerundet, folgt 0,88.", 0.8719},
		}},
	{"Kippen eines Trägers aus Furnierschichtholz", "LVL Handbook Europe, Rechenbeispiel. Es lagen nur Querschnitt, ⟨f_m_k⟩ und ⟨sigma_m_crit⟩ = 72,2 N/mm² vor; " +
		"die übrigen Eingaben sind so gewählt, dass sie diese Spannung ergeben", "beam-lvl.toml", []value{{name: "lambda_rel_m", printed: "0.78"}, {name: "k_crit", printed: "0.97"}}},
}

// tableOne is K as Table 1 of Ehlbeck and Kürth prints it, by study.DraftClasses and study.Energies.
var tableOne = [][2]value{
	{{printed: "5.3"}, {printed: "5.8"}},
	{{printed: "5.2"}, {printed: "5.3"}},
	{{printed: "5.2"}, {printed: "5.2"}},
	{{printed: "5.0"}, {printed: "4.9"}},
	{{printed: "4.8"}, {printed: "4.7"}},
	{{printed: "4.5"}, {printed: "4.4"}},
	{{"", "6.2", misprint, 6.3812}, {"", "5.3", misprint, 5.4912}},
}

const misprint = "Der gedruckte Wert folgt nicht aus den Ausgangswerten derselben Tabelle."

// buckling is a case whose one reference value is not in expected.json.
var buckling = example{"Ausknicken einer Druckschraube", "", "screw-buckling.toml", []value{{name: "F_ki_Rk", printed: "11.734"}}}

// withoutPublished lists the verifications that no published example covers.
var withoutPublished = []string{
	"Ausklinkung: mehrere Lastfälle; aufgeklebte Laschen.",
	"Kombination der Einwirkungen; Träger: Schubspannung, Abheben, Enddurchbiegungen, Steifigkeitskriterium.",
	"Sparren und Pfetten: Normalkraft und Knicken, gedrehter Querschnitt, Durchbiegung um zwei Achsen.",
	"Auflager auf Schwellen, im Feld, schräg zur Faser und mit Druckschrauben; Sparrenkerven.",
	"Zapfen und Zapfenloch: Kein veröffentlichtes Beispiel bestätigt diese Regeln. Die zweite Rechnung prüft nur ihre Umsetzung.",
	"Durchbrüche und Queranschlüsse.",
	"Stütze: Kriechen, Einspannung, Querlasten und Brand.",
	"Versatz: Stirn- und Brustversatz für sich (die Stirn ist als Teil des doppelten Versatzes belegt).",
}

// withoutReference lists those that neither table of the report covers.
var withoutReference = []string{
	"Eingeklebte Gewindestangen mit den allgemeinen Werten des NA; Schrauben anderer Hersteller als SPAX.",
	"Auflager im Feld, schräg zur Faser und mit Druckschrauben, bis auf deren Knickwiderstand.",
	"Rechteckige und verstärkte Durchbrüche; Schub und Biegung im Nettoquerschnitt.",
	"Verstärkte Queranschlüsse.",
	"Außergewöhnliche Kombinationen, Lastumkehr und Lastübernahme; Träger: Teillasten, Lastmomente, Normalkraft, Auflagerpressung, Abheben, Steifigkeitskriterium.",
	"Versatz: geschwächter Gurt.",
	"Stütze: Einspannung, Kippen, Schub, Auslenkung, Abheben und Brand.",
}
