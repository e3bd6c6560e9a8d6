package printer

import "github.com/mdbridge/mdbridge/internal/diag"

// CodeBadImage is the code of a warning about a file that is no usable image.
const CodeBadImage diag.Code = "bad_image"

// CodeMissingGlyph is the code of a warning about characters that no font has.
const CodeMissingGlyph diag.Code = "missing_glyph"

const (
	codeOldBrowser   diag.Code = "old_browser"
	codeBadFormula   diag.Code = "bad_formula"
	codeBadDiagram   diag.Code = "bad_diagram"
	codeSmallDiagram diag.Code = "small_diagram"
	codeNotBundled   diag.Code = "not_bundled"
)

// problemCodes gives each kind of problem that the page script reports its code.
var problemCodes = map[string]diag.Code{
	"image": CodeBadImage, "formula": codeBadFormula, "diagram": codeBadDiagram, "glyph": CodeMissingGlyph, "bundle": codeNotBundled,
	"small": codeSmallDiagram,
}

// problem is one that the page script reports.
type problem struct{ Kind, Text string }

func warnings(problems []problem) []diag.Message {
	var messages []diag.Message
	for _, p := range problems {
		messages = append(messages, diag.Warnf(problemCodes[p.Kind], "%s", p.Text))
	}
	return messages
}
