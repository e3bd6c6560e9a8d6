package pdf2md

import (
	"cmp"
	"context"
	"image"
	"runtime"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/limit"
	"github.com/mdbridge/mdbridge/pdf2md/internal/layout"
	"github.com/mdbridge/mdbridge/pdf2md/internal/mupdf"
	"github.com/mdbridge/mdbridge/pdf2md/internal/overlay"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/source"
)

// A page's long side is drawn this long, at which small print can be read.
const drawnPixels = 1500

// Draw shows what [Convert] makes of each selected page. It calls each with a
// picture of the page that has, drawn over it, the blocks by kind, their reading
// order, table cells and the text that is left out. An error from each ends it.
func Draw(ctx context.Context, pdf []byte, opts Options, each func(page int, picture image.Image) error) error {
	opts.Timeout = cmp.Or(opts.Timeout, limit.DefaultSlowTime)
	_, err := limited(ctx, pdf, opts, func(ctx context.Context) (struct{}, error) { return struct{}{}, drawPages(ctx, pdf, opts, each) })
	return err
}

func drawPages(ctx context.Context, pdf []byte, opts Options, each func(page int, picture image.Image) error) error {
	all, err := analyze(ctx, pdf, request{Options: opts}, source.Pace{Workers: runtime.GOMAXPROCS(0)})
	if err != nil {
		return err
	}
	var failure error // one bad page does not hide the rest
	for _, p := range all.parts {
		err := p.file.EachWithReader(ctx, len(p.laid.Pages), 1, func(ctx context.Context, reader *mupdf.Reader, _, i int) error {
			number := p.file.Number(p.file.Sheets[i])
			picture, err := drawPage(ctx, reader, p.laid.Pages[i])
			switch {
			case ctx.Err() != nil:
				return ctx.Err()
			case err != nil:
				failure = cmp.Or(failure, diag.Errorf(conversion.CodeDrawFailed, "page %d cannot be drawn (%w); leave it out with --pages", number, err))
				return nil
			default:
				return each(number, picture)
			}
		})
		if err != nil {
			return err
		}
	}
	return failure
}

func drawPage(ctx context.Context, reader *mupdf.Reader, account *layout.Account) (image.Image, error) {
	box, err := reader.Bounds(account.Page)
	if err != nil {
		return nil, err
	}
	scale := drawnPixels / max(box.Width(), box.Height())
	picture, err := reader.Render(ctx, account.Page, 72*scale, page.Rect{})
	if err != nil {
		return nil, err
	}
	return overlay.Draw(picture, scale, account), nil
}
