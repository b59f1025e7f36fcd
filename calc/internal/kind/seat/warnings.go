package seat

import (
	"holznachweis/calc/internal/timber/birdsmouth"
	"holznachweis/calc/internal/warning"
)

var smallShear = warning.Define(warning.Topic{
	ID: "querkraft-kerve", Field: shear.Design.Path(),
	Cause:  "Die Querkraft an einer Kerve ist kleiner, als die Auflagerkraft erwarten lässt, und mit der größeren versagt der Schub.",
	Remedy: "Geben Sie die größere der beiden Querkräfte neben der Kerve an, bei allen Einwirkungen auf derselben Seite.",
})

var otherPlace = warning.Define(warning.Topic{
	ID: "andere-lage", Field: birdsmouth.KeyPlace.Path(),
	Cause:  "Die Lage der Kerve widerspricht dem Auflager des Sparrens, dessen Kraft sie übernimmt.",
	Remedy: "Gleichen Sie lage an.",
})
