package document

import (
	"strconv"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/lazy"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
)

var (
	texLabel            = lazy.Pattern(`\\label\s*\{([^{}]*)\}`)
	texReference        = lazy.Pattern(`\\(eq)?ref\s*\{([^{}]*)\}`)
	texTag              = lazy.Pattern(`\\tag\*?\s*\{([^{}]*)\}`)
	numberedEnvironment = lazy.Pattern(`(?s)\\begin\{(?:equation|align|alignat|gather)\}(.*?)\\end\{(?:equation|align|alignat|gather)\}`)
	texStructure        = lazy.Pattern(`\\begin\b|\\end\b|\\.|[{}]`)
	// eqnarray has an & on each side of the sign, and align only one before it.
	eqnarraySign = lazy.Pattern(`&([^&\n]{0,12})&`)
)

// equation is what a \label stands for.
type equation struct{ number, id string }

// equations counts as KaTeX does: each row of a numbered environment, through the whole book.
type equations struct {
	count    int
	labelled map[string]equation
}

// resolveEquations carries out \label, \eqref and \ref, which KaTeX does not know.
func resolveEquations(parts []*part, ids uniqueIDs) {
	e := equations{labelled: map[string]equation{}}
	for _, p := range parts {
		for _, formula := range p.formulas() {
			e.number(formula, ids)
		}
	}
	for _, p := range parts {
		for _, formula := range p.formulas() {
			e.refer(p, formula)
		}
	}
}

func (p *part) formulas() (found []*html.Node) {
	for _, node := range dom.Find(p.article, atom.Div, atom.Span) {
		if !p.Syntax.OnlyGFM && dom.HasClass(node, "math") && node.FirstChild != nil && node.FirstChild.Type == html.TextNode {
			found = append(found, node)
		}
	}
	return found
}

func (e *equations) number(formula *html.Node, ids uniqueIDs) {
	source := knownEnvironments(formula.FirstChild.Data)
	isLabelled := texLabel().MatchString(source)
	environments := numberedEnvironment().FindAllStringSubmatch(source, -1)
	if environments == nil && isLabelled && dom.HasClass(formula, "math-display") {
		if environments = [][]string{{"", "{" + source + "}"}}; !texTag().MatchString(source) {
			source = `\begin{equation}` + source + "\n" + `\end{equation}`
		}
	}
	if environments != nil && !dom.HasClass(formula, "math-display") {
		dom.AddClass(formula, "math-display") // KaTeX has these only in display
	}
	if isLabelled && !dom.Has(formula, "id") {
		dom.Set(formula, "id", ids.take("equation"))
	}
	for _, environment := range environments {
		for _, row := range texRows(environment[1]) {
			number := e.numberOf(row)
			if !dom.Has(formula, "data-number") { // for a reference such as @eq:a
				dom.Set(formula, "data-number", number)
			}
			for _, label := range texLabel().FindAllStringSubmatch(row, -1) {
				e.labelled[label[1]] = equation{number, dom.Get(formula, "id")}
			}
		}
	}
	formula.FirstChild.Data = texLabel().ReplaceAllString(source, "")
}

func (e *equations) numberOf(row string) string {
	if tag := texTag().FindStringSubmatch(row); tag != nil {
		return tag[1]
	}
	if !strings.Contains(row, `\nonumber`) && !strings.Contains(row, `\notag`) {
		e.count++
	}
	return strconv.Itoa(e.count)
}

// texRows splits an environment's content at each \\ that is its own.
func texRows(content string) (rows []string) {
	depth, start := 0, 0
	for _, at := range texStructure().FindAllStringIndex(content, -1) {
		switch content[at[0]:at[1]] {
		case "{", `\begin`:
			depth++
		case "}", `\end`:
			depth--
		case `\\`:
			if depth == 0 {
				rows, start = append(rows, content[start:at[0]]), at[1]
			}
		}
	}
	if rows == nil || strings.TrimSpace(content[start:]) != "" {
		rows = append(rows, content[start:])
	}
	return rows
}

// knownEnvironments puts the nearest that KaTeX has in the place of those that it lacks.
func knownEnvironments(source string) string {
	if !strings.Contains(source, `\begin{`) {
		return source
	}
	if strings.Contains(source, `\begin{eqnarray`) {
		source = eqnarraySign().ReplaceAllString(source, "&$1 ")
	}
	return strings.NewReplacer(
		"{eqnarray", "{align", "{flalign", "{align", "{displaymath}", "{equation*}",
		`\begin{multline}`, `\begin{equation}\begin{gathered}`, `\end{multline}`, `\end{gathered}\end{equation}`, "{multline*}", "{gather*}",
	).Replace(source)
}

// refer fills in a formula's references. One that is nothing else becomes a link.
func (e *equations) refer(p *part, formula *html.Node) {
	source := strings.TrimSpace(formula.FirstChild.Data)
	for _, reference := range texReference().FindAllStringSubmatch(source, -1) {
		target, known := e.labelled[reference[2]]
		if !known {
			p.report(formula, diag.Warnf(CodeDeadLink, `%s prints as its label: no formula has that \label`, reference[0]))
			target.number = reference[2]
		}
		if reference[1] != "" {
			target.number = "(" + target.number + ")"
		}
		switch {
		case reference[0] != source:
			formula.FirstChild.Data = strings.Replace(formula.FirstChild.Data, reference[0], `\text{`+strings.ReplaceAll(target.number, "_", `\_`)+`}`, 1)
		case known:
			dom.Replace(formula, dom.Set(dom.New(atom.A, "", dom.NewText(target.number)), "href", Fragment(target.id)))
		default:
			dom.Replace(formula, dom.NewText(target.number))
		}
	}
}
