package reinforcement

import "holznachweis/calc/internal/warning"

// The warnings on a screw. Screw.topic gives each its field.
var (
	wrongTimber = warning.Define(warning.Topic{
		ID:     "schraube-holzart",
		Cause:  "Die Kennwerte einer eigenen Schraube gehören vermutlich zu einer anderen Holzart." + atBearing,
		Remedy: "Geben Sie holzart nach der Zulassung an, und dazu f_ax_k und rho_a für dieses Holz.",
	})
	tooDense = warning.Define(warning.Topic{
		ID:     "schraube-rohdichte",
		Cause:  "Eine eigene Schraube für Nadelholz steht in Holz über 590 kg/m³." + atBearing,
		Remedy: "Geben Sie rho_max nach der Zulassung an.",
	})
	corrosion = warning.Define(warning.Topic{
		ID:     "schraube-korrosion",
		Cause:  "Eine eigene Schraube steht in Nutzungsklasse 3, ohne dafür ausgewiesen zu sein." + atBearing,
		Remedy: "Geben Sie nutzungsklasse_max nach der Zulassung an.",
	})
	widerThanOffice = warning.Define(warning.Topic{
		ID:     "schraube-geltungsbereich",
		Cause:  "Eine Position erweitert den Geltungsbereich einer Schraube des Projekts." + atBearing,
		Remedy: "Löschen Sie holzart, rho_max und nutzungsklasse_max in der Position, oder berichtigen Sie die Schraube in projekt.toml.",
	})
	noReferenceDensity = warning.Define(warning.Topic{
		ID:     "schraube-bezugsrohdichte",
		Cause:  "In Laubholz oder über 500 kg/m³ fehlt die Bezugsrohdichte eines eigenen Ausziehparameters." + atBearing,
		Remedy: "Geben Sie rho_a nach der Zulassung an.",
	})
	unlistedLength = warning.Define(warning.Topic{
		ID:     "schraube-lieferlaenge",
		Cause:  "Eine Schraube ist länger als die längste gelistete." + atBearing,
		Remedy: "Wählen Sie eine gelistete Länge, oder bestätigen Sie, dass diese lieferbar und zugelassen ist.",
	})
)

const atBearing = " Bei Druckschrauben ist „auflager“ an die Kennung angehängt."

var (
	spacingInLVL = warning.Define(warning.Topic{
		ID:     "abstand-schmalflaeche",
		Cause:  "Eine Schraube mit eigenen Mindestabständen steht in Furnierschichtholz enger, als es dort ohne Zulassung erlaubt ist. An die Kennung ist die Regel angehängt.",
		Remedy: `Vergrößern Sie den Abstand. Gelten die Mindestabstände der Schraube auch in der Schmalfläche, nehmen Sie "lvl" in ihre holzart auf.`,
	})
	sparseRow = warning.Define(warning.Topic{
		ID: "verstaerkung-breite", Field: keyCount.Path(),
		Cause:  "Teile der Trägerbreite liegen weit von der Verstärkung entfernt.",
		Remedy: "Verteilen Sie mehr Verbindungsmittel über die Breite.",
	})
	farFromCrack = warning.Define(warning.Topic{
		ID: "verstaerkung-abstand", Field: keyEnd.Path(),
		Cause:  "Die Verstärkung steht weiter vom Rissbeginn, als sie müsste.",
		Remedy: "Verringern Sie a_3c.",
	})
	shortBehindCrack = warning.Define(warning.Topic{
		ID: "verstaerkung-laenge", Field: screwKeys.Length.Path(),
		Cause:  "Schrauben reichen hinter die Rissebene weniger weit als davor.",
		Remedy: "Wählen Sie längere Schrauben. Fehlt dafür die Höhe, verringern Sie die Tiefe der Rissebene oder bestätigen Sie die Länge.",
	})
	shortRod = warning.Define(warning.Topic{
		ID: "stange-einbindetiefe", Field: screwKeys.Length.Path(),
		Cause:  "Gewindestangen binden auf einer Seite der Rissebene höchstens 0,7 der Höhe ein.",
		Remedy: "Verlängern Sie die Stangen, oder weisen Sie den Querzug an ihren Enden gesondert nach.",
	})
	bondInOtherTimber = warning.Define(warning.Topic{
		ID: "klebung-holzart", Field: keyAdhesive.Path(),
		Cause:  "Gewindestangen sind in Laubholz oder Furnierschichtholz eingeklebt.",
		Remedy: "Bestätigen Sie die Klebefugenfestigkeit mit der Zulassung des Klebstoffs.",
	})
	platesOutdoors = warning.Define(warning.Topic{
		ID: "laschen-nutzungsklasse", Field: keyKind.Path(),
		Cause:  "Aufgeklebte Laschen liegen in Nutzungsklasse 3.",
		Remedy: "Bestätigen Sie Lasche und Klebstoff mit ihren Zulassungen.",
	})
)
