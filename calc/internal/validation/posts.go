package validation

const withoutDepthFactor = "Die Quelle rechnet mit ⟨k_h⟩ = 1; hier gilt um y ⟨k_h⟩ = 1,041."

var publishedPost = example{"Stütze mit Biegung um beide Achsen",
	"Kursunterlage der BHT Berlin. Lasten und Ausmitten sind so gewählt, dass sie ihre Schnittgrößen ergeben", "post-published.toml", []value{
		{name: "k_c_y", printed: "0.985"}, {name: "k_c_z", printed: "0.995"},
		{"knicken_y", "0.88", withoutDepthFactor, 0.8715}, {"knicken_z", "0.84", withoutDepthFactor, 0.8338},
	}}

// recalculatedPost has reference values with three decimals, where those of expected.json have four.
var recalculatedPost = example{file: "post.toml", values: []value{
	{name: "knicken_y", printed: "0.688"}, {name: "knicken_z", printed: "0.840"}, {name: passedName, printed: "1"},
}}
