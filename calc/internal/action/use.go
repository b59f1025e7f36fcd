package action

import "slices"

// Use is a row of the annex's table of imposed loads (DIN EN 1991-1-1/NA, Tab. 6.1DE). Its name begins with its category.
type Use struct {
	Name, Title string
	Area        float64 // q_k in kN/m²; 0 if there is none
	Point       float64 // Q_k in kN; 0 if there is none
	IsUsual     bool    // the bare letter has its Q_k
}

// Uses is that table.
var Uses = []Use{
	{"A1", "Spitzböden", 1, 1, false},
	{"A2", "Wohnräume mit Querverteilung", 1.5, 0, false},
	{"A3", "Wohnräume ohne Querverteilung", 2, 1, true},
	{"B1", "Büros", 2, 2, true},
	{"B2", "Flure und Behandlungsräume", 3, 3, false},
	{"B3", "Arbeitsflächen mit schwerem Gerät", 5, 4, false},
	{"C1", "Flächen mit Tischen", 3, 4, true},
	{"C2", "feste Bestuhlung", 4, 4, false},
	{"C3", "frei begehbare Flächen", 5, 4, false},
	{"C4", "Sport- und Spielflächen", 5, 7, false},
	{"C5", "große Menschenansammlungen", 5, 4, false},
	{"C6", "erhebliche Menschenansammlungen", 7.5, 10, false},
	{"D1", "kleine Verkaufsräume", 2, 2, false},
	{"D2", "Geschäfte und Warenhäuser", 5, 4, true},
	{"D3", "Verkauf mit hohen Regalen", 5, 7, false},
	{"E1.1", "Werkstätten mit leichtem Betrieb", 5, 4, true},
	{"E1.2", "Lagerflächen", 6, 7, false},
	{"E2.1", "Werkstätten mit schwererem Betrieb", 7.5, 10, false},
	{"T1", "Treppen in Wohn- und Bürogebäuden", 3, 2, true},
	{"T2", "übrige Treppen", 5, 2, false},
	{"T3", "Fluchttreppen von Tribünen", 7.5, 3, false},
	{"Z", "Balkone und Dachterrassen", 4, 2, true},
	{"H", "nicht begehbare Dächer", 0, 1, true},
}

// Named gives an action of a category such as "A", or of a use such as "A3". Its category is nil if there is none of that name.
func Named(name string) (a Action) {
	letter := name
	for _, use := range Uses {
		if use.Name == name || use.IsUsual && use.Name[:1] == name {
			letter, a.PointLoad = use.Name[:1], use.Point
		}
	}
	if letter != name {
		a.Use = name
	}
	if i := slices.IndexFunc(Categories, func(c *Category) bool { return c.Value == letter }); i >= 0 {
		a.Category = Categories[i]
	}
	return a
}
