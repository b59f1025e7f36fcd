package input

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/trace"
)

// measure is a unit that a user may write: 10^power times a unit of ours.
type measure struct {
	unit  unit.Unit
	power int
}

var measures = map[string]measure{
	"mm": {unit.Length, 0}, "cm": {unit.Length, 1}, "dm": {unit.Length, 2}, "m": {unit.Length, 3},
	"n": {unit.Force, -3}, "kn": {unit.Force, 0}, "mn": {unit.Force, 3},
	"nmm": {unit.Moment, -6}, "nm": {unit.Moment, -3}, "kncm": {unit.Moment, -2}, "knm": {unit.Moment, 0}, "mnm": {unit.Moment, 3},
	"n/mm2": {unit.Stress, 0}, "mpa": {unit.Stress, 0}, "mn/m2": {unit.Stress, 0}, "kn/cm2": {unit.Stress, 1},
	"kn/m2": {unit.Stress, -3}, "gpa": {unit.Stress, 3},
	"kg/m3": {unit.Density, 0}, "g/cm3": {unit.Density, 3},
	"°": {unit.Angle, 0}, "grad": {unit.Angle, 0},
	"n/mm": {unit.Energy, 0}, "n/m": {unit.Energy, -3}, "j/m2": {unit.Energy, -3}, "kn/m": {unit.Energy, 0},
	"n/m2": {unit.Stress, -6}, "kpa": {unit.Stress, -3},
	"mnm2/m": {unit.PlateStiffness, 0}, "knm2/m": {unit.PlateStiffness, -3},
}

// measureOf finds a unit as a user writes it.
func measureOf(written string) (measure, bool) {
	m, known := measures[unitSpelling.Replace(strings.ToLower(written))]
	return m, known
}

// in restates a measure for a unit that is another name of the same quantity.
func (m measure) in(want unit.Unit) measure {
	if own, _ := measureOf(string(want)); own.unit == m.unit {
		return measure{want, m.power - own.power}
	}
	return m
}

var quantityNames = map[unit.Unit]string{
	unit.None: "eine Zahl ohne Einheit", unit.Length: "eine Länge", unit.Force: "eine Kraft", unit.Moment: "ein Moment",
	unit.Stress: "eine Spannung", unit.Density: "eine Rohdichte", unit.Angle: "ein Winkel", unit.Energy: "eine Kraft je Länge",
	unit.LineLoad: "eine Streckenlast", unit.AreaLoad: "eine Flächenlast", unit.PlateStiffness: "eine Biegesteifigkeit je Meter",
}

var (
	quantityPattern = regexp.MustCompile(`^([+-]?) ?([\d.,](?:[\d.,_'’ ]*\d)?)(?:[eE]([+-]?\d{1,3}))? *(\D.*)?$`)
	plainDigits     = regexp.MustCompile(`^\d*[.,]?\d+$`)
	threeDecimals   = regexp.MustCompile(`^[1-9]\d{0,2}[.,]\d{3}$`)
	groupedDigits   = []*regexp.Regexp{
		regexp.MustCompile(`^([1-9]\d{0,2}(?:[ '’]\d{3})+|\d+(?:_\d+)+)(?:[.,](\d+))?$`),
		regexp.MustCompile(`^([1-9]\d{0,2}(?:\.\d{3})+)(?:,(\d+))?$`),
		regexp.MustCompile(`^([1-9]\d{0,2}(?:,\d{3})+)(?:\.(\d+))?$`),
	}
	groupMarks   = strings.NewReplacer(" ", "", "'", "", "’", "", "_", "", ".", "", ",", "")
	unitSpelling = strings.NewReplacer("²", "2", "³", "3", "^", "", " ", "", "·", "", "*", "", "º", "°")
)

// parseQuantity reads a number with an optional unit, and converts it to the wanted unit.
func parseQuantity(v Value, want unit.Unit) (number float64, hasUnit bool, _ *Problem) {
	if whole, err := strconv.ParseUint(v.Text, 10, 32); err == nil && v.Unit == "" { // most numbers, and most of what a search reads
		return float64(whole), false, nil
	}
	match := quantityPattern.FindStringSubmatch(strings.ReplaceAll(Clean(v.Text), "−", "-"))
	if match == nil {
		return 0, false, notANumber(v)
	}
	sign, digits, exponent, suffix := match[1], match[2], match[3], match[4]
	from := measure{unit: want}
	hasOwnUnit := suffix != ""
	suffix = cmp.Or(suffix, v.Unit)
	hasUnit = suffix != ""
	if hasUnit {
		var known bool
		from, known = measureOf(suffix)
		if !known {
			return 0, true, &Problem{Quote(suffix) + " ist keine bekannte Einheit.", expectedUnit(want)}
		}
		from = from.in(want)
		if from.unit != want {
			return 0, true, &Problem{fmt.Sprintf("%s ist %s, gebraucht wird %s.", Quote(v.Text),
				quantityNames[from.unit], quantityNames[want]), expectedUnit(want)}
		}
	}
	if isAmbiguous(digits, v.Form, hasOwnUnit, from) {
		whole, rest := digits[:len(digits)-4], digits[len(digits)-3:]
		decimal := strings.TrimRight(strings.TrimRight(whole+","+rest, "0"), ",")
		if len(decimal) == len(digits) {
			decimal += "0"
		}
		return 0, hasUnit, &Problem{Quote(v.Text) + " ist mehrdeutig: Das Zeichen kann Tausender oder Dezimalstellen abtrennen.",
			fmt.Sprintf("Schreiben Sie %s oder %s.", Quote(whole+rest+" "+suffix), Quote(decimal+" "+suffix))}
	}
	power, _ := strconv.Atoi(exponent) // none is 0
	// Shifting the decimal point keeps 0,07 m exactly 70 mm.
	number, err := strconv.ParseFloat(sign+ungroup(digits)+"e"+strconv.Itoa(power+from.power), 64)
	if err != nil {
		return 0, hasUnit, notANumber(v)
	}
	return shedNoise(number), hasUnit, nil
}

func notANumber(v Value) *Problem {
	return &Problem{Quote(v.Text) + " ist keine Zahl.", "Schreiben Sie eine Zahl wie 160 oder 10,2, bei Bedarf mit Einheit."}
}

// shedNoise drops the last bits that a spreadsheet's formula leaves: 220.00000000000003.
func shedNoise(number float64) float64 {
	number, _ = strconv.ParseFloat(strconv.FormatFloat(number, 'e', 14, 64), 64)
	return number + 0
}

// StoredNumber spells a number of a workbook.
func StoredNumber(number float64) string { return strconv.FormatFloat(shedNoise(number), 'f', -1, 64) }

// columnUnitProblem holds the unit in a table's header against the key.
func (k *Key) columnUnitProblem(written string) *Problem {
	if written == "" {
		return nil
	}
	m, known := measureOf(written)
	subject := "Die Einheit " + Quote(written) + " der Spalte "
	switch {
	case !known:
		return &Problem{subject + "ist nicht bekannt.", expectedUnit(k.Unit)}
	case m.in(k.Unit).unit != k.Unit:
		return &Problem{subject + "passt nicht zu dieser Angabe: " + k.Label + ".", expectedUnit(k.Unit)}
	}
	return nil
}

func expectedUnit(want unit.Unit) string {
	if want == unit.None {
		return "Lassen Sie die Einheit weg."
	}
	return fmt.Sprintf("Geben Sie den Wert in %s an; eine Zahl ohne Einheit gilt in %s.", want, want)
}

// isAmbiguous reports whether digits such as 10.200 may mean ten thousand two hundred.
func isAmbiguous(digits string, form Form, hasUnit bool, from measure) bool {
	if !threeDecimals.MatchString(digits) || from.unit == unit.None || form == NumberCell {
		return false
	}
	if from.power < 0 || from == (measure{unit.Length, 0}) {
		return true // nobody gives thousandths of a newton or millimetre
	}
	if strings.Contains(digits, ",") {
		return form == EnglishCell
	}
	return hasUnit || form == Quoted || form == GermanCell
}

// ungroup gives digits with a decimal point, or nothing if they are no number.
func ungroup(digits string) string {
	if plainDigits.MatchString(digits) {
		return strings.Replace(digits, ",", ".", 1)
	}
	for _, pattern := range groupedDigits {
		if match := pattern.FindStringSubmatch(digits); match != nil {
			return groupMarks.Replace(match[1]) + "." + match[2]
		}
	}
	return ""
}

// number reads one number for a key and holds it against the key's range.
func (k *Key) number(v Value) (float64, *Problem) {
	number, hasUnit, p := parseQuantity(v, k.Unit)
	switch {
	case p != nil && k.MayBeList && !hasUnit && *p == *notANumber(v):
		return 0, &Problem{p.Text, p.Remedy + " Mehrere Werte trennt ein Semikolon."}
	case p != nil:
		return 0, p
	case !hasUnit && k.isDoubtful(number):
		return 0, k.doubt(number)
	case k.Type == CountType && number != math.Trunc(number):
		return 0, &Problem{Quote(v.Text) + " ist keine ganze Zahl.", "Zulässig: " + k.Expects() + "."}
	case number < 0 && k.Min >= 0:
		return 0, &Problem{k.Label + " darf nicht negativ sein.", "Prüfen Sie Vorzeichen und Richtung. Zulässig: " + k.Expects() + "."}
	case number < k.Min || number > k.Max:
		return 0, &Problem{k.Label + ": " + Quote(v.Text) + " liegt außerhalb des zulässigen Bereichs.",
			"Zulässig: " + k.Expects() + ". Prüfen Sie auch die Einheit."}
	case number != 0 && math.Abs(number) < 1e-6:
		return 0, &Problem{Quote(v.Text) + " ist verschwindend klein.", "Schreiben Sie 0 oder prüfen Sie die Einheit."}
	}
	return number, nil
}

// isDoubtful reports a length so small that it needs its unit. Where the key allows none below 0, the sign is the greater fault.
func (k *Key) isDoubtful(number float64) bool {
	return math.Abs(number) < k.Doubt && (number > 0 || number < 0 && k.Min < 0)
}

func (k *Key) doubt(number float64) *Problem {
	written := trace.German(unit.Shortest(number))
	number = math.Abs(number)
	guess, units := "Zentimeter", []string{"cm", "mm"}
	switch {
	case number < 1:
		guess, units = "Meter", []string{"m", "mm"}
	case k.Max >= 10000 && 1000*number <= k.Max: // a length along a beam
		guess, units = "Meter oder Zentimeter", []string{"m", "cm", "mm"}
	}
	for i, u := range units {
		units[i] = `"` + written + " " + u + `"`
	}
	verb := "Sind"
	if number == 1 {
		verb = "Ist"
	}
	return &Problem{fmt.Sprintf("%s %s %s gemeint? Eine Zahl ohne Einheit gilt in Millimetern.", verb, written, guess),
		"Schreiben Sie die Einheit dazu: " + strings.Join(units, " oder ") + "."}
}

// IsQuantity reports whether a cell is a number, bare or with a unit that we know.
func IsQuantity(cell string) bool {
	match := quantityPattern.FindStringSubmatch(strings.ReplaceAll(cell, "−", "-"))
	if match == nil || ungroup(match[2]) == "" {
		return false
	}
	return match[4] == "" || IsUnit(match[4])
}

// IsUnit reports whether a text is a unit that we know.
func IsUnit(text string) bool {
	_, known := measureOf(text)
	return known
}
