package export

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/computed"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/export/picture"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/pdf/printer"
)

func isFormula(node *html.Node) bool { return dom.HasClass(node, "math") && dom.Has(node, "data-line") }

func isDiagram(node *html.Node) bool {
	return dom.HasClass(node, "diagram") && dom.Has(node, "data-line")
}

// draw starts the browser only if the document has something for it to do.
func (e *Input) draw(ctx context.Context, p *printer.Printer) error {
	nodes, sketches, err := e.sketches()
	if err != nil || len(nodes) == 0 {
		return err
	}
	drawings, messages, failure := p.Draw(ctx, e.Job, sketches)
	if code := diag.CodeOf(failure); failure != nil && code != conversion.CodeNoBrowser && code != conversion.CodeBrowserFailed {
		return failure
	}
	e.Messages = append(e.Messages, messages...)
	for i, node := range nodes {
		if failure != nil || !drawings[i].Done {
			e.leave(node, failure)
		} else if err := e.replace(node, drawings[i]); err != nil {
			return err
		}
	}
	return nil
}

func (e *Input) sketches() (nodes []*html.Node, sketches []printer.Sketch, err error) {
	for _, node := range dom.Find(e.Document.Body) {
		sketch, shown := printer.Sketch{Raster: true}, node
		switch image := e.Pictures[node]; {
		case isFormula(node):
			sketch.Raster = !e.Reader.MathML
		case isDiagram(node):
			sketch.Raster = !e.Reader.Web
		case node.DataAtom == atom.Math && !e.Reader.MathML:
		case image.Kind == picture.SVG && e.Reader.Draws != nil && e.Reader.Draws(image.Data):
			continue
		case image.Kind == picture.SVG && !e.Reader.SVG:
			shown = e.sample(node)
			width, _ := e.Size(node, e.Sheet.TextWidth(), e.Sheet.Height)
			dom.Set(shown, "style", fmt.Sprintf("width:%.2fpt", width))
		case image.Kind == picture.AVIF && !e.Reader.Web:
			shown = e.sample(node)
		default:
			continue
		}
		var markup strings.Builder
		if err := html.Render(&markup, shown); err != nil {
			return nil, nil, err
		}
		sketch.HTML = markup.String()
		nodes, sketches = append(nodes, node), append(sketches, sketch)
	}
	return nodes, sketches, nil
}

// sample returns an img with just a picture, and what a message about it needs.
func (e *Input) sample(image *html.Node) *html.Node {
	file := e.Pictures[image]
	twin := dom.Set(dom.New(atom.Img, ""), "src", DataAddress(file.Kind.MediaType(), file.Data))
	return dom.Set(dom.Set(twin, "data-place", place(image)), "data-name", dom.Get(image, "data-name"))
}

// leave puts a stand-in for what was not drawn. If failure is nil, the browser ran and has already warned of it.
func (e *Input) leave(node *html.Node, failure error) {
	loss := "formulas and diagrams stay as source"
	switch {
	case isFormula(node):
		if dom.AddClass(node, "source"); !dom.HasClass(node, "math-display") {
			node.InsertBefore(dom.NewText("$"), node.FirstChild)
			dom.Append(node, dom.NewText("$"))
		}
	case failure != nil && e.Reader.Draws != nil && e.Pictures[node].Kind == picture.SVG:
		return // the writer says what it leaves out
	case failure != nil && e.Reader.VectorBeside && e.Pictures[node].Kind == picture.SVG:
		loss = "only recent word processors will show the SVG images"
	case node.DataAtom == atom.Img:
		loss = "SVG and AVIF images give way to their descriptions"
		e.describe(node)
	}
	if failure != nil {
		e.Warn(conversion.CodeNotDrawn, nil, "%s: %v", loss, failure)
	}
}

func (e *Input) replace(node *html.Node, drawing printer.Drawing) error {
	if drawing.PNG != nil {
		e.replaceWithPicture(node, drawing)
		return nil
	}
	drawn, err := html.ParseFragment(strings.NewReader(drawing.HTML), dom.New(atom.Div, ""))
	if err != nil {
		return err
	}
	if !e.Reader.Web {
		drawn = dom.Find(dom.New(atom.Div, "", drawn...), atom.Math)
		for _, math := range drawn {
			dom.Set(math, "alttext", strings.TrimSpace(dom.Text(node)))
			groupOperators(math)
			e.numberEquations(math, dom.Text(node))
		}
	}
	setContent(node, drawn...)
	e.MathFonts = append(e.MathFonts, drawing.Fonts...)
	slices.Sort(e.MathFonts)
	e.MathFonts = slices.Compact(e.MathFonts)
	return nil
}

func (e *Input) replaceWithPicture(node *html.Node, drawing printer.Drawing) {
	drawn := picture.Picture{
		Kind: picture.PNG, Data: drawing.PNG,
		Width: drawing.Width * computed.Pixel, Height: drawing.Height * computed.Pixel, Depth: drawing.Depth * computed.Pixel,
	}
	if original, isImage := e.Pictures[node]; isImage {
		if original.Kind == picture.SVG {
			drawn.Vector = original.Data
		}
		e.Pictures[node] = drawn
		return
	}
	image := dom.Set(dom.New(atom.Img, "drawn"), "alt", strings.TrimSpace(dom.Text(node)))
	e.Pictures[image] = drawn
	if node.DataAtom == atom.Math {
		dom.Replace(node, image)
	} else {
		setContent(node, image)
	}
}

func setContent(parent *html.Node, children ...*html.Node) {
	for parent.FirstChild != nil {
		dom.Remove(parent.FirstChild)
	}
	dom.Append(parent, children...)
}
