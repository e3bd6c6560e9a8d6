package layout

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/pagetest"
)

// linesOf breaks a text into lines of at most so many characters.
func linesOf(text string, length int) (lines []string) {
	for len(text) > length {
		at := strings.LastIndexByte(text[:length+1], ' ')
		lines, text = append(lines, text[:at]), text[at+1:]
	}
	return append(lines, text)
}

// numbered is a column of lines with numbers beside them.
type numbered struct {
	textX, numberX, pitch float64
	style                 *page.Style
	first, every          int
}

func (c numbered) draw(p *pagetest.Page, lines ...string) *pagetest.Page {
	for i, line := range lines {
		y := 100 + c.pitch*float64(i)
		if n := c.first + i; n%c.every == 0 {
			p.Text(c.numberX, y, c.style, strconv.Itoa(n))
		}
		if line != "" {
			p.Text(c.textX, y, c.style, line)
		}
	}
	return p
}

func TestLineNumbers(t *testing.T) {
	const three = river + " " + farms + " " + bridge
	short, long := linesOf(three, 44), linesOf(three+" "+three+" "+three, 44)
	left := numbered{textX: 110, numberX: 60, pitch: 12, style: body, first: 1, every: 1}
	right, fives, paper, later, second := left, left, left, left, left
	right.numberX, fives.every, paper.pitch, later.first = 400, 5, 24, len(short)+1
	second.textX, second.numberX, second.first = 340, 570, later.first
	typed := paper
	typed.style = mono

	title, questions := make([]string, 26), make([]string, 24)
	title[4], title[8], title[20] = "In the High Court", "Reed against Marsh", "Complaint"
	for i := range questions {
		questions[i] = [...]string{"Q. Did you see the boat go down at the weir?", "A. Yes."}[i%2]
	}
	checkKeeping(t, []keeping{
		{"on the right", of(right.draw(pagetest.New(), short...)), "¶ ¶ ¶"},
		{"of every fifth line", of(fives.draw(pagetest.New(), long...)), "¶ ¶ ¶ ¶ ¶ ¶ ¶ ¶ ¶"},
		{"of two columns", of(second.draw(left.draw(pagetest.New(), short...), short...)), "¶ ¶ ¶ ¶ ¶ ¶"},
		{"of a pleading's first page", of(paper.draw(pagetest.New(), title...)), "In the High Court Reed against Marsh Complaint"},
		{"of a transcript", of(typed.draw(pagetest.New(), questions...)), strings.Join(questions, " ")},
		{"of text in capitals", of(typed.draw(pagetest.New(), linesOf(strings.ToUpper(three), 80)...)), strings.ToUpper(three)},
		{"of a last few lines", of(left.draw(pagetest.New(), short...), later.draw(pagetest.New(), "Ann Reed", "Fordham")), "¶ ¶ ¶ Ann Reed Fordham"},
	})
}

func TestNumbersThatAreContentStay(t *testing.T) {
	const wrapped = "the river leaves the hills by a narrow gorge and"
	// rows draws five numbered rows, which would be the lines of one sentence, and returns their words.
	rows := func(name string, style *page.Style, line, cell string) keeping {
		p, want := pagetest.New().Wrap(110, 300, 300, 0, river).Wrap(110, 350, 300, 0, farms), ""
		for n := 1; n <= 5; n++ {
			y := 140 + 12*float64(n)
			if p.Text(60, y, style, strconv.Itoa(n)).Text(110, y, style, line); cell != "" {
				p.Text(450, y, style, cell)
			}
			want += strings.TrimSpace(fmt.Sprint(n, " ", line, " ", cell)) + " "
		}
		return keeping{name, of(p), want + "¶ ¶"}
	}
	crossed, want := pagetest.New(), ""
	for n := 1; n <= 5; n++ {
		y := 100 + 40*float64(n)
		crossed.Text(60, y, body, strconv.Itoa(5*n)).Text(110, y, body, wrapped).Text(60, y+12, body, "then spreads out.")
		want += fmt.Sprint(" ", 5*n, " ", wrapped, " then spreads out.")
	}
	checkKeeping(t, []keeping{
		rows("of a table's rows", body, wrapped, "12.50"),
		rows("of a listing", mono, "flow = gauge(river) + gauge(brook)", ""),
		rows("of items", body, "Mend the weir before the spring flood comes down.", ""),
		{"with text among them", of(crossed), want[1:]},
	})
}

func TestParagraphNumbers(t *testing.T) {
	judgment := func(x float64) *pagetest.Page {
		p := pagetest.New()
		for i, paragraph := range []string{river, farms, bridge} {
			y := 150 + 60*float64(i)
			p.Wrap(90, y, 380, 0, paragraph).Text(x, y, body, strconv.Itoa(i+7))
		}
		return p
	}
	checkKeeping(t, []keeping{
		{"on the right", of(judgment(510)), "7 ¶ 8 ¶ 9 ¶"},
		{"on the left", of(judgment(50)), "7 ¶ 8 ¶ 9 ¶"},
	})
}

func TestNumbersInTheTextsWidthAreNoParagraphNumbers(t *testing.T) {
	p := pagetest.New().Text(72, 230, body, strings.Repeat("wide ", 20))
	for i, paragraph := range []string{river, farms} {
		y := 150 + 120*float64(i)
		p.Wrap(72, y, 380, 0, paragraph).Text(490, y, body, strconv.Itoa(i+7))
	}
	s := of(p)
	s.opts.Explain = true
	if first := s.analyze(t).Pages[0].Regions[0].Text; !strings.HasPrefix(first, "The river") {
		t.Errorf("the page opens with %q", first)
	}
}
