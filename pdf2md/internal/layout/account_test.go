package layout

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/pagetest"
)

// scatter makes up a page from random bytes. Each letter q is traceable: no
// rule reads it as a marker or a number.
func scatter(next func(n int) int) *pagetest.Page {
	styles := []*page.Style{body, body, body, bold, italic, mono, small, large}
	texts := []string{"qq qq qq qq qq qq qq qq qq qq qq qq", "Qq qq qq.", "qq-", "• qq", "1. Qq", "2. Qq", "(a) qq", "Figure 1. Qq", "12", "Qq . . . . . . 3", "Qq:", "Chapter 2", "שלום qq", "中文 qq"}
	p := pagetest.New()
	for range next(60) {
		x, y := float64(40+40*next(10)), p.Y+float64(6*next(5))
		if next(8) == 0 || y > 760 {
			y = float64(30 + 6*next(120))
		}
		box := page.Rect{X0: x, Y0: y, X1: x + float64(10+20*next(12)), Y1: y + float64(10+20*next(6))}
		switch next(16) {
		case 0:
			p.Rule(x, y, box.X1, y)
		case 1:
			p.Rule(x, y, x, box.Y1)
		case 2:
			p.Shade(box)
		case 3:
			p.Plot(box, 6)
		case 4:
			p.Turned(x, y, body, page.Turn(next(5)), texts[next(len(texts))])
		case 5:
			p.Shifted(4, "1").Then(small, " qq")
		default:
			p.Text(x, y, styles[next(len(styles))], texts[next(len(texts))])
		}
	}
	return p
}

// scatterPages makes up a document, whose pages may share some furniture.
func scatterPages(next func(n int) int) sample {
	s := of(scatter(next), scatter(next))
	for range next(4) {
		kind := next(6)
		for i, p := range s.pages {
			switch kind {
			case 0:
				p.Text(72, 20, small, "Qq qq").Text(500, 20, small, fmt.Sprint("Page ", i+1))
			case 1:
				p.Text(72, 770+12*float64(i), small, fmt.Sprint("Qq qq ", i+1))
			case 2:
				for n := range 24 {
					p.Text(8, 60+24*float64(n), mono, fmt.Sprint(n+1, strings.Repeat(" qq", next(3))))
				}
			case 3:
				p.Wrap(72, 790, 400, 0, strings.Repeat("Qq qq qq ", 14)).Text(590, 790, body, "7").Box.Y1 = 900
			case 4:
				p.Turned(150, 600, pagetest.Sized(bold, 60), page.Slanted, "QQQ")
			default:
				for n := range 1 + 4*next(2) {
					p.Turned(8+7*float64(n), 500, pagetest.Script, page.Upward, "Qq qq qq qq qq qq qq qq")
				}
			}
		}
	}
	if next(2) == 0 {
		s.opts = Options{KeepFurniture: true, FigureText: true}
	}
	s.opts.NoMath = true
	return s
}

func TestEveryGlyphHasOneOwner(t *testing.T) {
	for seed := range uint64(1000) {
		checkOwners(t, scatterPages(rand.New(rand.NewPCG(seed, 0)).IntN))
		if t.Failed() {
			t.Fatalf("with the seed %d", seed)
		}
	}
}

func FuzzLayout(f *testing.F) {
	f.Add([]byte(river))
	f.Fuzz(func(t *testing.T, choices []byte) {
		next := func(n int) (choice int) {
			if len(choices) > 0 {
				choice, choices = int(choices[0])%n, choices[1:]
			}
			return choice
		}
		checkOwners(t, scatterPages(next))
	})
}

// checkOwners checks the accounts, and that the document bears them out: it has
// no more letters than were drawn, and lacks no more than were left out.
func checkOwners(t *testing.T, s sample) {
	t.Helper()
	result := s.analyze(t)
	drawn, omitted := 0, 0
	for i, p := range s.pages {
		for _, run := range p.Runs {
			for _, g := range run.Glyphs {
				drawn += strings.Count(strings.ToLower(string(g.Rune)), "q")
			}
		}
		for _, omission := range result.Pages[i].Omissions {
			if isInComment := omission.Reason == FigureLabel || omission.Reason == LikelyFurniture; !isInComment {
				omitted += omission.Glyphs
			}
		}
	}
	written := countQs(result.Document.Blocks)
	for _, note := range result.Document.Notes {
		written += countQs(note.Blocks)
	}
	if written > drawn || written < drawn-omitted {
		t.Errorf("%d letters were drawn and at most %d left out, but %d were written", drawn, omitted, written)
	}
}

func countQs(blocks []*doc.Block) (count int) {
	for _, b := range blocks {
		all := b.Text.String() + strings.Join(b.Lines, "")
		count += strings.Count(strings.ToLower(all), "q") + countQs(b.Children)
		if b.Grid != nil {
			for _, cell := range b.Grid.Cells {
				count += strings.Count(strings.ToLower(cell.Text.String()), "q")
			}
		}
	}
	return count
}
