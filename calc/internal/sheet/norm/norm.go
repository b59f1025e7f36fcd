// Package norm holds the standards and the clauses that steps cite.
package norm

import "holznachweis/calc/trace"

// The documents that a sheet can cite.
var (
	Eurocode = trace.Source{Short: "EC5", Edition: "DIN EN 1995-1-1:2010-12 mit A2:2014-07",
		Title: "Eurocode 5: Bemessung und Konstruktion von Holzbauten, Teil 1-1"}
	Annex = trace.Source{Short: "NA", Edition: "DIN EN 1995-1-1/NA:2013-08",
		Title: "Nationaler Anhang zu Eurocode 5, Teil 1-1"}
	Basics = trace.Source{Short: "EC0", Edition: "DIN EN 1990:2010-12 mit Nationalem Anhang",
		Title: "Eurocode: Grundlagen der Tragwerksplanung"}
	Fire = trace.Source{Short: "EC5-1-2", Edition: "DIN EN 1995-1-2:2010-12",
		Title: "Eurocode 5, Teil 1-2: Tragwerksbemessung für den Brandfall"}
	Floors = trace.Source{Short: "Hamm/Richter", Edition: "Hamm, P.; Richter, A.",
		Title: "Bemessungs- und Konstruktionsregeln zum Schwingungsnachweis von Holzdecken"}
	SolidTimber = trace.Source{Short: "EN 338", Edition: "EN 338:2016",
		Title: "Bauholz für tragende Zwecke, Festigkeitsklassen"}
	Glulam = trace.Source{Short: "EN 14080", Edition: "DIN EN 14080:2013-09",
		Title: "Holzbauwerke, Brettschichtholz und Balkenschichtholz"}
	Draft = trace.Source{Short: "prEN", Edition: "prEN 1995-1-1 (Entwurf)",
		Title: "Entwurf zu Eurocode 5, Gleichung nach dem Bemessungsblatt von Hilti zu ETA-19/0194"}
	GluedRods = trace.Source{Short: "TR 070", Edition: "EOTA TR 070, Oktober 2019",
		Title: "Design of Glued-in Rods for Timber Connections"}
	LVLHandbook = trace.Source{Short: "LVL-Handbuch", Edition: "LVL Handbook Europe",
		Title: "Handbuch zur Bemessung von Furnierschichtholz"}
	Research = trace.Source{Short: "E/K", Edition: "Ehlbeck, J.; Kürth, J. (1992)",
		Title: "Bewertung eines neuen Bemessungskonzeptes für ausgeklinkte Träger auf der Grundlage der " +
			"Bruchmechanik. Universität Karlsruhe, Forschungsbericht T 2518"}
	OldCode = trace.Source{Short: "DIN 1052", Edition: "DIN 1052:1988-04 (zurückgezogen)",
		Title: "Holzbauwerke, Berechnung und Ausführung; wiedergegeben nach Ehlbeck und Kürth"}
)

// Clause is where a step comes from.
type Clause struct {
	Source trace.Source // zero where no document is cited
	Place  string
}

// Origins that are not documents.
var (
	Geometry  = Clause{Place: "Geometrie"}
	Mechanics = Clause{Place: "Festigkeitslehre"}
	Statics   = Clause{Place: "Baustatik"}
	Textbook  = Clause{Place: "unbestätigte Regel"} // common knowledge that no source at hand confirms
	Own       = Clause{Place: "eigene Rechnung"}
	User      = Clause{Place: "Anwenderwert"}
)

// Clauses that several kinds cite.
var (
	DesignStrength   = EC5("2.4.1")
	DesignResistance = EC5("Gl. (2.17)")
	Bending          = EC5("6.1.6, Gl. (6.11)")
	Shear            = EC5("6.1.7, Gl. (6.13)")
)

// EC5 cites a place in the Eurocode.
func EC5(place string) Clause { return Clause{Eurocode, place} }

// NA cites a place in the German annex.
func NA(place string) Clause { return Clause{Annex, place} }

// EK cites a place in the report of Ehlbeck and Kürth.
func EK(place string) Clause { return Clause{Research, place} }

func (c Clause) String() string {
	if c.Source.Short == "" || c.Place == "" {
		return c.Source.Short + c.Place
	}
	return c.Source.Short + ", " + c.Place
}
