package settings

import (
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/mdbridge/mdbridge/internal/diag"
)

// WithPreset returns the content of the personal file at path, once a preset's
// part for one command holds these settings and no others. The rest of the
// file stays as it was typed, and no comment is lost.
func WithPreset(schema Schema, path, name, command string, settings []Setting) ([]byte, error) {
	if err := checkPresetName(name); err != nil {
		return nil, diag.Errorf(diag.Usage, "%w", err)
	}
	p := parser{schema: schema, path: path}
	t, err := readText(path)
	if errors.Is(err, fs.ErrNotExist) {
		t, err = text{content: fmt.Sprintf("version: %d\n", Version)}, nil
	}
	if err == nil {
		_, err = p.parse(t)
	}
	if err != nil {
		return nil, err
	}
	section, err := sectionOf(settings)
	if err != nil {
		return nil, err
	}
	root, _ := t.tree(path) // it has just parsed
	t.content, err = splice(t.content, root, []string{"presets", presetName(name)}, func(preset *yaml.Node) {
		p.replaceSection(preset, command, section)
	})
	if err == nil {
		_, err = p.parse(t)
	}
	if err != nil {
		return nil, Origin{File: path}.Errorf("the preset cannot be saved without harm to the rest, which may use an alias; add it in an editor")
	}
	if t.crlf {
		t.content = strings.ReplaceAll(t.content, "\n", "\r\n")
	}
	return []byte(t.content), nil
}

func sectionOf(settings []Setting) (*yaml.Node, error) {
	section := &yaml.Node{Kind: yaml.MappingNode}
	for _, s := range settings {
		value := child(section, s.Name)
		for _, text := range s.Values {
			item, err := s.scalar(text)
			if err != nil {
				return nil, err
			}
			if s.isList() {
				value.Kind, value.Style, value.Content = yaml.SequenceNode, yaml.FlowStyle, append(value.Content, item)
			} else {
				*value = *item
			}
		}
	}
	return section, nil
}

// scalar makes a path absolute, since the preset will be used from other folders.
func (k Key) scalar(value string) (*yaml.Node, error) {
	if k.isPath(value) {
		path, err := filepath.Abs(value)
		if err != nil {
			return nil, err
		}
		if strings.HasSuffix(filepath.ToSlash(value), "/") {
			path += string(filepath.Separator)
		}
		value = path
	}
	return k.node(value), nil
}

func (k Key) node(value string) *yaml.Node {
	node := &yaml.Node{Kind: yaml.ScalarNode, Value: value}
	if !k.isSwitch() && !k.isNumber() {
		node.Tag = "!!str"
	}
	if strings.ContainsFunc(value, func(r rune) bool { return r < ' ' }) {
		node.Style = yaml.DoubleQuotedStyle // on one line
	}
	return node
}

// Line returns the setting as a line of YAML.
func (s Setting) Line() string {
	value := &yaml.Node{Kind: yaml.SequenceNode, Style: yaml.FlowStyle}
	for _, text := range s.Values {
		value.Content = append(value.Content, s.node(text))
	}
	if !s.isList() {
		value = value.Content[0]
	}
	encoded, _ := encode(value) // plain scalars cannot fail
	return s.Name + ": " + strings.TrimSpace(encoded)
}

// replaceSection gives a preset a new section, in place of the old one and of
// the bare keys that only this command reads.
func (p parser) replaceSection(preset *yaml.Node, command string, section *yaml.Node) {
	old := child(preset, command)
	dropped := entriesOf(old)
	var kept []*yaml.Node
	for _, e := range entriesOf(preset) {
		if slices.Equal(p.owners(e), []string{command}) {
			dropped = append(dropped, e)
		} else {
			kept = append(kept, e.key, e.value)
		}
	}
	fresh := entriesOf(section)
	for _, e := range dropped {
		above, beside := commentsIn(e.key), commentsIn(e.value)
		at := slices.IndexFunc(fresh, func(f entry) bool { return f.name() == e.name() })
		if at >= 0 && len(beside) == 1 && !strings.Contains(beside[0], "\n") {
			fresh[at].value.LineComment, beside = beside[0], nil
		}
		heir := fresh[max(at, 0)].key
		heir.HeadComment = strings.Join(slices.Concat(commentsIn(heir), above, beside), "\n")
	}
	preset.Content, old.Content = kept, section.Content
}

func commentsIn(node *yaml.Node) []string {
	comments := []string{node.HeadComment, node.LineComment}
	for _, inner := range node.Content {
		comments = append(comments, commentsIn(inner)...)
	}
	return slices.DeleteFunc(append(comments, node.FootComment), func(c string) bool { return c == "" })
}
