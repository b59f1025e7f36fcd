package tenon

import (
	"holznachweis/calc/internal/timber"
	"holznachweis/calc/internal/warning"
)

// The warnings of this kind.
var (
	noMainBeam = warning.Define(warning.Topic{
		ID:     "haupttraeger-fehlt",
		Field:  keyMainDepth.Path(),
		Cause:  "Der Hauptträger ist nicht angegeben.",
		Remedy: "Geben Sie den Abschnitt [haupttraeger] mit b und h an.",
	})
	unknownSpacing = warning.Define(warning.Topic{
		ID:     "zapfenabstand",
		Field:  keySpacing.Path(),
		Cause:  "Der Abstand der Zapfen ist nicht angegeben, und beim üblichen Abstand von 625 mm trägt der Hauptträger nicht.",
		Remedy: "Geben Sie den Achsabstand der Balken als e im Abschnitt [zapfen] an.",
	})
	tenonInLVL = warning.Define(warning.Topic{
		ID:     "zapfen-in-lvl",
		Field:  timber.KeyClass.Path(),
		Cause:  "Der Zapfen besteht aus Furnierschichtholz.",
		Remedy: "Prüfen Sie an der Zulassung, ob die Regeln für Zapfen gelten, und bestätigen Sie die Warnung.",
	})
	lowMortise = warning.Define(warning.Topic{
		ID:     "tiefes-zapfenloch",
		Field:  keyMainDepth.Path(),
		Cause:  "Unter dem Zapfenloch bleibt weniger als ein Fünftel der Höhe.",
		Remedy: "Wählen Sie einen höheren Hauptträger oder ein größeres h_u.",
	})
)
