// Package study is a document on k_v without a verdict: curves, their origin, and the tests behind them.
package study

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/kind"
	"holznachweis/calc/internal/research/fracture"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber/material"
	"holznachweis/calc/trace"
)

// part is a chapter that the user can pick.
type part struct {
	name, title string
	write       func(*study) chapter
}

// chapter is a part as it is written. The first page repeats the first sentence of its conclusion.
type chapter struct {
	blocks     []trace.Block
	conclusion []string
}

func concluded(blocks []trace.Block, sentences ...string) chapter { return chapter{blocks, sentences} }

// fixed is a part that depends on no input, and is costly enough to be written only once.
func fixed(write func() chapter) func(*study) chapter {
	once := sync.OnceValue(write)
	return func(*study) chapter { return once() }
}

var parts = []part{
	{"kurven", "Kurvenscharen nach Eurocode 5", (*study).families},
	{"schraege", "Einfluss einer Schräge", (*study).taper},
	{"naeherung", "Gustafssons Lösung und ihre Vereinfachung", (*study).approximation},
	{"einfluss", "Einfluss der Werkstoffwerte und der Länge", (*study).influences},
	{"herleitung", "Herleitung des Beiwerts 5 für Vollholz", fixed(derivation)},
	{"din1052", "Eurocode 5 und DIN 1052:1988", (*study).oldCode},
	{"versuche", "Vergleich mit Versuchen", fixed(evidence)},
	{"varianten", "Äste, Feuchte, Sägeschnitt, Ausrundung und Schräge", fixed(variants)},
	{"querzug", "Die Querzugkraft und der Faktor 1,3", fixed(resultant)},
	{"singularitaet", "Orthotropie und Singularität nach Henrici", fixed(singularity)},
	{"energie", "Spannungsintensität und Energiefreisetzung", fixed(energy)},
	{"seil", "Mistlers Seilmodell", fixed(rope)},
}

// list is a key for a range of values, with the report's as its default.
type list struct {
	*input.Key
	defaults []float64
	most     int
}

// mostCharts limits a list of which each value gives a chart.
const mostCharts = 10

func newList(path, label string, u unit.Unit, least, most float64, count int, defaults ...float64) *list {
	key := input.List(path, label, u, least, most).Optional(enumerate(defaults)).Explain(fmt.Sprintf("Höchstens %d Werte.", count))
	return &list{key, defaults, count}
}

func depths(path, label string, count int, defaults ...float64) *list {
	l := newList(path, label, unit.Length, 20, 5000, count, defaults...)
	l.DoubtBelow(60)
	return l
}

func betas(path string, defaults ...float64) *list {
	return newList(path, "Bezogene Längen x/h", unit.None, 0, 5, trace.MaxCurves, defaults...)
}

// factor is one value of Gustafsson's equation: its base, and the values that it is varied over.
type factor struct {
	base   *input.Key
	value  float64
	varied *list
	field  func(*fracture.Beam) *float64
}

func newFactor(name, label string, u unit.Unit, least, most, value float64, field func(*fracture.Beam) *float64, varied ...float64) factor {
	return factor{
		base: input.Number("gustafsson."+name, label, u, least, most).Optional(unit.None.Exact(value)), value: value, field: field,
		varied: newList("einfluss."+name, label, u, least, most, trace.MaxCurves, varied...),
	}
}

var (
	keyParts = input.SomeOf("studie.teile", "Teile der Studie", partChoices()...).Optional("alle")
	keyFrom  = input.Number("studie.alpha_von", "Kleinstes α der Kurven", unit.None, 0.01, 1).Optional("0,3")
	keyTo    = input.Number("studie.alpha_bis", "Größtes α der Kurven", unit.None, 0.01, 1).Optional("1")
	keyType  = input.OneOf("kurven.typ", "Holzart", input.Choice{Value: string(material.Glulam)}, input.Choice{Value: string(material.Softwood)},
		input.Choice{Value: string(material.Hardwood)}, input.Choice{Value: string(material.LVL)}).Optional("bsh")
	keySlope = input.Number("schraege.i_bis", "Größte Neigung i", unit.None, 1, 20).Optional("10")
	keyDepth = input.Length("gustafsson.h", "Trägerhöhe", 20, 5000).DoubtBelow(60).Optional("600")

	familyDepths = depths("kurven.h", "Trägerhöhen, je ein Diagramm", mostCharts, 200, 600, 1800)
	familyBetas  = betas("kurven.beta", 0, 0.25, 0.5, 1, 2)
	tableAlphas  = newList("kurven.alpha", "Spalten der Ablesetabelle", unit.None, 0.01, 1, 12, 0.5, 0.6, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95)
	taperDepths  = depths("schraege.h", "Trägerhöhen", trace.MaxCurves, 100, 200, 600, 1800)
	approxBetas  = newList("naeherung.beta", "Bezogene Längen x/h, je zwei Kurven", unit.None, 0, 5, trace.MaxCurves/2, 0.25, 1)
	glulamDepths = depths("din1052.h_bsh", "Höhen für Brettschichtholz, je ein Diagramm", mostCharts, 200, 600, 1800)
	solidDepths  = depths("din1052.h_vollholz", "Höhen für Vollholz, je ein Diagramm", mostCharts, 100, 300)

	factors = []factor{
		newFactor("E", "Elastizitätsmodul", unit.Stress, 2000, 40000, 10000, func(b *fracture.Beam) *float64 { return &b.E }, 6000, 10000, 14000),
		newFactor("G", "Schubmodul", unit.Stress, 100, 3000, 500, func(b *fracture.Beam) *float64 { return &b.G }, 300, 500, 700, 900),
		newFactor("f_v", "Schubfestigkeit", unit.Stress, 0.5, 15, 5, func(b *fracture.Beam) *float64 { return &b.Strength }, 3, 4, 5, 6),
		newFactor("G_c", "Bruchenergie", unit.Energy, 0.05, 3, 0.3, func(b *fracture.Beam) *float64 { return &b.Energy }, 0.2, 0.3, 0.4, 0.5),
		newFactor("beta", "Bezogene Länge", unit.None, 0, 5, 0.5, func(b *fracture.Beam) *float64 { return &b.Beta }, 0, 0.25, 0.5, 1, 2),
	}
)

func partChoices() (choices []input.Choice) {
	for _, p := range parts {
		choices = append(choices, input.Choice{Value: p.name})
	}
	return choices
}

func lists() []*list {
	all := []*list{familyDepths, familyBetas, tableAlphas, taperDepths, approxBetas, glulamDepths, solidDepths}
	for _, f := range factors {
		all = append(all, f.varied)
	}
	return all
}

func keys() []*input.Key {
	all := []*input.Key{keyParts, keyFrom, keyTo, keyType, keySlope, keyDepth}
	for _, f := range factors {
		all = append(all, f.base)
	}
	for _, l := range lists() {
		all = append(all, l.Key)
	}
	return all
}

// Kind is the study.
var Kind = kind.Kind{Name: "kv-studie", Title: "Studie zum Ausklinkungsbeiwert", Keys: keys(), ReadStudy: read}

type study struct {
	picked          []string
	from, to, slope float64
	timber          material.Type
	beam            fracture.Beam
	values          map[*list][]float64
}

func read(in *input.Reader) kind.Study {
	st := &study{
		picked: in.Choices(keyParts), from: in.NumberOr(keyFrom, 0.3), to: in.NumberOr(keyTo, 1),
		timber: material.Type(in.ChoiceOr(keyType)), slope: in.NumberOr(keySlope, 10),
		beam: fracture.Beam{Depth: in.NumberOr(keyDepth, 600)}, values: map[*list][]float64{},
	}
	if st.to-st.from < 0.01 {
		in.Fail(keyFrom, "Der Bereich von "+unit.None.Exact(st.from)+" bis "+unit.None.Exact(st.to)+" ist leer.",
			"alpha_von muss um mindestens 0,01 kleiner sein als alpha_bis.")
	}
	for _, f := range factors {
		*f.field(&st.beam) = in.NumberOr(f.base, f.value)
	}
	for _, l := range lists() {
		st.values[l] = l.defaults
		if in.Has(l.Key) {
			st.values[l] = in.Numbers(l.Key)
		}
		if count := len(st.values[l]); count > l.most {
			in.Fail(l.Key, fmt.Sprintf("%d Werte lassen sich nicht mehr lesbar darstellen.", count),
				fmt.Sprintf("Geben Sie höchstens %d an, oder teilen Sie die Studie auf.", l.most))
		}
	}
	return st
}

func (*study) Describe() string {
	return "Parameterstudie nach Ehlbeck und Kürth (1992), ohne Nachweis"
}

func (st *study) Write(s *sheet.Sheet) []trace.Block {
	s.Cite(norm.Eurocode)
	s.Cite(norm.Research)
	s.Cite(norm.Annex)
	if slices.Contains(st.picked, "din1052") {
		s.Cite(norm.OldCode)
	}
	summary := trace.Table{Columns: []trace.Column{{Title: "Teil"}, {Title: "Ergebnis"}}}
	var body []trace.Block
	for _, p := range parts {
		if !slices.Contains(st.picked, p.name) {
			continue
		}
		c := p.write(st)
		summary.Add(fmt.Sprintf("%d\u00a0%s", len(summary.Rows)+2, p.title), c.conclusion[0])
		body = slices.Concat(body, []trace.Block{trace.Heading{Text: p.title, NewPage: body == nil && len(st.picked) > fewParts}}, c.blocks,
			[]trace.Block{trace.Paragraph("⟨*Folgerung.⟩ " + strings.Join(c.conclusion, " "))})
	}
	return append([]trace.Block{
		trace.Paragraph("Der Beiwert ⟨k_v⟩ mindert die Schubfestigkeit eines Trägers ab, der auf der Auflagerseite ausgeklinkt ist. " +
			"Es bedeuten ⟨alpha⟩ = ⟨h_ef⟩/⟨h⟩ das Höhenverhältnis, ⟨beta⟩ = ⟨x⟩/⟨h⟩ den bezogenen Abstand der Ecke von der Auflagerkraft und ⟨i⟩ die Neigung " +
			"einer Schräge. Alle Kurven und Zahlen sind neu berechnet. „E/K“ verweist auf den Bericht von Ehlbeck und Kürth; " +
			"was dort nicht steht, ist als eigene Rechnung bezeichnet."),
		trace.Heading{Text: "Ergebnisse"}, summary,
	}, body...)
}

// fewParts is how many leave room on the first page for more than their summary.
const fewParts = 6

// percent writes a share for a sentence.
func percent(share float64) string { return unit.None.Rounded(100*share, 0) + "\u00a0%" }

// figure writes a factor for a sentence.
func figure(value float64) string { return unit.None.Fixed(value, 2) }

// span writes the least and the greatest of values, or one where they read alike.
func span(write func(float64) string, values ...float64) string {
	least, most := write(slices.Min(values)), write(slices.Max(values))
	if least == most {
		return least
	}
	return strings.TrimSuffix(least, "\u00a0%") + " bis " + most
}

// numeric gives columns of numbers.
func numeric(titles ...string) (columns []trace.Column) {
	for _, title := range titles {
		columns = append(columns, trace.Column{Title: title, Numeric: true})
	}
	return columns
}
