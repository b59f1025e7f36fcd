package member

import (
	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/warning"
)

// The warnings on members.
var (
	squat = warning.Define(warning.Topic{
		ID:     "gedrungener-traeger",
		Field:  keySpan.Path(),
		Cause:  "Die größte Stützweite ist kleiner als 4 h.",
		Remedy: "Prüfen Sie Stützweite und Höhe, oder bestätigen Sie die Balkentheorie.",
	})
	flat = warning.Define(warning.Topic{
		ID:     "liegender-querschnitt",
		Cause:  "Der Querschnitt ist mehr als doppelt so breit wie hoch.",
		Remedy: "Prüfen Sie, ob b und h vertauscht sind.",
	})
	longEnd = warning.Define(warning.Topic{
		ID:     "ueberstand-kein-kragarm",
		Field:  "auflager.l_e",
		Cause:  "Der Überstand eines Trägers ist länger als h.",
		Remedy: "Trägt er Last, geben Sie ihn als kragarm_links oder kragarm_rechts im Abschnitt [system] an.",
	})
	staysArched = warning.Define(warning.Topic{
		ID:     "bleibt-ueberhoeht",
		Field:  keyCamber.Path(),
		Cause:  "Der Träger bleibt unter der quasi-ständigen Last stärker nach oben gekrümmt, als er durchhängen darf.",
		Remedy: "Verringern Sie die ueberhoehung.",
	})
	sawnCamber = warning.Define(warning.Topic{
		ID:     "ueberhoehtes-vollholz",
		Field:  keyCamber.Path(),
		Cause:  "Ein Träger aus Vollholz besteht nur mit einer Überhöhung.",
		Remedy: "Wählen Sie Brettschichtholz oder einen höheren Querschnitt.",
	})
	missingCamber = warning.Define(warning.Topic{
		ID:     "ueberhoehung-fehlt",
		Field:  keyLimits.Path(),
		Cause:  "Ein Träger ohne Überhöhung besteht nur mit den Grenzen für überhöhte Träger.",
		Remedy: "Geben Sie die ueberhoehung an, oder wählen Sie die normalen Grenzen.",
	})
	wideFloorLimits = warning.Define(warning.Topic{
		ID:     "weite-grenzen",
		Field:  keyLimits.Path(),
		Cause:  "Eine Decke ohne Überhöhung besteht nur mit weiteren Grenzen der Durchbiegung als den normalen.",
		Remedy: "Wählen Sie die normalen Grenzen, oder bestätigen Sie die Vereinbarung mit dem Bauherrn.",
	})
	vibration = warning.Define(warning.Topic{
		ID:     "schwingung",
		Field:  keyDemand.Path(),
		Cause:  "Ein Träger unter Nutzlast der Kategorien A bis D hat weniger als 8 Hz, oder mit seinen Balken weniger als 6 Hz, und keine Anforderung ist angegeben.",
		Remedy: "Geben Sie den Abschnitt [schwingung] an.",
	})
	stiffScreed = warning.Define(warning.Topic{
		ID:     "steifer-estrich",
		Field:  keyCrosswise.Path(),
		Cause:  "Die Biegesteifigkeit quer übersteigt die von 80 mm Zementestrich.",
		Remedy: "EI_quer gilt in MNm²/m. Bestätigen Sie den Wert mit seiner Quelle.",
	})
	noRailing = warning.Define(warning.Topic{
		ID:     "gelaender-fehlt",
		Cause:  "Auf einem Kragarm liegt Nutzlast der Kategorie Z oder T, aber kein Moment aus einem Geländer, das ihn nach unten biegt. Bei anderen Nutzlasten wird gewarnt, wenn ein übliches Geländer zu viel wäre.",
		Remedy: "Geben Sie Holmlast mal Holmhöhe als M_k mit x an, am linken Kragarm negativ.",
	})
	noDistribution = warning.Define(warning.Topic{
		ID:     "nutzlast-a2",
		Cause:  "Ein Träger mit Balkenabstand trägt Nutzlast A2.",
		Remedy: "Wählen Sie A3, oder bestätigen Sie die Querverteilung.",
	})
	lineForArea = warning.Define(warning.Topic{
		ID:     "streckenlast-statt-flaechenlast",
		Cause:  "Nutzlast oder Schnee steht ohne Einheit als q_k auf einem Träger mit mehr als 1 m Abstand, und als Flächenlast wäre er nicht erfüllt.",
		Remedy: `Eine Flächenlast heißt p_k. Die Einheit, etwa q_k = "2 kN/m", bestätigt die Streckenlast.`,
	})
	noWeather = warning.Define(warning.Topic{
		ID:     "sparren-ohne",
		Cause:  "Ein Sparren trägt keinen Schnee oder keinen Wind. An die Kennung ist die Einwirkung angehängt.",
		Remedy: "Geben Sie die Einwirkung an. Wirkt sie nicht, wie Schnee ab 60° Neigung, bestätigen Sie das.",
	})
	slenderSkew = warning.Define(warning.Topic{
		ID:     "schlank-doppelbiegung",
		Cause:  "Ein Träger mit seitlicher Last ist mehr als viermal so hoch wie breit.",
		Remedy: "Wählen Sie einen breiteren Querschnitt, oder weisen Sie ihn nach Theorie II. Ordnung nach.",
	})
	seatInFire = warning.Define(warning.Topic{
		ID:     "brand-kerve",
		Cause:  "Ein Sparren mit Kerven ist für den Brandfall nachgewiesen, seine Kerven sind es nicht.",
		Remedy: "Bekleiden Sie die Kerven, oder weisen Sie sie gesondert nach, und bestätigen Sie die Warnung.",
	})
	fewJoists = warning.Define(warning.Topic{
		ID:     "wenige-balken",
		Cause:  "Auflagerkräfte sind als Streckenlast auf ein Feld übernommen, das kürzer als drei Balkenabstände ist.",
		Remedy: "Übernehmen Sie jeden Balken einzeln mit x.",
	})
	closerThanJoists = warning.Define(warning.Topic{
		ID: "halterung-enger-als-balken", Field: keyUpperRestraint.Path(),
		Cause:  "Die Kipphalterungen eines Trägers liegen enger als die Balken, die er übernimmt, und mit deren Abstand wäre er nicht erfüllt.",
		Remedy: "Setzen Sie l_kipp und l_kipp_unten auf den Balkenabstand, oder bestätigen Sie, was den Träger dazwischen hält.",
	})
	narrowerThanBearing = warning.Define(warning.Topic{
		ID:     "schmaler-als-auflager",
		Cause:  "Ein Träger ist schmaler als die Auflagerlänge eines Bauteils, das er übernimmt, und auf seiner Breite könnte dessen Querdruck versagen.",
		Remedy: "Verkürzen Sie dort auflager.l, am Sparren pfette.b. Liegen die Balken nebeneinander, auf einer Platte oder in einem Schuh, bestätigen Sie das.",
	})
	otherPurlin = warning.Define(warning.Topic{
		ID: "andere-pfette", Field: "holz.klasse",
		Cause:  "Die Kerve eines Sparrens ist auf einer festeren oder niedrigeren Pfette nachgewiesen als der, die ihn übernimmt, und könnte auf dieser versagen.",
		Remedy: "Geben Sie am Sparren pfette.klasse und pfette.h wie an der Pfette an.",
	})
	opposedSlopes = warning.Define(warning.Topic{
		ID: "waagerecht-zwei-seiten", Field: keyTurn.Path(),
		Cause:  "Eine gedrehte Pfette übernimmt waagerechte Kräfte und hat weitere anderer Herkunft. Von der anderen Dachseite hätten sie das falsche Vorzeichen.",
		Remedy: "Gehören alle zur selben Dachseite, bestätigen Sie das. Sonst setzen Sie waagerecht = false und geben die Kräfte als Einwirkung an.",
	})
	otherSpacing = warning.Define(warning.Topic{
		ID:     "anderer-balkenabstand",
		Cause:  "Drei oder mehr Einzellasten aus einer Position stehen in einem anderen Abstand als deren e.",
		Remedy: "Übernehmen Sie die Balken ohne x als Streckenlast, oder gleichen Sie die Abstände an.",
	})
)

var uplift = action.Uplift.At(keyAnchorage.Path()).WithRemedy("Geben Sie die Tragfähigkeit der Verankerung als verankerung im Abschnitt [system] an.")
