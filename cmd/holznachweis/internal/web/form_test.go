package web

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"holznachweis/cmd/holznachweis/internal/office"
	"holznachweis/templates"
)

func TestFromNothingToAPDF(t *testing.T) {
	s, _ := serve(t, "")
	b := browse(t, s.Address())
	b.until("#new-project", "")
	b.shoot("start")
	b.click("#new-project", "")
	b.fill("name", "Halle Süd\r")
	b.until(".cards svg", "")
	b.shoot("templates")
	b.click("dialog .cancel", "")
	b.until("#overview", "noch keine Position")
	b.shoot("empty")
	b.click("#new-position", "")
	b.click("dialog button", "Anlegen")
	b.until("#verdict", "erfüllt, η = 0,69")
	b.fill("last.1.V_d", "12,5")
	b.fill("traeger.h", "30 cm")
	b.until("#verdict", "erfüllt, η = 0,84") // 0.6893 · 12.5/10.2
	b.until(`.lit[data-symbol="h"]`, "")
	b.shoot("passing")
	b.click("#write-report", "")
	b.click("dialog button", "Speichern")
	b.click("dialog button", "Schreiben")
	b.until("dialog a", "PDF öffnen")
	b.shoot("written")
	folder := filepath.Join(office.Home(), "Halle Süd")
	if start := evaluate[string](b, `fetch(document.querySelector("dialog a").href).then((r) => r.text()).then((t) => t.slice(0, 5))`); start != "%PDF-" {
		t.Errorf("the link gives %q", start)
	}
	if text := content(t, filepath.Join(folder, "A1.toml")); !strings.Contains(text, `h = "30 cm"                    # Höhe`) || !strings.Contains(text, "V_d = 12.5 ") {
		t.Error(text)
	}

	b.click("dialog .cancel", "")
	b.click("#write-filing", "")
	b.click("dialog button", "Verbindlich abgeben")
	b.click("dialog.written .cancel", "")
	b.fill("traeger.b", "180")
	b.control("s")
	b.until("#standing", "1 Änderung seit")
	b.click("#write-filing", "Nachtrag")
	b.until("dialog", "160 → 180")
	b.shoot("addendum")
	b.click("dialog button", "Verbindlich abgeben")
	b.until("dialog h2", "Nachtrag-A.pdf ist geschrieben")
}

func TestASourceIsPickedAndOpened(t *testing.T) {
	s, _ := serve(t, sampleProject(t))
	b := browse(t, s.Address()+"#G4")
	b.until(named("bauteil"), "G1")
	b.shoot("detail")
	b.click(named("open:bauteil"), "")
	b.until("#file-name", "Pos. G3")
	b.until(named("uebernahme.1.position"), "G1")
	b.shoot("takeover")
	b.click(named("open:uebernahme.1.position"), "")
	b.until("#file-name", "Pos. G1")
	b.fill("einwirkung.2.p_k", "9")
	b.until("#verdict", "nicht erfüllt")
	b.until("#proposals", "120/280")
	b.shoot("beam")
}

func TestAnOfficeScrewIsEnteredInTheProject(t *testing.T) {
	s, _ := serve(t, sampleProject(t))
	b := browse(t, s.Address())
	b.click("#list button", "Projekt und Übersicht")
	b.click(named("add:schraube"), "")
	b.fill("schraube.1.produkt", "Haus")
	b.until(".fault", "Ausziehparameter")
	b.shoot("screw")
}

func TestAProposalMendsAFailingNotch(t *testing.T) {
	folder := sampleProject(t)
	s, _ := serve(t, folder)
	b := browse(t, s.Address()+"#E1")
	b.fill("last.1.V_d", "24")
	b.until("#verdict", "nicht erfüllt")
	b.until("#proposals button:enabled", "")
	b.shoot("failing")
	b.click("#proposals li:nth-child(2) button", "Übernehmen")
	b.until("#verdict.passed", "")
	b.until(named("verstaerkung.produkt"), "VG")
	b.shoot("mended")
	b.control("z")
	b.until("#verdict", "nicht erfüllt")
	b.control("y")
	b.until("#verdict.passed", "")
	b.control("s")
	b.until("#save", "Gespeichert")
	if text := content(t, filepath.Join(folder, "3 Decke", "E1.toml")); !strings.Contains(text, "[verstaerkung]") {
		t.Error(text)
	}

	b.fill("ausklinkung.h_ef", "900")
	b.until(`[id="fault-ausklinkung.h_ef"]`, "nicht kleiner als die Trägerhöhe")
	b.until(".outdated .page", "")
	b.until("#verdict", "Kein Ergebnis")
	b.shoot("faulty")
	b.click("#list button", "Projekt und Übersicht")
	b.click("dialog button", "Verwerfen")
	b.until("#overview", "Strebenfuß")
	b.shoot("overview")
}

func TestEveryTemplateGoesThroughTheFormUnchanged(t *testing.T) {
	folder := t.TempDir()
	all := slices.DeleteFunc(templates.All(), func(t templates.Template) bool { return t.Extension != ".toml" || t.Name == "projekt" })
	for _, template := range all {
		write(t, filepath.Join(folder, template.Name+".toml"), strings.ReplaceAll(string(template.Content), "\n", "\r\n"))
	}
	s, _ := serve(t, folder)
	b := browse(t, s.Address())
	b.until("#verdict.passed", "")
	for _, template := range all {
		evaluate[bool](b, fmt.Sprintf(`[...document.querySelectorAll("#list b")].find((e) => e.textContent === %q).click(), true`, template.Name))
		b.until("#file-name small", template.Name+".toml")
		b.until(".page svg", "")
		// Every field reports its value as if it had been typed.
		evaluate[bool](b, `for (const e of document.querySelectorAll("#fields :is(input, select, textarea)")) e.dispatchEvent(new Event(e.options ? "change" : "input")); true`)
		b.until("#save", "Gespeichert")
		b.until("#verdict:is(.passed, .informative)", "")
	}
}

func TestAConflictLosesNeitherVersion(t *testing.T) {
	folder := sampleProject(t)
	path := filepath.Join(folder, "3 Decke", "E5.toml")
	original := content(t, path)
	s, stop := serve(t, folder)
	b := browse(t, s.Address()+"#E5")
	b.until(named("auflager.l"), "120")
	write(t, path, strings.Replace(original, "l = 120", "l = 130", 1))
	b.until(named("auflager.l"), "130")

	b.fill("auflager.l", "140")
	write(t, path, strings.Replace(original, "l = 120", "l = 150", 1))
	b.until("#conflict", "von außen geändert")
	b.control("s")
	b.shoot("conflict")
	b.click("#keep-mine", "")
	b.until("#save", "Gespeichert")
	kept, _ := filepath.Glob(filepath.Join(folder, office.Bin, "*"))
	if len(kept) != 1 || !strings.Contains(content(t, kept[0]), "l = 150") || !strings.Contains(content(t, path), "l = 140") {
		t.Fatalf("kept %v", kept)
	}

	write(t, path, "art = \"auflager\n[[")
	b.until("#faults", "Zeile 2")
	write(t, path, original)
	b.until("#verdict.passed", "")
	stop()
	b.fill("auflager.l", "160")
	b.until("#alert", "antwortet nicht")
	b.until(named("auflager.l"), "160")
	b.until("#verdict", "Kein Ergebnis")
}

func TestMarkupStaysTextAndALateAnswerIsDropped(t *testing.T) {
	s, _ := serve(t, sampleProject(t))
	b := browse(t, s.Address()+"#E1")
	const markup = `</text><img id=x src=x>"&`
	b.fill("titel", markup)
	b.control("s")
	b.until(".page text", markup)
	b.until("#list", markup)
	if evaluate[bool](b, `!!document.getElementById("x")`) {
		t.Error("a title became an element")
	}

	evaluate[bool](b, `{
		const prompt = fetch;
		window.fetch = async (address, options) => {
			const answer = await prompt(address, options);
			if (options.body.includes('"Value":"1"')) await new Promise((go) => setTimeout(go, 300));
			return answer;
		}; true}`)
	b.fill("last.1.V_d", "100")
	b.until("#verdict", "nicht erfüllt")
	b.run(chromedp.Sleep(500 * time.Millisecond))
	if verdict := evaluate[string](b, `document.getElementById("verdict").className`); verdict != "failed" {
		t.Errorf("the answer for 1 kN has replaced that for 100: %s", verdict)
	}
}

func TestRowsFromExcelAndTheCareOfPositions(t *testing.T) {
	folder := sampleProject(t)
	table, _ := templates.Named("tabelle")
	write(t, filepath.Join(folder, "liste.csv"), string(table.Content))
	s, _ := serve(t, folder)
	b := browse(t, s.Address()+"#E5")
	b.until(named("last.1.name"), "")
	evaluate[bool](b, `{
		const clipboardData = new DataTransfer();
		clipboardData.setData("text/plain", "Eigenlast\t10,5\tständig\r\nSchnee\t30\tkurz\r\n");
		document.querySelector('[name="last.1.name"]').dispatchEvent(new ClipboardEvent("paste", {clipboardData, cancelable: true})); true}`)
	b.until(named("last.2.F_d"), "30")
	b.until(named("last.1.kled"), "staendig")
	b.click("#duplicate", "")
	b.click("dialog button", "Speichern")
	b.click("dialog button", "Duplizieren")
	b.until("#file-name", "Pos. E7")
	b.click("#renumber", "")
	b.fill("nummer", "K1")
	b.fill("kapitel", "4 Keller\r")
	b.until("#file-name", "4 Keller/K1.toml")
	b.click("#delete", "")
	b.click("dialog button", "Löschen")
	b.until("#file-name", "Projektangaben")
	if kept, _ := filepath.Glob(filepath.Join(folder, office.Bin, "K1*")); len(kept) != 1 || !strings.Contains(content(t, kept[0]), "Schnee") {
		t.Error(kept)
	}
	b.click("#list b", "T2")
	b.until("#faults", "in Excel")
	b.until("#verdict.passed", "")
}

// BenchmarkKeystroke measures the form in the project that HOLZNACHWEIS_PROJECT names; .ci/bench gives it 1,000 positions.
func BenchmarkKeystroke(b *testing.B) {
	folder := cmp.Or(os.Getenv("HOLZNACHWEIS_PROJECT"), sampleProject(b))
	s, _ := serve(b, "")
	page := browse(b, s.Address())
	page.until("#open-project", "")
	time.Sleep(2 * time.Second) // the browser is still starting, on the same cores
	began := time.Now()
	id, err := s.open(folder)
	if err != nil {
		b.Fatal(err)
	}
	page.run(chromedp.Navigate(s.Address() + "&projekt=" + id))
	page.until(".page svg", "")
	opening := time.Since(began)
	page.click("#list button", "Unterzug mit Vollgewindeschrauben")
	page.until(named("verstaerkung.produkt"), "")
	// Each time runs from the keystroke to the frame after the one that shows the new page. Half of the loads fail.
	times := evaluate[[]float64](page, `(async () => {
		const field = document.querySelector('[name="last.1.V_d"]'), times = [];
		const next = (wait) => new Promise(wait);
		for (let i = 0; i < 100; i++) {
			const began = performance.now();
			field.value = 20 + i;
			field.dispatchEvent(new Event("input"));
			await next((go) => new MutationObserver(go).observe(document.querySelector(".page"), {childList: true}));
			await next((go) => requestAnimationFrame(() => setTimeout(go)));
			times.push(performance.now() - began);
			await next((go) => setTimeout(go, 120));
		}
		return times;
	})()`)
	slices.Sort(times)
	b.ReportMetric(float64(opening.Milliseconds()), "ms-to-open")
	b.ReportMetric(times[49], "ms-median")
	b.ReportMetric(times[94], "ms-95-of-100")
	page.click("#write-report", "")
	page.click("dialog button", "Speichern")
	page.click("dialog button", "Schreiben")
	page.shoot("busy")
}
