package source

import (
	"fmt"
	"strings"
	"time"

	"github.com/BurntSushi/toml"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/lazy"
)

const tomlFence = "+++"

var tomlBlock = lazy.Pattern(`(?s)^\s*\+\+\+[ \t]*(\n.*?|)\n\+\+\+[ \t]*(?:\n|$)`)

// SplitEither is Split for YAML, or for the TOML between two lines of +++ that Hugo and Zola read.
func SplitEither(text string) (Fields, string, []diag.Message) {
	if !strings.HasPrefix(strings.TrimLeft(text, " \t\n"), tomlFence) {
		return Split(text)
	}
	at := tomlBlock().FindStringSubmatchIndex(text)
	if at == nil {
		return Split(text)
	}
	var table map[string]any
	if _, err := toml.Decode(blankLines(text[:at[2]])+text[at[2]:at[3]], &table); err != nil {
		return Fields{}, text, []diag.Message{diag.Warnf(conversion.CodeBadFrontMatter, "the front matter is printed as text, as it is not valid (%v)", err)}
	}
	fields := Fields{}
	// The sites keep what they do not know themselves in tables of these names.
	for _, name := range []string{"params", "extra", "taxonomies"} {
		inner, _ := table[name].(map[string]any)
		for _, key := range []string{"author", "authors", "subtitle", "tags", "keywords"} {
			if value, given := inner[key]; given {
				fields[key] = tomlValues(value)
			}
		}
	}
	for key, value := range table {
		fields[Key(key)] = tomlValues(value)
	}
	return fields, blankLines(text[:at[1]]) + text[at[1]:], nil
}

// tomlValues returns a value as text, or those of a list, or the name in a table such as an author's.
func tomlValues(value any) (values []string) {
	switch value := value.(type) {
	case nil:
	case []any:
		for _, item := range value {
			values = append(values, tomlValues(item)...)
		}
	case []map[string]any:
		for _, item := range value {
			values = append(values, tomlValues(item)...)
		}
	case map[string]any:
		return tomlValues(value["name"])
	case time.Time:
		return []string{value.Format(time.DateOnly)}
	default:
		return []string{strings.TrimSpace(fmt.Sprint(value))}
	}
	return values
}
