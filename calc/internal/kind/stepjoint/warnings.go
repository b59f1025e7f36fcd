package stepjoint

import (
	"math"

	"holznachweis/calc/internal/action/handover"
	"holznachweis/calc/internal/action/load"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/warning"
)

var (
	shortEnd = warning.Define(warning.Topic{
		ID: "kurzes-vorholz", Field: keyLength.Path(),
		Cause:  "Das Vorholz eines Versatzes ist kürzer als 200 mm.",
		Remedy: "Verlängern Sie das Vorholz auf 200 mm.",
	})
	shallowStep = warning.Define(warning.Topic{
		ID: "flacher-versatz", Field: keyDepth.Path(),
		Cause:  "Ein Versatz ist flacher als 10 mm eingeschnitten.",
		Remedy: "Schneiden Sie tiefer ein.",
	})
	alikeCuts = warning.Define(warning.Topic{
		ID: "versatztiefen", Field: keyFrontDepth.Path(),
		Cause:  "Die Stirn eines doppelten Versatzes ist fast so tief wie die Ferse.",
		Remedy: "Wählen Sie t_v1 mindestens 10 mm kleiner als t_v2 und höchstens 0,8 t_v2.",
	})
	longHeelEnd = warning.Define(warning.Topic{
		ID: "vorholz-ferse", Field: keyHeelDepth.Path(),
		Cause:  "Die Ferse eines doppelten Versatzes braucht mehr Vorholz als das Achtfache ihrer Tiefe.",
		Remedy: "Schneiden Sie die Ferse tiefer ein, oder verbreitern Sie Strebe und Gurt.",
	})
	smallEccentricity = warning.Define(warning.Topic{
		ID: "ausmitte-strebe", Field: keyEccentricity.Path(),
		Cause:  "Mit der Ausmitte aus der Form des Versatzes statt der eingegebenen würde die Strebe knicken.",
		Remedy: "Löschen Sie strebe.e, oder bestätigen Sie den Wert mit seiner Herleitung.",
	})
	unknownCreep = warning.Define(warning.Topic{
		ID: "kriechen-strebe", Field: keyBuckling.Path(),
		Cause:  "Ein Bemessungswert zeigt nicht, wie viel von ihm ständig wirkt, und mit Kriechen würde die Strebe knicken.",
		Remedy: "Geben Sie die Lasten als [[einwirkung]] an, oder verstärken Sie die Strebe.",
	})
	tiltingStrut = warning.Define(warning.Topic{
		ID: "kippen-strebe", Field: keyStrutWidth.Path(),
		Cause:  "Eine Strebe ist mehr als viermal so hoch wie breit und könnte unter ihrem Moment kippen.",
		Remedy: "Verbreitern Sie die Strebe, oder weisen Sie das Kippen gesondert nach.",
	})
	smallChordForce = warning.Define(warning.Topic{
		ID: "normalkraft-gurt", Field: chordForce.Design.Path(),
		Cause:  "Die Normalkraft im Gurt fehlt oder ist kleiner als die Kraft, die die Strebe längs einleitet, und mit dieser würde der Gurt versagen.",
		Remedy: "Geben Sie N_d oder N_k für die stärker belastete Seite des Einschnitts an.",
	})
	unknownChordShear = warning.Define(warning.Topic{
		ID: "querkraft-gurt", Field: chordShear.Design.Path(),
		Cause:  "Der Gurt hat ein Moment, aber keine Querkraft, und unter der Kraft, die die Strebe quer einleitet, würde er auf Schub versagen.",
		Remedy: "Geben Sie die Querkraft im Gurt als V_d oder V_k an.",
	})
	smallFactor = warning.Define(warning.Topic{
		ID: "faktor-strebe", Field: input.Join(input.TakeoverTable, "faktor"),
		Cause:  "Eine übernommene Auflagerkraft ist kleiner angesetzt als die Kraft in einer Strebe, die sie allein trägt.",
		Remedy: "Setzen Sie faktor auf 1/sin γ, mal der Zahl der Träger.",
	})
)

// Limits of good practice, in mm.
const (
	shortestEnd   = 200
	shallowestCut = 10
	leastStep     = 10 // between the two cuts of a double joint
)

// depthRatio is the most that the front cut of a double joint should have of the heel's depth.
const depthRatio = 0.8

// warnOfShape warns where the cuts leave good practice.
func (j *joint) warnOfShape(s *sheet.Sheet) {
	lengthKey := keyLength
	depthKey := keyDepth
	if j.form == double {
		lengthKey, depthKey = keyFrontLength, keyFrontDepth
	}
	if j.length < shortestEnd {
		s.Warn(shortEnd.At(lengthKey.Path()), "Das Vorholz ist kürzer als 200 mm. Schon ein Trockenriss am Gurtende kann es abscheren lassen.")
	}
	if j.depth < shallowestCut {
		s.Warn(shallowStep.At(depthKey.Path()), "Der Einschnitt ist flacher als 10 mm. Schwinden und Ungenauigkeit können ihn unwirksam machen.")
	}
	if j.form == double && (j.sharesShearPlane() || sheet.Exceeds(j.depth, depthRatio*j.heelDepth)) {
		s.Warn(alikeCuts, "Die Stirn sollte mindestens 10 mm flacher als die Ferse und höchstens 0,8\u00a0⟨t_v2⟩ tief sein, damit zwei getrennte Scherflächen entstehen.")
	}
}

// warnIfWorse warns if the worse reading of a doubt fails, or cannot be worked out for want of a value of the timber.
// The reading is named so that "ergäbe sich" can follow.
func warnIfWorse(s *sheet.Sheet, topic warning.Topic, eta float64, doubt, reading string) {
	if math.IsNaN(eta) {
		s.WarnWorst(topic, 0, doubt)
		return
	}
	s.WarnIfFails(topic, eta, func(eta string) string { return doubt + " " + reading + " ergäbe sich " + eta + "." })
}

func (j *joint) Taking() load.Taking { return load.Taking{Compare: j.compare} }

func (j *joint) compare(in *input.Reader, link handover.Link) {
	link.CompareClimate(in, j.basis.ServiceClass)
	j.compareFactor(in, link)
}

// compareFactor warns while a reaction taken over is less than the force in a strut that carries it alone.
func (j *joint) compareFactor(in *input.Reader, link handover.Link) {
	const rounding = 0.99
	factor, needed := link.Factor, 1/sin(j.angle)
	if factor < rounding*needed {
		in.Warn(smallFactor, "Die übernommene Auflagerkraft ist mit dem Faktor "+unit.None.Exact(factor)+" als Strebenkraft angesetzt. "+
			"Trägt die Strebe sie allein, gilt je Träger 1/sin\u00a0⟨gamma⟩ = "+unit.None.Rounded(needed, 2)+".")
	}
}
