// Package settings reads and writes the files that hold flags' values: the
// personal one, a project's, and the presets in them.
package settings

import (
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/spf13/pflag"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
)

// Version is the newest form of the file that this release reads.
const Version = 1

// Trust says who may set a flag.
type Trust int

const (
	// Unclassified is the zero value. It counts as Personal, so that a new flag is closed to projects.
	Unclassified Trust = iota
	// Safe flags can do no harm, whoever chose the value.
	Safe
	// InFolder flags name a path, which a project must keep within its folder.
	InFolder
	// Personal flags run a program, reach the network, or lead to other files.
	Personal
	// FlagOnly flags belong to one command line, and cannot be stored in a file.
	FlagOnly
)

// Rule is what must be known of a flag beyond its definition.
type Rule struct {
	Trust Trust
	// IsPath, if set, reports whether a value is a path. That of --theme may also be a name.
	IsPath func(value string) bool
	// Choices are its usual values. The converter, not this list, decides what is valid.
	Choices []string
	// Longest, if set, is the longest time that a project may give a Safe flag.
	Longest time.Duration
	// Rival is a switch that cannot be on together with this one.
	Rival string
	// Needs names another flag. This one has an effect only if that has one of NeedsValues.
	Needs       string
	NeedsValues []string
}

// Key is a flag, as a settings file sees it.
type Key struct {
	*pflag.Flag
	Rule
}

// Schema holds each converter's keys, in the order of its help.
type Schema map[string][]Key

// Commands returns the converters' names, sorted.
func (s Schema) Commands() []string { return slices.Sorted(maps.Keys(s)) }

// Key finds a command's key by name.
func (s Schema) Key(command, name string) (Key, bool) {
	at := slices.IndexFunc(s[command], func(k Key) bool { return k.Name == name })
	if at < 0 {
		return Key{}, false
	}
	return s[command][at], true
}

// names lists the keys that the commands take from a file.
func (s Schema) names(commands ...string) []string {
	var names []string
	for _, command := range commands {
		for _, key := range s[command] {
			if key.Trust != FlagOnly {
				names = append(names, key.Name)
			}
		}
	}
	return names
}

func (k Key) isSwitch() bool { return k.Value.Type() == "bool" }

func (k Key) isNumber() bool { return k.Value.Type() == "int" || k.Value.Type() == "int64" }

// isList reports whether the flag may be repeated.
func (k Key) isList() bool {
	_, ok := k.Value.(pflag.SliceValue)
	return ok
}

func (k Key) isPath(value string) bool { return value != "" && k.IsPath != nil && k.IsPath(value) }

// Setting is one key's value in a file.
type Setting struct {
	Key
	Command string
	// Values are ready for the flag's Set; there is exactly one unless the flag is a list.
	Values []string
	Origin
	// Fence is the folder that it may not reach out of, or empty if its file is the user's own.
	Fence string
}

// Origin is where a setting stands.
type Origin struct {
	// File is empty for a built-in preset.
	File string
	// Line is zero for the file as a whole.
	Line   int
	Preset string
}

// Place returns "file:line".
func (o Origin) Place() string {
	switch {
	case o.File == "":
		return "built in"
	case o.Line == 0:
		return o.File
	}
	return fmt.Sprintf("%s:%d", o.File, o.Line)
}

// Error is a mistake in a settings file. It is wrong usage, with a code of its own.
type Error struct {
	Origin
	Err error
}

func (e *Error) Error() string { return e.Place() + ": " + e.Err.Error() }

func (e *Error) Unwrap() error { return e.Err }

// Errorf returns an *Error about what stands at o.
func (o Origin) Errorf(format string, args ...any) error {
	return o.fail(conversion.CodeBadSettings, format, args...)
}

func (o Origin) fail(code diag.Code, format string, args ...any) error {
	return &Error{Origin: o, Err: diag.Errorf(code, format, args...)}
}
