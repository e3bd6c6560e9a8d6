package sign

import (
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

// Font is what a font's name says of its glyphs.
type Font struct {
	symbols  bool // it is made for signs, so its letters are suspect
	dingbats bool // it has pictures, and no letters
	zapf     bool // they are those of Zapf Dingbats
	// coded says that its codes are well known, so that they tell more than an outline.
	coded bool
}

// Arbortext calls its fonts Adv and a serial number; those with P are PostScript's, and hold the signs.
var symbolFontName = lazy.Pattern(`(?i:sym|greek|math.*pi|advp[0-9]|advps?m|advps[34][0-9a-f]{5}|advmath)|Pi(?:$|[^a-z])`)

// Every dingbat font's name has one of the parts, which are quicker to look for than the pattern.
var (
	dingbatFontName  = lazy.Pattern(`wingdings|webdings|dingbat|awesome|(?:^|glyph|material|bootstrap|[^a-z])icon|icons|icomoon|fontello|monotype.?sorts`)
	dingbatNameParts = []string{"ding", "awesome", "ico", "fontello", "sorts"}
)

// NewFont reads a font's name, which has no subset prefix.
func NewFont(name string) Font {
	return Font{
		symbols:  symbolFontName().MatchString(name),
		dingbats: IsDingbatFont(name),
		zapf:     strings.Contains(name, "Dingbats") || strings.Contains(name, "Sorts"),
		coded:    strings.HasPrefix(name, "Symbol") || tableOf(name) != nil,
	}
}

// IsDingbatFont reports whether a font's name says that it has pictures and no letters.
func IsDingbatFont(name string) bool {
	name = strings.ToLower(name)
	has := func(part string) bool { return strings.Contains(name, part) }
	return slices.ContainsFunc(dingbatNameParts, has) && dingbatFontName().MatchString(name)
}

// hasTable reports whether a table gives the character that a code of the private use area stands for.
func (f Font) hasTable(said rune) bool {
	const firstAdobePiece, lastAdobePiece = 0xF8EB, 0xF8FE
	return f.coded && said >= 0xF020 && said <= 0xF0FF || said >= firstAdobePiece && said <= lastAdobePiece
}
