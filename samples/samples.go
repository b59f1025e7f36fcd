// Package samples embeds the sample project, which the form offers to a newcomer.
package samples

import "embed"

// Project holds the folder "musterprojekt".
//
//go:embed musterprojekt/*.toml musterprojekt/*.png musterprojekt/*/*.toml
var Project embed.FS
