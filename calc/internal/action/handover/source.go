// Package handover passes the forces of one position on to another, action by action.
package handover

import (
	"iter"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/trace"
)

// Source is anything with named reactions.
type Source interface {
	Body() Body
	Supports() []Support
	// Internal gives the forces just outside both ends of a stretch, load by load. A load that may be absent comes in pieces:
	// field by field, and on either side of the stretch. The concentrated loads come too, at each place where they may govern.
	Internal(from, to float64) []Internal
}

// Body is the member that a source consists of. Places count from support A, in mm.
type Body struct {
	B, H         float64
	Class        string
	ServiceClass int
	Start, End   float64   // of the timber, with overhangs and what lies past a bearing
	Spacing      float64   // of like members; 0 if there is none
	PointLoads   []float64 // where they stand, but for the concentrated imposed load
	Floor        Floor

	Pitch       float64 // of a rafter, in degrees
	Turn        float64 // of a section that is turned with the roof, in degrees
	IsPost      bool
	HasAxial    bool // it bears an axial force
	HasSideways bool // it is loaded about its weak axis
	FireMinutes int  // 0 unless it is verified in fire

	// FullShear is the utilisation in shear without the reduction near the supports, if the member claims that; else 0.
	FullShear float64
}

// Floor is what a beam that carries a member needs for its own check of vibration.
type Floor struct {
	Frequency, Required float64 // in Hz; Required is 0 without a requirement, and both are if it is no floor
}

// Support is one place where a source rests.
type Support struct {
	Name        string
	X           float64
	IsEnd       bool    // the member ends here, without an overhang
	Length      float64 // of the bearing; 0 if the member does not know it
	Pressure    float64 // the utilisation of that bearing
	Face        float64 // the length of the level face of a rafter's seat; else 0
	NearestLoad float64 // the distance to the nearest point load, or +Inf

	Reactions    []Reaction // load by load, and field by field of those that may be absent; Sum adds them up
	Concentrated []Reaction // of each concentrated load at its worst place. Only a detail on the member gets them
}

// Reaction is what one action puts on a support, characteristic.
type Reaction struct {
	action.Action
	Vertical   float64
	Horizontal float64 // on a rafter towards its ridge, on a turned beam towards the eaves; else in the direction in which its sideways loads count
}

// Internal is what one action gives at the left and the right end of a stretch.
type Internal struct {
	action.Action
	Shear, Moment [2]float64
}

// Found is a source in a project.
type Found struct {
	Source
	ID       string
	Passes   bool
	Settings []input.Setting // of its input, for a detail that inherits from it
}

// Sources finds those of a project.
type Sources interface {
	Find(id string) (Found, *input.Problem)
	// Names lists those that a form offers.
	Names() []string
	// Cuts gives those that other positions make in a member.
	Cuts(member string) iter.Seq[Cut]
}

// List gives the reactions of a source as the JSON shows them.
func List(source Source) (list []trace.Reaction) {
	for _, support := range source.Supports() {
		for _, r := range Sum(support.Reactions, 1) {
			list = append(list, trace.Reaction{Support: support.Name, Category: r.Value, Variant: r.Variant, Force: r.Vertical, Horizontal: r.Horizontal})
		}
	}
	return list
}
