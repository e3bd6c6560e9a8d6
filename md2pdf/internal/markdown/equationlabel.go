package markdown

import (
	"github.com/yuin/goldmark/ast"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

var (
	bracedLabel  = lazy.Pattern(`\$\$[ \t]*\n?[ \t]*\{[ \t]*#(eq[:-][^\s{}]+)[^{}\n]*\}`)
	closingLabel = lazy.Pattern(`\\label\{(eq[:-][^\s{}]+)\}\s*$`)
)

// equationLabels reads the {#eq:a} after a formula's dollars as a \label within them, so that both kinds share one count.
func equationLabels(r *reading) {
	var edits []edit
	for _, m := range r.find("#eq", bracedLabel) {
		if code := r.codeAt(m.stop() - 1); code == nil || code.Kind() == kindMathBlock {
			edits = append(edits, m.becomes(`\label{`+m.group(1)+`}$$`))
		}
	}
	if len(edits) == 0 {
		return
	}
	r.rewrite(edits)
	r.transform(60, func(root *ast.Document) {
		for _, formula := range all[*math](root) {
			setLabelAsID(formula, []byte(formula.tex))
		}
		for _, formula := range all[*mathBlock](root) {
			setLabelAsID(formula, formula.Lines().Value(r.source))
		}
	})
}

func setLabelAsID(formula ast.Node, tex []byte) {
	if label := closingLabel().FindSubmatch(tex); label != nil {
		setAttribute(formula, "id", string(label[1]))
	}
}
