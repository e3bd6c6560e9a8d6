package render

import "github.com/mdbridge/mdbridge/pdf2md/internal/doc"

type tokenKind uint8

const (
	textToken tokenKind = iota
	codeToken
	mathToken
	addressToken
	breakToken
	noteToken
	pageToken
	openToken
	closeToken
)

// linked stands for a link among the styles that open and close.
const linked doc.Style = 1 << 15

// token is an element of running text whose styles are well nested.
type token struct {
	kind    tokenKind
	style   doc.Style // the one that opens or closes
	asTag   bool      // the style is written in HTML
	partner int       // the index of the token that closes or opens this one
	text    string    // for a link's tokens, its address
	note    *doc.Note
	page    int
}

// nest appends the tokens of runs that stand inside the open styles. The style
// that reaches furthest goes outermost, which needs the fewest delimiters.
func nest(tokens []token, runs []run, open doc.Style) []token {
	for len(runs) > 0 {
		style, count := widestStyle(runs, open)
		if count == 0 {
			tokens, runs = appendLeaf(tokens, &runs[0], open), runs[1:]
			continue
		}
		start := len(tokens)
		tokens = append(tokens, token{kind: openToken, style: style})
		tokens = nest(tokens, runs[:count], open|style)
		tokens[start].partner = len(tokens)
		tokens = append(tokens, token{kind: closeToken, style: style, partner: start, text: runs[0].link})
		tokens[start].text = runs[0].link
		runs = runs[count:]
	}
	return tokens
}

// widestStyle picks the style to open at the first run, and counts its runs.
func widestStyle(runs []run, open doc.Style) (widest doc.Style, count int) {
	wanted := runs[0].style &^ open
	if wanted&^doc.Mono != 0 {
		// Of equals, the tags go outermost: delimiters work best next to words.
		for _, style := range [...]doc.Style{doc.Highlighted, doc.Super, doc.Sub, doc.Struck, doc.Italic, doc.Bold} {
			if wanted&style == 0 {
				continue
			}
			if n := styleExtent(runs, style, open); n > count {
				widest, count = style, n
			}
		}
	}
	if startsLink(&runs[0], open) {
		if n := linkExtent(runs); n >= count {
			return linked, n
		}
	}
	return widest, count
}

func startsLink(r *run, open doc.Style) bool {
	return r.kind == wordsRun && r.link != "" && open&linked == 0
}

// styleExtent counts the first runs that have a style, and never cuts a link.
func styleExtent(runs []run, style, open doc.Style) int {
	count := 0
	for i := 0; i < len(runs); {
		end := i + 1
		if startsLink(&runs[i], open) {
			end = i + linkExtent(runs[i:])
		}
		for ; i < end; i++ {
			if runs[i].isStyled() && runs[i].style&style == 0 {
				return count
			}
		}
		if runs[end-1].isStyled() {
			count = end
		}
	}
	return count
}

func appendLeaf(tokens []token, r *run, open doc.Style) []token {
	switch {
	case r.kind == breakRun:
		return append(tokens, token{kind: breakToken})
	case r.kind == noteRun:
		return append(tokens, token{kind: noteToken, note: r.note})
	case r.kind == pageRun:
		return append(tokens, token{kind: pageToken, page: r.page})
	case r.kind == addressRun:
		return append(tokens, token{kind: addressToken, text: r.text})
	case r.style&doc.Math != 0:
		return append(tokens, token{kind: mathToken, text: r.text})
	case r.style&doc.Mono != 0:
		return append(tokens, token{kind: codeToken, text: r.text})
	case open&linked != 0 || !mayHoldAddress(r.text):
		return append(tokens, token{kind: textToken, text: r.text})
	default:
		return appendPlain(tokens, r.text)
	}
}

// appendPlain appends text, with each address in it as a token of its own.
func appendPlain(tokens []token, text string) []token {
	for text != "" {
		start, end := findAddress(text)
		if end == 0 {
			return append(tokens, token{kind: textToken, text: text})
		}
		if start > 0 {
			tokens = append(tokens, token{kind: textToken, text: text[:start]})
		}
		tokens = append(tokens, token{kind: addressToken, text: text[start:end]})
		text = text[end:]
	}
	return tokens
}
