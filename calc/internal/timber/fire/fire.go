// Package fire reduces a member's section by what burns away (DIN EN 1995-1-2, 4.2.2).
package fire

import (
	"math"
	"strconv"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber"
	"holznachweis/calc/internal/timber/material"
	"holznachweis/calc/trace"
)

// Table is the input table.
const Table = "brand"

var (
	keyMinutes = input.OneOf(Table+".dauer", "Feuerwiderstand", minutes("30"), minutes("60"), minutes("90")).Explain("In Minuten.")
	keySides   = input.OneOf(Table+".seiten", "Beflammte Seiten", input.Choice{Value: "3"}, input.Choice{Value: "4"}).
			Explain("Bei drei Seiten ist die Oberseite für die ganze Dauer geschützt. Eine Stütze brennt auf vier.")
	keyRestraints = input.Flag(Table+".halterung", "Halterungen überdauern den Brand").Only("wenn es Halterungen gibt").
			Explain("Sonst ist das Bauteil im Brand nur an seinen Auflagern gehalten.")

	// Keys are those of the table.
	Keys = []*input.Key{keyMinutes, keySides, keyRestraints}

	// Check is the verification in fire.
	Check = sheet.Check{ID: "brand", Title: "Tragfähigkeit im Brand"}
)

func minutes(n string) input.Choice {
	return input.Choice{Value: n, Label: n + " min", Aliases: []string{n + " min", "R " + n, "R" + n, "F " + n, "F" + n}}
}

// Fire is the fire that a member must outlast.
type Fire struct {
	Minutes         int
	Sides           int
	KeepsRestraints bool
	timber          material.Type
}

// Read gives nil if the input has no such table.
func Read(in *input.Reader, basis *timber.Basis, hasRestraints bool) *Fire {
	if !in.HasTable(Table) {
		return nil
	}
	f := &Fire{timber: basis.Timber}
	f.Minutes, _ = strconv.Atoi(in.Choice(keyMinutes))
	f.Sides, _ = strconv.Atoi(in.Choice(keySides))
	switch {
	case in.Has(keyRestraints):
		f.KeepsRestraints = in.Flag(keyRestraints) && hasRestraints
	case hasRestraints:
		in.Lacks(keyRestraints, "Die Angabe fehlt: ob die seitlichen Halterungen den Brand überdauern.", "Geben Sie halterung = true oder false im Abschnitt [brand] an.")
	}
	return f
}

// RequireAllSides refuses a spared side, which a post does not have.
func (f *Fire) RequireAllSides(in *input.Reader) {
	if f != nil && f.Sides == 3 {
		in.Fail(keySides, "Eine Stütze ist auf allen vier Seiten beflammt.", "Geben Sie seiten = 4 an.")
	}
}

// Duration is 0 without a fire.
func (f *Fire) Duration() int {
	if f == nil {
		return 0
	}
	return f.Minutes
}

// Name is that of the class of resistance.
func (f *Fire) Name() string { return "R\u00a0" + strconv.Itoa(f.Minutes) }

// factors gives the rate of charring in mm/min, and k_fi.
func (f *Fire) factors() (rate, strength float64) {
	switch f.timber {
	case material.Glulam:
		return 0.7, 1.15
	case material.LVL:
		return 0.7, 1.1
	default:
		return 0.8, 1.25
	}
}

// weakLayer is the depth below the char that has lost its strength, in mm.
const weakLayer = 7

func (f *Fire) depth() float64 {
	rate, _ := f.factors()
	return math.Round(10*rate*float64(f.Minutes))/10 + weakLayer
}

// Section gives what remains of a section. A side of 0 or less has burnt away.
func (f *Fire) Section(b, h float64) (width, depth float64) {
	return b - 2*f.depth(), h - float64(f.Sides-2)*f.depth()
}

// Reduce writes the remaining section on a sheet that has b and h, and fails by a rule if there is none.
// On the view that it gives, b, h, W, W_z, k_mod, gamma_M and the design strengths are those in fire. The caller writes W and W_z.
func (f *Fire) Reduce(s *sheet.Sheet) (view *sheet.Sheet, remains bool) {
	rate, strength := f.factors()
	section := clause("4.2.2")
	s.Given("t_fi", float64(f.Minutes))
	s.Lookup("Abbrand in mm je Minute", "beta_n", rate, unit.None, clause("Tab. 3.1"))
	s.Step("Wirksame Abbrandtiefe", "d_ef = beta_n * t_fi + 7", unit.Length, section)
	width := s.Step("Restbreite", "b_fi = b - 2 * d_ef", unit.Length, section)
	depth := s.Step("Resthöhe", "h_fi = h - "+map[int]string{3: "d_ef", 4: "2 * d_ef"}[f.Sides], unit.Length, section)
	if width <= 0 || depth <= 0 {
		s.Require(trace.Rule{ID: Check.ID, Title: "Restquerschnitt nach " + strconv.Itoa(f.Minutes) + " Minuten", Actual: "ganz verbrannt", Required: "größer als 0"}, section)
		return s, false
	}
	if s.IsRecording() {
		s.Show(trace.Figure{Sketch: f.sketch(s.Value("b"), s.Value("h"))})
	}
	s.Lookup("Beiwert für den Brand", "k_fi", strength, unit.None, clause("Tab. 2.1"))
	s.Given("gamma_M_fi", 1)
	f.writeScope(s)
	return s.With(sheet.Aliases{
		"b": "b_fi", "h": "h_fi", "W": "W_fi", "W_z": "W_z_fi", "k_mod": "k_fi", "gamma_M": "gamma_M_fi",
		"f_m_d": "f_m_fi", "f_m_z_d": "f_m_fi", "f_c_0_d": "f_c_0_fi", "f_t_0_d": "f_t_0_fi",
	}), true
}

func (f *Fire) writeScope(s *sheet.Sheet) {
	s.Omit("Anschlüsse, Auflager und Raumabschluss im Brand")
	if f.Sides == 3 {
		s.Presume("Die Oberseite ist für " + strconv.Itoa(f.Minutes) + " Minuten vor dem Brand geschützt.")
	}
	if f.KeepsRestraints {
		s.Presume("Die seitlichen Halterungen überdauern den Brand.")
	}
}

func clause(place string) norm.Clause { return norm.Clause{Source: norm.Fire, Place: place} }
