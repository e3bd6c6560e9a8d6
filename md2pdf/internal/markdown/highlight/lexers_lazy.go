//go:build lazylexers

package highlight

import (
	"io/fs"
	"sync"

	"github.com/alecthomas/chroma/v2"

	"github.com/mdbridge/mdbridge/internal/bundle"
)

// registry reads the lexers' names from the bundle; each one's rules are
// read when it is first used.
var registry = sync.OnceValue(func() *chroma.LexerRegistry {
	lexers := chroma.NewLexerRegistry()
	names, _ := fs.Glob(bundle.Files(), "lexers/*.xml")
	for _, name := range names {
		if lexer, err := chroma.NewXMLLexer(bundle.Files(), name); err == nil {
			lexers.Register(lexer)
		}
	}
	return lexers
})
