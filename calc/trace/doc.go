// Package trace is the plain data that calc hands to report: expressions,
// steps, verdicts, tables, sketches and charts.
//
// Every string meant for the page may name symbols between ⟨ and ⟩, as in
// "Resthöhe ⟨h_ef⟩". User text never holds these two characters, so it is
// never taken for markup.
package trace
