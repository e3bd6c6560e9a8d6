package pdf2md

import (
	"cmp"
	"context"
	"path/filepath"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/batch"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/pdf2md/internal/picture"
	"github.com/mdbridge/mdbridge/pdf2md/internal/source"
)

// Asset is a file that a result links to.
type Asset = conversion.Asset

const (
	// Small print in a chart can be read at this resolution.
	defaultImageDPI          = 150
	minImageDPI, maxImageDPI = 10, 1200
)

func (o Options) wantsImages() bool { return o.Images == ImagesExtract || o.Images == ImagesEmbed }

func (o Options) validateImages() error {
	switch {
	case !o.wantsImages() && o.Images != "" && o.Images != ImagesNone:
		return diag.Errorf(diag.Usage, "unknown --images %q; use extract, embed or none", o.Images)
	case o.ImageDPI != 0 && !o.wantsImages():
		return diag.Errorf(diag.Usage, "--image-dpi needs --images extract or --images embed")
	case o.ImageDPI != 0 && (o.ImageDPI < minImageDPI || o.ImageDPI > maxImageDPI):
		return diag.Errorf(diag.Usage, "--image-dpi is %d; give %d to %d", o.ImageDPI, minImageDPI, maxImageDPI)
	case o.Images == ImagesEmbed && (o.To == ToText || o.ChunkSize != 0):
		return diag.Errorf(diag.Usage, "an embedded image fits neither in plain text nor in a --chunk-size; use --images extract")
	}
	return nil
}

// linkImages makes the file of each picture, and gives its block the address.
// It returns the files that are to be extracted.
func linkImages(ctx context.Context, name string, parts []*part, opts Options, pace source.Pace) ([]Asset, []Message, error) {
	if !opts.wantsImages() {
		return nil, nil, nil
	}
	linker := picture.Linker{
		Embed:  opts.Images == ImagesEmbed,
		Folder: cmp.Or(opts.AssetsDir, batch.AssetsFolder(filepath.Base(cmp.Or(name, "document")))),
		DPI:    float64(cmp.Or(opts.ImageDPI, defaultImageDPI)),
	}
	var messages []Message
	for _, p := range parts {
		warnings, err := linker.Link(ctx, p.file, p.laid.Pictures, pace.Workers)
		if err != nil {
			return nil, nil, err
		}
		messages = append(messages, p.about(warnings...)...)
	}
	return linker.Assets, messages, nil
}
