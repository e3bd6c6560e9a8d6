package layout

import (
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/clue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// frontLine is a block of the first page that is set like a heading, and is not the title.
type frontLine struct {
	*survey
	*block
	// page is all the blocks of the first page.
	page []*block
	// at and title are the indexes of this block and of the title.
	at, title int
}

// Mastheads, authors and dates are often as large as headings, but open no section.
var frontClues = clue.NewTable("front matter", 0,
	clue.Against(clue.Decisive, "is numbered or named as a section", frontLine.namesSection),
	clue.Against(clue.Decisive, "is set like the title, next to it", frontLine.isPartOfTitle),
	clue.For(1, "stands above the title, and has no text of its own", frontLine.isMasthead),
	clue.For(1, "is on a cover", frontLine.isOnCover),
	clue.For(1, "is a list of names below the title", frontLine.isAuthors),
	clue.For(1, "is a plain line between the title and the text", frontLine.isAffiliation),
)

// readFrontMatter makes the title a heading, and the lines around it text.
func (s *survey) readFrontMatter(blocks []*block) {
	page := firstPage(blocks)
	title := s.findTitle(page)
	if title < 0 {
		return
	}
	if page[title].kind != Heading && !s.tags.headings && page[title].note(statedClues.Weigh(byPlace)) {
		page[title].kind = Heading
	}
	s.demoteAround(page, title)
	// After a cover, the first page of the text may repeat the title and its authors.
	second, name := firstPage(blocks[len(page):]), cue.Key(page[title].String())
	again := slices.IndexFunc(second, func(b *block) bool { return b.kind == Heading && !b.tagged && cue.Key(b.String()) == name })
	if again >= 0 && page[title].kind == Heading && wordCount(page[title].String()) >= minPaperTitleWords {
		s.demoteAround(second, again)
		second[again].kind = Paragraph
	}
}

func firstPage(blocks []*block) []*block {
	count := 0
	for count < len(blocks) && blocks[count].sheet == blocks[0].sheet {
		count++
	}
	return blocks[:count]
}

func (s *survey) demoteAround(page []*block, title int) {
	var demoted []*block
	for i, b := range page {
		if b.kind == Heading && !b.tagged && i != title && b.note(frontClues.Weigh(frontLine{s, b, page, i, title})) {
			demoted = append(demoted, b)
		}
	}
	for _, b := range demoted {
		b.kind = Paragraph
	}
}

func (f frontLine) namesSection() bool {
	return cue.ParseSection(f.first().text).Depth > 0 && !isByline(f.block) || cue.IsSectionName(f.String()) || isChapterLabel(f.String())
}

func (f frontLine) isPartOfTitle() bool {
	title := f.page[f.title]
	if f.at == f.title+1 && !(twoParts{f.survey, title, f.block}).standApart() && restOfHeadingClues.Weigh(twoParts{f.survey, title, f.block}).Wins() {
		return true
	}
	return f.first().face.sizeNear(title.first().face.size) && (f.at > f.title || f.at == f.title-1)
}

func (f frontLine) isMasthead() bool {
	return f.at < f.title && !slices.ContainsFunc(f.page[:f.title], f.isContent) && !f.leadsToSentence()
}

func (f frontLine) isContent(b *block) bool {
	return f.isProse(b) || b.kind == Item || b.kind == Table || b.kind == Code
}

func (f frontLine) leadsToSentence() bool {
	next := f.page[f.at+1]
	return next.kind == Paragraph && next.endsSentence() && next.first().face.sizeNear(f.body.Size)
}

func (f frontLine) isOnCover() bool {
	const maxBlocks = 12
	return len(f.page) <= maxBlocks && !slices.ContainsFunc(f.page, func(b *block) bool {
		isSentence := b.kind == Paragraph && cue.Stop(b.last().body) == '.' && b.first().face.size < 1.1*f.body.Size
		return isSentence || b.kind == Entry || f.isContent(b)
	})
}

func (f frontLine) isBeforeText() bool {
	return f.at > f.title && !slices.ContainsFunc(f.page[f.title:f.at], f.isProse)
}

func (f frontLine) isAuthors() bool {
	if !f.isBeforeText() || f.first().face.size >= 1.7*f.body.Size {
		return false
	}
	hasAffiliation := f.at == f.title+1 && f.at+1 < len(f.page) && isAffiliation(f.page[f.at+1], f.body.Size)
	return isByline(f.block) || hasAffiliation
}

// isAffiliation reports whether a block is an address in small print.
func isAffiliation(b *block, em float64) bool {
	return b.kind == Paragraph && b.first().face.size < 0.9*em && strings.Count(b.String(), ",") >= 2 && len(b.rows) <= 3
}

func (f frontLine) isAffiliation() bool {
	if !f.isBeforeText() || f.first().face.bold || f.first().face.size >= 1.3*f.body.Size || f.at+1 == len(f.page) {
		return false
	}
	next := f.page[f.at+1]
	return (next.kind == Paragraph || next.kind == Heading) && !next.first().full && !next.endsSentence()
}

// isByline reports whether a block is a list of names, or has affiliation marks.
func isByline(b *block) bool {
	if len(b.rows) == 0 {
		return false
	}
	names := b.String()
	words, small := 0, 0
	for word := range strings.FieldsSeq(names) {
		if words++; cue.StartsLower(word) && word != "and" && cue.Letters(word) > 1 {
			small++
		}
	}
	if words < 2 || 5*small >= words {
		return false
	}
	isMarked := b.first().marks&text.Super != 0 || strings.ContainsAny(names, "*∗†‡")
	isSeries := words > 3 && strings.Count(names, ",") >= words/4 && cue.Digits(names) == 0
	return isMarked || isSeries
}
