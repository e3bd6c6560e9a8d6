package pdf2md

import (
	"context"
	"errors"
	"regexp"
	"runtime"
	"strings"

	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/pdf2md/internal/layout"
	"github.com/mdbridge/mdbridge/pdf2md/internal/measure"
	"github.com/mdbridge/mdbridge/pdf2md/internal/metadata"
	"github.com/mdbridge/mdbridge/pdf2md/internal/mupdf"
	"github.com/mdbridge/mdbridge/pdf2md/internal/source"
)

// Inspect describes a document, as [Convert] would read it with these options.
// The name is the file's path, for the command that it suggests. A scan is no
// error here, and neither is a locked file for which no password is given.
func Inspect(ctx context.Context, name string, pdf []byte, opts Options) (*Inspection, error) {
	return limited(ctx, pdf, opts, func(ctx context.Context) (*Inspection, error) { return inspect(ctx, name, pdf, opts) })
}

func inspect(ctx context.Context, name string, pdf []byte, opts Options) (*Inspection, error) {
	in := &Inspection{
		File: name, Bytes: len(pdf), Format: string(mupdf.PDF), PageSizes: []PageSize{}, Outline: []Bookmark{},
		Fonts: []Font{}, HeadingSizes: []HeadingSize{}, OCRPages: []int{}, Messages: []Message{},
	}
	opts.Stats = true
	c, err := analyze(ctx, pdf, opts, source.Pace{Workers: runtime.GOMAXPROCS(0)})
	if locked, ok := errors.AsType[*mupdf.LockedError](err); ok {
		in.Pages, in.Encrypted, in.Encryption, in.NeedsPassword = locked.Pages, true, locked.Encryption, true
		in.Messages, in.Command = []Message{diag.FromError(err)}, suggest(name, false)
		return in, nil
	}
	if err != nil {
		return nil, err
	}
	if err := in.describeFile(ctx, c.file); err != nil {
		return nil, err
	}
	in.describePages(c.file, c.laid)

	messages, err := review(c, false)
	if err != nil && diag.CodeOf(err) != codeNeedsOCR {
		return nil, err
	} else if err != nil {
		messages = []Message{diag.FromError(err)}
	}
	in.Messages, in.Command = append(in.Messages, messages...), suggest(name, in.NeedsOCR)
	return in, nil
}

func (in *Inspection) describeFile(ctx context.Context, file *source.File) error {
	reader, err := file.Open(ctx)
	if err != nil {
		return err
	}
	defer reader.Close()
	info := func(name string) string { return metadata.Tidy(reader.Info(name)) }
	features := reader.Features()

	in.Format, in.PDFVersion, in.Pages = string(file.Format), reader.PDFVersion(), file.PageCount
	in.Title, in.Author, in.Subject, in.Keywords = info("Title"), info("Author"), info("Subject"), info("Keywords")
	in.Creator, in.Producer = info("Creator"), info("Producer")
	in.Created, in.Modified = metadata.ISODate(info("CreationDate")), metadata.ISODate(info("ModDate"))
	in.Encrypted, in.Encryption = file.Encrypted, reader.Encryption()
	in.Tagged, in.FormFields, in.Annotations = features.Tagged, features.Fields, features.Comments
	for _, entry := range file.Outline {
		in.Outline = append(in.Outline, Bookmark{Title: metadata.Tidy(entry.Title), Level: entry.Depth, Page: entry.To.Page})
	}
	return nil
}

func (in *Inspection) describePages(file *source.File, laid *layout.Result) {
	for i, sheet := range file.Sheets {
		if needsOCR(sheet, laid.Pages[i]) {
			in.NeedsOCR, in.OCRPages = true, append(in.OCRPages, sheet.Number)
		}
	}
	in.Stats = *measure.Stats(laid)
	in.Images = in.Stats.Images
	for _, size := range measure.PageSizes(file.Sheets) {
		in.PageSizes = append(in.PageSizes, PageSize(size))
	}
	for _, font := range measure.Fonts(file.Sheets) {
		in.Fonts = append(in.Fonts, Font(font))
	}
	body, headings := measure.TypeSizes(file.Sheets, laid.Pages)
	in.BodySize = body
	for _, size := range headings {
		in.HeadingSizes = append(in.HeadingSizes, HeadingSize(size))
	}
}

func suggest(name string, ocr bool) string {
	command := "mdbridge pdf2md "
	if ocr {
		command += "--ocr "
	}
	switch {
	case name == "" || name == "-":
		return command + "-"
	case strings.HasPrefix(name, "-"):
		name = "./" + name
	}
	if !regexp.MustCompile(`^[\pL\pN_./+-]+$`).MatchString(name) {
		name = "'" + strings.ReplaceAll(name, "'", `'\''`) + "'"
	}
	return command + name
}
