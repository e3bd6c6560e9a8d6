package markdown

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

var (
	mdxImport  = lazy.Pattern(`(?m)^import (?:([\w$*, ]*(?:\{[\w$,\s]*\})?) ?from )?['"][^'"\s]+['"];? *$`)
	mdxExport  = lazy.Pattern(`(?m)^export (?:const \w+ *=|(?:default )?function \w+ *\()(?:.+\n?)*`)
	mdxComment = lazy.Pattern(`\{/\*\s*(?:(#[\w-]+)|(?s:.*?))\s*\*/\}`)
	// A tag whose name has a capital, with attributes that may hold JavaScript in braces.
	component  = lazy.Pattern(`<(/?)([A-Z][\w.]*)((?:\s+[\w:@-]+(?:=(?:"[^"]*"|'[^']*'|\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}))?)*)\s*(/?)>`)
	identifier = lazy.Pattern(`[A-Z]\w*`)

	// Those that sites offer without an import.
	commonComponents = strings.Fields("Tabs TabItem Tab Admonition Callout Badge CodeGroup CodeGroupItem CodeBlock Steps Step" +
		" Card Cards CardGroup Accordion AccordionGroup Frame ClientOnly DocCardList TOCInline")
)

// mdx leaves out imports, exports, comments and the tags of components.
func (t *templates) mdx() {
	known := slices.Clone(commonComponents)
	isMDX := strings.EqualFold(filepath.Ext(t.Path), ".mdx")
	for _, m := range t.find("import ", mdxImport) {
		if isScript := m.group(1) != "" || strings.ContainsAny(m.group(0), "./"); isScript && t.isLive(m.start()) {
			t.leaveOut(m, "")
			known, isMDX = append(known, identifier().FindAllString(m.group(1), -1)...), true
		}
	}
	for _, m := range t.find("export ", mdxExport) {
		if isMDX && t.isLive(m.start()) {
			t.leaveOut(m, "")
		}
	}
	for _, m := range t.find("{/*", mdxComment) {
		if id := m.group(1); t.isLive(m.start()) && id != "" {
			t.edits = append(t.edits, m.becomes("{"+id+"}"))
		} else if t.isLive(m.start()) {
			t.edits = append(t.edits, t.deletion(m.start(), m.stop()))
		}
	}
	t.components(known, isMDX)
}

func (t *templates) components(known []string, isMDX bool) {
	var open []match
	previous, closed := 0, map[string]bool{}
	tags := t.find("<", component)
	for _, m := range tags {
		closed[m.group(2)] = closed[m.group(2)] || m.group(1) != ""
	}
	for _, m := range tags {
		name, isEmpty := m.group(2), m.group(4) != ""
		isKnown := slices.Contains(known, strings.Split(name, ".")[0]) || isMDX && name != strings.ToUpper(name)
		if !isKnown || !isEmpty && !closed[name] || t.isEscaped(m.start()) {
			continue
		}
		// MDX has no indented code, so what is indented within a component is not code.
		if node := t.codeAt(m.start()); node != nil && (len(open) == 0 || node.Kind() != ast.KindCodeBlock) {
			continue
		}
		margin := t.margin(m.start())
		if len(open) > 0 {
			margin = t.margin(open[0].start())
			t.edits = append(t.edits, t.dedent(previous, m.start(), len(margin))...)
		}
		words := wordsIn(looseAttributes(m.group(3)).values)
		if name == "TabItem" && words == "" {
			words = looseAttributes(m.group(3)).values["value"]
		}
		if name == "TOCInline" {
			t.edits = append(t.edits, m.becomes("[TOC]"))
		} else {
			t.leaveOut(m, t.label(m, words, margin))
		}
		if previous = m.stop(); m.group(1) != "" && len(open) > 0 {
			open = open[:len(open)-1]
		} else if m.group(1) == "" && !isEmpty {
			open = append(open, m)
		}
	}
}
