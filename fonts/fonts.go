// Package fonts embeds Liberation Sans and Serif 2, unmodified, under the licence in OFL.txt.
package fonts

import "embed"

// Files holds the TrueType files.
//
//go:embed *.ttf
var Files embed.FS

// The same files, to be read in place: a copy out of Files would take a tenth of the time of a sheet.
var (
	//go:embed LiberationSans-Bold.ttf
	SansBold []byte
	//go:embed LiberationSans-Regular.ttf
	Sans []byte
	//go:embed LiberationSerif-Italic.ttf
	Italic []byte
	//go:embed LiberationSerif-Regular.ttf
	Serif []byte
)
