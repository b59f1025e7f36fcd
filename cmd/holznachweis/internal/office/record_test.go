package office

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"holznachweis/cmd/holznachweis/internal/office/submission"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func content(t *testing.T, path ...string) []byte {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(path...))
	check(t, err)
	return data
}

func edit(t *testing.T, path, old, replacement string) {
	t.Helper()
	check(t, os.WriteFile(path, bytes.Replace(content(t, path), []byte(old), []byte(replacement), 1), 0o666))
}

// changedProject is submitted, and has changed since.
func changedProject(t *testing.T) (folder string) {
	folder = t.TempDir()
	check(t, NewProject(folder))
	_, err := Office{}.Submit(t.Context(), Request{Folder: folder})
	check(t, err)
	edit(t, filepath.Join(folder, "A1.toml"), "V_d = 10.2", "V_d = 11")
	return folder
}

// killedAddendum leaves the files of a run that was killed between its PDF and its record.
func killedAddendum(t *testing.T, folder string) (pdf string) {
	before, err := submission.Read(folder)
	check(t, err)
	saved := content(t, folder, RecordName)
	filing, err := Office{}.Amend(t.Context(), Request{Folder: folder})
	check(t, err)
	after, err := submission.Read(folder)
	check(t, err)
	before.Documents, before.Positions = after.Documents, after.Positions
	pdf = filing.Document.Path
	check(t, before.Announce(folder, pdf, int64(len(content(t, pdf)))))
	check(t, os.WriteFile(filepath.Join(folder, RecordName), saved, 0o666))
	return pdf
}

func TestTheNextRunRecordsTheDocumentOfAKilledOne(t *testing.T) {
	folder := changedProject(t)
	pdf := killedAddendum(t, folder)
	signed := append(content(t, pdf), "% Signatur\n"...)
	check(t, os.WriteFile(pdf, signed, 0o666))
	edit(t, filepath.Join(folder, "A1.toml"), "V_d = 11", "V_d = 12")
	filing, err := Office{}.Amend(t.Context(), Request{Folder: folder})
	check(t, err)
	if !strings.Contains(strings.Join(filing.Notices, ""), "abgebrochen, nachdem er "+pdf) || !bytes.Equal(content(t, pdf), signed) {
		t.Error(filing.Notices)
	}
	if filepath.Base(filing.Document.Path) != "Nachtrag-B.pdf" || !strings.Contains(filing.Changes[0].Details[0], "11 → 12") || Doubts(folder) != nil {
		t.Error(filing.Document.Path, filing.Changes, Doubts(folder))
	}
}

func TestARunKilledBeforeItsDocumentTakesNoIndex(t *testing.T) {
	folder := changedProject(t)
	pdf := killedAddendum(t, folder)
	check(t, os.Remove(pdf))
	filing, err := Office{}.Amend(t.Context(), Request{Folder: folder})
	check(t, err)
	if filing.Document.Path != pdf || !strings.Contains(strings.Join(filing.Notices, ""), "gilt nicht als abgegeben") {
		t.Error(filing.Document.Path, filing.Notices)
	}
}

func TestARecordThatChangesDuringARunStays(t *testing.T) {
	folder := changedProject(t)
	meddling := Office{Progress: func(label string) Progress {
		if label == "Setzen" {
			edit(t, filepath.Join(folder, RecordName), "Abgabe.pdf", "Anderes.pdf")
		}
		return silent{}
	}}
	_, err := meddling.Amend(t.Context(), Request{Folder: folder})
	_, missing := os.Stat(filepath.Join(folder, "Nachtrag-A.pdf"))
	if err == nil || !strings.Contains(err.Error(), "inzwischen geändert") || missing == nil || !bytes.Contains(content(t, folder, RecordName), []byte("Anderes.pdf")) {
		t.Error(err, missing)
	}
}

func TestAProposalIsNotWrittenIntoAChangedInput(t *testing.T) {
	folder := t.TempDir()
	check(t, NewProject(folder))
	path := filepath.Join(folder, "A1.toml")
	edit(t, path, "V_d = 10.2", "V_d = 20")
	batch, err := Office{}.Load(t.Context(), path)
	check(t, err)
	proposals, _ := batch.Positions[0].Propose()
	edit(t, path, "V_d = 20", "V_d = 40")
	changed := content(t, path)
	if err := Adopt(t.Context(), batch, batch.Positions[0], proposals[0]); err == nil || !bytes.Equal(content(t, path), changed) {
		t.Error("a proposal for half the load is written:", err)
	}
	edit(t, path, "V_d = 40", "V_d = 20 # geprüft")
	check(t, Adopt(t.Context(), batch, batch.Positions[0], proposals[0]))
	if !bytes.Contains(content(t, path), []byte("# geprüft")) {
		t.Error("a new comment is lost")
	}
}

func TestASheetThatLosesItsKindsWithdrawsNothing(t *testing.T) {
	folder, book := t.TempDir(), excelize.NewFile()
	path := filepath.Join(folder, "liste.xlsx")
	for _, id := range []string{"L1", "L2"} {
		_, err := book.NewSheet(id)
		check(t, err)
		header := []string{"art", "position", "nutzungsklasse", "holz.klasse", "traeger.b", "traeger.h", "auflager.l", "last.F_d", "last.kled"}
		check(t, book.SetSheetRow(id, "A1", &header))
		check(t, book.SetSheetRow(id, "A2", &[]string{"auflager", id, "1", "C24", "120", "240", "120", "12", "mittel"}))
	}
	check(t, book.SetCellStr("Sheet1", "A1", "Notizen"))
	check(t, book.SaveAs(path))
	_, err := Office{}.Submit(t.Context(), Request{Folder: folder})
	check(t, err)
	check(t, os.WriteFile(path, content(t, path)[:900], 0o666))
	check(t, os.WriteFile(filepath.Join(folder, "V.toml"), []byte("art = 'text'\ntext = 'Vorwort'\n"), 0o666))
	builds, err := Office{}.Build(t.Context(), Order{Paths: []string{folder}})
	check(t, err)
	if len(builds[0].Errors) == 0 || len(builds[0].Documents) > 0 {
		t.Error("a document without the submitted workbook is written")
	}
	check(t, os.Remove(filepath.Join(folder, "V.toml")))
	check(t, book.RemoveCol("L2", "A"))
	check(t, book.SaveAs(path))
	filing, err := Office{}.Amend(t.Context(), Request{Folder: folder})
	if err == nil {
		t.Fatal(filing.Changes)
	}
	check(t, book.RemoveRow("L2", 2))
	check(t, book.RemoveRow("L2", 1))
	check(t, book.SetCellStr("L2", "A1", "Notizen"))
	check(t, book.SaveAs(path))
	_, err = Office{}.Amend(t.Context(), Request{Folder: folder})
	if err == nil || !strings.Contains(err.Error(), "Blatt „L2“: Das Blatt ist nicht gelesen") {
		t.Fatalf("a sheet that is passed over gives: %v", err)
	}
	check(t, book.DeleteSheet("L2"))
	check(t, book.SaveAs(path))
	filing, err = Office{}.Amend(t.Context(), Request{Folder: folder})
	if err != nil || len(filing.Changes) != 1 || filing.Changes[0].Action != "entfällt" {
		t.Error(filing.Changes, err)
	}
}
