package pdf2md

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/base64"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/mdbridge/mdbridge/internal/batch"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/pdf2md/internal/layout"
	"github.com/mdbridge/mdbridge/pdf2md/internal/mupdf"
	"github.com/mdbridge/mdbridge/pdf2md/internal/pagerange"
	"github.com/mdbridge/mdbridge/pdf2md/internal/picture"
	"github.com/mdbridge/mdbridge/pdf2md/internal/source"
)

// Asset is a file that a result links to: its Name within its folder, and its Data.
type Asset = batch.Asset

const (
	extractImages = "extract"
	embedImages   = "embed"

	// Small print in a chart can be read at this resolution.
	defaultImageDPI          = 150
	minImageDPI, maxImageDPI = 10, 1200
)

func (o Options) wantsImages() bool { return o.Images == extractImages || o.Images == embedImages }

func (o Options) validateImages() error {
	switch {
	case !o.wantsImages() && o.Images != "" && o.Images != "none":
		return diag.Errorf(diag.Usage, "unknown --images %q; use extract, embed or none", o.Images)
	case o.ImageDPI != 0 && !o.wantsImages():
		return diag.Errorf(diag.Usage, "--image-dpi needs --images extract or --images embed")
	case o.ImageDPI != 0 && (o.ImageDPI < minImageDPI || o.ImageDPI > maxImageDPI):
		return diag.Errorf(diag.Usage, "--image-dpi is %d; give %d to %d", o.ImageDPI, minImageDPI, maxImageDPI)
	case o.Images == embedImages && (o.To == "text" || o.ChunkSize != 0):
		return diag.Errorf(diag.Usage, "an embedded image fits neither in plain text nor in a --chunk-size; use --images extract")
	}
	return nil
}

// linkImages makes the file of each picture, and gives its block the address.
// It returns the files that are to be extracted.
func linkImages(ctx context.Context, name string, file *source.File, pictures []*layout.Picture, opts Options, pace source.Pace) ([]Asset, []Message, error) {
	if !opts.wantsImages() || len(pictures) == 0 {
		return nil, nil, nil
	}
	files, faults, err := makeFiles(ctx, file, pictures, float64(cmp.Or(opts.ImageDPI, defaultImageDPI)), pace.Workers)
	if err != nil {
		return nil, nil, err
	}
	folder := cmp.Or(opts.AssetsDir, batch.AssetsFolder(filepath.Base(cmp.Or(name, "document"))))
	var assets []Asset
	var failed []int
	addresses := map[[sha256.Size]byte]string{} // a picture that is used twice is written once
	for i, file := range files {
		block := pictures[i].Block
		switch sum := sha256.Sum256(file.Data); {
		case faults[i] != nil:
			failed = append(failed, pictures[i].Sheet.Number)
		case addresses[sum] != "":
			block.Source = addresses[sum]
		case opts.Images == embedImages:
			block.Source = "data:" + file.MediaType + ";base64," + base64.StdEncoding.EncodeToString(file.Data)
		default:
			asset := batch.NewAsset(fmt.Sprintf("page-%03d", pictures[i].Sheet.Number), file.Extension, file.Data)
			block.Source = pathAddress(folder + "/" + asset.Name)
			assets, addresses[sum] = append(assets, asset), block.Source
		}
	}
	if len(failed) == 0 {
		return assets, nil, nil
	}
	warning := diag.Warnf(codeImageFailed, "a picture on %s cannot be drawn (%v), so it is missing", pagerange.Name(slices.Compact(failed)), cmp.Or(faults...))
	return assets, []Message{warning}, nil
}

// makeFiles returns each picture's file, or else what went wrong with it.
func makeFiles(ctx context.Context, file *source.File, pictures []*layout.Picture, dpi float64, workers int) ([]picture.File, []error, error) {
	if file.Format.Reflows() || file.Repaired {
		workers = 1 // each would lay the book out, or mend the file, again
	}
	makers := make([]picture.Maker, max(workers, 1))
	files, faults := make([]picture.File, len(pictures)), make([]error, len(pictures))
	err := file.EachWithReader(ctx, len(pictures), workers, func(ctx context.Context, reader *mupdf.Reader, worker, i int) error {
		maker := &makers[worker]
		maker.Reader, maker.DPI = reader, dpi
		files[i], faults[i] = maker.Make(ctx, pictures[i].Picture)
		return nil
	})
	return files, faults, err
}

// pathAddress returns a path as an address in which no character is markup,
// starts a query, or ends a scheme.
func pathAddress(path string) string {
	var address []byte
	for path = filepath.ToSlash(path); path != ""; {
		r, size := utf8.DecodeRuneInString(path)
		for _, c := range []byte(path[:size]) {
			if unicode.In(r, unicode.Letter, unicode.Digit, unicode.Mark) || strings.ContainsRune("/-._", r) {
				address = append(address, c)
			} else {
				address = fmt.Appendf(address, "%%%02X", c)
			}
		}
		path = path[size:]
	}
	return string(address)
}
