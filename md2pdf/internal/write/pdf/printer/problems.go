package printer

import (
	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
)

// problemCodes gives each kind of problem that the page script reports its code.
var problemCodes = map[string]diag.Code{
	"image": conversion.CodeBadImage, "formula": conversion.CodeBadFormula, "diagram": conversion.CodeBadDiagram, "glyph": conversion.CodeMissingGlyph, "bundle": conversion.CodeNotBundled,
	"small": conversion.CodeSmallDiagram,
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
