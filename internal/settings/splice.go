package settings

import (
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"
)

// splice changes the mapping at a path of keys, which is made if need be. The
// YAML library drops blank lines and moves comments, so it is given only the
// lines of that one entry, and the others stay as they are.
func splice(content string, root *yaml.Node, path []string, change func(*yaml.Node)) (string, error) {
	var lines []string
	if content != "" {
		lines = strings.Split(strings.TrimSuffix(content, "\n"), "\n")
	}
	from, to, indent := len(lines), len(lines), 0
	if root != nil && root.Style == yaml.FlowStyle {
		from = 0
	}
	for mapping := root; isBlock(mapping); path = path[1:] {
		indent = mapping.Column - 1
		e, found := find(mapping, path[0])
		if !found {
			from = to
			break
		}
		from = e.key.Line - 1
		to = endOfEntry(lines, from, indent)
		if mapping = e.value; len(path) == 1 || !isBlock(mapping) {
			break
		}
	}
	rewritten, err := rewrite(lines[from:to], indent, path, change)
	return strings.Join(slices.Concat(lines[:from], rewritten, lines[to:]), "\n") + "\n", err
}

func isBlock(node *yaml.Node) bool {
	return node != nil && node.Kind == yaml.MappingNode && node.Style&yaml.FlowStyle == 0
}

func find(mapping *yaml.Node, name string) (entry, bool) {
	for _, e := range entriesOf(mapping) {
		if e.name() == name {
			return e, true
		}
	}
	return entry{}, false
}

// endOfEntry returns the index after an entry's last line that is not blank or a comment.
func endOfEntry(lines []string, first, indent int) int {
	end := first + 1
	for i := end; i < len(lines); i++ {
		switch rest := strings.TrimLeft(lines[i], " \t"); {
		case rest == "" || rest[0] == '#':
		case len(lines[i])-len(rest) <= indent && rest[0] != '}':
			return end
		default:
			end = i + 1
		}
	}
	return end
}

// rewrite reads lines as a document of their own, changes it, and indents it again.
func rewrite(lines []string, indent int, path []string, change func(*yaml.Node)) ([]string, error) {
	var document yaml.Node
	if err := yaml.Unmarshal([]byte(strings.Join(lines, "\n")), &document); err != nil {
		return nil, err
	}
	if len(document.Content) == 0 {
		document = yaml.Node{Kind: yaml.DocumentNode, Content: []*yaml.Node{{Kind: yaml.MappingNode}}}
	}
	node := document.Content[0]
	for _, name := range path {
		node = child(node, name)
	}
	change(node)
	encoded, err := encode(&document)
	var rewritten []string
	for line := range strings.Lines(encoded) {
		rewritten = append(rewritten, strings.TrimRight(strings.Repeat(" ", indent)+line, " \n"))
	}
	return rewritten, err
}

// child returns the value of a key, and adds the key if it is missing. An empty value becomes a mapping.
func child(mapping *yaml.Node, name string) *yaml.Node {
	e, found := find(mapping, name)
	switch {
	case !found:
		e = entry{&yaml.Node{Kind: yaml.ScalarNode, Tag: "!!str", Value: name}, &yaml.Node{Kind: yaml.MappingNode}}
		mapping.Content = append(mapping.Content, e.key, e.value)
	case e.value.Kind == yaml.ScalarNode, e.value.Kind == yaml.MappingNode && !isBlock(e.value):
		// A block can have a comment after its key, but not after itself.
		e.key.LineComment = strings.TrimSpace(e.key.LineComment + " " + e.value.LineComment)
		*e.value = yaml.Node{Kind: yaml.MappingNode, Anchor: e.value.Anchor, Content: e.value.Content}
	}
	return e.value
}

func encode(node *yaml.Node) (string, error) {
	var encoded strings.Builder
	encoder := yaml.NewEncoder(&encoded)
	encoder.SetIndent(2)
	if err := encoder.Encode(node); err != nil {
		return "", err
	}
	err := encoder.Close()
	return encoded.String(), err
}
