package birdsmouth

import (
	"fmt"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber"
	"holznachweis/calc/internal/timber/contact"
)

// The keys of a rafter, its seat and its purlin.
var (
	KeyWidth = input.Length("sparren.b", "Sparrenbreite", 20, 1000).DoubtBelow(30)
	KeyDepth = input.Length("sparren.h", "Sparrenhöhe", 40, 2000).DoubtBelow(60)
	KeyPitch = input.Number("sparren.neigung", "Dachneigung", unit.Angle, 2, 75).As("delta").Explain("Gegen die Waagerechte.")

	KeySpacing = input.Length("sparren.e", "Sparrenabstand", 100, 10000).DoubtBelow(200).Optional("licht mindestens die doppelte Pfettenhöhe").Explain("Von Achse zu Achse.")
	KeyCut     = input.Length("kerve.t", "Tiefe der Kerve", 1, 500).DoubtBelow(10).Explain("Rechtwinklig zum Sparren gemessen.")
	KeyPlace   = input.OneOf("kerve.lage", "Lage am Sparren",
		input.Choice{Value: string(Foot), Label: "unterstes Auflager"}, input.Choice{Value: string(Middle), Label: "mittleres Auflager"},
		input.Choice{Value: string(Top), Label: "oberstes Auflager"}).Optional("nicht am obersten Auflager").
		Explain("Am obersten Auflager wirkt die Kerve als Ausklinkung.")

	keyPurlinDepth = input.Length("pfette.h", "Pfettenhöhe", 20, 3000).As("h_P").DoubtBelow(50).Optional("höchstens der halbe lichte Sparrenabstand")
	keyPurlinWidth = input.Length("pfette.b", "Pfettenbreite", 20, 2000).As("b_P").DoubtBelow(40)
	keyPurlinClass = timber.SecondClass("pfette", "Klasse der Pfette", "die des Sparrens")
	keySupport     = contact.SupportKey("pfette", "Lagerung der Pfette").Explain("`schwelle`, wenn sie auf ganzer Länge aufliegt, wie eine Fußpfette.")

	// PurlinKeys are the keys that Read asks for.
	PurlinKeys = []*input.Key{keyPurlinWidth, keyPurlinDepth, keyPurlinClass, keySupport}
)

// Read reads the purlin, and gives a seat on it whose place is not yet known.
func Read(in *input.Reader, basis *timber.Basis) Seat {
	seat := Seat{Basis: basis, PurlinWidth: in.Number(keyPurlinWidth)}
	if in.Has(keyPurlinDepth) {
		in.Number(keyPurlinDepth) // Reading it puts h_P on the sheet.
	}
	seat.Purlin = basis.ReadSecond(in, keyPurlinClass, "Pfette", "P")
	seat.IsSill = in.ChoiceOr(keySupport) == contact.OnSill
	seat.IsBeddingKnown = in.Has(keySupport)
	return seat
}

// CheckCut refuses a cut that leaves nothing of a rafter of depth h.
func CheckCut(in *input.Reader, cut, h float64) {
	if cut >= h {
		in.Fail(KeyCut, fmt.Sprintf("Die Kerve von %s lässt vom Sparren (h = %s) nichts übrig.", unit.MM(cut), unit.MM(h)), "Üblich ist höchstens ein Drittel der Höhe.")
	}
}

// CheckSpacing refuses a spacing at which rafters of width b would overlap.
func CheckSpacing(in *input.Reader, spacing, b float64) {
	if spacing < b {
		in.Fail(KeySpacing, fmt.Sprintf("Der Abstand von %s ist kleiner als die Sparrenbreite von %s.", unit.MM(spacing), unit.MM(b)), "Der Abstand zählt von Achse zu Achse.")
	}
}
