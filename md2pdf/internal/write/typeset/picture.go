package typeset

import (
	"strings"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/computed"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/export/picture"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/canvas"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/galley"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/svg"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/theme"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/wordproc"
)

// diagramsOnPaper is for the browser, which would photograph a diagram on white whatever the colour of the page.
const diagramsOnPaper = ":has(> .diagram) { background: var(--paper) }"

// drawsWhole reports whether an SVG file needs nothing that only a browser can draw.
func drawsWhole(file []byte) bool {
	drawing, err := svg.Parse(file)
	return err == nil && drawing.Beyond == ""
}

func (b *brush) picture(piece galley.Piece, area canvas.Rect) {
	radius := piece.Pen.Radius
	if piece.Object.Backing != "" {
		b.ground(&theme.Box{Fill: piece.Object.Backing, Radius: radius}, area)
	}
	b.mark(piece.Pen.Tag)
	b.page.Isolate(func() {
		if radius > 0 {
			b.page.Clip(area.Rounded(radius, radius), false)
		}
		b.image(piece, area)
	})
}

func (b *brush) image(piece galley.Piece, area canvas.Rect) {
	image := piece.Object.Image
	var err error
	switch {
	case image.Picture.Kind == picture.SVG:
		err = b.drawing(image, area)
	case piece.Object.Kind == galley.Formula:
		err = b.page.Image(canvas.Image{Data: image.Picture.Data, Ink: piece.Pen.Color}, area)
		b.page.Transcribe(strings.Join(strings.Fields(image.Description), " "), area, area.Y+piece.Object.Above, piece.Pen.Ink)
	default:
		err = b.page.Image(canvas.Image{Data: image.Picture.Data}, area)
	}
	if err != nil {
		b.Warn(conversion.CodeBadImage, image.Element, "the image %q is left out: %v", dom.Get(image.Element, "data-name"), err)
	}
}

func (b *brush) drawing(image *wordproc.Image, area canvas.Rect) error {
	drawing, err := svg.Parse(image.Picture.Data)
	if err != nil {
		return err
	}
	drawing.Draw(b.page, b.setter.Shaper, area, image.Picture.Width/computed.Pixel, image.Picture.Height/computed.Pixel)
	if drawing.Beyond != "" {
		b.Warn(conversion.CodeNotDrawn, image.Element, "the image %q uses %s, which only a browser draws, so it may look different", dom.Get(image.Element, "data-name"), drawing.Beyond)
	}
	return nil
}
