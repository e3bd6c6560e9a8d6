package markdown

import (
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

// attributes are a list in braces: {#id .class key=value}, or kramdown's {: .class}.
type attributes struct {
	id      string
	classes []string
	values  map[string]string
}

const attributeItem = `#([\pL\pN_][\pL\pN_:.-]*)|\.([\pL_][\pL\pN_:.-]*)|([A-Za-z_][\w:.-]*)=("(?:[^"\\\n]|\\.)*"|'[^'\n]*'|[^\s"'{},]+)|(-)`

var (
	attributeList  = lazy.Pattern(`^\{:?[ \t]*(?:` + attributeItem + `)(?:[ \t,]+(?:` + attributeItem + `))*[ \t]*:?\}`)
	attributeItems = lazy.Pattern(attributeItem)
	// listOpening passes over most other braces. The classes of letters make the two above slow to compile.
	listOpening = lazy.Pattern(`^\{:?[ \t]*([#.-]|[\w:.-]+=)`)
)

// parseAttributes reads the list that starts a text, and returns its length.
// That is 0 where the braces hold anything else, such as {a, b} or {name}.
func parseAttributes(text []byte) (attributes, int) {
	if !listOpening().Match(text) {
		return attributes{}, 0
	}
	list := attributeList().Find(text)
	return looseAttributes(string(list)), len(list)
}

// looseAttributes picks the attributes out of a text, such as the rest of a fence's line.
func looseAttributes(text string) attributes {
	var a attributes
	if !strings.ContainsAny(text, "#.=-") {
		return a
	}
	for _, item := range attributeItems().FindAllStringSubmatch(text, -1) {
		switch id, class, key, value := item[1], item[2], item[3], item[4]; {
		case id != "":
			a.id = id
		case class != "":
			a.classes = append(a.classes, class)
		case key != "":
			if a.values == nil {
				a.values = map[string]string{}
			}
			a.values[strings.ToLower(key)] = unquote(value)
		default: // Pandoc's {-}
			a.classes = append(a.classes, "unnumbered")
		}
	}
	return a
}

func unquote(value string) string {
	if len(value) < 2 || value[0] != value[len(value)-1] || !strings.ContainsAny(value[:1], `"'`) {
		return value
	}
	return strings.ReplaceAll(value[1:len(value)-1], `\"`, `"`)
}

// The keys that mean in a list what they mean in HTML.
var htmlKeys = []string{"id", "title", "lang", "dir", "style", "width", "height", "align"}

// applyTo gives a node the id, the classes and the keys that HTML knows.
func (a attributes) applyTo(node ast.Node) {
	for _, key := range htmlKeys {
		if value, given := a.values[key]; given {
			setAttribute(node, key, value)
		}
	}
	if a.id != "" {
		setAttribute(node, "id", a.id)
	}
	for _, class := range append(strings.Fields(a.values["class"]), a.classes...) {
		addClass(node, class)
	}
}

// isMeant tells a list from text such as {x=1}.
func (a attributes) isMeant() bool {
	isGiven := func(key string) bool { return a.values[key] != "" }
	return a.id != "" || len(a.classes) > 0 || slices.ContainsFunc(htmlKeys, isGiven) ||
		slices.ContainsFunc([]string{"class", "target", "download", "data-toc-label", "custom-style"}, isGiven)
}
