// Package fonts embeds Liberation Sans and Serif 2, unmodified, under the licence in OFL.txt.
package fonts

import "embed"

// Files holds the TrueType files.
//
//go:embed *.ttf
var Files embed.FS
