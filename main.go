// Mdbridge turns PDFs into Markdown, and Markdown into PDFs.
package main

import (
	"os"

	"github.com/mdbridge/mdbridge/cmd"
)

func main() {
	os.Exit(cmd.Main())
}
