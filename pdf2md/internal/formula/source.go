package formula

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/internal/lazy"
	"github.com/mdbridge/mdbridge/pdf2md/internal/clue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/region"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

var sourceClues = clue.NewTable("formula given as TeX", 0.5,
	clue.For(clue.Decisive, "its tag calls it a display", func(element *page.Tag) bool { return strings.HasPrefix(element.Alt, "$$") }),
)

// readSources reads the formulas that are pictures with their TeX as hidden text,
// as md2pdf's built-in engine prints them. It returns nil if the page has none.
func readSources(lines []*text.Line, art page.Art) *Found {
	if !slices.ContainsFunc(art.Images, func(image page.Image) bool { return formulaOf(image.Tag) != nil }) {
		return nil
	}
	sources := sourcesIn(lines)
	if len(sources) == 0 {
		return nil
	}
	found := &Found{Art: art}
	found.Art.Images = slices.DeleteFunc(slices.Clone(art.Images), func(image page.Image) bool { return sources[formulaOf(image.Tag)] != nil })
	for _, l := range lines {
		var words []text.Word
		for i, w := range l.Words {
			if s := sources[formulaOf(w.Tag)]; s == nil {
				words = append(words, w)
			} else if s.first == &l.Words[i] {
				words = append(words, s.Word)
			}
		}
		if len(words) == 0 {
			continue
		}
		line := text.NewLine(words, l.Seq)
		if found.Lines = append(found.Lines, line); len(words) == 1 && words[0].Is(text.Math) {
			evidence := sourceClues.Weigh(formulaOf(words[0].Tag))
			found.given = append(found.given, &region.Proposal{Evidence: evidence, Box: line.Box, Lines: []*text.Line{line}, Content: Display{line}})
		}
	}
	return found
}

func formulaOf(tag *page.Tag) *page.Tag { return tag.Within("Formula") }

// source is one Math word, which takes the place of all the words of some TeX.
type source struct {
	text.Word
	first *text.Word
}

// sourcesIn goes by elements and not by lines, since a stretched space may have cut a line in two.
func sourcesIn(lines []*text.Line) map[*page.Tag]*source {
	words := map[*page.Tag][]*text.Word{}
	for _, l := range lines {
		for i := range l.Words {
			if element := formulaOf(l.Words[i].Tag); element != nil {
				words[element] = append(words[element], &l.Words[i])
			}
		}
	}
	sources := map[*page.Tag]*source{}
	for element, parts := range words {
		slices.SortStableFunc(parts, func(a, b *text.Word) int { return cmp.Compare(a.Box.X0, b.Box.X0) })
		tex, ok := texOf(element, parts)
		if !ok {
			continue
		}
		s := &source{*parts[0], parts[0]}
		s.Text, s.Marks = tex, s.Marks&text.Glued|text.Math
		for _, w := range parts[1:] {
			s.Box, s.Glyphs = s.Box.Union(w.Box), s.Glyphs+w.Glyphs
		}
		sources[element] = s
	}
	return sources
}

// unsafeTeX matches a comment, which would hide the rest of the one line, and what Markdown could take for its own.
var unsafeTeX = lazy.Pattern("[$`]" + `|(?:^|[^\\])[%#]|\]\(|<[/!?]|\\text.*<`)

// texOf returns an element's TeX, if its alternative text is just its words between dollars.
func texOf(element *page.Tag, words []*text.Word) (tex string, ok bool) {
	if !strings.HasPrefix(element.Alt, "$") {
		return "", false
	}
	var shown strings.Builder
	for _, w := range words {
		shown.WriteString(w.Text)
	}
	parts := strings.Fields(strings.Trim(element.Alt, "$"))
	tex = strings.Join(parts, " ")
	return tex, strings.Join(parts, "") == shown.String() && !unsafeTeX().MatchString(tex)
}
