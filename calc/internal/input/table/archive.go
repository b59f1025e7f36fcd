package table

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"path"
	"strings"

	"holznachweis/calc/internal/input"
)

// The parts of a workbook are decoded here and not by excelize, which loads a sheet whole, searches
// all merged areas for each cell, and answers for a covered cell with the one that covers it.

var (
	errTooLarge = errors.New("workbook too large")
	errDamaged  = errors.New("workbook damaged")
)

// book is what a workbook stores.
type book struct {
	sheets     []*sheet
	texts      []text // that the sheets share
	styles     styles
	is1904     bool // its days count from that year
	isManual   bool // it computes only when asked
	recomputes bool // it asks to be computed on opening, so a stored 0 may be a stand-in
	cells      int  // with the empty ones left of a filled one, which take memory too
}

// archive holds a workbook's parts by their names in lower case.
type archive map[string]*zip.File

func openArchive(data []byte) (archive, error) {
	zipped, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, err
	}
	parts := archive{}
	var size uint64
	for _, part := range zipped.File { // reading a part fails if it is larger than it says
		size += min(part.UncompressedSize64, input.MaxUnpackedBytes+1)
		if size > input.MaxUnpackedBytes {
			return nil, errTooLarge
		}
		parts[partName("", part.Name)] = part
	}
	return parts, nil
}

// partName resolves the target of a link that starts in a folder.
func partName(folder, target string) string {
	target = strings.ToLower(strings.ReplaceAll(target, `\`, "/"))
	if path.IsAbs(target) {
		folder = ""
	}
	return path.Join("/", folder, target)
}

// take unpacks a part and removes it, so that many links to one part cannot multiply the memory needed.
func (a archive) take(name string) ([]byte, error) {
	part := a[name]
	if part == nil {
		return nil, errDamaged
	}
	delete(a, name)
	content, err := part.Open()
	if err != nil {
		return nil, err
	}
	defer content.Close()
	data := bytes.NewBuffer(make([]byte, 0, part.UncompressedSize64+bytes.MinRead))
	_, err = io.Copy(data, content)
	return data.Bytes(), err
}

func decodePart[T any](a archive, name string) (part T, _ error) {
	data, err := a.take(name)
	if err != nil {
		return part, err
	}
	err = xml.Unmarshal(data, &part)
	return part, err
}

// links gives the parts that a part refers to, both by the link's id and by the last word of its type.
func (a archive) links(name string) (map[string]string, error) {
	folder, base := path.Split(name)
	list, err := decodePart[struct {
		Links []struct {
			ID     string `xml:"Id,attr"`
			Type   string `xml:"Type,attr"`
			Target string `xml:"Target,attr"`
		} `xml:"Relationship"`
	}](a, folder+"_rels/"+base+".rels")
	targets := map[string]string{}
	for _, link := range list.Links {
		targets[link.ID] = partName(folder, link.Target)
		targets[path.Base(link.Type)] = targets[link.ID]
	}
	return targets, err
}

type workbookPart struct {
	Properties struct {
		Date1904 string `xml:"date1904,attr"`
	} `xml:"workbookPr"`
	Sheets []struct {
		Name  string `xml:"name,attr"`
		State string `xml:"state,attr"`
		Link  string `xml:"id,attr"`
	} `xml:"sheets>sheet"`
	Calculation struct {
		Mode   string `xml:"calcMode,attr"`
		OnLoad string `xml:"fullCalcOnLoad,attr"`
	} `xml:"calcPr"`
}

func isSet(attribute string) bool { return attribute == "1" || attribute == "true" }

func readBook(data []byte) (*book, error) {
	parts, err := openArchive(data)
	if err != nil {
		return nil, err
	}
	root, err := parts.links("/")
	if err != nil {
		return nil, err
	}
	links, err := parts.links(root["officeDocument"])
	if err != nil {
		return nil, err
	}
	main, err := decodePart[workbookPart](parts, root["officeDocument"])
	if err != nil {
		return nil, err
	}
	b := &book{is1904: isSet(main.Properties.Date1904), isManual: main.Calculation.Mode == "manual", recomputes: isSet(main.Calculation.OnLoad)}
	b.styles, err = readStyles(parts, links["styles"])
	if err != nil {
		return nil, err
	}
	b.texts, err = readTexts(parts, links["sharedStrings"])
	if err != nil {
		return nil, err
	}
	for _, listed := range main.Sheets {
		content, err := parts.take(links[listed.Link])
		if err != nil {
			return nil, err
		}
		s := &sheet{name: listed.Name, isHidden: listed.State != "" && listed.State != "visible"}
		if err := b.readSheet(s, content); err != nil {
			return nil, err
		}
		b.sheets = append(b.sheets, s)
	}
	return b, nil
}
