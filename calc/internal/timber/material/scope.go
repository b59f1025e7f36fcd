package material

import "slices"

// SoftwoodDensity is the highest density in kg/m³ that an approval for softwood is taken to cover.
const SoftwoodDensity = 590

// Scope is where a screw's approval holds. What is not known is nil or 0.
type Scope struct {
	Timbers      []Type // Softwood, Hardwood or LVL
	Density      float64
	ServiceClass int
}

// CatalogScope is that of every screw in the catalogue.
var CatalogScope = Scope{Timbers: []Type{Softwood}, Density: SoftwoodDensity, ServiceClass: 2}

// Species tells softwood from hardwood. A glued product is of hardwood if it is denser than any softwood.
func Species(timber Type, density float64) Type {
	if timber == Hardwood || timber != Softwood && density > SoftwoodDensity {
		return Hardwood
	}
	return Softwood
}

// CoversTimber reports whether the approval names a timber or its species.
func (sc Scope) CoversTimber(timber Type, density float64) bool {
	return slices.Contains(sc.Timbers, timber) || slices.Contains(sc.Timbers, Species(timber, density))
}

// Covers reports whether the approval holds in a timber and a service class.
func (sc Scope) Covers(timber Type, density float64, serviceClass int) bool {
	return sc.CoversTimber(timber, density) && (sc.Density == 0 || density <= sc.Density) && serviceClass <= sc.ServiceClass
}
