// Package layout turns sheets of lines into a document: it finds the blocks,
// their order and their roles.
package layout

import (
	"context"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
	"github.com/mdbridge/mdbridge/pdf2md/internal/furniture"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/parallel"
	"github.com/mdbridge/mdbridge/pdf2md/internal/region"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// Options are the choices that change what is kept.
type Options struct {
	KeepFurniture bool
	FigureText    bool
	// NoComments leaves out figure labels and likely furniture with no trace.
	NoComments bool
	// Explain fills in the Why of the accounts.
	Explain bool
	// NoMath leaves formulas as the text that they are made of.
	NoMath bool
	// Pictures gives every picture a block, and not only those with alternative
	// text. CountPictures lists them all in the result, and changes no block.
	Pictures, CountPictures bool
	// Workers is how many pages may be laid out at once.
	Workers int
}

// Result is a document, and an account of each page.
type Result struct {
	Document *doc.Document
	Pages    []*Account
	Pictures []*Picture
}

// Analyze lays out the sheets, which are in page order.
func Analyze(ctx context.Context, sheets []*text.Sheet, outline []page.Bookmark, opts Options) (*Result, error) {
	if err := agreeOnMono(ctx, sheets, opts.Workers); err != nil {
		return nil, err
	}
	survey := newSurvey(sheets, opts)
	edges, err := furniture.ReadEdges(ctx, sheets, survey.body.Size, opts.Workers)
	if err != nil {
		return nil, err
	}
	var running [][]*region.Proposal
	err = parallel.Do(ctx, opts.Workers,
		func() { running = edges.Propose() },
		func() { survey.measure(sheets, opts.Workers) })
	if err != nil {
		return nil, err
	}

	readers, accounts, pages := make([]*pageReader, len(sheets)), make([]*Account, len(sheets)), make([][]*block, len(sheets))
	err = parallel.Each(ctx, len(sheets), opts.Workers, func(_, i int) {
		readers[i] = survey.newPageReader(sheets[i])
		accounts[i], pages[i] = readers[i].account, readers[i].read(sheets[i], running[i])
		accounts[i].Regions = make([]Region, 0, len(pages[i]))
	})
	if err != nil {
		return nil, err
	}

	blocks, err := survey.findHeadings(ctx, listContents(slices.Concat(pages...)), outline)
	if err != nil {
		return nil, err
	}
	blocks = survey.listBibliographies(blocks)
	blocks = confirmItems(blocks)
	blocks, notes := linkNotes(blocks, survey.body.Size)
	blocks = survey.joinBroken(blocks)
	blocks, pictures := survey.placePictures(blocks, sheets, readers)
	blocks = placeAsides(blocks, readers)
	builder := survey.newBuilder(blocks, notes, sheets, accounts)
	if err := builder.buildAhead(ctx, blocks, opts.Workers); err != nil {
		return nil, err
	}
	return &Result{Document: builder.build(blocks), Pages: accounts, Pictures: pictures}, nil
}
