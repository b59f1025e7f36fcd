package norm

// Unconfirmed is a rule of common textbook knowledge that no opened source confirms.
// A sheet that uses one names it, and the manual lists them all.
type Unconfirmed string

// AllUnconfirmed lists the rules for the manual and the validation report.
var AllUnconfirmed []Unconfirmed

func unconfirmed(rule Unconfirmed) Unconfirmed {
	AllUnconfirmed = append(AllUnconfirmed, rule)
	return rule
}

// The unconfirmed rules.
var (
	JointLead        = unconfirmed("Nutzlasten der Kategorien A bis G wirken gemeinsam als Leiteinwirkung")
	ConcentratedLoad = unconfirmed("Die Einzellast ⟨Q_k⟩ wirkt allein mit der ständigen Last")
	Accidental       = unconfirmed("Außergewöhnliche Bemessungssituation mit ⟨gamma_M⟩ = 1,0 und Begleiteinwirkungen nach ⟨psi_1⟩ und ⟨psi_2⟩")
	LongNotch        = unconfirmed("Größere Querzugkraft mit ⟨k_alpha⟩\u00a0·\u00a0⟨k_beta⟩ an langen oder flachen verstärkten Ausklinkungen")
	Nearness         = unconfirmed("Größter Abstand ⟨a_3_c⟩ der Verstärkung vom Rissbeginn")
	ScrewValues      = unconfirmed("Kennwerte der Schrauben SPAX VG mit 10 und 12 mm Durchmesser")
	ShortBond        = unconfirmed("Klebefugenfestigkeit von Hilti HIT-RE 500 V3 unter 250 mm Einklebelänge: 4,3 N/mm²")
	BucklingFactor   = unconfirmed("Teilsicherheitsbeiwert 1,1 gegen Ausknicken der Schrauben")
	HeelLength       = unconfirmed("Warnung, wenn die Ferse des doppelten Versatzes mehr als 8\u00a0⟨t_v2⟩ Vorholz braucht")
	Eccentricity     = unconfirmed("Ausmitte der Strebenkraft am Versatz")
	StrutCreep       = unconfirmed("Kriechen einer Strebe oder Stütze mit ⟨E_0_05⟩/(1 + ⟨k_def⟩) unter überwiegend ständiger Last")
	WeakenedChord    = unconfirmed("Nachweis des geschwächten Gurtes mit dem Versatzmoment")
	InnerBearing     = unconfirmed("Wirksame Länge an den Schraubenspitzen eines Auflagers im Feld")
	SlopedAddition   = unconfirmed("Zuschlag zur Auflagerlänge mit sin\u00a0⟨alpha⟩ bei Druck unter einem Winkel zur Faser")
	CloseRafters     = unconfirmed("Querdruckbeiwert einer Schwelle für die Pfette unter eng liegenden Sparren")
	PurlinPressure   = unconfirmed("Querdruck in der Pfette unter einer Kerve")
	TenonShear       = unconfirmed("Schub am Zapfen mit ⟨k_z⟩ und ⟨k_v⟩")
	TenonClimate     = unconfirmed("Zapfen nur in den Nutzungsklassen 1 und 2")
	Mortise          = unconfirmed("Querzug unter dem Zapfenloch wie an einem Queranschluss")
	HoleSpacing      = unconfirmed("Mindestabstand ⟨l_z⟩ zwischen verstärkten Durchbrüchen")
	HoleReach        = unconfirmed("Mindestlänge der Verstärkung an Durchbrüchen")
	BothPlanes       = unconfirmed("Verankerung über beide Rissebenen eines Durchbruchs bei überwiegendem Moment oder wechselnder Querkraft")
	NextGroup        = unconfirmed("Abminderung ⟨k_g⟩ und Mindestabstand benachbarter Queranschlüsse")
	PlateConstants   = unconfirmed("Elastizitätsmodul quer zur Faser und Querdehnzahl im informativen Spannungsfeld")
	ConnectionForce  = unconfirmed("Zugkraft in der Verstärkung eines Queranschlusses")
	ConnectionTip    = unconfirmed("Ende der Verstärkung eines Queranschlusses jenseits von 0,7\u00a0⟨h⟩")
)
