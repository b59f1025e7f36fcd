package hole

import "holznachweis/calc/internal/warning"

var (
	closeNeighbour = warning.Define(warning.Topic{
		ID: "oeffnung-nachbar", Field: keyToNext.Path(),
		Cause:  "Zwei kleine Öffnungen liegen weniger als 50 mm auseinander.",
		Remedy: "Vergrößern Sie l_z, oder geben Sie beide Öffnungen als einen Durchbruch ein.",
	})
	closeToEnd = warning.Define(warning.Topic{
		ID: "oeffnung-am-ende", Field: keyToSupport.Path(),
		Cause:  "Eine kleine Öffnung liegt weniger als 50 mm vom Trägerende oder vom Auflager.",
		Remedy: "Rücken Sie die Öffnung weiter ins Feld.",
	})
	closeToFace = warning.Define(warning.Topic{
		ID: "oeffnung-am-rand", Field: keyAbove.Path(),
		Cause:  "Über oder unter einer kleinen Öffnung bleibt weniger Holz, als sie hoch ist.",
		Remedy: "Rücken Sie die Öffnung zur Trägerachse.",
	})
	nearerInBeam = warning.Define(warning.Topic{
		ID: "durchbruch-lage", Field: keyToSupport.Path(),
		Cause:  "Im Träger, der die Lasten liefert, liegt der Durchbruch näher am Auflager oder am Ende als eingegeben, und dort zu nah.",
		Remedy: "Gleichen Sie l_A und l_v mit der Stelle x in [[uebernahme]] ab.",
	})
	unsignedShear = warning.Define(warning.Topic{
		ID: "querkraft-vorzeichen", Field: shear.Design.Path(),
		Cause:  "An einem verstärkten Durchbruch wechselt das Moment sein Vorzeichen, die Querkraft nicht; mit wechselnder Querkraft reicht die Verstärkung nicht.",
		Remedy: "Geben Sie V_d und V_k mit Vorzeichen an, nicht als Betrag. Behält die Querkraft ihre Richtung, bestätigen Sie das.",
	})
	pointLoadNearby = warning.Define(warning.Topic{
		ID: "durchbruch-einzellast", Field: keyToSupport.Path(),
		Cause:  "Eine Einzellast steht über einem Durchbruch oder weniger als h/2 daneben.",
		Remedy: "Verschieben Sie den Durchbruch, oder weisen Sie die Lasteinleitung gesondert nach.",
	})
)
