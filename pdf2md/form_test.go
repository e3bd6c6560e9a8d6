package pdf2md

import (
	"fmt"
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/testpdf"
)

const intro = "Please fill in all of this form, sign it, and then send it back to us by post."

// onePage returns a page with a line of prose, and what draw adds.
func onePage(draw func(*testpdf.Document, *testpdf.Page)) []byte {
	doc := testpdf.New()
	p := doc.Page(testpdf.Letter)
	p.Text(72, 150, intro)
	draw(doc, p)
	return doc.Bytes()
}

// wantBody checks the Markdown of onePage that follows its first line.
func wantBody(t *testing.T, pdf []byte, opts Options, want string) {
	t.Helper()
	opts.NoFrontMatter = true
	if got := strings.TrimSpace(strings.TrimPrefix(string(mustConvert(t, pdf, opts).Output), intro)); got != want {
		t.Errorf("got:\n%s\nwant:\n%s", got, want)
	}
}

// field adds a text field on a baseline, with no appearance stream.
func field(p *testpdf.Page, x, baseline, width float64, value, entries string) {
	p.Annotate(x, baseline-11, width, 15, fmt.Sprintf("/Subtype /Widget /FT /Tx /T (f%g-%g) /V %s %s", x, baseline, testpdf.String(value), entries))
}

func button(p *testpdf.Page, x, baseline float64, entries string) {
	p.Annotate(x, baseline-9, 10, 10, "/Subtype /Widget /FT /Btn "+entries)
}

func TestForms(t *testing.T) {
	for _, c := range []struct {
		name string
		draw func(*testpdf.Document, *testpdf.Page)
		want string
	}{
		{"values beside far labels", func(_ *testpdf.Document, p *testpdf.Page) {
			for i, pair := range [][2]string{{"Name", "Zoë *Ray*"}, {"Town:", "東京"}, {"Phone", ""}, {"Greeting", "שלום עולם"}} {
				p.Text(72, float64(200+18*i), pair[0])
				field(p, 250, float64(200+18*i), 200, pair[1], "")
			}
		}, "Name: Zoë \\*Ray\\*\n\nTown: 東京\n\nPhone\n\nGreeting: שלום עולם"},
		{"two fields in a row", func(_ *testpdf.Document, p *testpdf.Page) {
			p.Text(72, 200, "First")
			field(p, 100, 200, 100, "Alice", "")
			p.Text(210, 200, "Last")
			field(p, 240, 200, 100, "Ray", "")
		}, "First: Alice\\\nLast: Ray"},
		{"labels above", func(_ *testpdf.Document, p *testpdf.Page) {
			p.Text(72, 200, "Street")
			p.Text(300, 200, "Town")
			field(p, 72, 216, 200, "1 High St\rFlat 2", "/Ff 4096")
			field(p, 300, 216, 200, "Leeds", "")
		}, "Street: 1 High St\\\nFlat 2\\\nTown: Leeds"},
		{"a blank in a sentence", func(_ *testpdf.Document, p *testpdf.Page) {
			p.Text(72, 200, "I, ________________, agree to the terms.")
			field(p, 82, 200, 96, "Ann Lee", "")
		}, "I, Ann Lee, agree to the terms."},
		{"a blank after a label", func(_ *testpdf.Document, p *testpdf.Page) {
			p.Text(72, 200, "Date:________________")
			field(p, 100, 200, 96, "1 May", "")
		}, "Date: 1 May"},
		{"a value that the page prints too", func(_ *testpdf.Document, p *testpdf.Page) {
			p.Text(72, 200, "Town")
			p.Text(152, 200, "Leeds")
			field(p, 150, 200, 96, "Leeds", "")
		}, "Town: Leeds"},
		{"a ruled table", func(_ *testpdf.Document, p *testpdf.Page) {
			for i, row := range [][2]string{{"Item", ""}, {"Rent", "900"}, {"Food", "250"}} {
				y := float64(200 + 20*i)
				p.Box(72, y, 120, 20)
				p.Box(192, y, 120, 20)
				p.Text(76, y+14, row[0])
				field(p, 194, y+14, 116, row[1], "")
			}
			p.Text(196, 214, "Cost")
		}, "| Item | Cost |\n| ---- | ---: |\n| Rent |  900 |\n| Food |  250 |"},
		{"a grid under its headings", func(_ *testpdf.Document, p *testpdf.Page) {
			for i, cell := range []string{"Shop", "Sold", "Lost", "York", "10", "90", "Bath", "30", "40", "Hull", "50", "20"} {
				if x, y := float64(72+i%3*100), float64(200+i/3*18); i < 3 || i%3 == 0 {
					p.Text(x, y, cell)
				} else {
					field(p, x, y, 90, cell, "")
				}
			}
		}, "| Shop | Sold | Lost |\n| ---- | ---: | ---: |\n| York |   10 |   90 |\n| Bath |   30 |   40 |\n| Hull |   50 |   20 |"},
		{"choices", func(_ *testpdf.Document, p *testpdf.Page) {
			p.Text(72, 200, "Country")
			p.Annotate(150, 189, 100, 15, "/Subtype /Widget /FT /Ch /V (PT) /Opt [[(ES) (Spain)] [(PT) (Portugal)]]")
			p.Text(72, 218, "Pets")
			p.Annotate(150, 207, 100, 15, "/Subtype /Widget /FT /Ch /V [(Cat) (Dog)] /Opt [(Cat) (Dog) (Eel)]")
		}, "Country: Portugal\n\nPets: Cat, Dog"},
		{"boxes before labels", func(_ *testpdf.Document, p *testpdf.Page) {
			for i, state := range []string{"/V /Yes /AS /Yes", "/V /Off /AS /Off", "/V /Yes", ""} {
				p.Box(72, float64(191+16*i), 10, 10)
				button(p, 72, float64(200+16*i), state)
				p.Text(88, float64(200+16*i), []string{"Post", "Phone", "Mail", "Fax"}[i])
			}
		}, "- [x] Post\n- [ ] Phone\n- [x] Mail\n- [ ] Fax"},
		{"radio buttons after a question", func(doc *testpdf.Document, p *testpdf.Page) {
			group := doc.Object("<< /FT /Btn /Ff 32768 /T (owner) /V /No >>")
			look := doc.Stream("/Subtype /Form /BBox [0 0 10 10]", nil)
			p.Text(72, 200, "Owner?")
			for i, answer := range []string{"Yes", "No"} {
				button(p, float64(130+50*i), 200, fmt.Sprintf("/Parent %v /AP << /N << /%s %v >> >>", group, answer, look))
				p.Text(float64(144+50*i), 200, answer)
			}
		}, "Owner? [ ] Yes [x] No"},
		{"a lone box", func(_ *testpdf.Document, p *testpdf.Page) { button(p, 72, 300, "/AS /On") }, "- [x]"},
		{"drawn boxes", func(_ *testpdf.Document, p *testpdf.Page) {
			p.Box(72, 191, 10, 10)
			p.Text(88, 200, "Tea")
			p.Box(132, 191, 10, 10)
			p.Line(133, 192, 141, 200)
			p.Text(148, 200, "Coffee")
		}, "- [ ] Tea\n- [x] Coffee"},
		{"a legend is no form", func(_ *testpdf.Document, p *testpdf.Page) {
			p.Box(72, 191, 10, 10)
			p.Text(88, 200, "Tea")
			p.Fill(132, 191, 10, 10, testpdf.Color{R: 1})
			p.Box(132, 191, 10, 10)
			p.Text(148, 200, "Coffee")
		}, "Tea Coffee"},
		{"secrets and litter", func(doc *testpdf.Document, p *testpdf.Page) {
			p.Text(72, 200, "Password")
			field(p, 150, 200, 100, "secret", "/Ff 8192")
			field(p, 150, 230, 100, "secret", "/Parent "+doc.Object("<< /Ff 8192 >>").String())
			field(p, 150, 260, 100, "secret", "/F 2")
			field(p, 150, 290, 100, "secret", "/F 32")
			field(p, 150, 320, 0, "secret", "")
			button(p, 150, 350, "/Ff 65536 /MK << /CA (Submit) >>")
		}, "Password"},
	} {
		t.Run(c.name, func(t *testing.T) { wantBody(t, onePage(c.draw), Options{}, c.want) })
	}
}

func TestFormOnATurnedPage(t *testing.T) {
	wantBody(t, onePage(func(_ *testpdf.Document, p *testpdf.Page) {
		p.Rotate = 90
		p.Text(72, 200, "Name")
		field(p, 120, 200, 200, "Alice", "")
	}), Options{}, "Name: Alice")
}

func TestMarksOnAScansTextLayer(t *testing.T) {
	doc := testpdf.New()
	p := doc.Page(testpdf.Letter)
	scan(p)
	p.Text(72, 150, intro, testpdf.Invisible)
	p.Text(72, 200, "Monthly", testpdf.Invisible)
	markUp(p, 70, 120, 200, "/Subtype /Highlight")
	wantBody(t, doc.Bytes(), Options{Annotations: true, Images: "extract"}, "<mark>Monthly</mark>")
}

func TestFilledScanStillNeedsOCR(t *testing.T) {
	result := mustConvert(t, withPage(func(p *testpdf.Page) {
		scan(p)
		field(p, 120, 300, 200, "Alice", "")
	}), Options{})
	if codes := codesOf(result.Messages); len(codes) == 0 || codes[0] != conversion.CodeNeedsOCR || !strings.Contains(string(result.Output), "Alice") {
		t.Errorf("got %v and:\n%s", codes, result.Output)
	}
}
