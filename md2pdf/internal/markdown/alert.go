package markdown

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/text"
)

// alertNames lists, for each of the five alerts that themes colour, the names that other tools give it.
var alertNames = [][]string{
	{"note", "info", "information", "abstract", "summary", "tldr", "todo", "seealso", "quote", "cite", "notice", "admonition", "callout"},
	{"tip", "hint", "success", "check", "done"},
	{"important", "example", "question", "help", "faq"},
	{"warning", "warn", "attention", "deprecated"},
	{"caution", "danger", "error", "failure", "fail", "missing", "bug"},
}

// alertKind returns the alert that a name such as "danger" or Quarto's "callout-tip" means, or "".
func alertKind(name string) string {
	name = strings.TrimPrefix(strings.ToLower(name), "callout-")
	for _, names := range alertNames {
		if slices.Contains(names, name) {
			return names[0]
		}
	}
	return ""
}

// newAlert returns an alert of any name. An empty title gives way to the name.
func (r *reading) newAlert(name string, title text.Segment) *element {
	alert := &element{tag: "div"}
	addClass(alert, "alert alert-"+cmp.Or(alertKind(name), "note"))
	heading := newTitle("p", title, r.alertLabel(name))
	addClass(heading, "alert-title")
	alert.AppendChild(alert, heading)
	return alert
}

func (r *reading) alertLabel(name string) string {
	name = strings.TrimPrefix(strings.ToLower(name), "callout-")
	if name == "callout" || name == "admonition" {
		name = "note"
	}
	if label := r.Labels[name]; label != "" {
		return label
	}
	first, size := utf8.DecodeRuneInString(name)
	return string(unicode.ToTitle(first)) + strings.ReplaceAll(name[size:], "-", " ")
}

// newTitle returns a block with a part of the source as its Markdown or, if that is empty, with a plain label.
func newTitle(tag string, title text.Segment, label string) *element {
	block := &element{tag: tag}
	if title.IsEmpty() {
		block.AppendChild(block, rawString(label))
	} else {
		block.Lines().Append(title)
	}
	return block
}

// newPanel returns a block that a screen can fold, such as a tab. In print it stands open under its title.
func newPanel(title text.Segment, label string) *element {
	panel := &element{tag: "details"}
	panel.AppendChild(panel, newTitle("summary", title, label))
	return panel
}

// retitle puts a block's inlines in place of an alert's title.
func retitle(alert, from ast.Node) {
	title := alert.FirstChild()
	title.RemoveChildren(title)
	moveChildren(from, title)
}

// group returns what a group of a pattern matched in a segment; it is empty if the group took no part.
func group(segment text.Segment, match []int, n int) text.Segment {
	if match[2*n] < 0 {
		return text.Segment{}
	}
	return text.NewSegment(segment.Start+match[2*n], segment.Start+match[2*n+1])
}

func (r *reading) text(segment text.Segment) string { return string(segment.Value(r.source)) }
