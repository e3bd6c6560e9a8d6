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
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// Options are the choices that change what is kept.
type Options struct {
	KeepFurniture bool
	FigureText    bool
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
	survey := newSurvey(sheets)
	var sorted []furniture.Found
	err := parallel.Do(ctx, opts.Workers,
		func() { sorted = furniture.Find(sheets, survey.body.Size) },
		func() { survey.measure(sheets, opts.Workers) })
	if err != nil {
		return nil, err
	}

	accounts := make([]*Account, len(sheets))
	pages := make([][]*block, len(sheets))
	err = parallel.Each(ctx, len(sheets), opts.Workers, func(_, i int) {
		accounts[i] = newAccount(sheets[i])
		pages[i] = (&pageReader{survey: survey, opts: opts, account: accounts[i]}).read(sheets[i], sorted[i])
	})
	if err != nil {
		return nil, err
	}

	blocks := slices.Concat(pages...)
	blocks = survey.findHeadings(blocks, outline)
	confirmItems(blocks)
	blocks, notes := linkNotes(blocks, survey.body.Size)
	blocks = survey.joinBroken(blocks)
	blocks, pictures := survey.placePictures(blocks, sheets, accounts, opts)
	builder := survey.newBuilder(blocks, notes, sheets, accounts)
	if err := builder.buildAhead(ctx, blocks, opts.Workers); err != nil {
		return nil, err
	}
	return &Result{Document: builder.build(blocks), Pages: accounts, Pictures: pictures}, nil
}
