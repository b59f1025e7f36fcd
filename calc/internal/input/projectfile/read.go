// Package projectfile finds a projekt.toml, and reads the tables [projekt] and [buero].
package projectfile

import (
	"path/filepath"
	"strings"
	"sync"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/trace"
)

// FileName is the name of a project's file.
const FileName = "projekt.toml"

// Tables are the tables that describe a project.
var Tables = []string{"projekt", input.DefineTable(input.TableSchema{Name: "buero", Title: "Büro"})}

func text(path, label string, most float64) *input.Key {
	return input.Text(path, label, most).Optional("leer")
}

var (
	keyName     = text("projekt.name", "Bauvorhaben", 200)
	keyNumber   = input.Name("projekt.nummer", "Projektnummer").Optional("leer")
	keyClient   = text("projekt.bauherr", "Bauherr", 300)
	keySite     = text("projekt.ort", "Bauort", 300)
	keyEngineer = text("projekt.bearbeiter", "Bearbeiter", 200)
	keyDate     = input.Date("projekt.datum", "Datum").Optional("heute")
	keyPreface  = text("projekt.vorbemerkung", "Vorbemerkung", 20000)
	keyOffice   = text("buero.name", "Name des Büros", 200)
	keyAddress  = text("buero.anschrift", "Anschrift", 300)
	keyLogo     = text("buero.logo", "Logo für das Deckblatt", 1000).Explain("PNG oder JPEG; der Pfad gilt ab dem Ordner der Datei.")

	// Keys are all keys of a project.
	Keys = []*input.Key{keyName, keyNumber, keyClient, keySite, keyEngineer, keyDate, keyPreface, keyOffice, keyAddress, keyLogo}
)

// Reader reads projects, and each logo only once. It is safe for concurrent use.
type Reader struct {
	mutex sync.Mutex
	logos map[string]logo
}

type logo struct {
	data  []byte
	fault *input.Fault
}

// Logos lists the paths of the logos that were asked for.
func (r *Reader) Logos() (paths []string) {
	for path := range r.logos {
		paths = append(paths, path)
	}
	return paths
}

// Reading is a project, and what reading its document has turned up.
type Reading struct {
	Project  trace.Project
	Settings []input.Setting
	Warnings []string
	Faults   []input.Fault
}

// Read lays the document's keys over an inherited project.
func (r *Reader) Read(doc *input.Document, p trace.Project) Reading {
	in := input.NewReader(doc)
	p.Name = in.TextOr(keyName, p.Name)
	p.Number = in.TextOr(keyNumber, p.Number)
	p.Client = in.TextOr(keyClient, p.Client)
	p.Site = in.TextOr(keySite, p.Site)
	p.Engineer = in.TextOr(keyEngineer, p.Engineer)
	p.Date = in.Date(keyDate, p.Date)
	p.Preface = in.TextOr(keyPreface, p.Preface)
	p.Office = in.TextOr(keyOffice, p.Office)
	p.Address = in.TextOr(keyAddress, p.Address)
	if name := in.TextOr(keyLogo, ""); name != "" {
		path := filepath.FromSlash(strings.ReplaceAll(name, `\`, "/"))
		if !filepath.IsAbs(path) {
			path = filepath.Join(filepath.Dir(doc.File), path)
		}
		l := r.logo(path)
		p.Logo = l.data
		if l.fault != nil {
			in.Fail(keyLogo, "Logo "+input.Quote(name)+": "+l.fault.Text, l.fault.Remedy)
		}
	}
	return Reading{Project: p, Settings: in.Settings(), Warnings: in.Remarks(), Faults: in.Finish(Keys)}
}

func (r *Reader) logo(path string) logo {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	l, known := r.logos[path]
	if !known {
		l.data, l.fault = input.ReadFile(path, input.MaxLogoBytes)
		if l.fault == nil {
			l.fault = input.CheckPicture(l.data, input.MaxLogoPixels)
		}
		if r.logos == nil {
			r.logos = map[string]logo{}
		}
		r.logos[path] = l
	}
	return l
}
