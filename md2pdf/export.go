package md2pdf

import (
	"context"

	"github.com/mdbridge/mdbridge/internal/batch"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/docx"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/epub"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/export"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/rtf"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/webpage"
)

// writer returns what a format's readers can show, and how it is written.
func (f format) writer() (export.Reader, func(*export.Input) ([]byte, error)) {
	switch f {
	case asHTML:
		return export.Reader{Web: true, MathML: true, SVG: true, GIF: true}, webpage.Write
	case asDOCX:
		return export.Reader{MathML: true, GIF: true, VectorBeside: true, Fonts: true}, docx.Write
	case asEPUB:
		return export.Reader{MathML: true, SVG: true, GIF: true}, epub.Write
	}
	return export.Reader{}, rtf.Write
}

// export writes its inputs as one file of a format other than PDF.
func (c *converter) export(ctx context.Context, inputs []batch.Document) ([]byte, []Message, error) {
	d := &draft{converter: c}
	job, err := d.prepare(ctx, inputs)
	if err != nil {
		return nil, d.messages, err
	}
	reader, write := c.format.writer()
	e := &export.Input{Job: job, Reader: reader, Date: c.metadata(job.Document.Meta).Date, FrontMatter: d.first.Fields}
	if c.format == asEPUB {
		e.ReadCover(ctx, d.first.Loader)
	}
	var output []byte
	if err = e.Prepare(ctx, c.printer); err == nil {
		output, err = write(e)
	}
	return output, distinct(append(d.messages, e.Messages...)), err
}
