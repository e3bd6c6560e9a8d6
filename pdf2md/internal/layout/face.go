package layout

import (
	"cmp"
	"math"
	"unicode"
	"unicode/utf8"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// face is a style as a reader tells it from others.
type face struct {
	font         string
	size         float64
	color        page.Color
	bold, italic bool
}

func faceOf(w *text.Word) face {
	return face{w.Style.Font, w.Style.Size, w.Style.Color, w.Bold(), w.Style.Italic}
}

func (f face) sizeNear(size float64) bool { return math.Abs(f.size-size) <= 0.06*max(f.size, size) }

func (r *row) readFace(typewritten bool) {
	var main, mono *text.Word
	var monoWidth, width float64
	for i := range r.Words {
		w := &r.Words[i]
		if !w.Style.Mono && isLoneSymbol(w.Text) {
			continue // a listing takes its arrows from another font
		}
		width += w.Box.Width()
		switch {
		case w.Style.Mono && (!typewritten || w.Tag.Within("Code") != nil):
			monoWidth, mono = monoWidth+w.Box.Width(), w
		case r.showsFaceBetter(w, main) && !w.Is(text.Super|text.Sub) && !text.IsBullet(w.Text):
			main = w
		}
	}
	r.face, r.mono = faceOf(cmp.Or(main, mono, &r.Words[0])), monoWidth/max(width, 0.01)
	r.uniform = true
	for i := 0; i < len(r.Words) && r.uniform; i++ {
		w := &r.Words[i]
		alike := w.Bold() == r.face.bold && w.Style.Italic == r.face.italic && (w.Style.Size == r.face.size || r.face.sizeNear(w.Style.Size))
		r.uniform = alike || w.Style.Mono || w.Is(text.Super|text.Sub) || cue.Letters(w.Text) < 2
	}
}

// isLoneSymbol reports whether a word is one symbol that ASCII lacks.
func isLoneSymbol(word string) bool {
	r, size := utf8.DecodeRuneInString(word)
	return size > 1 && size == len(word) && unicode.IsSymbol(r)
}

// showsFaceBetter prefers the first word in the line's main style or, if that is code, the widest.
func (r *row) showsFaceBetter(w, best *text.Word) bool {
	return best == nil || best.Style != r.Style && (w.Style == r.Style || r.Style.Mono && w.Box.Width() > best.Box.Width())
}
