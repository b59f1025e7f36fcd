package validation

const (
	spanTables = "Tafelwerte für Durchlaufträger mit gleichen Feldern unter feldweiser Last, ohne Schubverformung. " +
		"Mit ⟨q⟩ = 1 kN/m, ⟨l⟩ = 1 m und ⟨EI⟩ = 1000 kNm² sind die Ergebnisse die Beiwerte der Tafeln"
	kvhJoist = "Rechenbeispiel des KVH-Verbands. Es lagen nur Querschnitt, Stützweite und Ergebnisse vor; die Lasten sind so gewählt, dass sie sein Moment ergeben. " +
		"Der Balken besteht nur ohne Schubverformung"
)

// publishedBeams are the examples of beams. A name that begins with "max" or "min" is read from the envelope.
var publishedBeams = []example{
	{"Durchlaufträger über zwei gleiche Felder", spanTables, "beams/equal-spans-2.toml", []value{
		{name: "max M_1", printed: "0.0957"}, {name: "min M_B", printed: "-0.1250"},
		{name: "max A", printed: "0.4375"}, {name: "min A", printed: "-0.0625"}, {name: "max B", printed: "1.25"},
		{name: "w_inst", printed: "0.00915"},
	}},
	{"Durchlaufträger über drei gleiche Felder", spanTables, "beams/equal-spans-3.toml", []value{
		{name: "max M_1", printed: "0.1013"}, {name: "max M_2", printed: "0.0750"}, {name: "min M_B", printed: "-0.1167"},
		{name: "max A", printed: "0.45"}, {name: "max B", printed: "1.2"}, {name: "min V_B", printed: "-0.6167"},
		{name: "w_inst", printed: "0.00992"},
	}},
	{"Durchlaufträger über vier gleiche Felder", spanTables, "beams/equal-spans-4.toml", []value{
		{name: "max M_1", printed: "0.0996"}, {name: "max M_2", printed: "0.0805"},
		{name: "min M_B", printed: "-0.1205"}, {name: "min M_C", printed: "-0.1071"}, {name: "max B", printed: "1.2232"},
	}},
	{"Zweifeldträger mit Schubverformung", "Limtreboka, Beispiel 3", "beams/two-span-girder.toml", []value{
		{name: "min M_B", printed: "-27.06"}, {name: "max M_1", printed: "16.22"}, {name: "w_inst", printed: "1.00"},
	}},
	{"Zweifeldträger ohne Schubverformung", "Limtreboka, Beispiel 3", "beams/two-span-girder-rigid.toml", []value{
		{name: "min M_B", printed: "-28.12"}, {name: "max M_1", printed: "15.82"}, {name: "w_inst", printed: "0.74"},
	}},
	{"Biegung eines Zweifeldträgers", "Klausur der RWTH Aachen, aus zweiter Hand", "beams/exam.toml", []value{
		{"M_B_d", "-16.21", "Aus den Eingaben folgt 9,225\u00a0·\u00a03,75²/8 = 16,216.", -16.2158}, {name: "biegung", printed: "1.22"},
	}},
	{"Deckenbalken aus Konstruktionsvollholz", kvhJoist, "beams/kvh-joist.toml", []value{
		{name: "M_d", printed: "10.38"}, {name: "sigma_m_d", printed: "13.5"}, {name: passedName, printed: "1"},
	}},
	{"Durchbiegung eines Deckenbalkens ohne Schubverformung", "Limtreboka, Beispiel 2", "beams/joist-rigid.toml", []value{
		{name: "w_inst", printed: "6.1"},
	}},
	{"Momente eines Sparrens", "Übung der RWTH Aachen, aus zweiter Hand. Der Querschnitt ist frei gewählt", "beams/rafter-exercise.toml", []value{
		{name: "min M_A", printed: "-0.34"}, {name: "min M_B", printed: "-0.93"}, {name: "max M_1", printed: "0.76"},
	}},
	{"Doppelbiegung", "Tests der Bibliothek StructuralDesignKit, mit RFEM gerechnet. Stützweite und Lasten sind so gewählt, dass sie deren Momente von 5 und 2 kNm ergeben",
		"beams/biaxial.toml", []value{{name: "biegung", printed: "0.99"}}},
	{"Balken nach 30 Minuten Brand", "Neuhaus, aus zweiter Hand. Stützweite und Last sind so gewählt, dass sie sein Moment von 4,69 kNm und seine Kipplänge von 5 m ergeben",
		"beams/fire.toml", []value{
			{name: "b_fi", printed: "78"}, {name: "h_fi", printed: "178"},
			{name: "sigma_m_d", printed: "11.39"}, {name: "k_crit", printed: "0.975"}, {name: "brand", printed: "0.39"},
		}},
}

// recalculatedBeams have reference values with three decimals, where those of expected.json have four.
// k_f is (λ/π)² for the first root of cot λ − coth λ + cot rλ − coth rλ = 0, where r is the ratio of the spans.
var recalculatedBeams = []example{
	{file: "beam-continuous.toml", values: []value{
		{name: "biegung", printed: "0.531"}, {name: "schub", printed: "0.413"},
		{name: "w_inst", printed: "0.501"}, {name: "w_net_fin", printed: "0.425"}, {name: "w_fin", printed: "0.440"},
		{name: passedName, printed: "1"},
	}},
	{file: "rafter.toml", values: []value{
		{name: "biegung", printed: "0.368"}, {name: "schub", printed: "0.228"}, {name: "biegung_kerve", printed: "0.534"}, {name: "schub_kerve", printed: "0.347"},
		{name: "w_inst", printed: "0.270"}, {name: "w_net_fin", printed: "0.299"}, {name: "w_fin", printed: "0.282"},
		{name: passedName, printed: "1"},
	}},
	{file: "purlin.toml", values: []value{
		{name: "biegung", printed: "0.601"}, {name: "schub", printed: "0.264"},
		{name: "w_inst", printed: "0.254"}, {name: "w_net_fin", printed: "0.216"}, {name: "w_fin", printed: "0.248"},
		{name: passedName, printed: "1"},
	}},
	{file: "beam-fire.toml", values: []value{
		{name: "biegung", printed: "0.835"}, {name: "schub", printed: "0.755"}, {name: "brand", printed: "0.443"},
		{name: "w_inst", printed: "0.439"}, {name: "w_net_fin", printed: "0.390"}, {name: "w_fin", printed: "0.390"},
		{name: passedName, printed: "1"},
	}},
	{"Eigenfrequenz zweier gleicher Felder", "", "beams/frequency-100.toml", []value{{name: "k_f", printed: "1.000"}}},
	{"Eigenfrequenz zweier Felder im Verhältnis 0,8", "", "beams/frequency-80.toml", []value{{name: "k_f", printed: "1.156"}}},
	{"Eigenfrequenz zweier Felder im Verhältnis 0,5", "", "beams/frequency-50.toml", []value{{name: "k_f", printed: "1.2815"}}},
	{"Eigenfrequenz zweier Felder im Verhältnis 0,2", "", "beams/frequency-20.toml", []value{{name: "k_f", printed: "1.409"}}},
}
