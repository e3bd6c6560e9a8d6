package pdf2md

import (
	"context"
	"errors"
	"regexp"
	"runtime"
	"strings"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/pdf2md/internal/attachment"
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
		Fonts: []Font{}, HeadingSizes: []HeadingSize{}, OCRPages: []int{}, Attachments: []Attachment{}, Messages: []Message{},
	}
	opts.Stats = true
	all, err := analyze(ctx, pdf, request{Options: opts}, source.Pace{Workers: runtime.GOMAXPROCS(0)})
	if locked, ok := errors.AsType[*mupdf.LockedError](err); ok {
		in.Pages, in.Encrypted, in.Encryption, in.NeedsPassword = locked.Pages, true, locked.Encryption, true
		in.Messages, in.Command = []Message{diag.FromError(err)}, suggest(name, false)
		return in, nil
	}
	if err != nil {
		return nil, err
	}
	if err := in.describeFile(ctx, all.input().file); err != nil {
		return nil, err
	}
	messages, err := review(all, false)
	if code := diag.CodeOf(err); code == conversion.CodeDamaged || code == conversion.CodeTruncated {
		return nil, err
	} else if err != nil {
		messages = []Message{diag.FromError(err)}
	}
	in.describePages(all)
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

	in.Format, in.PDFVersion = string(file.Format), reader.PDFVersion()
	in.Title, in.Author, in.Subject, in.Keywords = info("Title"), info("Author"), info("Subject"), info("Keywords")
	in.Creator, in.Producer = info("Creator"), info("Producer")
	in.Created, in.Modified = metadata.ISODate(info("CreationDate")), metadata.ISODate(info("ModDate"))
	in.Encrypted, in.Encryption = file.Encrypted, reader.Encryption()
	in.Tagged, in.FormFields, in.Annotations = features.Tagged, features.Fields, features.Comments
	in.Portfolio, in.DynamicForm = len(file.Members) > 0, file.DynamicForm
	for _, f := range attachment.All(reader) {
		in.Attachments = append(in.Attachments, Attachment{Name: f.Name, Description: f.Description, Bytes: f.Size, Page: f.Page})
	}
	for _, entry := range file.Outline {
		in.Outline = append(in.Outline, Bookmark{Title: metadata.Tidy(entry.Title), Level: entry.Depth, Page: entry.To.Page})
	}
	return nil
}

func (in *Inspection) describePages(all *analysis) {
	sheets, laid := all.sheets(), all.join("")
	in.Pages, in.OCRPages = all.pages, all.pagesNeedingOCR()
	in.NeedsOCR = len(in.OCRPages) > 0
	in.Stats = *measure.Stats(laid)
	in.Images = in.Stats.Images
	for _, size := range measure.PageSizes(sheets) {
		in.PageSizes = append(in.PageSizes, PageSize(size))
	}
	for _, font := range measure.Fonts(sheets) {
		in.Fonts = append(in.Fonts, Font(font))
	}
	body, headings := measure.TypeSizes(sheets, laid.Pages)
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
