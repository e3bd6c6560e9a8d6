package settings

import (
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"go.yaml.in/yaml/v3"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/fence"
	"github.com/mdbridge/mdbridge/internal/limit"
)

// add checks one entry, and appends it to its section's settings. One with no value sets nothing.
func (p parser) add(section []Setting, command string, e entry) ([]Setting, error) {
	key, _ := p.schema.Key(command, e.name())
	s := Setting{Key: key, Command: command, Origin: p.at(e.key), Fence: p.fence}
	if key.Trust == FlagOnly {
		return nil, s.Errorf("%s is no setting; pass --%[1]s on the command line", key.Name)
	}
	if isNull(e.value) {
		return section, nil
	}
	items := []*yaml.Node{e.value}
	if e.value.Kind == yaml.SequenceNode && key.isList() {
		items = e.value.Content
	}
	for _, item := range items {
		value, err := s.read(unaliased(item))
		if err != nil {
			return nil, err
		}
		if key.isPath(value) {
			value = s.locate(value)
		}
		if err := s.permit(item.Value, value); err != nil {
			return nil, err
		}
		s.Values = append(s.Values, value)
	}
	if s.isOn() && slices.ContainsFunc(section, func(other Setting) bool { return other.isOn() && other.Name == s.Rival }) {
		return nil, s.Errorf("%s and %s contradict each other; keep one", s.Rival, s.Name)
	}
	return append(section, s), nil
}

func (s Setting) isOn() bool { return s.isSwitch() && slices.Equal(s.Values, []string{"true"}) }

// read returns a value as its flag takes it.
func (s Setting) read(node *yaml.Node) (string, error) {
	if node.Kind != yaml.ScalarNode {
		return "", s.Errorf("%s takes one value; put quotes around text that starts with { or [", s.Name)
	}
	value := node.Value
	on, isSwitch := parseSwitch(value)
	switch kind := s.Value.Type(); {
	case s.isSwitch() && !isSwitch:
		return "", s.Errorf("%s: %q is neither true nor false", s.Name, value)
	case s.isSwitch():
		return strconv.FormatBool(on), nil
	case s.NoOptDefVal != "" && isSwitch: // a flag such as --ocr, whose value may be left out
		return map[bool]string{true: s.NoOptDefVal, false: s.DefValue}[on], nil
	case s.isNumber():
		number, err := strconv.ParseInt(value, 10, 64)
		if err != nil {
			return "", s.Errorf("%s: %q is not a whole number", s.Name, value)
		}
		return strconv.FormatInt(number, 10), nil // the flag would read 0300 as octal
	case kind == "duration":
		if _, err := time.ParseDuration(value); err != nil {
			return "", s.Errorf("%s: %q is not a time such as 30s or 5m", s.Name, value)
		}
	case kind == "size":
		if err := new(limit.Size).Set(value); err != nil {
			return "", s.Errorf("%s: %q is no size; %w", s.Name, value, err)
		}
	}
	return value, nil
}

func parseSwitch(value string) (on, ok bool) {
	value = strings.ToLower(value)
	on = slices.Contains([]string{"true", "yes", "on", "1"}, value)
	return on, on || slices.Contains([]string{"false", "no", "off", "0"}, value)
}

// locate turns a path in the file into one from the working folder. A file is
// shared between systems, so either slash will do.
func (s Setting) locate(value string) string {
	value = filepath.FromSlash(strings.ReplaceAll(value, `\`, "/"))
	const slash = string(filepath.Separator)
	path := filepath.Clean(value)
	if home, err := os.UserHomeDir(); err == nil && strings.HasPrefix(value+slash, "~"+slash) {
		path = filepath.Join(home, value[1:])
	} else if !filepath.IsAbs(path) {
		path = filepath.Join(filepath.Dir(s.File), path)
	}
	if !s.isPath(path) { // Clean turned ./house into the name of a theme, or ./- into stdout
		path = "." + slash + path
	}
	// The slash makes "output: build" a folder, whether a run has one input or many.
	_, missing := os.Stat(path)
	if strings.HasSuffix(value, slash) || s.Name == "output" && filepath.Ext(value) == "" && missing != nil {
		path += slash
	}
	return path
}

// permit refuses what a project's file may not do, as it may be a stranger's.
func (s Setting) permit(typed, value string) error {
	const advice = "pass --%[1]s, or set it in your personal file"
	if given, _ := time.ParseDuration(value); s.Fence != "" && s.Longest > 0 && given > s.Longest {
		return s.fail(conversion.CodeRefusedSetting, "a project's file may not raise %s above %v; "+advice, s.Name, s.Longest)
	}
	switch {
	case s.Fence == "", s.Trust == Safe, s.isSwitch() && value == "false" && s.DefValue == "false":
		return nil
	case s.Trust != InFolder:
		return s.fail(conversion.CodeRefusedSetting, "a project's file may not set %s, as it may come with a cloned repository; "+advice, s.Name)
	case !s.isPath(value):
		return nil
	}
	if err := fence.Check(s.Fence, value); err != nil {
		return s.fail(conversion.CodeRefusedSetting, "%s: %q %w, where a project's file may not reach; "+advice, s.Name, typed, err)
	}
	return nil
}
