// Package unit names the units of inputs and results, and writes quantities in German.
package unit

import (
	"math"
	"strconv"

	"holznachweis/calc/trace"
)

// Unit is a unit as it is printed.
type Unit string

// The units in use. A bare input number has the unit of its key.
const (
	None             Unit = ""
	Length           Unit = "mm"
	Area             Unit = "mm²"
	Modulus          Unit = "mm³"
	Inertia          Unit = "mm⁴"
	Force            Unit = "kN"
	Moment           Unit = "kNm"
	Stress           Unit = "N/mm²"
	Density          Unit = "kg/m³"
	Angle            Unit = "°"
	Energy           Unit = "N/mm"
	LineLoad         Unit = "kN/m"
	AreaLoad         Unit = "kN/m²"
	PlateStiffness   Unit = "MNm²/m"
	Metre            Unit = "m"
	SquareMetre      Unit = "m²"
	BendingStiffness Unit = "kNm²"
	LineMass         Unit = "kg/m"
	Frequency        Unit = "Hz"
)

// After appends the unit to a number that is already written.
func (u Unit) After(number string) string {
	if u == None || u == Angle {
		return number + string(u)
	}
	return number + "\u00a0" + string(u)
}

// Exact writes a quantity with all its digits.
func (u Unit) Exact(value float64) string { return u.After(trace.German(Shortest(value))) }

// Rounded writes a quantity with at most the given decimals.
func (u Unit) Rounded(value float64, decimals int) string {
	scale := math.Pow10(decimals)
	return u.Exact(math.Round(value*scale) / scale)
}

// Fixed writes a quantity with just the given decimals.
func (u Unit) Fixed(value float64, decimals int) string {
	return u.After(trace.German(strconv.FormatFloat(value, 'f', decimals, 64)))
}

// Shortest writes a number exactly, with a decimal point and no exponent.
func Shortest(value float64) string {
	if value == 0 {
		return "0" // never "-0"
	}
	return strconv.FormatFloat(value, 'f', -1, 64)
}

// MM writes a length for a message or a sketch.
func MM(value float64) string { return Length.Rounded(value, 2) }

// Significant writes a computed quantity with the four digits that a step gives it.
func (u Unit) Significant(value float64) string {
	if value == 0 {
		return u.Exact(0)
	}
	return u.Rounded(value, max(0, 3-int(math.Floor(math.Log10(math.Abs(value))))))
}
