package canvas

import (
	"bytes"
	"io"
	"strings"
	"testing"

	"codeberg.org/go-pdf/fpdf"
)

func TestFPDFStillLaysOutItsFileAsWeExpect(t *testing.T) {
	pages := make([]Page, 3)
	pages[0].Links = []Link{{Size: P(10, 10), Page: 2}}
	var file bytes.Buffer
	if _, err := new(Document).Write(&file, Info{Creator: "Test"}, pages); err != nil {
		t.Fatalf("fpdf has changed how it numbers its objects; adapt fpdffile.go: %v", err)
	}
	if !bytes.Contains(file.Bytes(), linkMended) {
		t.Error("fpdf has changed how it writes a link; adapt linkAsIs in fpdffile.go")
	}
}

func TestAnotherLayoutIsAnErrorAndNoBrokenFile(t *testing.T) {
	pdf := fpdf.New("P", "mm", "A4", "")
	pdf.AddPage()
	pdf.Bookmark("", 0, 0)
	// The second page is not where we look for it.
	if err := pdf.Output(&finisher{w: io.Discard, pages: make([]Page, 2)}); err == nil || !strings.Contains(err.Error(), "unerwartetem Aufbau") {
		t.Error(err)
	}
}
