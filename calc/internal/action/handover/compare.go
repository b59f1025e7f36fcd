package handover

import (
	"fmt"
	"math"
	"slices"

	"holznachweis/calc/internal/action"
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
	} else {
		l.compareOwnValues(in)
	}
	l.CompareClimate(in, serviceClass)
}

// CompareClimate warns where a detail that touches the source has a drier climate.
func (l Link) CompareClimate(in *input.Reader, serviceClass int) {
	if own := l.Body().ServiceClass; serviceClass < own {
		in.Warn(otherClimate, fmt.Sprintf("Pos. %s liegt in Nutzungsklasse %d; hier ist %d angegeben.", l.ID, own, serviceClass))
	}
}

// compareOwnValues warns where the source overrides a value of its timber, and the detail has another one.
// A timber outside the tables may lack a value, since the detail then does not need it.
func (l Link) compareOwnValues(in *input.Reader) {
	own := in.Settings()
	isListed := !slices.ContainsFunc(own, func(s input.Setting) bool { return s.Key.Path() == "holz.typ" })
	for _, theirs := range l.Settings {
		if theirs.Key.Table != "holz" || theirs.Key.Type != input.NumberType {
			continue
		}
		i := slices.IndexFunc(own, func(s input.Setting) bool { return s.Key == theirs.Key })
		isStrength := theirs.Key.Name[0] == 'f'
		if i >= 0 && own[i].Number != theirs.Number || i < 0 && isListed && isStrength {
			in.Warn(otherTimber, "Das Holz von Pos. "+l.ID+" hat ⟨"+theirs.Key.Symbol+"⟩ = "+theirs.Display+"; hier ist mit einem anderen Wert gerechnet.")
		}
	}
}

// CompareEnd warns where a detail that is cut into the end of the source meets a support at which that runs on.
func (l Link) CompareEnd(in *input.Reader) {
	if !l.Support.IsEnd {
		in.Warn(noEnd, "Pos. "+l.ID+" läuft über das Auflager "+l.Support.Name+" hinweg. Der Nachweis gilt nur an einem Trägerende ohne Stützmoment.")
	}
}

// DoubtReducedShear warns where a detail weakens a source that passes only with the reduced shear force.
func (l Link) DoubtReducedShear(in *input.Reader) {
	if eta := l.Body().FullShear; eta > 1 {
		in.Warn(reducedShear, "Pos. "+l.ID+" ist nur mit abgeminderter Querkraft erfüllt (sonst ⟨eta⟩\u00a0=\u00a0"+unit.None.Fixed(math.Ceil(100*eta)/100, 2)+
			"). An einer Ausklinkung, einem Zapfen oder einem Durchbruch gilt die Abminderung nicht.")
	}
}

// ComparePitch warns where a detail with a pitch, in degrees, takes the reaction of a rafter with another, or of a level beam.
// If that beam stands for the sloping one with its true length, its reaction is only the share across the member.
func (l Link) ComparePitch(in *input.Reader, pitch float64) {
	if own := l.Body().Pitch; own > 0 {
		const tolerance = 0.05 // of an angle that is rounded to a tenth of a degree
		if math.Abs(own-pitch) > tolerance {
			in.Warn(otherPitch, "Pos. "+l.ID+" ist um "+unit.Angle.Rounded(own, 2)+" geneigt; hier ist mit "+unit.Angle.Rounded(pitch, 2)+" gerechnet.")
		}
		return
	}
	const rounding = 0.99
	if needed := 1 / math.Cos(pitch*math.Pi/180); pitch > 0 && l.Factor < rounding*needed {
		in.Warn(levelSource, "Pos. "+l.ID+" ist ein waagerechter Träger. Sind seine Lasten rechtwinklig zum geneigten Bauteil gemeint, "+
			"ist die lotrechte Auflagerkraft "+unit.None.Rounded(needed, 2)+"-mal so groß.")
	}
}

// CompareFire warns where a member that must last some minutes, or none, carries one that must last longer.
func (l Link) CompareFire(in *input.Reader, minutes int) {
	if needed := l.Body().FireMinutes; needed > minutes {
		in.Warn(shorterFire, fmt.Sprintf("Pos. %s ist für %d Minuten Brand nachgewiesen, dieses Bauteil, das sie trägt, aber nicht.", l.ID, needed))
	}
}

// MayOppose reports whether some actions bring horizontal forces from several sources.
// Each source counts them in its own sense, as the two slopes of a roof do, so that only their amounts can be added safely.
func MayOppose(horizontal []action.Action) bool {
	return slices.ContainsFunc(horizontal, func(a action.Action) bool {
		return a.IsComputed != horizontal[0].IsComputed || a.Origin != horizontal[0].Origin
	})
}

// ByAmounts is what a sheet says then.
const ByAmounts = "Die waagerechten Kräfte verschiedener Herkunft sind mit ihren Beträgen addiert."
