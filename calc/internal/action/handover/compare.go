package handover

import (
	"fmt"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet/unit"
)

func (l Link) doubtVerdict(in *input.Reader) {
	if !l.Passes {
		in.Warn(failingSource, "Pos. "+l.ID+", deren Lasten übernommen sind, ist nicht erfüllt. Mit ihrem Querschnitt ändern sich die Lasten.")
	}
}

// CompareMember warns where a detail that is part of the source has another section, another timber or a drier climate.
func (l Link) CompareMember(in *input.Reader, b, h float64, class string, serviceClass int) {
	body := l.Body()
	if b != body.B || h != body.H {
		in.Warn(otherSection, "Der Querschnitt "+unit.None.Exact(b)+"/"+unit.None.Exact(h)+" weicht von dem der Pos. "+l.ID+
			" ab ("+unit.None.Exact(body.B)+"/"+unit.None.Exact(body.H)+").")
	}
	if class != body.Class {
		in.Warn(otherTimber, "Pos. "+l.ID+" besteht aus "+body.Class+"; hier ist "+class+" angegeben.")
	}
	l.CompareClimate(in, serviceClass)
}

// CompareClimate warns where a detail that touches the source has a drier climate.
func (l Link) CompareClimate(in *input.Reader, serviceClass int) {
	if own := l.Body().ServiceClass; serviceClass < own {
		in.Warn(otherClimate, fmt.Sprintf("Pos. %s liegt in Nutzungsklasse %d; hier ist %d angegeben.", l.ID, own, serviceClass))
	}
}
