package pdf2md

import (
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"slices"
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/testpdf"
)

// sightCase draws below the first line of onePage.
type sightCase struct {
	name   string
	draw   func(*testpdf.Document, *testpdf.Page)
	want   string
	warned bool
}

func runSightCases(t *testing.T, cases []sightCase) {
	t.Helper()
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			result := mustConvert(t, onePage(c.draw), Options{NoFrontMatter: true, FigureText: true})
			if got := strings.Join(strings.Fields(strings.TrimPrefix(string(result.Output), intro)), " "); got != c.want {
				t.Errorf("got %q, want %q", got, c.want)
			}
			if warned := slices.ContainsFunc(result.Messages, func(m Message) bool { return m.Code == conversion.CodeHiddenText }); warned != c.warned {
				t.Errorf("the messages are %v", result.Messages)
			}
		})
	}
}

func plainImage(c color.Color) image.Image {
	picture := image.NewRGBA(image.Rect(0, 0, 8, 4))
	draw.Draw(picture, picture.Bounds(), image.NewUniform(c), image.Point{}, draw.Src)
	return picture
}

func transparencyGroup(doc *testpdf.Document, resources, content string) testpdf.Ref {
	return doc.Stream("/Subtype /Form /BBox [0 0 612 792] /Group << /S /Transparency /CS /DeviceGray >> /Resources << "+resources+" >>", []byte(content))
}

const (
	helvetica = "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>"
	gradient  = "<< /ShadingType 2 /ColorSpace /DeviceRGB /Coords [%d 0 612 0] /Function << /FunctionType 2 /Domain [0 1] /N 1 /C0 [1 0 0] /C1 [0 0 1] >> >>"
)

func TestCoveredText(t *testing.T) {
	// The price lies within the patch, whose origin is PDF's.
	const patch, whole, covered = "198 588 60 16 re ", "The price is 1,480.00", "The price is"
	over := func(paint func(*testpdf.Document, *testpdf.Page) string) func(*testpdf.Document, *testpdf.Page) {
		return func(doc *testpdf.Document, p *testpdf.Page) {
			p.Text(140, 200, "The price is")
			p.Text(200, 200, "1,480.00")
			p.Raw("q 1 g 1 G " + paint(doc, p) + " Q")
		}
	}
	raw := func(content string) func(*testpdf.Document, *testpdf.Page) {
		return over(func(*testpdf.Document, *testpdf.Page) string { return content })
	}
	inState := func(state string) func(*testpdf.Document, *testpdf.Page) {
		return over(func(_ *testpdf.Document, p *testpdf.Page) string {
			return p.Resource("ExtGState", state) + " gs " + patch + "f"
		})
	}
	shaded := func(from int) func(*testpdf.Document, *testpdf.Page) {
		return over(func(_ *testpdf.Document, p *testpdf.Page) string {
			return patch + "W n " + p.Resource("Shading", fmt.Sprintf(gradient, from)) + " sh"
		})
	}
	then := func(more func(*testpdf.Page)) func(*testpdf.Document, *testpdf.Page) {
		return over(func(_ *testpdf.Document, p *testpdf.Page) string { more(p); return "" })
	}
	white := testpdf.Gray(1)
	runSightCases(t, []sightCase{
		{"a box", raw(patch + "f"), covered, true},
		{"two halves", raw("198 588 60 7 re f 198 595 60 9 re f"), covered, true},
		{"a polygon", raw("198 586 m 300 580 l 280 610 l 198 604 l f"), covered, true},
		{"a thick line", raw("14 w 198 596 m 260 596 l S"), covered, true},
		{"a gradient", shaded(0), covered, true},
		{"a plain image", then(func(p *testpdf.Page) { p.Image(198, 188, 60, 16, plainImage(color.White)) }), covered, true},
		{"an annotation", then(func(p *testpdf.Page) { p.Annotate(196, 186, 64, 20, "/Subtype /Square /IC [1 1 1] /C [1 1 1]") }), covered, true},
		{"a new value", then(func(p *testpdf.Page) { p.Fill(198, 188, 60, 16, white); p.Text(200, 200, "1,925.00") }), "The price is 1,925.00", true},
		{"the same value again", then(func(p *testpdf.Page) { p.Fill(198, 188, 60, 16, white); p.Text(200, 200, "1,480.00") }), whole, false},

		{"the lower half", raw("198 588 60 7 re f"), whole, false},
		{"a frame", raw("197.5 580 80 32 re " + patch + "f*"), whole, false},
		{"a triangle beside it", raw("198 560 m 400 560 l 400 610 l f"), whole, false},
		{"a box clipped away", raw("198 560 m 400 560 l 400 610 l W n " + patch + "f"), whole, false},
		{"a gradient that starts further on", shaded(300), whole, false},
		{"a translucent box", inState("<< /ca 0.5 >>"), whole, false},
		{"a highlight", inState("<< /BM /Multiply >>"), whole, false},
		{"a translucent group", over(func(doc *testpdf.Document, p *testpdf.Page) string {
			return p.Resource("ExtGState", "<< /ca 0.5 >>") + " gs " + p.Resource("XObject", transparencyGroup(doc, "", patch+"f").String()) + " Do"
		}), whole, false},
		{"a soft mask", over(func(doc *testpdf.Document, p *testpdf.Page) string {
			mask := transparencyGroup(doc, "", "0.2 g 0 0 612 792 re f")
			return p.Resource("ExtGState", fmt.Sprintf("<< /SMask << /S /Luminosity /G %v >> >>", mask)) + " gs " + patch + "f"
		}), whole, false},
		{"a translucent annotation", then(func(p *testpdf.Page) { p.Annotate(196, 186, 64, 20, "/Subtype /Square /IC [1 1 0] /CA 0.4") }), whole, false},
		{"a faint scan", then(func(p *testpdf.Page) { p.Image(0, 0, 612, 792, plainImage(color.White)) }), whole, false},
		{"a scan on blank paper", then(func(p *testpdf.Page) { p.Fill(0, 0, 612, 792, white); p.Image(0, 0, 612, 792, nil) }), whole, false},
	})
}

func TestClipsAndMasks(t *testing.T) {
	// words is in the font that the first verb names.
	const words, seen = "BT %s 11 Tf 72 592 Td (Some more words.) Tj ET", "Some more words."
	content := func(before, after string) func(*testpdf.Document, *testpdf.Page) {
		return func(_ *testpdf.Document, p *testpdf.Page) {
			pattern := p.Resource("Pattern", "<< /PatternType 2 /Shading "+fmt.Sprintf(gradient, 0)+" >>")
			p.Raw("q " + strings.ReplaceAll(before, "/P ", pattern+" ") + " " + fmt.Sprintf(words, p.Resource("Font", helvetica)) + " " + after + " Q")
		}
	}
	masked := func(grey int, paint string) func(*testpdf.Document, *testpdf.Page) {
		return func(doc *testpdf.Document, p *testpdf.Page) {
			mask := transparencyGroup(doc, "/Font << /F "+helvetica+" >>", fmt.Sprintf("%d g "+words, grey, "/F"))
			p.Raw("q " + p.Resource("ExtGState", fmt.Sprintf("<< /SMask << /S /Luminosity /G %v >> >>", mask)) + " gs " + paint + " Q")
		}
	}
	runSightCases(t, []sightCase{
		{"filled by a gradient", content("/Pattern cs /P scn", ""), seen, false},
		{"outlined by a gradient", content("/Pattern CS /P SCN 1 Tr", ""), seen, false},
		{"a clip that is painted", content("7 Tr", "60 580 200 30 re f"), seen, false},
		{"a clip that is not", content("7 Tr", ""), "", true},
		{"filled and then a clip", content("4 Tr", "60 580 200 30 re f"), seen, false},
		{"before a clip", content("", "0 0 9 9 re W n"), seen, false},
		{"in the hole of a clip", content("0 0 612 792 re 60 580 200 30 re W* n", ""), "", true},
		{"in a clip that is no rectangle", content("60 500 m 400 600 l 60 700 l W n", ""), seen, false},
		{"a mask that is painted twice", masked(1, "60 580 200 30 re f 60 580 200 30 re f"), seen, false},
		{"a mask that is painted elsewhere", masked(1, "60 280 200 30 re f"), "", false},
		{"as dark as its mask", masked(0, "60 580 200 30 re f"), "", false},
		{"a shadow with no ink", func(_ *testpdf.Document, p *testpdf.Page) {
			p.Text(73, 201, seen, testpdf.Invisible)
			p.Text(72, 200, seen)
		}, seen, false},
	})
}

// A glyph that takes its colour from the page cannot be cached, so MuPDF draws it itself.
func TestType3TextThatIsDrawnDirectly(t *testing.T) {
	inMode := func(mode int) func(*testpdf.Document, *testpdf.Page) {
		return func(doc *testpdf.Document, p *testpdf.Page) {
			glyph := doc.Stream("", []byte("500 0 d0 50 0 m 450 0 l 250 600 l f"))
			font := p.Resource("Font", fmt.Sprintf(`<< /Type /Font /Subtype /Type3 /FontBBox [0 0 500 600] /FontMatrix [0.001 0 0 0.001 0 0]
				/CharProcs << /a %v /b %[1]v >> /Encoding << /Differences [97 /a /b] >> /FirstChar 97 /LastChar 98 /Widths [500 500] >>`, glyph))
			p.Raw(fmt.Sprintf("q BT %s 11 Tf %d Tr 72 592 Td [(abba) -400 (baa)] TJ ET Q", font, mode))
		}
	}
	runSightCases(t, []sightCase{{"filled", inMode(0), "abba baa", false}, {"invisible", inMode(3), "", true}})
}

func TestActualText(t *testing.T) {
	marked := func(p *testpdf.Page, actual string, draw func()) {
		p.Raw("/Span << /ActualText " + testpdf.String(actual) + " >> BDC")
		draw()
		p.Raw("EMC")
	}
	runSightCases(t, []sightCase{
		{"a word", func(_ *testpdf.Document, p *testpdf.Page) {
			marked(p, "Straßenbahn", func() { p.Text(72, 200, "Strassenbahn") })
		}, "Straßenbahn", false},
		{"the same signs in another order", func(_ *testpdf.Document, p *testpdf.Page) {
			marked(p, "0)==", func() { p.Text(72, 200, "== 0)") })
		}, "== 0)", false},
		{"a paraphrase", func(_ *testpdf.Document, p *testpdf.Page) {
			marked(p, "It is cheap", func() { p.Text(72, 200, "It costs 1,480.00") })
		}, "It costs 1,480.00", false},
		{"a shape in a line", func(_ *testpdf.Document, p *testpdf.Page) {
			p.Text(72, 200, "Made by")
			marked(p, "Acme", func() { p.Raw("119 592 m 149 592 l 134 601 l f") })
			p.Text(153, 200, "in Leeds.")
		}, "Made by Acme in Leeds.", false},
		{"text that is partly covered", func(_ *testpdf.Document, p *testpdf.Page) {
			marked(p, "12345678", func() { p.Text(72, 200, "12345678") })
			p.Fill(96.5, 188, 40, 16, testpdf.Gray(1))
		}, "1234", true},
		{"an element in two pieces", func(doc *testpdf.Document, p *testpdf.Page) {
			root := doc.Object("")
			word := doc.Object(fmt.Sprintf("<< /S /Span /P %v /K [0 1] /ActualText (Schiffahrt) >>", root))
			doc.Set(root, fmt.Sprintf("<< /K %v /ParentTree << /Nums [0 [%[1]v %[1]v]] >> >>", word))
			doc.Catalog, p.Entries = "/StructTreeRoot "+root.String(), "/StructParents 0"
			p.Text(72, 200, "Am Ende der ersten Zeile dieses kurzen Absatzes steht die")
			p.Raw("/Span << /MCID 0 >> BDC")
			p.Text(365, 200, "Schiff-")
			p.Raw("EMC /Span << /MCID 1 >> BDC")
			p.Text(72, 213, "fahrt")
			p.Raw("EMC")
			p.Text(98, 213, "auf dem Rhein.")
		}, "Am Ende der ersten Zeile dieses kurzen Absatzes steht die Schiffahrt auf dem Rhein.", false},
	})
}

func TestRedactions(t *testing.T) {
	const marked = "He spoke to [redacted] about it."
	black := testpdf.Gray(0)
	sentence := func(gap func(*testpdf.Page)) func(*testpdf.Document, *testpdf.Page) {
		return func(_ *testpdf.Document, p *testpdf.Page) {
			p.Text(72, 200, "He spoke to")
			p.Text(196, 200, "about it.")
			gap(p)
		}
	}
	bar := func(p *testpdf.Page) { p.Fill(131, 190, 64, 13, black) }
	name := func(p *testpdf.Page, options ...testpdf.Option) { p.Text(134, 200, "Jane Porter", options...) }
	runSightCases(t, []sightCase{
		{"over nothing", sentence(bar), marked, false},
		{"over text", sentence(func(p *testpdf.Page) { name(p); bar(p) }), marked, true},
		{"under black text", sentence(func(p *testpdf.Page) { bar(p); name(p) }), marked, true},
		{"in pieces", sentence(func(p *testpdf.Page) { p.Fill(131, 190, 30, 13, black); p.Fill(161, 190, 34, 13, black) }), marked, false},
		{"a thick line", sentence(func(p *testpdf.Page) { p.Line(132, 196, 194, 196, testpdf.Size(12)) }), marked, false},
		{"a marker's stroke", sentence(func(p *testpdf.Page) { name(p); p.Raw("q 14 w 132 595 m 150 598 170 593 194 596 c S Q") }), marked, true},
		{"an image", sentence(func(p *testpdf.Page) { name(p); p.Image(131, 190, 64, 13, plainImage(color.Black)) }), marked, true},
		{"an annotation", sentence(func(p *testpdf.Page) {
			name(p)
			p.Annotate(131, 188, 64, 16, "/Subtype /Square /IC [0 0 0] /C [0 0 0]")
		}), marked, true},
		{"on a turned page", sentence(func(p *testpdf.Page) { bar(p); p.Rotate = 90 }), marked, false},

		{"under white text", sentence(func(p *testpdf.Page) { bar(p); name(p, testpdf.Gray(1)) }), "He spoke to Jane Porter about it.", false},
		{"a frame", sentence(func(p *testpdf.Page) { p.Raw("0 g 131 589 64 13 re 131.3 589.3 63.4 12.4 re f*"); name(p) }), "He spoke to Jane Porter about it.", false},
		{"the border of a white box", sentence(func(p *testpdf.Page) { bar(p); p.Fill(132, 191, 62, 11, testpdf.Gray(1)); name(p) }), "He spoke to Jane Porter about it.", false},
	})
}

func TestLayers(t *testing.T) {
	// $on and $off stand for groups, and SELF for the one that a case defines.
	for _, c := range []struct {
		content, config string
		shown           bool
	}{
		{"/Type /OCG", "", true},
		{"/Type /OCG", "/BaseState /OFF", false},
		{"/Type /OCG", "/BaseState /OFF /ON [SELF]", true},
		{"/Type /OCG /Intent /Design", "/BaseState /OFF", true},
		{"/Type /OCG /Usage << /View << /ViewState /OFF >> >>", "", true},
		{"/Type /OCG /Usage << /View << /ViewState /OFF >> >>", "/AS [<< /Event /View /Category [/View] /OCGs [SELF] >>]", false},
		{"/Type /OCG /Usage << /View << /ViewState /ON >> >>", "/BaseState /OFF", false},
		{"/Type /OCMD /OCGs [$on $off]", "", true},
		{"/Type /OCMD /OCGs [$on $off] /P /AllOn", "", false},
		{"/Type /OCMD /OCGs [$on $off] /P /AnyOff", "", true},
		{"/Type /OCMD /OCGs [$on $off] /P /AllOff", "", false},
		{"/Type /OCMD /OCGs $off /P /AllOff", "", true},
		{"/Type /OCMD /OCGs []", "", true},
		{"/Type /OCMD /OCGs $on /VE [/And $on $off]", "", false},
		{"/Type /OCMD /OCGs $off /VE [/Or $off [/Not $off]]", "", true},
	} {
		for _, asForm := range []bool{false, true} {
			pdf := onePage(func(doc *testpdf.Document, p *testpdf.Page) {
				on, off, self := doc.Object("<< /Type /OCG >>"), doc.Object("<< /Type /OCG >>"), doc.Object("")
				fill := strings.NewReplacer("$on", on.String(), "$off", off.String(), "SELF", self.String()).Replace
				doc.Set(self, fill("<< "+c.content+" >>"))
				doc.Catalog = fill("/OCProperties << /OCGs [$on $off SELF] /D << /OFF [$off] " + c.config + " >> >>")
				if asForm {
					entries := fill("/Subtype /Form /BBox [0 0 612 792] /OC SELF /Resources << /Font << /F " + helvetica + " >> >>")
					p.Raw(p.Resource("XObject", doc.Stream(entries, []byte("BT /F 11 Tf 72 592 Td (Optional) Tj ET")).String()) + " Do")
					return
				}
				p.Raw("/OC " + p.Resource("Properties", self.String()) + " BDC")
				p.Text(72, 200, "Optional")
				p.Raw("EMC")
			})
			if shown := strings.Contains(string(mustConvert(t, pdf, Options{}).Output), "Optional"); shown != c.shown {
				t.Errorf("%s with %q, as a form %t: shown is %t", c.content, c.config, asForm, shown)
			}
		}
	}
}
