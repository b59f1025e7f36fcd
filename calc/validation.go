package calc

import (
	"holznachweis/calc/internal/validation"
	"holznachweis/calc/trace"
)

// Validate recomputes the built-in reference examples. It gives the report on
// them, and a line for each value that deviates without a stated reason.
func Validate() (report trace.Position, unexplained []string) {
	return validation.Report(validation.Run(kinds))
}
