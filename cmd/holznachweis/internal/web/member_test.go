package web

import (
	"fmt"
	"testing"
)

// choose picks an option of a list.
func (b tab) choose(name, value string) {
	b.Helper()
	b.until(named(name)+fmt.Sprintf(`:has(option[value=%q])`, value), "")
	evaluate[bool](b, fmt.Sprintf(`{const e = document.querySelector(%q); e.value = %q; e.dispatchEvent(new Event("change"))}`, named(name), value))
}

// addPosition starts a position from the template of that title.
func (b tab) addPosition(title, number string) {
	b.Helper()
	b.click("#new-position", "")
	b.click(".cards label", title)
	b.click("dialog button", "Anlegen")
	b.until("#file-name", "Pos. "+number)
	b.until("#verdict.passed", "")
}

func (b tab) save() {
	b.Helper()
	b.until("#save", "Speichern")
	b.control("s")
	b.until("#save", "Gespeichert")
}

func TestJoistsLoadAMainBeamThatCarriesANotch(t *testing.T) {
	s, _ := serve(t, t.TempDir())
	b := browse(t, s.Address())
	b.until(".cards svg", "") // An empty project asks for its first position.
	b.click("dialog .cancel", "")
	b.addPosition("über zwei Felder", "A1")
	b.fill("system.l", "4 m; 3,6 m")
	b.until(".page text", "3,60")
	b.shoot("joists")
	b.save()

	b.addPosition("Unterzug unter", "A2")
	b.click(named("add:uebernahme"), "")
	b.choose("uebernahme.1.position", "A1")
	b.choose("uebernahme.1.auflager", "B")
	b.click(`section:has([name="einwirkung.2.kategorie"]) .remove button`, "")
	b.until(named("einwirkung.1.kategorie")+`:not(section:has([name="einwirkung.2.kategorie"]) *)`, "")
	b.click(`section:has([name="einwirkung.1.kategorie"]) .remove button`, "")
	b.until(`.absent [name="add:einwirkung"]`, "")
	b.until(".page text", "aus Pos. A1")
	b.until("#verdict.passed", "")
	b.shoot("main-beam")
	b.save()

	b.addPosition("Rechtwinklige Ausklinkung", "A3")
	b.choose("bauteil", "A2")
	b.choose("stelle", "A")
	b.until(`[id="fault-ausklinkung.x"]`, "reicht über die Ecke") // The bearing is that of the main beam.
	b.fill("ausklinkung.x", "90")
	b.fill("ausklinkung.h_ef", "340")
	b.until(".page text", "340") // The form moves while its messages go, and a click could miss.
	b.until("#verdict:is(.passed, .failed)", "η")
	b.click(`section:has([name="last.1.V_d"]) .remove button`, "")
	b.until(`.absent [name="add:last"]`, "")
	b.until(".page text", "aus Pos. A2")
	b.until("#verdict:is(.passed, .failed)", "η")
	b.shoot("notch")
}
