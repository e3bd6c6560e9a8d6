package table

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/mdbridge/mdbridge/internal/lazy"
	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
)

// isPageLayout reports whether a few rules frame the parts of a page: columns of
// prose, or a whole table and its caption.
func (g *grid) isPageLayout() bool {
	const minTableRules, minProseTiers = 3, 8
	holdsTable := func(s *slot) bool {
		return feature.Count(tiersOf(s.phrases), func(t tier) bool { return len(t.phrases) > 2 }) > minProseTiers/2
	}
	long := feature.Count(g.columns, func(column []*phrase) bool { return len(column) > minProseTiers })
	if g.ruledGaps() >= minTableRules || len(g.tiers) <= minProseTiers {
		return false
	}
	return long > 1 && isInColumns(g.tiers, g.em) || slices.ContainsFunc(g.cells, holdsTable)
}

// isTwoFlows reports whether two columns of lists or prose are level only
// because they have one leading, as on the first page of a datasheet.
func (g *grid) isTwoFlows() bool {
	const minLines = 3
	if g.cols() != 2 || g.ruledGaps() > 1 || g.framed && g.hasHeaderRule() {
		return false
	}
	left, right := g.columns[0], g.columns[1]
	isList := func(column []*phrase) bool {
		return feature.Count(column, func(p *phrase) bool { return p.startsWithBullet() && len(p.Words) > 1 }) >= minLines
	}
	isProse := func(column []*phrase) bool { return len(column) >= minLines && proseShare(column) >= allProse }
	if visits(left, right) <= 1 {
		return (isList(left) || isList(right) || isProse(left) || isProse(right)) && feature.Share(right, (*phrase).isValue) < some
	}
	// In a table, no item would start beside the middle of a sentence.
	itemRows := filter(g.tiers, func(t tier) bool { return t.isSplit() && slices.ContainsFunc(t.phrases, (*phrase).startsWithBullet) })
	midSentence := feature.Share(itemRows, func(t tier) bool { return slices.ContainsFunc(t.phrases, (*phrase).startsSmall) })
	return (isList(left) && isProse(right) || isProse(left) && isList(right)) && midSentence > some
}

// ruledGaps counts the gaps between rows that have a rule in them.
func (g *grid) ruledGaps() (gaps int) {
	for r := range g.rows[1:] {
		if len(between(g.across, g.gapBelow(r))) > 0 {
			gaps++
		}
	}
	return gaps
}

// isListing reports whether the text is code, perhaps with comments in another
// font or numbered lines. A table of commands has a header in the text's font.
func (g *grid) isListing() bool {
	const minMonoShare, minNumberedLines = 0.7, 2 // a table may have code in two columns of three
	phrases := filter(g.phrases, func(p *phrase) bool { return p.isMono() || !p.isValue() })
	headed := g.hasHeader() && !slices.ContainsFunc(phrasesOf(g.rows[0]), (*phrase).isMono)
	statements := feature.Share(g.tiers, func(t tier) bool { return strings.ContainsRune(";{}", t.phrases[len(t.phrases)-1].lastRune()) })
	isMono := feature.Share(phrases, (*phrase).isMono) > minMonoShare
	return isMono && !headed || statements > half || feature.Count(g.tiers, tier.isNumberedCode) >= minNumberedLines
}

// isAlgorithm reports whether the text is pseudo-code: steps that assign, loop
// and branch, with their numbers and comments beside them.
func (g *grid) isAlgorithm() bool {
	const minSteps = 2
	steps := feature.Count(g.tiers, tier.isStep)
	return !g.hasFigures() && steps >= minSteps && float64(steps) > some*float64(len(g.tiers)) && !g.hasBoldHeader()
}

// isStep reports whether a tier assigns a value, or opens or closes a block.
func (t tier) isStep() bool {
	line, _, _ := strings.Cut(t.String(), " //")
	opening, _, _ := strings.Cut(strings.TrimLeft(line, "0123456789:. "), " ")
	assigns := strings.Contains(line, "←") || strings.Contains(line, ":=") || strings.Contains(line, `\leftarrow`)
	return assigns || strings.HasSuffix(line, " do") || strings.HasSuffix(line, " then") ||
		slices.Contains([]string{"end", "else", "return", "repeat", "until"}, opening)
}

// isNumberedCode reports whether a tier is a line of code after its number in small type.
func (t tier) isNumberedCode() bool {
	return t.isSplit() && t.phrases[0].isValue() && t.phrases[1].isMono() && t.phrases[0].Size() < 0.85*t.phrases[1].Size()
}

// isList reports whether the first column only marks or numbers the text beside it.
func (g *grid) isList() bool {
	isMark := func(p *phrase) bool {
		letters := utf8.RuneCountInString(p.String())
		return p.isMarker() || letters <= 3 && p.isValue() || letters == 1 && p.startsSmall()
	}
	bulleted := feature.Share(g.columns[0], (*phrase).startsWithBullet) > half
	marked := feature.Share(g.columns[0], isMark) > most && feature.Share(g.columns[1], (*phrase).isValue) < half
	const maxColumns = 4
	return (bulleted || marked && (g.cols() == 2 || g.cols() <= maxColumns && g.density() < nearlyAll)) && !g.hasHeader()
}

// isContents reports whether the last column is the page numbers of the titles before it.
func (g *grid) isContents() bool {
	if slices.ContainsFunc(g.columns[g.cols()-1], (*phrase).isMoney) {
		return false
	}
	if 3*feature.Count(g.tiers, tier.isSectionEntry) > len(g.tiers) && !g.hasHeader() {
		return true // in however many columns
	}
	if feature.Share(g.tiers, tier.endsInLedPage) > half {
		return true
	}
	// Each depth of section may have a column of numbers before the titles.
	for c, column := range g.columns[1 : g.cols()-1] {
		hasFiguresForTitles := c == g.cols()-3 && feature.Share(column, (*phrase).isValue) > nearlyAll
		hasWordsForNumbers := c < g.cols()-4 && feature.Share(column, (*phrase).isMarker) < some
		if hasFiguresForTitles || hasWordsForNumbers {
			return false
		}
	}
	last := g.body(g.cols() - 1)
	pages, rising, before := 0, 0, 0
	for _, p := range last {
		if n, err := strconv.Atoi(p.Words[len(p.Words)-1].Text); err == nil || strings.Trim(p.Words[0].Text, "ivxl") == "" {
			if pages++; n >= before {
				rising++
			}
			before = n
		}
	}
	led := 3*feature.Count(g.phrases, func(p *phrase) bool { return p.led }) > len(g.rows)
	if !led && g.titleColumns() > 1 {
		return false
	}
	inOrder := 10*rising >= 9*pages
	numbered := feature.Share(g.body(0), func(p *phrase) bool { return isMarker(p.Words[0].Text) }) > half
	// Chapters in bold look like a header, so one counts only where the other signs are weak.
	return 5*pages >= 4*len(last) && (inOrder && (led || numbered || !g.hasHeader()) || led && !g.hasHeaderRule())
}

// titleColumns counts the columns before the last that name something in most
// rows. Contents have one, since any other only numbers the sections.
func (g *grid) titleColumns() int {
	return feature.Count(g.columns[:g.cols()-1], func(column []*phrase) bool {
		return 2*(len(column)-feature.Count(column, (*phrase).isSectionNumber)) > len(g.rows)
	})
}

// endsInLedPage reports whether a tier ends with a page number that touches its leader.
func (t tier) endsInLedPage() bool {
	words := t.phrases[len(t.phrases)-1].Words
	last := words[len(words)-1].Text
	return unicode.IsDigit(cue.Last(last)) && strings.HasSuffix(strings.TrimRight(last, "0123456789"), strings.Repeat(".", minLeaderDots))
}

var entryPattern = lazy.Pattern(`(^| )(\d{1,2}|[A-Z])(\.\d{1,2})+\.? \pL{2}.* \d{1,4}( |$)`)

// isSectionEntry reports whether a tier has a section's number, its title and a page number.
func (t tier) isSectionEntry() bool {
	s := t.String()
	return hasDottedDigit(s) && entryPattern().MatchString(s)
}

// hasDottedDigit is a quick test for a number such as "2.1" or "A.1".
func hasDottedDigit(s string) bool {
	for i := 1; i < len(s); i++ {
		if s[i-1] == '.' && s[i] >= '0' && s[i] <= '9' {
			return true
		}
	}
	return false
}

// isIndex reports whether many rows have lists of page numbers.
func (g *grid) isIndex() bool {
	lists := feature.Count(g.phrases, func(p *phrase) bool {
		n := len(p.Words)
		return n > 1 && strings.HasSuffix(p.Words[n-2].Text, ",") && isFigure(p.Words[n-2].Text) && !startsWithYear(p.Words[n-1].Text) &&
			strings.Trim(p.Words[n-1].Text, "0123456789,–") == ""
	})
	return 6*lists > len(g.tiers) && !g.hasHeaderRule()
}

// isFormula reports whether the text is displayed mathematics, or a matrix.
func (g *grid) isFormula() bool {
	hasMath := func(t tier) bool { return slices.ContainsFunc(t.phrases, (*phrase).isMath) }
	bare := !slices.ContainsFunc(g.phrases, func(p *phrase) bool { return p.Glyphs() > 2 })
	return (feature.Share(g.tiers, hasMath) > half || bare) && !g.hasHeader()
}

// isJustified reports whether the gutters are only the wide spaces of justified
// lines: those are equal within a line, and differ from one line to the next.
func (g *grid) isJustified() bool {
	const slackEms = 0.1
	isSpread := func(t tier) bool {
		gaps := t.gaps()
		isLikeFirst := func(gap span) bool { return math.Abs(gap.length()-gaps[0].length()) < slackEms*g.em }
		return len(gaps) > 1 && feature.Share(gaps, isLikeFirst) == 1 && t.box.Width() > g.box.Width()-g.em/2
	}
	return feature.Share(g.tiers, isSpread) > most && !g.hasFigures() && !g.hasHeader()
}
