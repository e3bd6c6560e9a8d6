package layout

import (
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/pagetest"
	"github.com/mdbridge/mdbridge/pdf2md/internal/render"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

var (
	body, bold, italic, mono, small = pagetest.Body, pagetest.Bold, pagetest.Italic, pagetest.Mono, pagetest.Small
	large, huge                     = pagetest.Sized(bold, 14), pagetest.Sized(bold, 20)
)

// Three paragraphs, of which each is a few lines in a column of any usual width.
const (
	river  = "The river leaves the hills by a narrow gorge and then spreads over the plain, where it drops the silt that it has carried for a hundred miles and more."
	farms  = "Farmers on both banks wait for the flood in spring, since a field that stays dry will give them only half of the grain that they need for the year."
	bridge = "A stone bridge has stood at the ford for three centuries, and the town that grew up around it still holds a market there on the first day of each week."
)

// sample is a document and how to convert it.
type sample struct {
	pages      []*pagetest.Page
	outline    []page.Bookmark
	opts       Options
	pageBreaks bool
}

func of(pages ...*pagetest.Page) sample { return sample{pages: pages} }

func (s sample) analyze(tb testing.TB) *Result {
	tb.Helper()
	var reader text.Reader
	sheets := make([]*text.Sheet, len(s.pages))
	for i, p := range s.pages {
		p.Number = i + 1
		sheets[i] = reader.Read(&p.Page)
	}
	result, err := Analyze(tb.Context(), sheets, s.outline, s.opts)
	if err != nil {
		tb.Fatal(err)
	}
	for _, account := range result.Pages {
		if owned := ownedGlyphs(account); owned != account.Glyphs {
			tb.Errorf("page %d has %d glyphs, and its owners have %d", account.Page, account.Glyphs, owned)
		}
	}
	return result
}

func ownedGlyphs(account *Account) (owned int) {
	for _, region := range account.Regions {
		owned += region.Glyphs
	}
	for _, omission := range account.Omissions {
		owned += omission.Glyphs
	}
	return owned
}

// expect checks the document's Markdown, which is given block by block.
func (s sample) expect(t *testing.T, blocks ...string) {
	t.Helper()
	got := string(render.Markdown(s.analyze(t).Document, render.Options{PageBreaks: s.pageBreaks}))
	if want := strings.Join(blocks, "\n\n") + "\n"; got != want {
		t.Errorf("got:\n%s\nwant:\n%s", got, want)
	}
}

// prose returns a page with one paragraph, which shows what the body text is.
func prose() *pagetest.Page { return pagetest.New().Wrap(72, 150, 300, 0, river) }

// halves cuts a paragraph before a word.
func halves(paragraph, word string) (first, second string) {
	at := strings.Index(paragraph, word)
	return paragraph[:at], paragraph[at:]
}
