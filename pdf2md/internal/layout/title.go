package layout

import (
	"math"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// joinTitles makes one heading of a label such as "Chapter 2" and the title
// below it, and of a title whose lines were spaced like paragraphs.
func joinTitles(blocks []*block, em float64) []*block {
	joined := blocks[:0]
	for _, b := range blocks {
		if n := len(joined) - 1; n >= 0 && joined[n].sheet == b.sheet && isStartOf(joined[n], b, em) {
			joined[n].kind = Heading
			joined[n].absorb(b)
			continue
		}
		joined = append(joined, b)
	}
	return joined
}

func isStartOf(start, b *block, em float64) bool {
	if len(start.rows) == 0 || len(start.rows) > maxHeadingRows || len(b.rows) == 0 || start.kind != Heading && start.kind != Paragraph {
		return false
	}
	if len(start.first().Words) == 1 && len(start.rows) == 1 {
		if title, isLabel := cue.Chapter(start.String() + " " + b.first().text); isLabel && title == "" {
			return true // the number below the word "Chapter"
		}
	}
	if b.kind != Heading || cue.ParseSection(b.first().text).Depth > 0 {
		return false
	}
	if title, isLabel := cue.Chapter(start.String()); isLabel && title == "" {
		return true
	}
	size, other := start.last().face.size, b.first().face.size
	isDisplay := min(size, other) > 1.6*em && min(size, other) > 0.6*max(size, other) && start.last().face.font == b.first().face.font
	aligned := math.Abs(start.box.X0-b.box.X0) < size/4 || math.Abs(start.box.MidX()-b.box.MidX()) < size/2
	return start.kind == Heading && !start.tagged && aligned && (start.last().face == b.first().face && b.above < 0.9*size ||
		(isDisplay || cue.Last(start.last().text) == ':' && other > 0.65*size) && b.above < 0.8*max(size, other))
}

// demoteBylines finds the authors and addresses below a title, which are often
// as large as a heading but open no section.
func (s *survey) demoteBylines(blocks []*block) {
	title := -1
	for i, b := range blocks {
		if b.sheet != blocks[0].sheet {
			break
		}
		if b.kind == Heading && (title < 0 || b.first().face.size > blocks[title].first().face.size) {
			title = i
		}
	}
	if title < 0 {
		return
	}
	// A kicker such as "Review" stands right above a much larger title.
	if kicker := blocks[max(title-1, 0)]; title == 1 && kicker.kind == Heading && !kicker.tagged && kicker.first().face.size < 0.8*blocks[title].first().face.size && !strings.ContainsAny(kicker.String(), "0123456789") {
		kicker.kind = Paragraph
	}
	for i, b := range blocks[title+1:] {
		if b.sheet != blocks[0].sheet || len(b.rows) > 1 && b.first().full && b.endsSentence() {
			return
		}
		if b.kind != Heading || b.tagged || cue.ParseSection(b.first().text).Depth > 0 || b.first().face == blocks[title].first().face {
			continue
		}
		rest := blocks[title+i+2:]
		opensProse := len(rest) > 0 && rest[0].sheet == b.sheet && (rest[0].kind != Paragraph && rest[0].kind != Heading || rest[0].first().full || rest[0].endsSentence())
		if isByline(b) && b.first().face.size < 1.7*s.body.Size || !opensProse && !b.first().face.bold && b.first().face.size < 1.3*s.body.Size {
			b.kind = Paragraph
		}
	}
}

// isByline reports whether a block is a list of names, or has affiliation marks.
func isByline(b *block) bool {
	names := b.String()
	marked := slices.ContainsFunc(b.first().Words, func(w text.Word) bool { return w.Is(text.Super) }) || strings.ContainsAny(names, "*∗†‡")
	small := 0
	words := strings.Fields(names)
	for _, word := range words {
		if cue.StartsLower(word) && word != "and" {
			small++
		}
	}
	return 5*small < len(words) && len(words) > 1 && (marked || len(words) > 3 && strings.Count(names, ",") >= len(words)/4 && !strings.ContainsAny(names, "0123456789"))
}
