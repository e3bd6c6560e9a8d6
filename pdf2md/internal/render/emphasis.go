package render

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
)

// class is what CommonMark's flanking rules see in a delimiter's neighbour.
type class uint8

const (
	spaceClass class = iota
	punctClass
	symbolClass // punctuation since CommonMark 0.31, but a letter to GitHub
	wordClass
)

func classOf(r rune) class {
	switch {
	case unicode.IsSpace(r):
		return spaceClass
	case r < utf8.RuneSelf && isPunct(byte(r)), unicode.IsPunct(r):
		return punctClass
	case unicode.IsSymbol(r):
		return symbolClass
	default:
		return wordClass
	}
}

// flanks reports whether every reader lets a delimiter between these two
// characters emphasise the inner one.
func flanks(inner, outer class) bool {
	return inner != spaceClass && (inner == wordClass || outer <= inner)
}

// mayFlank reports whether some reader does.
func mayFlank(inner, outer class) bool {
	return inner != spaceClass && (inner != punctClass || outer != wordClass)
}

// markup returns a style's Markdown delimiter, or "" if it has none.
func (t *token) markup() string {
	switch {
	case t.asTag:
		return ""
	case t.style == doc.Bold:
		return "**"
	case t.style == doc.Italic:
		return "*"
	case t.style == doc.Struck:
		return "~~"
	default:
		return ""
	}
}

// delimiter returns the character of the token's markup, or 0.
func (t *token) delimiter() byte {
	if markup := t.markup(); markup != "" {
		return markup[0]
	}
	return 0
}

// delimiterRun is a series of tokens that a reader sees as one row of stars or tildes.
type delimiterRun struct {
	first, length int // its first token; its length in bytes
	before, after class
	besideCJK     bool
}

// mayClose reports whether some reader could take an opening run for a closing one.
func (d delimiterRun) mayClose() bool {
	return mayFlank(d.before, d.after) || d.besideCJK && d.before != spaceClass
}

func delimiterRunAt(tokens []token, i int) delimiterRun {
	c := tokens[i].delimiter()
	for i > 0 && tokens[i-1].delimiter() == c {
		i--
	}
	d, before, after := delimiterRun{first: i}, ' ', ' '
	if i > 0 {
		before = edgeOf(&tokens[i-1], cue.Last)
	}
	for ; i < len(tokens) && tokens[i].delimiter() == c; i++ {
		d.length += len(tokens[i].markup())
	}
	if i < len(tokens) {
		after = edgeOf(&tokens[i], cue.First)
	}
	d.before, d.after, d.besideCJK = classOf(before), classOf(after), c == '*' && (isCJK(before) || isCJK(after))
	return d
}

// edgeOf returns a token's first or last character. Markup counts as any sign.
func edgeOf(t *token, edge func(string) rune) rune {
	if t.kind == textToken {
		return edge(t.text)
	}
	// Where a break or an address has a word or a space at its edge, that only helps.
	return '<'
}

// barred is CommonMark's "rule of three" for runs of which one can both open and close.
func barred(opener, closer delimiterRun) bool {
	return (opener.length+closer.length)%3 == 0 && closer.length%3 != 0
}

// chooseDelimiters switches to HTML each style whose delimiters would be misread.
func chooseDelimiters(tokens []token) {
	// A tag changes what its neighbours touch, so they need another look.
	for changed := true; changed; {
		changed = false
		var stars []int // the open tokens of the bold and italic around this point
		for i := range tokens {
			t := &tokens[i]
			if t.kind != openToken || t.delimiter() == 0 {
				continue
			}
			for len(stars) > 0 && tokens[stars[len(stars)-1]].partner < i {
				stars = stars[:len(stars)-1]
			}
			if !parses(tokens, i, stars) {
				t.asTag, tokens[t.partner].asTag, changed = true, true, true
			} else if t.delimiter() == '*' {
				stars = append(stars, i)
			}
		}
	}
}

// parses reports whether the delimiter at i pairs with its partner and no other.
func parses(tokens []token, i int, enclosingStars []int) bool {
	partner := tokens[i].partner
	opener, closer := delimiterRunAt(tokens, i), delimiterRunAt(tokens, partner)
	if !flanks(opener.after, opener.before) || !flanks(closer.before, closer.after) {
		return false
	}
	if tokens[i].style == doc.Struck {
		// goldmark sees no delimiter after a tilde, even an escaped one.
		return opener.length == 2 && closer.length == 2 && !followsTilde(tokens, i) && !followsTilde(tokens, partner)
	}
	openerMayClose := mayFlank(opener.before, opener.after)
	if (openerMayClose || mayFlank(closer.after, closer.before)) && barred(opener, closer) {
		return false
	}
	for _, outer := range enclosingStars {
		if d := delimiterRunAt(tokens, outer); openerMayClose && d.first != opener.first && !barred(d, opener) {
			return false
		}
	}
	return true
}

func followsTilde(tokens []token, i int) bool {
	return i > 0 && tokens[i-1].kind == textToken && strings.HasSuffix(tokens[i-1].text, "~")
}
