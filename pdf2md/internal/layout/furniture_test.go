package layout

import (
	"fmt"
	"strconv"
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/pagetest"
)

// trees gives each page, from 1, a word of its own.
var trees = [...]string{"", "Alder", "Birch", "Cedar", "Elm", "Hazel", "Larch", "Maple"}

func TestProvenFurnitureIsDropped(t *testing.T) {
	checkKeeping(t, []keeping{
		{"a lone page's number", onePage(func(p *pagetest.Page) { p.Text(500, 740, body, "xiv") }), "¶"},
		{"a head with no number", pagesOf(3, func(p *pagetest.Page, _ int) { p.Text(72, 50, body, "River Studies") }), "¶ ¶ ¶"},
		{"a head of two lines, in wide margins", pagesOf(4, func(p *pagetest.Page, n int) {
			p.Text(200, 150, small, fmt.Sprint("Reed against Marsh ", n)).Text(260, 175, small, "Opinion")
		}), "¶ ¶ ¶ ¶"},
		{"a large head with the page's number", pagesOf(2, func(p *pagetest.Page, n int) {
			p.Text(72, 110, pagetest.Sized(body, 13), fmt.Sprint("River Studies ", n+6))
		}), "¶ ¶"},
		{"a large head on every page, but for the first", pagesOf(4, func(p *pagetest.Page, _ int) { p.Text(72, 60, huge, "Waterways") }), "Waterways ¶ ¶ ¶ ¶"},
		{"a head that names a short section", pagesOf(4, func(p *pagetest.Page, n int) {
			if p.Text(72, 50, small, [...]string{"", "Floods", "Floods", "Floods", "Fords"}[n]); n == 4 {
				p.Text(72, 350, large, "Fords")
			}
		}), "¶ ¶ ¶ Fords ¶"},
		{"a head that has moved", pagesOf(4, func(p *pagetest.Page, n int) { p.Text(72, 50+30*float64(n/4), small, "River Studies") }), "¶ ¶ ¶ ¶"},
		{"a head that jitters, as on a scan", pagesOf(3, func(p *pagetest.Page, n int) {
			p.Text(72, 40+7*float64(n), pagetest.Sized(body, 8+float64(n)), fmt.Sprint("River Studies ", n+10))
		}), "¶ ¶ ¶"},
		{"a gazette's long page numbers", pagesOf(4, func(p *pagetest.Page, n int) {
			p.Text(72+400*float64(n%2), 50, body, strconv.Itoa(21400+n)).Text(200, 50, body, "Waterways Gazette")
		}), "¶ ¶ ¶ ¶"},
		{"a footer that the text crowds", pagesOf(3, func(p *pagetest.Page, n int) {
			p.Text(72, 748, body, trees[n]).Text(72, 760, body, fmt.Sprint("Blatt ", n))
		}), "¶ Alder ¶ Birch ¶ Cedar"},
		{"a footer in line with a table", pagesOf(2, func(p *pagetest.Page, n int) {
			for i := range 4 {
				y := 660 + 20*float64(i)
				p.Text(72, y, body, trees[i+n]).Text(400, y, body, strconv.Itoa(10*(i+n))).Rule(72, y+6, 420, y+6)
			}
			p.Text(72, 740, body, "Rivers").Text(400, 740, body, strconv.Itoa(n)).Rule(72, 746, 420, 746)
			framed(p, rect(70, 646, 420, 746)).Rule(380, 646, 380, 746)
		}), "¶ Alder 10 Birch 20 Cedar 30 Elm 40 ¶ Birch 20 Cedar 30 Elm 40 Hazel 50"},
		{"a footer strung with bullets", pagesOf(3, func(p *pagetest.Page, n int) {
			p.Text(72, 760, small, strconv.Itoa(n)).Text(200, 760, small, "Rivers").Text(300, 760, small, "• Spring").Text(400, 760, small, "• Dams").Text(500, 760, small, "• Weirs")
		}), "¶ ¶ ¶"},
		{"a footer that follows the text", pagesOf(3, func(p *pagetest.Page, n int) {
			p.Text(72, 400+60*float64(n), small, fmt.Sprint("Annual Report ", n+40))
		}), "¶ ¶ ¶"},
		{"such a footer, where pages are missing", pagesOf(3, func(p *pagetest.Page, n int) {
			p.Text(72, 400+60*float64(n), small, fmt.Sprint("Annual Report | ", 3*n))
		}), "¶ ¶ ¶"},
		{"such a footer of two rows", pagesOf(3, func(p *pagetest.Page, n int) {
			p.Text(300, 400+40*float64(n), body, fmt.Sprint("B-", n)).Text(72, 425+40*float64(n), small, "Lease of the mill")
		}), "¶ ¶ ¶"},
		{"the page number in a letterhead", pagesOf(2, func(p *pagetest.Page, n int) {
			p.Text(72, 60, huge, trees[n]).Text(480, 60, body, fmt.Sprint("Page ", n))
		}), "Alder ¶ Birch ¶"},
		{"a side panel", pagesOf(3, func(p *pagetest.Page, _ int) { p.Text(10, 300, small, "Rivers") }), "¶ ¶ ¶"},
		{"a note that the text goes on", onePage(func(p *pagetest.Page) { p.Text(72, 450, italic, "(continued on next page)") }), "¶"},
	})
}

func TestLikelyFurnitureGoesIntoAComment(t *testing.T) {
	checkKeeping(t, []keeping{
		{"a head with a number", onePage(func(p *pagetest.Page) { p.Text(72, 90, body, "River Studies").Text(520, 90, body, "17") }), "‹River Studies 17› ¶"},
		{"a head on a later page", onePage(func(p *pagetest.Page) { p.Text(72, 50, body, "River Studies").Text(300, 750, body, "17") }), "‹River Studies› ¶"},
		{"small print at the edge", pagesOf(2, func(p *pagetest.Page, n int) {
			if n == 2 {
				p.Text(72, 760, small, "River Studies")
			}
		}), "¶ ¶ ‹River Studies›"},
		{"a head above a rule", pagesOf(2, func(p *pagetest.Page, n int) {
			if n == 2 {
				p.Text(72, 50, body, "River Studies").Rule(72, 56, 540, 56)
			}
		}), "¶ ‹River Studies› ¶"},
		{"another head in the usual place", pagesOf(4, func(p *pagetest.Page, n int) {
			p.Text(72, 130, body, [...]string{"", "Floods", "Floods", "Floods", "Fords"}[n])
		}), "¶ ¶ ¶ ‹Fords› ¶"},
		{"a journal's citation", onePage(func(p *pagetest.Page) { p.Text(72, 40, small, "River Studies 12 (2019) 77–85") }), "‹River Studies 12 (2019) 77–85› ¶"},
		{"a number that follows the text", onePage(func(p *pagetest.Page) { p.Text(301, 450, body, "62") }), "¶ ‹62›"},
		{"the page count of a bill", onePage(func(p *pagetest.Page) { p.Text(72, 60, huge, "Mill Ltd").Text(480, 60, body, "Page 1 of 1") }), "‹Page 1 of 1› Mill Ltd ¶"},
	})
}

func TestTextThatIsPrintedOnceStays(t *testing.T) {
	// onLater draws on a page that has every reason to have furniture.
	onLater := func(draw func(p *pagetest.Page)) sample {
		return onePage(func(p *pagetest.Page) { draw(p.Text(300, 780, body, "17")) })
	}
	const bank, terms = "IBAN GB29 1234 5678 9012 3456 78", "Payment is due within two weeks of this date."
	checkKeeping(t, []keeping{
		{"a CV's name and contacts", onePage(func(p *pagetest.Page) {
			p.Text(72, 30, huge, "Ann Reed").Text(72, 55, small, "Millwright | ann@example.org")
		}), "Ann Reed Millwright ann@example.org ¶"},
		{"a plain name on the first of two pages", pagesOf(2, func(p *pagetest.Page, n int) {
			if n == 1 {
				p.Text(72, 40, small, "Ann Reed | Millwright")
			}
		}), "Ann Reed Millwright ¶ ¶"},
		{"a bill's last line", onePage(func(p *pagetest.Page) { p.Text(72, 760, small, "Mill Ltd | Bank of the Plain") }), "¶ Mill Ltd Bank of the Plain"},
		{"bank details", onLater(func(p *pagetest.Page) { p.Text(72, 40, small, bank) }), bank + " ¶"},
		{"a label and its value", onLater(func(p *pagetest.Page) { p.Text(72, 40, body, "Employee: Ann Reed") }), "Employee: Ann Reed ¶"},
		{"a sentence", onLater(func(p *pagetest.Page) { p.Text(72, 40, body, terms) }), terms + " ¶"},
		{"a heading", onLater(func(p *pagetest.Page) { p.Text(72, 40, bold, "Floods") }), "Floods ¶"},
		{"a title with a number", onePage(func(p *pagetest.Page) { p.Text(72, 90, large, "Floods").Text(520, 90, body, "17") }), "Floods 17 ¶"},
		{"an address block", onLater(func(p *pagetest.Page) { p.Text(72, 25, body, "Ann Reed", "The Mill", "Fordham") }), "Ann Reed The Mill Fordham ¶"},
		{"a caption", onLater(func(p *pagetest.Page) { p.Text(72, 40, small, "Table 2: Floods") }), "Table 2: Floods ¶"},
		{"a table's row", onLater(func(p *pagetest.Page) {
			for i := range 5 {
				p.Text(72+90*float64(i), 40, small, trees[i+1])
			}
		}), "Alder Birch Cedar Elm Hazel ¶"},
		{"small print above a footer", onLater(func(p *pagetest.Page) { p.Text(72, 720, small, "Drawn by Ann Reed") }), "¶ Drawn by Ann Reed"},
		{"small print below a title", onLater(func(p *pagetest.Page) { p.Text(72, 25, huge, "Floods").Text(72, 50, small, "Ann Reed") }), "Floods Ann Reed ¶"},
		{"a total far from the edge", pagesOf(2, func(p *pagetest.Page, n int) {
			p.Text(72, 400+100*float64(n), small, trees[n]).Text(400, 400+100*float64(n), small, "17")
		}), "¶ Alder 17 ¶ Birch 17"},
		{"a total above the page's number", onLater(func(p *pagetest.Page) { p.Text(72, 720, small, "Boats").Text(400, 720, small, "12") }), "¶ Boats 12"},
		{"a name and a year", onePage(func(p *pagetest.Page) { p.Text(72, 40, body, "Ann Reed").Text(500, 40, body, "2031") }), "Ann Reed 2031 ¶"},
		{"a year", onePage(func(p *pagetest.Page) { p.Text(72, 740, body, "1987") }), "¶ 1987"},
		{"a letter below a numbered head", pagesOf(2, func(p *pagetest.Page, n int) {
			p.Text(72, 30, body, fmt.Sprint("River Studies ", n)).Text(200, 50+10*float64(n), italic, [...]string{"", "X", "V"}[n])
		}), "X ¶ V ¶"},
		{"what one page of many has at its edge", pagesOf(4, func(p *pagetest.Page, n int) {
			if n == 3 {
				p.Text(72, 760, small, "Drawn by Ann Reed")
			}
		}), "¶ ¶ ¶ Drawn by Ann Reed ¶"},
		{"a heading at the top of each page", pagesOf(6, func(p *pagetest.Page, n int) { p.Text(72, 45, italic, trees[n]) }), "Alder ¶ Birch ¶ Cedar ¶ Elm ¶ Hazel ¶ Larch ¶"},
		{"an axis title in the text's width", onePage(func(p *pagetest.Page) { p.Text(30, 300, body, "Weirs").Turned(45, 600, body, page.Upward, "Flow") }), "Weirs ¶ Flow"},
	})
}

func TestContentThatRecursStays(t *testing.T) {
	payslip := func(p *pagetest.Page, n int) {
		p.Text(72, 200, body, "Your pay for the month", fmt.Sprintf("Gross %d00.00", n+20), fmt.Sprintf("Net %d50.00", n+10), "Paid by transfer", "Keep this slip", "Ask the office")
	}
	const slip1, slip2 = "Your pay for the month Gross 2100.00 Net 1150.00 Paid by transfer Keep this slip Ask the office ¶",
		"Your pay for the month Gross 2200.00 Net 1250.00 Paid by transfer Keep this slip Ask the office ¶"
	checkKeeping(t, []keeping{
		{"the numbers of bills", pagesOf(3, func(p *pagetest.Page, n int) {
			p.Text(72, 50, small, fmt.Sprint("Mill Ltd ", 70410+n))
		}), "Mill Ltd 70411 ¶ Mill Ltd 70412 ¶ Mill Ltd 70413 ¶"},
		{"a date that changes beside the page's number", pagesOf(3, func(p *pagetest.Page, n int) {
			p.Text(72, 50, small, fmt.Sprintf("Log of %02d/04/2031", 1+9*(n/3))).Text(500, 50, small, strconv.Itoa(n))
		}), "Log of 01/04/2031 1 ¶ ¶ Log of 10/04/2031 3 ¶"},
		{"days that follow each other", pagesOf(2, func(p *pagetest.Page, n int) {
			p.Text(72, 50, small, fmt.Sprintf("Log of %d April 2031", n+6))
		}), "Log of 7 April 2031 ¶ Log of 8 April 2031 ¶"},
		{"months", pagesOf(2, func(p *pagetest.Page, n int) {
			p.Text(72, 50, small, "Pay for "+[...]string{"", "April", "May"}[n]+" 2031")
		}), "Pay for April 2031 ¶ Pay for May 2031 ¶"},
		{"the bare number of each payslip", pagesOf(2, func(p *pagetest.Page, n int) {
			payslip(p.Text(500, 50, body, strconv.Itoa(n+4710)), n)
		}), "4711 " + slip1 + " 4712 " + slip2},
		{"the head of each payslip", pagesOf(2, func(p *pagetest.Page, n int) { payslip(p.Text(72, 50, small, "Mill Ltd"), n) }), "Mill Ltd " + slip1 + " Mill Ltd " + slip2},
		{"the name on each payslip", pagesOf(2, func(p *pagetest.Page, n int) { payslip(p.Text(72, 50, small, trees[n]), n) }), "Alder " + slip1 + " Birch " + slip2},
		{"the sender of letters of one page", pagesOf(2, func(p *pagetest.Page, _ int) {
			p.Text(72, 50, body, "Mill Ltd").Text(280, 760, small, "Page 1 of 1")
		}), "Mill Ltd ¶ Mill Ltd ¶"},
		{"an account's number, once", pagesOf(3, func(p *pagetest.Page, n int) {
			p.Text(72, 50, body, "Account 4401 2290").Text(480, 50, body, fmt.Sprint("Page ", n))
		}), "Account 4401 2290 ¶ ¶ ¶"},
		{"a bill's short number, once", pagesOf(2, func(p *pagetest.Page, _ int) { p.Text(72, 760, small, "Invoice 1042") }), "¶ Invoice 1042 ¶"},
		{"a CV's name, once", pagesOf(2, func(p *pagetest.Page, _ int) { p.Text(72, 50, bold, "Ann Reed") }), "Ann Reed ¶ ¶"},
		{"numbered questions", pagesOf(2, func(p *pagetest.Page, n int) { p.Text(72, 90, bold, fmt.Sprint("Question ", n+1)) }), "Question 2 ¶ Question 3 ¶"},
		{"the labels of short chapters", pagesOf(2, func(p *pagetest.Page, n int) { p.Text(72, 110, body, fmt.Sprint("Chapter ", n)) }), "Chapter 1 ¶ Chapter 2 ¶"},
		{"a caption", pagesOf(2, func(p *pagetest.Page, _ int) { p.Text(72, 50, small, "Table 2: Floods") }), "Table 2: Floods ¶ Table 2: Floods ¶"},
		{"the title of some slides", pagesOf(3, func(p *pagetest.Page, _ int) {
			p.Box.Y1 = 440
			p.Text(72, 45, huge, "Floods")
		}), "Floods ¶ Floods ¶ Floods ¶"},
		{"a slide's title among others that recur", pagesOf(4, func(p *pagetest.Page, n int) {
			p.Box.Y1 = 440
			p.Text(72, 70, pagetest.Sized(body, 13), [...]string{"", "Floods", "Floods", "Floods", "Fords"}[n])
		}), "Floods ¶ Floods ¶ Floods ¶ Fords ¶"},
		{"a title that two pages share", pagesOf(5, func(p *pagetest.Page, n int) {
			p.Text(72, 90, body, [...]string{"", "Alder", "Birch", "Report", "Report", "Cedar"}[n])
		}), "Alder ¶ Birch ¶ Report ¶ Report ¶ Cedar ¶"},
		{"a last line where others recur", pagesOf(4, func(p *pagetest.Page, n int) {
			p.Text(72, 450, body, [...]string{"", "Floods", "Floods", "Floods", "Fords"}[n])
		}), "¶ Floods ¶ Floods ¶ Floods ¶ Fords"},
		{"a line deep in the page", pagesOf(2, func(p *pagetest.Page, _ int) { p.Text(72, 200, body, "Findings") }), "Findings ¶ Findings ¶"},
		{"a line below a title", pagesOf(6, func(p *pagetest.Page, n int) {
			if n <= 2 {
				p.Text(72, 40, large, trees[n]).Text(72, 80, body, "Summary")
			}
		}), "Alder Summary ¶ Birch Summary ¶ ¶ ¶ ¶ ¶"},
		{"a table's header", pagesOf(2, func(p *pagetest.Page, _ int) {
			for i := range 5 {
				p.Text(72+90*float64(i), 40, body, trees[i+1])
			}
		}), "Alder Birch Cedar Elm Hazel ¶ Alder Birch Cedar Elm Hazel ¶"},
		{"the stubs of a wide table", pagesOf(3, func(p *pagetest.Page, n int) {
			p.Text(10, 300, body, "Gauge").Text(90, 300, body, trees[n])
		}), "Gauge Alder ¶ Gauge Birch ¶ Gauge Cedar ¶"},
	})
}

func TestWatermarks(t *testing.T) {
	pale := func(size float64) *page.Style { return &page.Style{Font: "Sans", Size: size, Color: 0xDDDDDD} }
	checkKeeping(t, []keeping{
		{"slanted and pale", onePage(func(p *pagetest.Page) { p.Turned(200, 600, pale(20), page.Slanted, "COPY") }), "¶"},
		{"slanted and huge", onePage(func(p *pagetest.Page) { p.Turned(200, 650, pagetest.Sized(bold, 60), page.Slanted, "COPY") }), "¶"},
		{"slanted across the text", onePage(func(p *pagetest.Page) { p.Turned(150, 420, huge, page.Slanted, "CONFIDENTIAL") }), "¶"},
		{"a pale title stays", onePage(func(p *pagetest.Page) { p.Text(72, 300, pale(50), "Floods") }), "Floods ¶"},
		{"a pale, slanted label stays", onePage(func(p *pagetest.Page) { p.Turned(200, 600, pale(8), page.Slanted, "May") }), "¶ May"},
	})
}
