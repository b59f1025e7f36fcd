package load

import (
	"fmt"
	"slices"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet/unit"
)

const accidental = "aussergewoehnlich"

// Table is the input table of the design loads.
var Table = input.DefineTable(input.TableSchema{
	Name: "last", Title: "Lastfälle", Entry: "Lastfall", Repeats: true, IsLoad: true,
	TooMany: input.Problem{
		Text:   fmt.Sprintf("Die Position hat mehr als %d Lastfälle.", input.MaxRepeats),
		Remedy: "Geben Sie je Lasteinwirkungsdauer nur die größte Last an.",
	},
})

var (
	keyName      = input.Text("last.name", "Lastfall", 100).Optional("LF 1, LF 2 …")
	keyOrigin    = input.Text("last.herkunft", "Herkunft", 200).Optional("keine").Explain("Etwa „aus Pos. 3“.")
	keyDuration  = action.DurationKey("last.kled").Explain("Darf fehlen, wenn `k_mod` angegeben ist.")
	keyKMod      = input.Number("last.k_mod", "Modifikationsbeiwert", unit.None, 0.2, 1.1).Optional("folgt aus `kled`").Unlist().Rare()
	keySituation = input.OneOf("last.situation", "Bemessungssituation",
		input.Choice{Value: "staendig", Label: "ständig und vorübergehend", Aliases: []string{"voruebergehend", "normal"}},
		input.Choice{Value: accidental, Label: "außergewöhnlich"}).Optional("staendig").Unlist().Rare().
		Explain("In der außergewöhnlichen Situation ist gamma_M = 1,0.")

	caseKeys = []*input.Key{keyName, keyOrigin, keyDuration, keyKMod, keySituation}
)

// readCases reads the user's design loads.
func readCases(in *input.Reader, ctx *Context) (cases []Case) {
	for i, in := range in.Each(Table) {
		c := Case{Name: in.TextOr(keyName, fmt.Sprintf("LF %d", i+1)), Origin: in.TextOr(keyOrigin, ""), scheme: &ctx.Scheme, serviceClass: ctx.ServiceClass}
		for _, f := range ctx.Forces {
			value := float64(Absent)
			if f.Design.Default == "" || in.Has(f.Design) {
				value = in.Number(f.Design)
			}
			c.values = append(c.values, value)
		}
		c.readDuration(in)
		if in.Has(keySituation) && in.Choice(keySituation) == accidental {
			c.Situation = action.Accidental
		}
		cases = append(cases, c)
	}
	doubtMissingForces(in, cases, ctx.Forces)
	return cases
}

func doubtMissingForces(in *input.Reader, cases []Case, forces []Force) {
	for _, f := range forces {
		first := slices.IndexFunc(cases, func(c Case) bool { return c.Of(f) == Absent })
		if first >= 0 && slices.ContainsFunc(cases, func(c Case) bool { return c.Of(f) != Absent }) {
			in.Warn(missingForce.About(f.Design.Name), "⟨"+f.Design.Name+"⟩ fehlt im Lastfall „"+cases[first].Name+"“; dort ist ohne diese Größe gerechnet.")
		}
	}
}

func (c *Case) readDuration(in *input.Reader) {
	isNamed := false
	if in.Has(keyDuration) || !in.Has(keyKMod) {
		c.Duration, isNamed = action.ReadDuration(in, keyDuration)
		c.KMod = c.Duration.KMod(c.serviceClass)
	}
	if !in.Has(keyKMod) {
		return
	}
	given, most := in.Number(keyKMod), action.Instant.KMod(c.serviceClass)
	switch {
	case isNamed && c.serviceClass != 0 && (given < c.KMod || given > c.KMod):
		in.Fail(keyKMod, fmt.Sprintf("k_mod = %s widerspricht kled = „%s“ mit k_mod = %s.",
			unit.None.Exact(given), c.Duration, unit.None.Exact(c.KMod)), "Geben Sie nur kled oder nur k_mod an.")
	case given > most:
		in.Fail(keyKMod, fmt.Sprintf("In Nutzungsklasse %d ist k_mod höchstens %s.", c.serviceClass, unit.None.Exact(most)),
			"Verringern Sie k_mod oder geben Sie kled an.")
	}
	c.KMod, c.HasOwnKMod = given, !isNamed
}
