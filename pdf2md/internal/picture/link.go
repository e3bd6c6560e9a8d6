package picture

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

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/batch"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/pdf2md/internal/layout"
	"github.com/mdbridge/mdbridge/pdf2md/internal/mupdf"
	"github.com/mdbridge/mdbridge/pdf2md/internal/pagerange"
	"github.com/mdbridge/mdbridge/pdf2md/internal/source"
)

// Linker gives pictures their addresses. One that is used twice is written once.
type Linker struct {
	// Embed asks for data addresses, and not for links to Assets in Folder.
	Embed  bool
	Folder string
	// DPI is the resolution of drawings.
	DPI float64

	// Assets are the files that the links so far lead to.
	Assets    []batch.Asset
	addresses map[[sha256.Size]byte]string
}

// Link makes the file of each picture, and gives its block the address. It warns
// of those that cannot be drawn.
func (l *Linker) Link(ctx context.Context, from *source.File, pictures []*layout.Picture, workers int) ([]diag.Message, error) {
	files, faults, err := makeFiles(ctx, from, pictures, l.DPI, workers)
	if err != nil {
		return nil, err
	}
	var failed []int
	for i, p := range pictures {
		if number := from.Number(p.Sheet); faults[i] != nil {
			failed = append(failed, number)
		} else {
			p.Block.Source = l.address(files[i], number)
		}
	}
	if len(failed) == 0 {
		return nil, nil
	}
	pages := pagerange.Name(slices.Compact(failed))
	return []diag.Message{diag.Warnf(conversion.CodeImageFailed, "a picture on %s cannot be drawn (%v), so it is missing", pages, cmp.Or(faults...))}, nil
}

func (l *Linker) address(file File, number int) string {
	if l.Embed {
		return "data:" + file.MediaType + ";base64," + base64.StdEncoding.EncodeToString(file.Data)
	}
	if l.addresses == nil {
		l.addresses = map[[sha256.Size]byte]string{}
	}
	sum := sha256.Sum256(file.Data)
	if l.addresses[sum] == "" {
		asset := batch.NewAsset(fmt.Sprintf("page-%03d", number), file.Extension, file.Data)
		l.Assets, l.addresses[sum] = append(l.Assets, asset), pathAddress(l.Folder+"/"+asset.Name)
	}
	return l.addresses[sum]
}

// makeFiles returns each picture's file, or else what went wrong with it.
func makeFiles(ctx context.Context, file *source.File, pictures []*layout.Picture, dpi float64, workers int) ([]File, []error, error) {
	if file.Format.Reflows() || file.Repaired {
		workers = 1 // each would lay the book out, or mend the file, again
	}
	makers := make([]Maker, max(workers, 1))
	files, faults := make([]File, len(pictures)), make([]error, len(pictures))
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
