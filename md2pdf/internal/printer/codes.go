package printer

import "github.com/mdbridge/mdbridge/internal/diag"

const (
	codeTimeout      diag.Code = "timeout"
	codeOldBrowser   diag.Code = "old_browser"
	codeBadImage     diag.Code = "bad_image"
	codeBadFormula   diag.Code = "bad_formula"
	codeBadDiagram   diag.Code = "bad_diagram"
	codeMissingGlyph diag.Code = "missing_glyph"
	codeNotBundled   diag.Code = "not_bundled"
)

// problemCodes gives each kind of problem that the page script reports its code.
var problemCodes = map[string]diag.Code{
	"image": codeBadImage, "formula": codeBadFormula, "diagram": codeBadDiagram, "glyph": codeMissingGlyph, "bundle": codeNotBundled,
}
