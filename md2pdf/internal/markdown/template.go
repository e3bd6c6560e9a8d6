package markdown

import (
	"bytes"
	"cmp"
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/lazy"
	"github.com/mdbridge/mdbridge/md2pdf/internal/markdown/source"
)

var (
	// Hugo's {{< name arguments >}}, and Liquid's {% name arguments %}.
	templateTag = lazy.Pattern(`\{\{[<%]\s*(/?)\s*([\w.][\w./-]*)((?:"[^"]*"|[^"{}])*?)/?[>%]\}\}|\{%-?\s*(end)?([a-z_]+)\b((?:[^%\n]|%[^}\n]|\n[^\n%])*?)-?%\}`)
	// Hugo's way to show a tag, which also works in code.
	shownTag = lazy.Pattern(`\{\{([<%])/\*(.*?)\*/([>%])\}\}`)
	// Any other {{name}} may be the author's own placeholder.
	templateValue = lazy.Pattern(`\{\{-? *(?:((?:site|page|include|\$frontmatter)\.[\w.]+)|["']([^"'\n]*)["'] *\|)[^{}\n]*\}\}|\{\{ *#title [^{}\n]*\}\}|\{::(?:options[^}\n]*/\}|comment\}(?s:.*?)\{:/(?:comment)?\})`)
	firstArgument = lazy.Pattern(`^\s*(?:path=)?("[^"]*"|'[^']*'|[^\s="']+)(?:\s|$)`)
)

// templates gathers the edits that take a site generator's code out of a page.
type templates struct {
	*reading
	edits []edit
	// leftOut are the tags that we could not carry out.
	leftOut []match
}

// dropTemplates carries out the few tags that make text, leaves out the rest, and keeps what stands between them.
func dropTemplates(r *reading) {
	t := &templates{reading: r}
	if bytes.Contains(r.source, []byte("{{")) || bytes.Contains(r.source, []byte("{%")) || bytes.Contains(r.source, []byte("{::")) {
		t.tags()
		t.values()
	}
	t.mdx()
	if len(t.leftOut) > 0 {
		first := slices.MinFunc(t.leftOut, func(a, b match) int { return cmp.Compare(a.start(), b.start()) })
		name, _, _ := strings.Cut(first.group(0), "\n")
		r.warn(first.start(), conversion.CodeUnsupportedSyntax, "template tags and MDX code cannot run here, so %.60s and its like are left out (%d in all); the text between them is kept",
			name, len(t.leftOut))
	}
	r.rewrite(t.edits)
}

func (t *templates) leaveOut(m match, with string) {
	t.edits, t.leftOut = append(t.edits, m.becomes(with)), append(t.leftOut, m)
}

// tag is a Hugo or Liquid tag.
type tag struct {
	match
	name, arguments string
	closes          bool
}

func (t *templates) tags() {
	var tags []tag
	for _, m := range t.find("{", templateTag) {
		tags = append(tags, tag{m, m.group(2) + m.group(5), m.group(3) + m.group(6), m.group(1)+m.group(4) != ""})
	}
	for i := 0; i < len(tags); i++ {
		opening, rest := tags[i], tags[i+1:]
		if !t.isLive(opening.start()) {
			continue
		}
		end := -1
		if !opening.closes && slices.Contains([]string{"raw", "comment", "highlight"}, opening.name) {
			end = slices.IndexFunc(rest, func(next tag) bool { return next.closes && next.name == opening.name })
		}
		if end < 0 {
			t.single(opening)
		} else {
			t.pair(opening, rest[end])
			i += end + 1
		}
	}
	for _, m := range t.find("/*", shownTag) {
		if !t.isEscaped(m.start()) && !t.isInVerbatim(m.start()) {
			t.edits = append(t.edits, m.becomes("{{"+m.group(1)+m.group(2)+m.group(3)+"}}"))
		}
	}
}

// pair carries out the tags whose content is no Markdown to look for tags in.
func (t *templates) pair(opening, closing tag) {
	inside := string(t.source[opening.stop():closing.start()])
	switch opening.name {
	case "highlight":
		inside = strings.NewReplacer("{% raw %}", "", "{% endraw %}", "").Replace(inside)
		if code := strings.TrimRight(strings.TrimLeft(inside, "\n"), " \t\n"); strings.Contains(inside, "\n") {
			inside = strings.Replace(fenced(opening.firstArgument(), code), code+"\n", code+"\n"+t.margin(opening.start()), 1)
		} else {
			inside = "`` " + code + " ``"
		}
	case "comment":
		inside = ""
	}
	t.edits = append(t.edits, edit{opening.start(), closing.stop(), inside})
}

func (g tag) firstArgument() string {
	if found := firstArgument().FindStringSubmatch(g.arguments); found != nil {
		return unquote(found[1])
	}
	return ""
}

func (t *templates) single(g tag) {
	values, first := looseAttributes(g.arguments).values, g.firstArgument()
	done := func(with string) { t.edits = append(t.edits, g.becomes(with)) }
	switch {
	case g.closes:
		t.leaveOut(g.match, "")
	case g.name == "pagebreak": // which is read as a block
	case g.name == "ref", g.name == "relref", g.name == "link" && first != "":
		done(strings.ReplaceAll(first, " ", "%20"))
	case g.name == "post_url":
		done("/_posts/" + first + ".md")
	case g.name == "toc":
		done("[TOC]")
	case (g.name == "param" || g.name == "meta") && t.field(first) != "":
		done(escaped(t.field(first)))
	case g.name == "figure" && values["src"] != "":
		caption := strings.Join(slices.DeleteFunc([]string{values["title"], values["caption"], values["attr"]}, func(s string) bool { return s == "" }), ". ")
		done(fmt.Sprintf(`![%s](<%s> "%s")`, escaped(values["alt"]), escaped(values["src"]), strings.ReplaceAll(escaped(caption), `"`, `\"`)))
	case slices.Contains([]string{"tab", "details", "expand"}, path.Base(g.name)) && wordsIn(values) == "":
		t.leaveOut(g.match, t.label(g.match, first, t.margin(g.start())))
	default:
		t.leaveOut(g.match, t.label(g.match, wordsIn(values), t.margin(g.start())))
	}
}

// wordsIn returns those of a tag's arguments that a site shows as text.
func wordsIn(values map[string]string) string {
	var words []string
	for _, key := range []string{"title", "label", "header", "summary", "tabname", "caption", "text", "content", "description"} {
		if values[key] != "" {
			words = append(words, values[key])
		}
	}
	return strings.Join(words, ": ")
}

// label returns what takes a tag's place: its words, in a bold paragraph if the tag starts a line.
func (t *templates) label(m match, words, margin string) string {
	if words = strings.TrimSpace(words); words == "" || !t.startsLine(m.start()) {
		return escaped(words)
	}
	return strings.ReplaceAll("\n**"+escaped(words)+"**\n\n", "\n", "\n"+margin)
}

func (t *templates) field(name string) string { return t.Fields.Get(source.Key(name)) }

func (t *templates) values() {
	for _, m := range t.find("{", templateValue) {
		scope, name, _ := strings.Cut(m.group(1), ".")
		switch {
		case !t.isLive(m.start()):
		case m.group(2) != "": // a text with filters, as in {{ "/a.png" | relative_url }}
			t.edits = append(t.edits, m.becomes(m.group(2)))
		case (scope == "page" || scope == "$frontmatter") && t.field(name) != "":
			t.edits = append(t.edits, m.becomes(escaped(t.field(name))))
		default:
			t.leaveOut(m, "")
		}
	}
}
