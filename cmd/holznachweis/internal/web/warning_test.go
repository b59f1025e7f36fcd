package web

import (
	"path/filepath"
	"strings"
	"testing"
)

func TestAWarningIsAnsweredInTheForm(t *testing.T) {
	folder := t.TempDir()
	path := filepath.Join(folder, "A1.toml")
	write(t, path, `art = "auflager"
nutzungsklasse = 1
holz = { klasse = "C24", f_c_90_k = 2.8 }
traeger = { b = 100, h = 240 }
auflager = { l = 100 }
last = { F_d = 20, kled = "mittel" }
`)
	s, _ := serve(t, folder)
	b := browse(t, s.Address())
	b.click("#list button, #list a", "A1")
	b.until("#warnings", "günstiger als 2,5")
	b.shoot("warning")
	b.click("#warnings button", "Bestätigen")
	b.fill("reason", "Prüfbericht 7")
	b.shoot("answer")
	b.click("dialog button", "Bestätigen")
	b.until("#warnings:empty", "")
	b.control("s")
	b.until("#save", "Gespeichert")
	b.shoot("answered")
	if text := content(t, path); !strings.Contains(text, "[[bestaetigt]]\nwarnung = \"anwenderwert.f_c_90_k\"\ngrund = \"Prüfbericht 7\"") {
		t.Error(text)
	}
}
