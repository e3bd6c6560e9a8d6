package md2pdf

import (
	"github.com/mdbridge/mdbridge/internal/bundle"
	"github.com/mdbridge/mdbridge/internal/diag"
)

// UseBundle supplies what the module cannot hold: KaTeX, Mermaid, the themes'
// fonts and the hyphenation patterns. The archive is the mdbridge_VERSION_bundle.zip
// of the release that the program imports. It serves the whole process, so call
// this once, before the first conversion, and do not change the bytes afterwards.
// Its scripts run in the browser, so it must be one that you trust.
func UseBundle(archive []byte) error {
	if err := bundle.Use(archive); err != nil {
		return diag.Errorf(diag.Usage, "this is no bundle of mdbridge's: %w", err)
	}
	return nil
}
