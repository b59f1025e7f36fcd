package canvas

import (
	"fmt"
	"strings"
)

// outlineItem is a bookmark in the tree. fpdf's own outline says that no item has children, which validators refuse.
type outlineItem struct {
	Bookmark
	page, number int
	children     []*outlineItem
}

// outlineTree nests the bookmarks by their levels below a root.
func outlineTree(pages []Page) *outlineItem {
	root := &outlineItem{}
	open := []*outlineItem{root}
	for page, p := range pages {
		for _, b := range p.Bookmarks {
			item := &outlineItem{Bookmark: b, page: page}
			parent := min(b.Level, len(open)-1)
			open[parent].children = append(open[parent].children, item)
			open = append(open[:parent+1], item)
		}
	}
	return root
}

// putOutline writes the tree with its root as the given object. All but the top level start closed.
func (a *appendix) putOutline(root *outlineItem, number int) {
	root.number = number
	a.put(number, "<</Type/Outlines"+a.putChildren(root, 1)+">>")
}

// putChildren gives the entries with which the parent names them. sign is 1 for an open parent, −1 for a closed one.
func (a *appendix) putChildren(parent *outlineItem, sign int) string {
	items := parent.children
	if len(items) == 0 {
		return ""
	}
	for _, item := range items {
		item.number = a.reserve()
	}
	for i, item := range items {
		var entries strings.Builder
		fmt.Fprintf(&entries, "<</Title<%X>/Parent %d 0 R/Dest[%d 0 R/XYZ 0 %.2f null]",
			textString(item.Title), parent.number, pageObject(item.page), (PageHeight-item.Y)/Pt)
		if i > 0 {
			fmt.Fprintf(&entries, "/Prev %d 0 R", items[i-1].number)
		}
		if i+1 < len(items) {
			fmt.Fprintf(&entries, "/Next %d 0 R", items[i+1].number)
		}
		a.put(item.number, entries.String()+a.putChildren(item, -1)+">>")
	}
	return fmt.Sprintf("/First %d 0 R/Last %d 0 R/Count %d", items[0].number, items[len(items)-1].number, sign*len(items))
}
