//go:build !lazylexers

package highlight

import (
	"github.com/alecthomas/chroma/v2"
	"github.com/alecthomas/chroma/v2/lexers"
)

// registry serves builds that may have no bundle. Importing chroma's lexers
// costs every start some milliseconds, so make builds with -tags lazylexers.
func registry() *chroma.LexerRegistry { return lexers.GlobalLexerRegistry }
