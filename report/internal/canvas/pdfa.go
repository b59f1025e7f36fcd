package canvas

import (
	_ "embed" // the colour profile
	"fmt"
	"html"
	"unicode/utf16"

	"codeberg.org/go-pdf/fpdf"
)

// sRGB is the International Color Consortium's profile; see LICENSE.color.org.
//
//go:embed sRGB2014.icc
var sRGB []byte

const xmpPacket = `<?xpacket begin="` + "\ufeff" + `" id="W5M0MpCehiHzreSzNTczkc9d"?>
<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about="" xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/" xmlns:dc="http://purl.org/dc/elements/1.1/"
 xmlns:xmp="http://ns.adobe.com/xap/1.0/" xmlns:pdf="http://ns.adobe.com/pdf/1.3/">
<pdfaid:part>2</pdfaid:part><pdfaid:conformance>B</pdfaid:conformance>
<dc:title><rdf:Alt><rdf:li xml:lang="x-default">%[1]s</rdf:li></rdf:Alt></dc:title>%[2]s
<xmp:CreatorTool>%[3]s</xmp:CreatorTool><pdf:Producer>%[3]s</pdf:Producer>
<xmp:CreateDate>%[4]s</xmp:CreateDate><xmp:ModifyDate>%[4]s</xmp:ModifyDate>
</rdf:Description></rdf:RDF></x:xmpmeta>
<?xpacket end="r"?>`

// describe sets the metadata and the output intent that PDF/A asks for.
func describe(pdf *fpdf.Fpdf, info Info) {
	title, author, creator := oneLine(info.Title), oneLine(info.Author), oneLine(info.Creator)
	pdf.SetTitle(textString(title), false)
	pdf.SetCreator(textString(creator), false)
	pdf.SetProducer(textString(creator), false)
	if author != "" {
		pdf.SetAuthor(textString(author), false)
		author = "<dc:creator><rdf:Seq><rdf:li>" + html.EscapeString(author) + "</rdf:li></rdf:Seq></dc:creator>"
	}
	pdf.SetCreationDate(info.Date)
	pdf.SetModificationDate(info.Date)
	pdf.SetLang("de-DE")
	pdf.SetXmpMetadata(fmt.Appendf(nil, xmpPacket, html.EscapeString(title), author, html.EscapeString(creator), info.Date.Format("2006-01-02T15:04:05")))
	pdf.AddOutputIntent(fpdf.OutputIntentType{
		SubtypeIdent: fpdf.OutputIntent_GTS_PDFA1, OutputConditionIdentifier: "sRGB IEC61966-2.1", ICCProfile: sRGB,
	})
}

// textString encodes text as UTF-16. fpdf's own encoder garbles characters beyond U+FFFF.
func textString(text string) string {
	encoded := []byte{0xFE, 0xFF}
	for _, u := range utf16.Encode([]rune(oneLine(text))) {
		encoded = append(encoded, byte(u>>8), byte(u))
	}
	return string(encoded)
}
