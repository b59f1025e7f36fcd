package contact

import (
	"math"

	"holznachweis/calc/internal/action/handover"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/unit"
)

// Inherit adds to a site at a support what the member knows of its bearing there. The screws remain the detail's own.
// isOptional says that the detail verifies a bearing only if one of the two has it.
func Inherit(in *input.Reader, site handover.Site, isOptional bool) handover.Site {
	site.Keys = append(site.Keys, keyNextLoad, keyPlace, keyAngle)
	if !site.IsSound {
		if !in.Peek().Has(KeyLength) { // It is open whether the member knows it, so it is not reported as missing.
			site.Keys = append(site.Keys, KeyLength)
		}
		return site
	}
	length := site.Support.Length
	switch {
	case length > 0:
		site.Keys = append(site.Keys, KeyLength, keyWidth, keySupport)
		site.Values = append(site.Values, input.Set(KeyLength, length))
		for _, k := range []*input.Key{keyWidth, keySupport} {
			if setting, isGiven := site.Setting(k.Path()); isGiven {
				site.Values = append(site.Values, input.Repeat(k, setting))
			}
		}
	case isOptional && !in.Peek().HasTable(Table):
		return site
	default:
		length = in.Peek().Number(KeyLength)
	}
	if math.IsNaN(length) { // Reading the bearing reports that.
		return site
	}
	inheritEnd(&site, length)
	free := min(site.ClearDistance(length), keyNextLoad.Max)
	if setting, isGiven := site.Setting(keyNextLoad.Path()); isGiven {
		free = min(free, setting.Number)
	}
	site.Values = append(site.Values, input.Set(keyNextLoad, free))
	return site
}

// inheritEnd says whether the timber ends at the bearing, and how far past it. An overhang as long as the depth makes it an inner bearing.
func inheritEnd(site *handover.Site, length float64) {
	if site.Support.IsEnd && site.Support.Length == 0 {
		return // A member without bearings does not know where its timber ends.
	}
	site.Keys = append(site.Keys, keyOverhang)
	past := site.WoodPast(length)
	if site.Support.IsEnd || past < site.Body().H {
		site.Values = append(site.Values, input.Set(keyOverhang, past))
	} else {
		site.Values = append(site.Values, input.SetText(keyPlace, inner))
	}
}

// CompareEnd warns where the bearing at the end of a beam contradicts the one that the beam has there.
func (b *Bearing) CompareEnd(in *input.Reader, beam handover.Link) {
	length, where := beam.Support.Length, "Das Auflager "+beam.Support.Name+" von Pos. "+beam.ID
	if length == 0 {
		return
	}
	if b.Length != length {
		in.Warn(otherBearing, where+" ist "+unit.MM(length)+" lang; hier ist mit "+unit.MM(b.Length)+" gerechnet.")
	}
	if setting, isGiven := beam.Setting(keyWidth.Path()); isGiven && sheet.Exceeds(b.width, setting.Number) {
		in.Warn(otherBearing.At(keyWidth.Path()), where+" ist "+unit.MM(setting.Number)+" breit; hier ist mit "+unit.MM(b.width)+" gerechnet.")
	}
	if past := beam.WoodPast(length); b.Overhang > past+0.1 {
		in.Warn(otherBearing.At(keyOverhang.Path()), where+" hat einen Überstand von "+unit.MM(past)+"; hier ist mit "+unit.MM(b.Overhang)+" gerechnet.")
	}
}

// CompareFoot warns where the pressed area is larger than the section of the post that stands on it, whichever way that is turned.
func (b *Bearing) CompareFoot(in *input.Reader, post handover.Link) {
	body := post.Body()
	if sheet.Exceeds(min(b.Length, b.width), min(body.B, body.H)) || sheet.Exceeds(max(b.Length, b.width), max(body.B, body.H)) {
		in.Warn(smallerFoot, "Die Stütze Pos. "+post.ID+" steht mit "+unit.MM(body.B)+" × "+unit.MM(body.H)+" auf; hier ist mit "+
			unit.MM(b.width)+" × "+unit.MM(b.Length)+" gerechnet.")
	}
}

// ComparePlace warns where a sloped bearing contradicts the support of the rafter that it is cut from.
func (b *Bearing) ComparePlace(in *input.Reader, rafter handover.Link) {
	where := "Das Auflager " + rafter.Support.Name + " von Pos. " + rafter.ID
	if rafter.IsHighest() {
		in.Warn(otherPlace, where+" ist das oberste. Dort wirkt der Anschnitt als Ausklinkung, die hier nicht nachgewiesen ist.")
	}
	if b.isInner && rafter.Support.IsEnd {
		in.Warn(otherPlace, where+" liegt am Ende des Sparrens; hier ist mit einem inneren Auflager gerechnet.")
	}
}

// Pitch is that of a beam whose level bearing meets the grain at the given angle.
func (b *Bearing) Pitch() float64 { return 90 - b.angle }
