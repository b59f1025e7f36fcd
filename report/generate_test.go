package report

import (
	"fmt"
	"math"
	"strings"

	"pgregory.net/rapid"
)

// maker writes a random input. Most of what it writes can be built; much of it fails its checks.
type maker struct {
	*rapid.T
	strings.Builder
}

func (m *maker) line(format string, args ...any) { fmt.Fprintf(m, format+"\n", args...) }

func (m *maker) pick(options ...string) string { return rapid.SampledFrom(options).Draw(m.T, "choice") }

func (m *maker) maybe() bool { return rapid.Bool().Draw(m.T, "maybe") }

func (m *maker) count(least, most int) int { return rapid.IntRange(least, most).Draw(m.T, "count") }

// between draws a number with one decimal. The shuffle undoes rapid's liking for small numbers, but keeps both ends likely.
func (m *maker) between(least, most float64) float64 {
	n := m.count(0, 1000)
	if n != 1000 {
		n = n * 617 % 1000
	}
	return math.Round((least+(most-least)*float64(n)/1000)*10) / 10
}

func (m *maker) length(key string, least, most float64) float64 {
	value := m.between(least, max(least, most))
	m.line(`%s = "%v mm"`, key, value)
	return value
}

func (m *maker) head(kind string, classes ...string) {
	m.line("art = %q\nnutzungsklasse = %d", kind, m.count(1, 3))
	if m.count(0, 9) == 9 {
		m.line("titel = %q\nbemerkung = %q", strings.Repeat("Sehr lang ", 19), strings.Repeat("Wort ", m.count(1, 700)))
		m.line("position = %q\n[projekt]\nname = %q\n[buero]\nname = %q", strings.Repeat("W", 60), strings.Repeat("M", 200), strings.Repeat("Büro ", 40))
	}
	m.line("[holz]\nklasse = %q", m.pick(classes...))
	if m.count(0, 5) == 5 {
		m.line("f_v_k = 3.33333333333333\n[beiwerte]\ngamma_M = 1.25")
	}
}

func (m *maker) beam() (b, h float64) {
	m.line("[traeger]")
	return m.length("b", 60, 300), m.length("h", 80, 2500)
}

func (m *maker) action() {
	category := m.pick("staendig", "staendig", "A", "C", "E", "H", "schnee", "wind")
	if m.line("[[einwirkung]]\nkategorie = %q\nfall = %q", category, m.pick("", "", "links", "rechts")); category == "schnee" {
		m.line("tiefland = %v", m.maybe())
	}
}

func (m *maker) loads(size float64, keys ...string) {
	if m.count(0, 2) == 2 {
		for range m.count(1, 8) {
			m.action()
			for _, key := range keys {
				m.line("%sk = %v", strings.TrimSuffix(key, "d"), m.between(-size/8, size/3))
			}
		}
		return
	}
	for range m.count(1, 6) {
		m.line("[[last]]\nkled = %q", m.pick("staendig", "lang", "mittel", "kurz", "kurz/sehr kurz", "sehr kurz"))
		for _, key := range keys {
			m.line("%s = %v", key, m.between(0, size))
		}
	}
}

func (m *maker) row(b, h, crack float64) {
	if m.line("[verstaerkung]"); m.maybe() {
		m.line("art = \"schrauben\"\n%s", m.pick("produkt = \"SPAX VG\"\nd = 10", "produkt = \"ASSY plus VG\"\nd = 6", "produkt = \"Rothoblaas VGZ\"\nd = 9"))
		if m.maybe() {
			m.line("holzart = [\"nadelholz\", \"lvl\"]\nrho_max = 590\nnutzungsklasse_max = 2")
		}
	} else {
		m.line("art = \"gewindestangen\"\nklebstoff = %q\nstahl = \"5.8\"\nd = %s", m.pick("NA", "Hilti HIT-RE 500 V3"), m.pick("8", "12", "20"))
	}
	sink := 0.0
	if m.maybe() {
		sink = m.length("versenkung", 0, min(crack, h-crack)/3)
	}
	m.length("laenge", max(20, crack-sink+1), h-sink-0.1)
	m.line("anzahl = %d", m.count(1, int(b/25)))
	if m.maybe() {
		m.length("a_3c", 10, 200)
	}
}

func (m *maker) bearing(b, depth, longest float64, isFree bool) {
	m.line("[auflager]\nlagerung = %q", m.pick("einzel", "schwelle"))
	l := m.length("l", min(40, longest), longest)
	m.length("b", b/2, b)
	if isFree && m.maybe() {
		m.line(`lage = "innen"`)
	} else {
		m.length("l_e", 0, 300)
	}
	if isFree && m.count(0, 2) == 2 {
		m.line("winkel = %v", m.between(max(10, math.Ceil(math.Acos(min(1, depth/l))*180/math.Pi)), 90))
	} else if l >= 160 && depth > 60 && m.maybe() {
		m.line("[auflager.schrauben]\nprodukt = \"ASSY plus VG\"\nd = 8\nn_0 = %d\nn_90 = %d", m.count(1, 2), m.count(1, 3))
		m.length("laenge", 40, depth)
	}
}

var softwoods = []string{"C16", "C24", "C40", "GL24c", "GL32h"}

func (m *maker) notch() {
	m.head("ausklinkung", softwoods...)
	b, h := m.beam()
	m.line("[ausklinkung]")
	hEf, x := m.length("h_ef", 0.2*h, h-1), m.length("x", 0, h)
	switch m.pick("square", "tapered", "opposite", "row", "row", "plates") {
	case "tapered":
		m.length("l_schraeg", 1, 10*(h-hEf))
	case "opposite":
		m.line(`seite = "gegenseite"`)
	case "row":
		m.row(b, h, h-hEf)
	case "plates":
		m.line("[verstaerkung]\nart = \"laschen\"\nt_r = 21\nf_t_k = 18")
		m.length("l_r", 5, h-hEf)
	}
	if x > 10 && m.maybe() {
		m.bearing(b, hEf, min(2*x, 500), false)
	}
	if m.count(0, 3) == 3 {
		m.line("[bericht]\nvergleich = true\nspannungen = true\nzul_tau_Q = 0.9")
	}
	m.loads(b*hEf/1000, "V_d")
}

func (m *maker) stepJoint() {
	m.head("versatz", "C24", "D30", "GL28h")
	angle := m.between(15, 75)
	m.line("[strebe]\nwinkel = %v", angle)
	m.length("b", 60, 240)
	strut := m.length("h", 80, 600)
	if m.maybe() {
		m.length("l_k", 200, 9000)
	}
	if m.count(0, 3) == 3 {
		m.length("e", 0, strut/2)
	}
	m.line("[gurt]")
	m.length("b", 60, 240)
	deepest := min(m.length("h", 80, 2500)/3, strut*math.Cos(angle*math.Pi/180)*0.7)
	form := m.pick("stirn", "brust", "ferse", "doppelt")
	if m.line("[versatz]\nform = %q\nzweiseitig = %v", form, m.maybe()); form == "doppelt" {
		m.length("t_v1", 5, m.length("t_v2", 8, deepest))
		m.length("l_v1", 150, 800)
	} else {
		m.length("l_v", max(100, 4*m.length("t_v", 5, deepest)), 1000)
	}
	m.loads(150, []string{"F_d", "N_d", "M_d", "V_d"}[:m.count(1, 4)]...)
}

func (m *maker) hole() {
	m.head("durchbruch", "GL24h", "GL30c")
	b, h := m.beam()
	if m.line("[durchbruch]"); m.maybe() {
		m.line(`form = "rund"`)
	} else {
		m.line(`form = "rechteckig"`)
		m.length("a", 10, 1.2*h)
	}
	height := m.length("h_d", max(5, 0.03*h), 0.4*h)
	above := m.length("h_ro", 0.2*h, 0.8*h-height)
	m.length("l_A", 0.3*h, 8*h)
	m.length("l_v", 0.3*h, 8*h)
	if m.maybe() {
		m.length("l_z", 0.3*h, 8*h)
	}
	if m.maybe() {
		m.row(b, h, max(above, h-above-height)+0.15*height)
	}
	m.loads(b*h/1500, "V_d", "M_d")
}

func (m *maker) connection() {
	m.head("queranschluss", softwoods...)
	b, h := m.beam()
	first, count := m.between(0.1*h, 0.9*h), m.count(1, 30)
	rows := make([]string, count)
	for i := range rows {
		rows[i] = fmt.Sprintf(`"%.2f mm"`, first+(h-first)*float64(i)/float64(count))
	}
	m.line("[anschluss]\nreihen = [%s]", strings.Join(rows, ", "))
	m.length("a_r", 0, 2*h)
	m.length("t_ef", 20, b)
	if m.maybe() {
		m.row(b, h, h-first)
	}
	m.loads(60, "F_d")
}

func (m *maker) plainBearing() {
	m.head("auflager", softwoods...)
	b, h := m.beam()
	m.bearing(b, h, 600, true)
	m.loads(200, "F_d")
}

func (m *maker) singleSpan() {
	m.head("traeger", append(softwoods, "D30")...)
	b, h := m.beam()
	m.line("[system]\ne = 1250\nueberhoehung = %s", m.pick("0", "12"))
	l := m.length("l", max(600, 2*h), 25*h)
	m.length("l_kipp", 0, l)
	isUniform := m.maybe()
	if isUniform && m.maybe() {
		m.line("[schwingung]\nanforderung = \"hoch\"\nEI_quer = %v", m.between(0, 2))
	}
	if m.maybe() {
		m.bearing(b, h, 400, false)
	}
	for range m.count(1, 9) {
		m.action()
		switch shape := m.pick("q_k", "p_k", "F_k", "part"); {
		case isUniform:
			m.line("%s = %v", m.pick("q_k", "p_k"), m.between(0.1, 8))
		case shape == "F_k":
			m.line("F_k = %v", m.between(-10, 30))
			m.length("x", 0, l)
		case shape == "part":
			m.line("q_k = %v", m.between(-3, 8))
			m.length("bis", m.length("von", 0, 0.9*l)+1, l)
		default:
			m.line("%s = %v", shape, m.between(-3, 8))
		}
	}
}

func (m *maker) continuousBeam() {
	m.head("traeger", append(softwoods, "D30")...)
	_, h := m.beam()
	m.line("[system]\ne = 800\ngabel = true\nschubverformung = %v", m.maybe())
	m.line("querkraft = %q\ngrenzen = %s", m.pick("voll", "abgemindert"), m.pick(`"normal"`, `"untergeordnet"`, "[350, 300, 250]"))
	start, end := 0.0, 0.0
	spans := make([]string, m.count(1, 8))
	for i := range spans {
		span := math.Ceil(m.between(max(600, 3*h), min(25*h, 20000)))
		spans[i] = fmt.Sprint(span)
		end += span
	}
	m.line("l = [%s]", strings.Join(spans, ", "))
	if m.maybe() {
		start -= m.length("kragarm_links", 300, 6*h)
	}
	if m.maybe() {
		end += m.length("kragarm_rechts", 300, 6*h)
	}
	for _, key := range []string{"l_kipp", "l_kipp_unten"} {
		if m.maybe() {
			m.line("%s = %s", key, m.pick("0", "600"))
		}
	}
	if m.maybe() {
		m.line("verankerung = %v", m.between(1, 40))
	}
	if m.maybe() {
		m.line("[schwingung]\nanforderung = \"normal\"\nEI_quer = %v", m.between(0, 2))
	}
	if m.maybe() {
		m.line("[auflager]")
		m.length("l", 60, 300)
	}
	for range m.count(1, 6) {
		m.action()
		m.memberLoad(math.Ceil(start), math.Floor(end))
	}
}

// memberLoad writes a load of any shape that lies between the member's ends.
func (m *maker) memberLoad(start, end float64) {
	switch shape := m.pick("q_k", "p_k", "F_k", "M_k", "part", "varying"); shape {
	case "F_k", "M_k":
		m.line("%s = %v", shape, m.between(-10, 30))
		m.length("x", start, end)
	case "part":
		m.line("q_k = %v", m.between(-3, 8))
		m.length("bis", m.length("von", start, end-100)+50, end)
	case "varying":
		m.line("q_k = [%v, %v]", m.between(0, 8), m.between(0.1, 8))
		if m.maybe() {
			m.length("bis", m.length("von", start, end-100)+50, end)
		}
	default:
		m.line("%s = %v", shape, m.between(-3, 8))
	}
}

func (m *maker) rafterSeat() {
	m.head("kerve", softwoods...)
	pitch := m.between(2, 75)
	m.line("[pfette]\nklasse = %q", m.pick("C24", "GL28h", "D30"))
	purlin := m.length("b", 80, 400)
	if m.maybe() {
		m.length("h", 80, 600)
	}
	m.line("[sparren]\nneigung = %v", pitch)
	if m.maybe() {
		m.length("e", 250, 1500)
	}
	m.length("b", 40, 240)
	h := m.length("h", 80, 600)
	m.line("[kerve]")
	m.length("t", 1, min(0.6*h, 2*purlin*math.Sin(pitch*math.Pi/180)))
	if m.maybe() {
		m.line("lage = %q", m.pick("fuss", "mitte", "oben"))
	}
	m.loads(30, []string{"F_d", "M_d", "N_d", "V_d"}[:m.count(1, 4)]...)
}

func (m *maker) tenon() {
	m.head("zapfen", softwoods...)
	m.line("[traeger]")
	m.length("b", 60, 240)
	h := m.length("h", 100, 400)
	m.line("[zapfen]")
	m.length("h_u", 0, h-m.length("h_z", h/10, h/2)-0.1)
	if length := m.length("l_z", 10, 100); m.maybe() {
		m.line("[haupttraeger]\nklasse = %q", m.pick("C16", "GL24h"))
		m.length("b", max(40, length), 300)
		m.length("h", h+1, 4*h)
	}
	m.loads(15, "V_d")
}

var makers = map[string]func(*maker){
	"beam": (*maker).singleSpan, "continuous beam": (*maker).continuousBeam, "rafter seat": (*maker).rafterSeat, "tenon": (*maker).tenon,
	"rafter": (*maker).rafter, "purlin": (*maker).purlin, "post": (*maker).post,
	"notch": (*maker).notch, "step joint": (*maker).stepJoint, "hole": (*maker).hole, "connection": (*maker).connection, "bearing": (*maker).plainBearing,
}
