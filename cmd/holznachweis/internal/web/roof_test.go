package web

import "testing"

func TestARoofIsEditedFromRafterToPost(t *testing.T) {
	s, _ := serve(t, sampleProject(t))
	b := browse(t, s.Address())
	for _, member := range []struct{ title, field, tooSmall string }{
		{"Pfosten unter der Mittelpfette", "stuetze.b", "50"},
		{"Pfette des Vordachs", "traeger.h", "100"},
		{"Firstpfette", "traeger.b", "80"},
		{"Sparren des Anbaus", "sparren.h", "100"},
	} {
		b.click("#list button", member.title)
		b.until(named("titel"), member.title)
		b.until("#verdict", "erfüllt, η = 0,")
		b.shoot("roof-" + member.field)
		b.fill(member.field, member.tooSmall)
		b.until("#verdict", "nicht erfüllt")
		b.click("#list button", "Projekt und Übersicht")
		b.click("dialog button", "Verwerfen")
		b.until("#overview", "")
	}
	b.click("#list button", "Schwelle unter dem Pfosten")
	for _, source := range []string{"N1", "N2", "N4"} {
		b.until(named("uebernahme.1.position"), source)
	}
}
