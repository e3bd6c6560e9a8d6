//go:build lazylexers

package highlight

import (
	"encoding/json"
	"io/fs"
	"sync"

	"github.com/alecthomas/chroma/v2"

	"github.com/mdbridge/mdbridge/internal/bundle"
)

// registry reads the lexers' names from the bundle's index. Each one's file is read when it is first used.
var registry = sync.OnceValue(func() *chroma.LexerRegistry {
	lexers := chroma.NewLexerRegistry()
	var index []bundle.Lexer
	if data, err := fs.ReadFile(bundle.Files(), bundle.LexerIndex); err == nil && json.Unmarshal(data, &index) == nil {
		for _, entry := range index {
			lexers.Register(newUnopened(entry, lexers))
		}
		return lexers
	}
	// A program may supply a bundle that has no index.
	names, _ := fs.Glob(bundle.Files(), "lexers/*.xml")
	for _, name := range names {
		if lexer, err := chroma.NewXMLLexer(bundle.Files(), name); err == nil {
			lexers.Register(lexer)
		}
	}
	return lexers
})

// unopened stands in the registry for a lexer whose file may never be needed.
type unopened struct {
	config chroma.Config
	open   func() (chroma.Lexer, error)
}

func newUnopened(entry bundle.Lexer, lexers *chroma.LexerRegistry) *unopened {
	return &unopened{
		config: chroma.Config{Name: entry.Name, Aliases: entry.Aliases, Filenames: entry.Filenames, AliasFilenames: entry.AliasFilenames, Priority: entry.Priority},
		open: sync.OnceValues(func() (chroma.Lexer, error) {
			lexer, err := chroma.NewXMLLexer(bundle.Files(), entry.File)
			if err != nil {
				return nil, err
			}
			return lexer.SetRegistry(lexers), nil
		}),
	}
}

func (u *unopened) Config() *chroma.Config { return &u.config }

func (u *unopened) Tokenise(options *chroma.TokeniseOptions, text string) (chroma.Iterator, error) {
	lexer, err := u.open()
	if err != nil {
		return nil, err
	}
	return lexer.Tokenise(options, text)
}

func (u *unopened) SetRegistry(*chroma.LexerRegistry) chroma.Lexer { return u }

// We never guess a language from its code.

func (u *unopened) SetAnalyser(func(string) float32) chroma.Lexer { return u }

func (*unopened) AnalyseText(string) float32 { return 0 }
