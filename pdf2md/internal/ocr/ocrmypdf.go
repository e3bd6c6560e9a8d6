package ocr

import (
	"bytes"
	"context"
	"fmt"
	"image"
	"image/png"

	"github.com/mdbridge/mdbridge/internal/scratch"
	"github.com/mdbridge/mdbridge/pdf2md/internal/mupdf"
)

// OCRmyPDF returns the engine that runs the installed OCRmyPDF, and fails as
// [Tesseract] does. It is given pictures, never the document, so it needs no
// password and works on every kind of input.
func OCRmyPDF(ctx context.Context, languages string) (*Engine, error) {
	ocrmypdf, err := findProgram("ocrmypdf")
	if err != nil {
		return nil, err
	}
	if _, err := findTesseract(ctx, languages); err != nil {
		return nil, err
	}
	return &Engine{func(ctx context.Context, img *image.Gray, dots float64, mode segmentation) ([]*line, error) {
		var picture bytes.Buffer
		if err := (&png.Encoder{CompressionLevel: png.BestSpeed}).Encode(&picture, img); err != nil {
			return nil, err
		}
		// It cannot remove its working files when it is killed, so we do.
		folder, err := scratch.New()
		if err != nil {
			return nil, err
		}
		defer folder.Remove()
		pdf, err := ocrmypdf.run(ctx, &picture, []string{"TMPDIR=" + folder.Path},
			"--quiet", "--jobs=1", "--output-type=pdf", "--optimize=0", "--language="+languages,
			"--image-dpi="+dpi(dots), "--tesseract-pagesegmode="+string(mode), "-", "-")
		if err != nil {
			return nil, err
		}
		return readLayer(ctx, pdf, float64(img.Rect.Dx())/dots)
	}}, nil
}

// readLayer returns the lines of a PDF's first page, as on a page of some width.
func readLayer(ctx context.Context, pdf []byte, width float64) ([]*line, error) {
	reader, err := mupdf.Open(pdf)
	if err != nil {
		return nil, fmt.Errorf("its output is not a PDF: %w", err)
	}
	defer reader.Close()
	drawn, err := reader.Page(ctx, 1)
	if err != nil {
		return nil, fmt.Errorf("its output is damaged: %w", err)
	}
	lines := layerLines(layerWords(drawn), pose{}, drawn.Box)
	zoom := width / drawn.Box.Width()
	for _, l := range lines {
		l.baseline, l.size = zoom*l.baseline, zoom*l.size
		for _, w := range l.words {
			w.box = scaled(w.box, zoom)
		}
	}
	return lines, nil
}
