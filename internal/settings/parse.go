package settings

import (
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/spelling"
)

// File is one settings file, checked.
type File struct {
	Path string
	// sections holds the settings of both converters, outside any preset.
	sections []Setting
	presets  map[string][]Setting
}

type parser struct {
	schema Schema
	path   string
	// fence is the folder of a project's file, and empty for one that is trusted.
	fence string
}

func (p parser) at(node *yaml.Node) Origin { return Origin{File: p.path, Line: node.Line} }

func (p parser) parse(t text) (*File, error) {
	root, err := t.tree(p.path)
	if err != nil {
		return nil, err
	}
	// First, since a newer file may break every other rule.
	if err := p.checkVersion(root); err != nil {
		return nil, err
	}
	file := &File{Path: p.path, presets: map[string][]Setting{}}
	err = p.each(root, "the file", func(e entry) error {
		switch name := e.name(); {
		case name == "version":
			return nil
		case name == "presets":
			return p.each(e.value, name, func(e entry) (err error) {
				file.presets[e.name()], err = p.preset(e)
				return err
			})
		case p.schema[name] != nil:
			section, err := p.section(name, e.value)
			file.sections = append(file.sections, section...)
			return err
		}
		if owners := p.owners(e); len(owners) > 0 {
			return p.at(e.key).Errorf("%q belongs in a section; indent it under %s:", e.key.Value, strings.Join(owners, ": or "))
		}
		return p.unknown(e, "section", append(p.schema.Commands(), "presets", "version"))
	})
	return file, err
}

func (p parser) checkVersion(root *yaml.Node) error {
	for _, e := range entriesOf(root) {
		if e.name() != "version" || isNull(e.value) {
			continue
		}
		switch version, err := strconv.ParseFloat(e.value.Value, 64); {
		case err == nil && version > Version:
			return p.at(e.key).fail(conversion.CodeNewerSettings, "this file is of version %s, and this mdbridge reads up to %d; upgrade it, or pass --no-config", e.value.Value, Version)
		case version != Version:
			return p.at(e.key).Errorf("%q is no version; write version: %d, or leave it out", e.value.Value, Version)
		}
	}
	return nil
}

// each visits the entries of a mapping, which may be left empty.
func (p parser) each(mapping *yaml.Node, what string, visit func(entry) error) error {
	if mapping = unaliased(mapping); !isNull(mapping) && mapping.Kind != yaml.MappingNode {
		return p.at(mapping).Errorf("%s must hold lines of the form 'key: value', with a space after the colon", what)
	}
	lines := map[string]int{}
	for _, e := range entriesOf(mapping) {
		if first, repeated := lines[e.name()]; repeated {
			return p.at(e.key).Errorf("%q is already on line %d; keep one", e.key.Value, first)
		}
		lines[e.name()] = e.key.Line
		if err := visit(entry{e.key, unaliased(e.value)}); err != nil {
			return err
		}
	}
	return nil
}

func (p parser) section(command string, mapping *yaml.Node) (settings []Setting, err error) {
	err = p.each(mapping, command, func(e entry) (err error) {
		if _, known := p.schema.Key(command, e.name()); known {
			settings, err = p.add(settings, command, e)
			return err
		}
		if owners := p.owners(e); len(owners) > 0 {
			return p.at(e.key).Errorf("%q is a key of %s, not of %s; the nearest here is %q",
				e.key.Value, owners[0], command, spelling.Nearest(e.name(), p.schema.names(command)))
		}
		return p.unknown(e, "key", p.schema.names(command))
	})
	return settings, err
}

// preset reads sections, and bare keys for whichever converter has them. A section's key wins.
func (p parser) preset(preset entry) ([]Setting, error) {
	if err := checkPresetName(preset.key.Value); err != nil {
		return nil, p.at(preset.key).Errorf("%w", err)
	}
	var sections, bare []Setting
	err := p.each(preset.value, "the preset "+preset.key.Value, func(e entry) (err error) {
		if p.schema[e.name()] != nil {
			section, err := p.section(e.name(), e.value)
			sections = append(sections, section...)
			return err
		}
		owners := p.owners(e)
		if len(owners) == 0 {
			commands := p.schema.Commands()
			return p.unknown(e, "key", append(p.schema.names(commands...), commands...))
		}
		for _, command := range owners {
			if bare, err = p.add(bare, command, e); err != nil {
				break
			}
		}
		return err
	})
	bare = slices.DeleteFunc(bare, func(b Setting) bool {
		return slices.ContainsFunc(sections, func(s Setting) bool {
			return s.Command == b.Command && (s.Name == b.Name || s.isOn() && s.Rival == b.Name)
		})
	})
	settings := slices.Concat(bare, sections)
	for i := range settings {
		settings[i].Preset = preset.name()
	}
	return settings, err
}

// owners returns the converters that have a key. Where both do, as with "to",
// a value that only one of them knows decides.
func (p parser) owners(e entry) []string {
	var having, knowing []string
	for _, command := range p.schema.Commands() {
		if key, ok := p.schema.Key(command, e.name()); ok {
			having = append(having, command)
			if slices.Contains(key.Choices, e.value.Value) {
				knowing = append(knowing, command)
			}
		}
	}
	if len(knowing) > 0 {
		return knowing
	}
	return having
}

func (p parser) unknown(e entry, kind string, names []string) error {
	return p.at(e.key).Errorf("there is no %s %q; did you mean %q?", kind, e.key.Value, spelling.Nearest(e.name(), names))
}
