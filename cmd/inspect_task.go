package cmd

import (
	"bytes"
	"context"
	"image"
	"image/png"

	"github.com/mdbridge/mdbridge/internal/batch"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/worker"
	"github.com/mdbridge/mdbridge/pdf2md"
)

// An inspection is one file for inspect, as it goes to a worker.
type inspection struct {
	Path                         string
	Input                        batch.Input
	Options                      pdf2md.Options
	JSON, Draw, Explain, Verbose bool
}

// A description is what inspect prints of a file.
type description struct {
	Text   []byte
	Locked bool
}

// A drawing is a page as a PNG.
type drawing struct {
	Page int
	PNG  []byte
}

var inspectionTask = worker.Define("inspect", func(ctx context.Context, in inspection, send func(drawing) error) (description, error) {
	pdf, err := in.Input.Read()
	if err != nil {
		return description{}, err
	}
	if in.Draw {
		return description{}, drawPages(ctx, pdf, in.Options, send)
	}
	if in.Explain {
		return explainPages(ctx, pdf, in)
	}
	found, err := pdf2md.Inspect(ctx, in.Path, pdf, in.Options)
	if err != nil {
		return description{}, err
	}
	if !in.JSON {
		return description{describe(found, in.Verbose), found.NeedsPassword}, nil
	}
	line, err := diag.JSONLine(found)
	return description{line, found.NeedsPassword}, err
})

func explainPages(ctx context.Context, pdf []byte, in inspection) (description, error) {
	found, err := pdf2md.Explain(ctx, in.Path, pdf, in.Options)
	if err != nil {
		return description{}, err
	}
	if !in.JSON {
		return description{Text: explain(found)}, nil
	}
	line, err := diag.JSONLine(found)
	return description{Text: line}, err
}

func drawPages(ctx context.Context, pdf []byte, opts pdf2md.Options, send func(drawing) error) error {
	encoder := png.Encoder{CompressionLevel: png.BestSpeed}
	return pdf2md.Draw(ctx, pdf, opts, func(page int, picture image.Image) error {
		var file bytes.Buffer
		if err := encoder.Encode(&file, picture); err != nil {
			return err
		}
		return send(drawing{page, file.Bytes()})
	})
}
