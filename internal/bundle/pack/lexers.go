package main

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"reflect"
	"slices"
	"strings"

	"github.com/alecthomas/chroma/v2"
	"github.com/alecthomas/chroma/v2/lexers"

	"github.com/mdbridge/mdbridge/internal/bundle"
)

// addLexers adds chroma's lexers as XML, so that the binary can do without the
// lexers package, whose initialiser would cost every command some milliseconds.
func (c contents) addLexers() error {
	module, err := exec.CommandContext(context.Background(), "go", "list", "-f", "{{.Dir}}", "github.com/alecthomas/chroma/v2/lexers").Output()
	if err != nil {
		return fmt.Errorf("find chroma: %w", err)
	}
	folder := filepath.Join(strings.TrimSpace(string(module)), "embedded")
	if err := c.copy("lexers", filepath.Join(folder, "*.xml")); err != nil {
		return err
	}
	var index []bundle.Lexer
	list := func(file string, config *chroma.Config) {
		index = append(index, bundle.Lexer{
			File: file, Name: config.Name, Aliases: config.Aliases, Filenames: config.Filenames, AliasFilenames: config.AliasFilenames, Priority: config.Priority,
		})
	}
	copied := map[string]bool{}
	for name := range c {
		if path.Dir(name) == "lexers" {
			lexer, err := chroma.NewXMLLexer(os.DirFS(folder), path.Base(name))
			if err != nil {
				return err
			}
			copied[lexer.Config().Name] = true
			list(name, lexer.Config())
		}
	}
	for _, lexer := range lexers.GlobalLexerRegistry.Lexers {
		if name := lexer.Config().Name; !copied[name] {
			if definition, ok := asXML(lexer); ok {
				file := "lexers/" + name + ".go.xml"
				c[file] = definition
				list(file, lexer.Config())
			}
		}
	}
	slices.SortFunc(index, func(a, b bundle.Lexer) int { return strings.Compare(a.File, b.File) })
	c[bundle.LexerIndex], err = json.Marshal(index)
	return err
}

// asXML writes out a lexer that chroma defines in Go. A few have logic that
// XML cannot hold; their languages print without colour.
func asXML(lexer chroma.Lexer) ([]byte, bool) {
	if wrapped := reflect.Indirect(reflect.ValueOf(lexer)).FieldByName("Lexer"); wrapped.IsValid() {
		lexer, _ = reflect.TypeAssert[chroma.Lexer](wrapped)
	}
	regex, ok := lexer.(*chroma.RegexLexer)
	if !ok {
		return nil, false
	}
	rules, err := regex.Rules()
	if err != nil {
		return nil, false
	}
	for _, state := range rules {
		for i, rule := range state {
			// Such a rule hands quoted text to another lexer, as Go's raw strings do.
			if _, err := chroma.Marshal(lexerOf(regex, chroma.Rules{"root": {{Pattern: rule.Pattern, Type: rule.Type}}})); err != nil {
				state[i].Type = chroma.LiteralString
			}
		}
	}
	definition, err := chroma.Marshal(lexerOf(regex, rules))
	return definition, err == nil
}

func lexerOf(model chroma.Lexer, rules chroma.Rules) *chroma.RegexLexer {
	return chroma.MustNewLexer(model.Config(), func() chroma.Rules { return rules })
}
