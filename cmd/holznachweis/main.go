// Command holznachweis turns short TOML files into statics documents for timber details.
package main

import (
	"os"

	"holznachweis/cmd/holznachweis/internal/cli"
)

func main() { os.Exit(cli.Run(os.Args[1:])) }
