package bundle

// LexerIndex names the file that lists each [Lexer], as JSON.
const LexerIndex = "lexers/index.json"

// Lexer is what it takes to choose one of chroma's lexers without opening its file.
type Lexer struct {
	File, Name                         string
	Aliases, Filenames, AliasFilenames []string `json:",omitempty"`
	Priority                           float32  `json:",omitempty"`
}
