package render

import (
	"slices"
	"strings"
	"unicode"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
)

type runKind uint8

const (
	wordsRun   runKind = iota // text with no space at either end
	addressRun                // an address that links to itself
	spaceRun
	breakRun
	noteRun
	pageRun
)

// run is a piece of running text. Only words and addresses have a style and a
// link; the other kinds take on whatever their two neighbours share.
type run struct {
	kind  runKind
	style doc.Style
	text  string
	link  string
	note  *doc.Note
	page  int
}

func (r *run) isStyled() bool { return r.kind == wordsRun || r.kind == addressRun }

// splitter turns spans into runs. A result is valid until the next call.
type splitter struct {
	anchors   *anchors // nil if no link is to lead to a heading
	keepPages bool

	runs  []run
	shown bool   // something visible has been added
	space string // white space that waits for something visible
	pages []int  // page starts that wait likewise
}

// split cleans and merges spans, and drops the white space at the text's ends
// and around its line breaks. A page start never follows a line break.
func (s *splitter) split(text doc.Text) []run {
	s.runs, s.shown, s.space = s.runs[:0], false, ""
	for len(text) > 0 {
		span, count := &text[0], 1
		switch {
		case span.Note != nil:
			s.add(run{kind: noteRun, note: span.Note})
		case span.PageStart != 0 && s.keepPages:
			s.pages = append(s.pages, span.PageStart)
		default:
			var merged string
			link := s.linkOf(span)
			merged, count = s.merge(text, link)
			s.addText(cleanText(merged), span.Style, link)
		}
		text = text[count:]
	}
	s.addPages()
	s.runs = mergeSelfLinks(s.runs)
	return s.runs
}

// splitLine is split for a text that must stay on one line, without page starts.
func (s *splitter) splitLine(text doc.Text) []run {
	keepPages := s.keepPages
	s.keepPages = false
	runs := s.split(text)
	s.keepPages = keepPages
	for i := range runs {
		if runs[i].kind == breakRun {
			runs[i] = run{kind: spaceRun, text: " "}
		}
	}
	return runs
}

// merge joins the text of the first spans that look alike, and counts them.
// Unjoined, two pieces of code would run their backticks together.
func (s *splitter) merge(text doc.Text, link string) (merged string, count int) {
	first := &text[0]
	for count = 1; count < len(text); count++ {
		next := &text[count]
		if next.Note != nil || next.PageStart != 0 && s.keepPages {
			break
		}
		alike := next.Style == first.Style && s.linkOf(next) == link
		if !alike && strings.ContainsFunc(next.Text, isKept) {
			break
		}
	}
	if count == 1 {
		return first.Text, count
	}
	return text[:count].String(), count
}

func (s *splitter) linkOf(span *doc.Span) string {
	if span.Target != nil && s.anchors != nil {
		if address := s.anchors.address(span.Target); address != "" {
			return address
		}
	}
	return safeLink(span.URI)
}

func (s *splitter) addText(text string, style doc.Style, link string) {
	for line := range strings.Lines(text) {
		rest := strings.TrimLeftFunc(line, unicode.IsSpace)
		words := strings.TrimRightFunc(rest, unicode.IsSpace)
		s.addSpace(line[:len(line)-len(rest)])
		if words != "" {
			s.add(run{kind: wordsRun, text: words, style: style, link: link})
		}
		s.addSpace(rest[len(words):])
	}
}

// addSpace keeps one stretch of white space between two visible runs: a line
// break if there is one, else the first.
func (s *splitter) addSpace(space string) {
	if strings.HasSuffix(space, "\n") {
		s.space = "\n"
	} else if s.space == "" {
		s.space = space
	}
}

func (s *splitter) add(r run) {
	switch {
	case !s.shown || s.space == "":
		s.addPages()
	case s.space == "\n":
		s.addPages()
		s.runs = append(s.runs, run{kind: breakRun})
	default:
		s.runs = append(s.runs, run{kind: spaceRun, text: s.space})
		s.addPages()
	}
	s.runs, s.shown, s.space = append(s.runs, r), true, ""
}

func (s *splitter) addPages() {
	for _, page := range s.pages {
		s.runs = append(s.runs, run{kind: pageRun, page: page})
	}
	s.pages = s.pages[:0]
}

// oneLine returns a text without its styles, on one line.
func oneLine(text doc.Text) string {
	return strings.Join(strings.Fields(cleanText(text.String())), " ")
}

// isBlank reports whether a text shows nothing.
func isBlank(text doc.Text) bool {
	return !slices.ContainsFunc(text, func(span doc.Span) bool {
		return span.Note != nil || strings.ContainsFunc(span.Text, func(r rune) bool {
			return !unicode.IsSpace(r) && isKept(r)
		})
	})
}
