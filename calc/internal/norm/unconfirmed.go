package norm

// Unconfirmed is a rule of common textbook knowledge that no opened source confirms.
// A sheet that uses one names it, and the manual lists them all.
type Unconfirmed string

// The unconfirmed rules.
const (
	LongNotch       Unconfirmed = "Warnung bei ⟨x⟩/⟨h⟩ > 0,4 an unverstärkten Ausklinkungen"
	ScrewAnchorage  Unconfirmed = "Mindesteinbindelänge der Schrauben von 6\u00a0⟨d⟩"
	ScrewValues     Unconfirmed = "Kennwerte der Schrauben SPAX VG mit 10 und 12 mm Durchmesser"
	ShortBond       Unconfirmed = "Klebefugenfestigkeit von Hilti HIT-RE 500 V3 unter 250 mm Einklebelänge: 4,3 N/mm²"
	BucklingFactor  Unconfirmed = "Teilsicherheitsbeiwert 1,1 gegen Ausknicken der Schrauben"
	TipPlane        Unconfirmed = "Länge der Druckfläche in der Ebene der Schraubenspitzen"
	TwoSidedCut     Unconfirmed = "Einschnitttiefe höchstens ⟨h_G⟩/6 bei zweiseitigem Einschnitt"
	DepthRatio      Unconfirmed = "Warnung bei ⟨t_v1⟩ > 0,8\u00a0⟨t_v2⟩ am doppelten Versatz"
	Eccentricity    Unconfirmed = "Ausmitte der Strebenkraft am Versatz"
	WeakenedChord   Unconfirmed = "Nachweis des geschwächten Gurtes mit dem Versatzmoment"
	HoleSpacing     Unconfirmed = "Mindestabstand ⟨l_z⟩ zwischen verstärkten Durchbrüchen"
	WideConnection  Unconfirmed = "Verstärkungspflicht für Queranschlüsse mit ⟨a_r⟩/⟨h⟩ > 1 und ⟨eta⟩ > 0,5"
	ConnectionForce Unconfirmed = "Zugkraft in der Verstärkung eines Queranschlusses"
)

// AllUnconfirmed lists the rules for the manual and the validation report.
var AllUnconfirmed = []Unconfirmed{
	LongNotch, ScrewAnchorage, ScrewValues, ShortBond, BucklingFactor, TipPlane, TwoSidedCut, DepthRatio,
	Eccentricity, WeakenedChord, HoleSpacing, WideConnection, ConnectionForce,
}
