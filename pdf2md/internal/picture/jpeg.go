package picture

import (
	"bytes"
	"context"
	"image"
	"image/color"
	"image/jpeg"
	"math"

	"github.com/mdbridge/mdbridge/pdf2md/internal/figure"
	"github.com/mdbridge/mdbridge/pdf2md/internal/mupdf"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

const thumbnailSide, cellSide = 256, 8 // pixels

// storedJPEG returns the picture's own bytes, or nil if they would not display
// as the page does. Its place shows whether it is turned or cropped. A page can
// mask, invert and tint it in many ways, so both are also drawn small and compared.
func (m *Maker) storedJPEG(ctx context.Context, p *figure.Picture) []byte {
	// Authors stretch pictures by this much without meaning to.
	const maxStretch, maxCrop = 0.1, 0.01
	if !p.Image.Lossy || p.Image.Turn != p.Sheet.Turn {
		return nil
	}
	if m.loaded != p.Sheet.Number {
		m.loaded = p.Sheet.Number
		_, _ = m.Reader.Page(ctx, m.loaded) // damage was reported with the text
	}
	data, box := m.Reader.JPEG(p.Image.ID), p.Image.Box
	// Browsers disagree on CMYK, and like Go they lack the rarer codings.
	config, err := jpeg.DecodeConfig(bytes.NewReader(data))
	if err != nil || config.ColorModel == color.CMYKModel {
		return nil
	}
	across, down := 72*float64(config.Width)/box.Width(), 72*float64(config.Height)/box.Height()
	if !(math.Abs(across/down-1) < maxStretch && max(across, down) < (1+maxCrop)*p.Image.DPI) {
		return nil
	}
	thumbnail := image.Pt(thumbnailSide, thumbnailSide)
	shown, err := m.Reader.RenderFigure(ctx, p.Sheet.Number, p.Sheet.OnPage(box), p.Sheet.Turn, thumbnail)
	if err != nil {
		return nil
	}
	if alone, err := drawAlone(ctx, data, thumbnail); err != nil || !lookAlike(shown, alone) {
		return nil
	}
	return data
}

func drawAlone(ctx context.Context, file []byte, size image.Point) (*image.RGBA, error) {
	reader, err := mupdf.Open(file)
	if err != nil {
		return nil, err
	}
	defer reader.Close()
	box, err := reader.Bounds(1)
	if err != nil {
		return nil, err
	}
	return reader.RenderFigure(ctx, 1, box, page.Upright, size)
}

// lookAlike compares two thumbnails cell by cell, since they may be a pixel
// apart. It allows for a colour profile, and passes over the edge, where a
// frame may lie.
func lookAlike(a, b *image.RGBA) bool {
	const maxStep, maxMeanStep = 40, 6 // of 255
	total, count := 0, 0
	for y := cellSide; y < thumbnailSide-cellSide; y += cellSide {
		for x := cellSide; x < thumbnailSide-cellSide; x += cellSide {
			for channel := range 3 {
				one, other := cellMean(a, x, y, channel), cellMean(b, x, y, channel)
				step := max(one, other) - min(one, other)
				if step > maxStep {
					return false
				}
				total, count = total+step, count+1
			}
		}
	}
	return total <= maxMeanStep*count
}

func cellMean(picture *image.RGBA, x, y, channel int) int {
	sum := 0
	for i := range cellSide * cellSide {
		sum += int(picture.Pix[picture.PixOffset(x+i%cellSide, y+i/cellSide)+channel])
	}
	return sum / (cellSide * cellSide)
}
