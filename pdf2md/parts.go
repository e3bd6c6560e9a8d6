package pdf2md

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/batch"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/limit"
	"github.com/mdbridge/mdbridge/pdf2md/internal/attachment"
	"github.com/mdbridge/mdbridge/pdf2md/internal/layout"
	"github.com/mdbridge/mdbridge/pdf2md/internal/metadata"
	"github.com/mdbridge/mdbridge/pdf2md/internal/mupdf"
	"github.com/mdbridge/mdbridge/pdf2md/internal/recognise"
	"github.com/mdbridge/mdbridge/pdf2md/internal/source"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// A file may hold itself, so portfolios in portfolios must end somewhere.
const maxPortfolioDepth = 4

// analysis is an input's parts. Only a portfolio has more than one: its cover,
// and then its members. Their pages are numbered straight through.
type analysis struct {
	parts []*part
	// pages and bytes count those of all the parts, selected or not.
	pages int
	bytes int64
	// leftOut has a warning for each member that cannot be converted.
	leftOut []Message
	// hasSecrets says that some part is encrypted, and its text must not be left in the cache.
	hasSecrets bool

	opts request
	pace source.Pace
}

func analyze(ctx context.Context, pdf []byte, opts request, pace source.Pace) (*analysis, error) {
	all := &analysis{opts: opts, pace: pace}
	if err := all.add(ctx, "", pdf, 0); err != nil {
		return nil, err
	}
	if len(all.sheets()) == 0 {
		return nil, diag.Errorf(conversion.CodeNoSuchPage, "the PDF ends at page %d, before the selection %q; change --pages", all.pages, opts.Pages)
	}
	return all, nil
}

// add analyses a file that lies in so many portfolios, and then its own members.
func (a *analysis) add(ctx context.Context, name string, data []byte, depth int) error {
	p, err := analyzePart(ctx, data, a.pages, a.opts, a.pace)
	if err != nil {
		return err
	}
	p.name, a.parts, a.pages = name, append(a.parts, p), a.pages+p.file.PageCount
	a.hasSecrets = a.hasSecrets || p.file.Encrypted
	if most := cmp.Or(a.opts.MaxPages, defaultMaxPages); a.pages > most {
		return limit.Errorf("max-pages", "the portfolio's files have more than %d pages", most)
	}
	if len(p.file.Members) == 0 {
		return nil
	}
	return a.addMembers(ctx, p, depth+1)
}

func (a *analysis) addMembers(ctx context.Context, portfolio *part, depth int) error {
	reader, err := portfolio.file.Open(ctx)
	if err != nil {
		return err
	}
	defer reader.Close()
	for _, member := range portfolio.file.Members {
		name := member.Name
		if portfolio.name != "" {
			name = portfolio.name + "/" + name
		}
		err := a.addMember(ctx, reader, member, name, depth)
		switch code := diag.CodeOf(err); {
		case ctx.Err() != nil:
			return ctx.Err()
		case code == limit.Exceeded, recognise.IsSetupFault(code):
			return err
		case err != nil:
			a.hasSecrets = a.hasSecrets || code == batch.NeedsPassword || code == batch.WrongPassword
			a.leftOut = append(a.leftOut, diag.Warnf(conversion.CodeMemberFailed, "%q in the portfolio was left out: %v", name, err))
		}
	}
	return nil
}

func (a *analysis) addMember(ctx context.Context, reader *mupdf.Reader, member attachment.File, name string, depth int) error {
	if depth > maxPortfolioDepth {
		return fmt.Errorf("it lies in more than %d portfolios; save it from a viewer, and convert it alone", maxPortfolioDepth)
	}
	data, err := member.Read(reader)
	if err != nil {
		return err
	}
	a.bytes += int64(len(data))
	if batch.CheckSize(a.bytes, limit.Size(a.opts.MaxSize)) != nil {
		return limit.Errorf("max-size", "the portfolio's files unpack to %v or more", limit.Size(a.bytes))
	}
	err = a.add(ctx, name, data, depth)
	if diag.CodeOf(err) == conversion.CodeNotPDF {
		return errors.New("mdbridge does not read that kind of file; save it from a viewer")
	}
	return err
}

// input is the file that was given.
func (a *analysis) input() *part { return a.parts[0] }

// sheets returns the selected pages of all the parts.
func (a *analysis) sheets() []*text.Sheet {
	var sheets []*text.Sheet
	for _, p := range a.parts {
		sheets = append(sheets, p.file.Sheets...)
	}
	return sheets
}

// join makes one document of the parts' own, which it uses up. The accounts
// keep the page numbers of their own files.
func (a *analysis) join(name string) *layout.Result {
	whole := *a.input().laid
	whole.Document.Meta = metadata.Of(name, a.input().file, whole.Document)
	whole.Document.Meta.Pages = a.pages
	for _, p := range a.parts[1:] {
		if len(p.file.Sheets) > 0 {
			whole.Document.Append(p.laid.Document, p.name, p.file.Sheets[0].Number, p.file.PagesBefore)
			whole.Pages, whole.Pictures = append(whole.Pages, p.laid.Pages...), append(whole.Pictures, p.laid.Pictures...)
		}
	}
	return &whole
}

// about says which member of a portfolio each message is about.
func (p *part) about(messages ...Message) []Message {
	if p.name != "" {
		for i := range messages {
			messages[i].Text = fmt.Sprintf("in %q: %s", p.name, messages[i].Text)
		}
	}
	return messages
}
