package trace

// PathNode is a position as the load path of its project shows it.
type PathNode struct {
	ID, Title string
	Eta       string // as it is printed; empty if nothing is verified
	Fails     bool
	IsDetail  bool       // it sits on its sources, and takes no load away from them
	Links     []PathLink // to its sources
	Spacing   float64    // of like members, in mm; 0 if there is none
	Remark    string     // names the forces that leave it beside the reactions; may be empty
	Reactions []Reaction // support by support; none for a source that only states loads
}

// PathLink leads from a position back to one that it has loads from.
type PathLink struct {
	Source    string // the number of that position
	Place     string // the name of a support, or else where in the source; may be empty
	Factor    float64
	IsPartial bool // that line covers only a part of the taker, so some of the sources may rest elsewhere
	IsSpread  bool // it arrives along a line, and not at a point

	LeavesHorizontal bool // the horizontal forces go to the bracing, and not into the taker
}
