package ocr

import (
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// mend corrects what the ink shows to be misread.
func (l *line) mend() {
	if l.upward {
		return
	}
	l.closeFalseSpaces()
	for i, w := range l.words {
		switch {
		case w.mono:
			w.letters = []rune(typewritten.Replace(string(w.letters)))
		case i == 0 && len(l.words) > 1 && l.isBullet(w):
			w.letters = []rune{'•'}
		case i == 0 && len(w.letters) > 1 && len(w.marks) == 1 && strings.Trim(string(w.letters), "-—=_~") == "":
			w.letters = []rune{'–'}
		case i+1 < len(l.words) && l.isPronounI(w, l.words[i+1]):
			w.letters[0] = 'I'
		}
		l.mendNoteMark(w)
	}
}

// isPronounI reports whether what was read as a bar stands on the baseline, before a small letter.
func (l *line) isPronounI(w, next *word) bool {
	return string(w.letters) == "|" && len(w.marks) == 1 && w.box.Y1 < l.baseline+0.1*l.size && unicode.IsLower(next.letters[0])
}

// Typewriter faces have straight quotes and one kind of dash.
var typewritten = strings.NewReplacer("“", `"`, "”", `"`, "‘", "'", "’", "'", "—", "-")

// closeFalseSpaces joins the monospaced words that Tesseract parts at the white
// around narrow letters, as in "read. table".
func (l *line) closeFalseSpaces() {
	for i := len(l.words) - 1; i > 0; i-- {
		a, b := l.words[i-1], l.words[i]
		if a.mono && b.mono && len(a.marks) > 0 && len(b.marks) > 0 && b.marks[0].MidX()-a.marks[len(a.marks)-1].MidX() < 1.25*l.pitch {
			l.joinAt(i)
		}
	}
}

// joinIdeographs joins the words of scripts without spaces, whose boxes Tesseract only guesses.
func (l *line) joinIdeographs() {
	const maxGapEms = 1.5
	for i := len(l.words) - 1; i > 0 && !l.upward; i-- {
		a, b := l.words[i-1], l.words[i]
		end, start := a.letters[len(a.letters)-1], b.letters[0]
		opensBracket := unicode.Is(unicode.Ps, end) && text.IsIdeographic(start)
		unspaced := text.IsIdeographic(end) && (text.IsIdeographic(start) || unicode.IsPunct(start)) || opensBracket
		if unspaced && b.box.X0-a.box.X1 < maxGapEms*l.size {
			l.joinAt(i)
		}
	}
}

// joinAt adds a word to the one before it.
func (l *line) joinAt(i int) {
	a, b := l.words[i-1], l.words[i]
	a.letters, a.marks, a.box = append(a.letters, b.letters...), append(a.marks, b.marks...), a.box.Union(b.box)
	l.words = slices.Delete(l.words, i, i+1)
}

// isBullet reports whether a word is a small ring, square or dot above the baseline.
func (l *line) isBullet(w *word) bool {
	if len(w.marks) == 0 {
		return len(w.letters) == 1 && w.has("¢°®") || string(w.letters) == "e" && unicode.IsUpper(l.words[1].letters[0])
	}
	width, height := w.box.Width(), w.box.Height()
	apart := l.baseline-w.box.Y1 > 0.05*l.size || l.words[1].box.X0-w.box.X1 > 0.7*l.size
	return len(w.marks) == 1 && len(w.letters) <= 2 && w.has("oOe0°©®¢«»=m@") && apart &&
		math.Abs(width-height) < 0.2*height && height > 0.2*l.size && height < 0.55*l.size
}

// mendNoteMark restores the raised digits that Tesseract takes for punctuation.
func (l *line) mendNoteMark(w *word) {
	// Quotes are no taller than this.
	const maxQuoteEms = 0.38
	for i, r := range w.letters {
		if !l.isRaised(w, i) || w.marks[i].Height() < maxQuoteEms*l.size || w.mono {
			continue
		}
		if strings.ContainsRune("!'|Il", r) && w.marks[i].Width() < 0.65*w.marks[i].Height() {
			w.letters[i] = '1'
		} else if r == '?' {
			w.letters[i] = '2'
		}
	}
}

// isRaised reports whether a word's letter is clear of the baseline, as note marks are.
func (l *line) isRaised(w *word, at int) bool {
	const minRiseEms = 0.25
	return w.isParted() && l.baseline-w.marks[at].Y1 > minRiseEms*l.size
}
