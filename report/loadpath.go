package report

import (
	"slices"

	"holznachweis/calc/trace"
	"holznachweis/report/internal/loadpath"
	"holznachweis/report/internal/page"
)

// loadPath sets the drawing of the load path and the loads that leave the calculation. Without a member it gives nothing.
func (v volume) loadPath() []part {
	graph := loadpath.New(v.pathNodes())
	if !graph.HasMembers() {
		return nil
	}
	const title = "Lastweg"
	var elements []page.Element
	if v.revision != nil {
		elements = page.Paragraph("Diese Seiten gelten für das ganze Projekt und ersetzen den bisherigen Lastweg.", page.Body)
	}
	if graph.HasLinks() {
		elements = append(elements, page.Paragraph(loadpath.Legend, page.Plain)...)
		const headingRoom = 8 // mm
		room := v.closingFrame(title).Room() - headingRoom - page.Height(elements) - loadpath.Gap
		elements = append(elements, graph.Drawing(room)...)
	}
	elements = slices.Concat(elements, []page.Element{page.Label("Lasten auf Wände und Fundamente")},
		page.Paragraph(graph.TablePreface(), page.Plain))
	elements[len(elements)-1].KeepNext = true
	return []part{v.closingPart(title, append(elements, page.Table{Table: graph.FreeReactions()}.Elements()...))}
}

func (v volume) pathNodes() []trace.PathNode {
	if v.revision != nil {
		return v.revision.LoadPath
	}
	nodes := make([]trace.PathNode, len(v.parts))
	for i, p := range v.parts {
		nodes[i] = p.pathNode
	}
	return nodes
}
