package source

import (
	"errors"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/lazy"
)

// Fields are the values of front matter as they were typed; a list has several.
// Keys are in lower case, with hyphens for underscores.
type Fields map[string][]string

// Get returns the first of the keys that has a value; a list is joined with commas.
func (f Fields) Get(keys ...string) string {
	for _, key := range keys {
		if value := strings.Join(f[key], ", "); value != "" {
			return value
		}
	}
	return ""
}

// Key returns the key that Fields has for a name as it was typed.
func Key(name string) string { return strings.ReplaceAll(strings.ToLower(name), "_", "-") }

// blankLines returns the line ends of a text, so that what follows it keeps its line numbers.
func blankLines(text string) string { return strings.Repeat("\n", strings.Count(text, "\n")) }

var (
	opening = lazy.Pattern(`^\s*---[ \t]*\n`)
	closing = lazy.Pattern(`(?m)^(---|\.\.\.)[ \t]*$`)
	keyLine = lazy.Pattern(`^(#.*\n)*[\w-]+:\s`)
	// Text that is copied from a web page has no-break spaces where YAML needs plain ones.
	noBreakGap = lazy.Pattern(`(?m)^[ \x{a0}]*(-[ \x{a0}]+)?([\w-]+:\x{a0}+)?`)
)

// Split separates front matter from the Markdown. Blank lines take its place,
// so that messages give the file's own line numbers. What is not a YAML
// mapping stays in the text.
func Split(text string) (Fields, string, []diag.Message) {
	if !strings.HasPrefix(strings.TrimSpace(text), "---") {
		return Fields{}, text, nil
	}
	start := len(opening().FindString(text))
	end := closing().FindStringIndex(text[start:])
	if start == 0 || end == nil {
		return Fields{}, text, nil
	}
	block := noBreakGap().ReplaceAllStringFunc(text[start:start+end[0]], func(gap string) string { return strings.ReplaceAll(gap, "\u00a0", " ") })
	fields, messages, err := parse(blankLines(text[:start]) + block)
	// A blank line after the dashes makes them a rule, unless a title follows.
	startsWithRule := strings.HasPrefix(block, "\n") && fields.Get("title") == ""
	switch {
	case err == nil && (len(fields) > 0 || block == "") && !startsWithRule:
		cut := start + end[1]
		return fields, blankLines(text[:cut]) + text[cut:], messages
	case err != nil && keyLine().MatchString(block):
		return Fields{}, text, []diag.Message{diag.Warnf(conversion.CodeBadFrontMatter,
			"the front matter is printed as text, as it is not valid (%v); put quotes around values that hold a colon or start with a brace", err)}
	}
	return Fields{}, text, nil // a rule, then ordinary text
}

func parse(block string) (fields Fields, messages []diag.Message, err error) {
	var root yaml.Node
	if err := yaml.Unmarshal([]byte(block), &root); err != nil || len(root.Content) == 0 {
		return Fields{}, nil, err
	}
	if root.Content[0].Kind != yaml.MappingNode {
		return nil, nil, errors.New("it is no list of keys")
	}
	fields = Fields{}
	for pairs := root.Content[0].Content; len(pairs) >= 2; pairs = pairs[2:] {
		key := Key(pairs[0].Value)
		items := pairs[1:2]
		if pairs[1].Kind == yaml.SequenceNode {
			items = pairs[1].Content
		}
		if value := pairs[1]; (key == "title" || key == "subtitle") && isCutShort(value) {
			messages = append(messages, diag.Warnf(conversion.CodeBadFrontMatter,
				"line %d: %q is left out of the %s, as # starts a comment; put quotes around the value", value.Line, value.LineComment, key))
		}
		fields[key] = nil
		for _, item := range items {
			if value, ok := scalar(item); ok {
				fields[key] = append(fields[key], value)
			}
		}
		fields.keepNested(key, pairs[1])
	}
	return fields, messages, nil
}

// isCutShort finds a value such as "Issue #5". A comment that is meant has a space after its sign.
func isCutShort(value *yaml.Node) bool {
	return value.Style == 0 && len(value.LineComment) > 1 && value.LineComment[1] != ' '
}

// scalar returns a plain value, or the name in a mapping such as an author's.
func scalar(node *yaml.Node) (string, bool) {
	if node.Alias != nil {
		node = node.Alias
	}
	// To YAML, a bare {{page}} is a mapping whose key is a mapping.
	if node.Kind == yaml.MappingNode && len(node.Content) == 2 && len(node.Content[0].Content) == 2 {
		return "{{" + node.Content[0].Content[0].Value + "}}", true
	}
	for pairs := node.Content; node.Kind == yaml.MappingNode && len(pairs) >= 2; pairs = pairs[2:] {
		if pairs[0].Value == "name" {
			node = pairs[1]
		}
	}
	return strings.TrimSpace(node.Value), node.Kind == yaml.ScalarNode && node.Tag != "!!null"
}
