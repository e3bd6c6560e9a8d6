package layout

import (
	"regexp"
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/pagetest"
	"github.com/mdbridge/mdbridge/pdf2md/internal/render"
)

// keeping is a document, and the words that are left of it. In those, ¶ stands
// for one of the three stock paragraphs, and ‹ › enclose a comment. Other markup
// is ignored: these tests ask what is kept, not what it is taken for.
type keeping struct {
	name   string
	sample sample
	want   string
}

func checkKeeping(t *testing.T, cases []keeping) {
	t.Helper()
	markup := regexp.MustCompile(`(?m)^[#>]+ ?|^ *- |^\|[ :|-]+$|[*|\\]|` + "`")
	short := strings.NewReplacer(river, "¶", farms, "¶", bridge, "¶", "<!-- furniture: ", "‹", "<!-- figure: ", "‹", " -->", "›")
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			markdown := string(render.Markdown(c.sample.analyze(t).Document, render.Options{}))
			if got := short.Replace(strings.Join(strings.Fields(markup.ReplaceAllString(markdown, "")), " ")); got != c.want {
				t.Errorf("got:  %s\nwant: %s", got, c.want)
			}
		})
	}
}

// pagesOf returns so many pages, each with a paragraph in its middle and what draw adds. They count from 1.
func pagesOf(count int, draw func(p *pagetest.Page, n int)) (s sample) {
	for i := range count {
		p := pagetest.New().Wrap(72, 380, 300, 0, [...]string{river, farms, bridge}[i%3])
		draw(p, i+1)
		s.pages = append(s.pages, p)
	}
	return s
}

// onePage is a document of one page, with a paragraph in its middle and what draw adds.
func onePage(draw func(p *pagetest.Page)) sample {
	return pagesOf(1, func(p *pagetest.Page, _ int) { draw(p) })
}

func rect(x0, y0, x1, y1 float64) page.Rect { return page.Rect{X0: x0, Y0: y0, X1: x1, Y1: y1} }

// framed draws the outline of a box.
func framed(p *pagetest.Page, b page.Rect) *pagetest.Page {
	return p.Rule(b.X0, b.Y0, b.X1, b.Y0).Rule(b.X0, b.Y1, b.X1, b.Y1).Rule(b.X0, b.Y0, b.X0, b.Y1).Rule(b.X1, b.Y0, b.X1, b.Y1)
}
