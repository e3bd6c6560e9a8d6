package settings

import (
	_ "embed"
	"fmt"
	"maps"
	"regexp"
	"slices"

	"go.yaml.in/yaml/v3"

	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/spelling"
)

//go:embed presets.yaml
var builtIn string

func presetName(typed string) string { return entry{key: &yaml.Node{Value: typed}}.name() }

// checkPresetName allows only plain words, since completion hands a project's names to the shell.
func checkPresetName(name string) error {
	if !regexp.MustCompile(`^[\pL\pN][\pL\pM\pN._-]*$`).MatchString(name) {
		return fmt.Errorf("%q cannot name a preset; use letters, digits, dots and hyphens", name)
	}
	return nil
}

// Presets returns every preset by name: the project's over the personal ones, over the built-in ones.
func (s *Stack) Presets() (map[string][]Setting, error) {
	file, err := parser{schema: s.schema}.parse(text{content: builtIn})
	if err != nil {
		return nil, err
	}
	for _, over := range []*File{s.Personal, s.Project} {
		if over != nil {
			maps.Copy(file.presets, over.presets)
		}
	}
	return file.presets, nil
}

// Preset returns a preset's settings for both converters. No name gives none.
func (s *Stack) Preset(name string) ([]Setting, error) {
	if name == "" {
		return nil, nil
	}
	presets, err := s.Presets()
	if preset, ok := presets[presetName(name)]; ok || err != nil {
		return preset, err
	}
	nearest := spelling.Nearest(name, slices.Sorted(maps.Keys(presets)))
	return nil, diag.Errorf(diag.Usage, "there is no preset %q; did you mean %q? 'mdbridge config' lists them", name, nearest)
}

// Resolve returns a command's settings that nothing outranks, the lowest first.
// From the highest rank down: the given flags, the preset, the project's file, the personal file.
func (s *Stack) Resolve(command string, given, preset []Setting) []Setting {
	layers := [][]Setting{preset}
	for _, file := range []*File{s.Project, s.Personal} {
		if file != nil {
			layers = append(layers, file.sections)
		}
	}
	return Beneath(command, given, layers...)
}

// Beneath returns a command's settings that neither a given one nor a higher layer
// overrides. The layers come highest first, and the result lowest first. A list, such
// as css, is never overridden: the values of all layers are kept.
func Beneath(command string, given []Setting, layers ...[]Setting) []Setting {
	var kept []Setting
	for _, layer := range layers {
		for _, s := range slices.Backward(layer) {
			outranks := func(above Setting) bool {
				return above.Name == s.Name && !s.isList() || above.isOn() && above.Name == s.Rival
			}
			if s.Command == command && !slices.ContainsFunc(given, outranks) && !slices.ContainsFunc(kept, outranks) {
				kept = append(kept, s)
			}
		}
	}
	slices.Reverse(kept)
	return kept
}

// IsIdle reports whether a setting has no effect, because it needs another that is
// not among the others. For example, chunk-size is idle without "to: chunks".
func (s Setting) IsIdle(others []Setting) bool {
	return s.Needs != "" && !slices.ContainsFunc(others, func(other Setting) bool {
		return other.Name == s.Needs && slices.Contains(s.NeedsValues, other.Values[0])
	})
}
