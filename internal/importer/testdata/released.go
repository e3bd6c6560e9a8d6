package main

import (
	"context"
	"image"
	"io"
	"time"

	"github.com/mdbridge/mdbridge/cmd"
	"github.com/mdbridge/mdbridge/md2pdf"
	"github.com/mdbridge/mdbridge/pdf2md"
	"github.com/mdbridge/mdbridge/themes"
)

// This file stops compiling if a released name is removed or retyped. Add to it, and change nothing.

// are compiles only if each field has the type T.
func are[T any](...*T) {}

var (
	_ func(context.Context, string, []byte, pdf2md.Options) (*pdf2md.Result, error)         = pdf2md.Convert
	_ func(context.Context, []string, pdf2md.Options, pdf2md.Batch) (pdf2md.Summary, error) = pdf2md.ConvertAll
	_ func(context.Context, []byte, pdf2md.Options, func(int, image.Image) error) error     = pdf2md.Draw
	_ func(context.Context, string, []byte, pdf2md.Options) (*pdf2md.Inspection, error)     = pdf2md.Inspect
)

var (
	_ func(context.Context, string, []byte, md2pdf.Options) (*md2pdf.Result, error)         = md2pdf.Convert
	_ func(context.Context, []string, md2pdf.Options, md2pdf.Batch) (md2pdf.Summary, error) = md2pdf.ConvertAll
	_ func(context.Context, []string, md2pdf.Options) (*md2pdf.Result, error)               = md2pdf.Preview
)

var (
	_ func(pdf2md.Options) error         = pdf2md.Options.Validate
	_ func() string                      = pdf2md.MuPDFVersion
	_ func() int                         = cmd.Main
	_ func() []themes.Theme              = themes.All
	_ func(string) (themes.Theme, error) = themes.Get
	_ func() string                      = themes.Base
	_ string                             = themes.Default
	_ error                              = (*pdf2md.Error)(nil)
)

// The two libraries share these types.
var (
	_ pdf2md.Batch    = md2pdf.Batch{}
	_ pdf2md.Outcome  = md2pdf.Outcome{}
	_ pdf2md.Progress = md2pdf.Progress{}
	_ pdf2md.Summary  = md2pdf.Summary{}
	_ pdf2md.Message  = md2pdf.Message{}
	_ pdf2md.Error    = md2pdf.Error{}
)

// Codes, levels and statuses compare with plain constants.
func _(m pdf2md.Message, e pdf2md.Error, o pdf2md.Outcome) bool {
	return m.Level == "warning" && m.Code == "needs_ocr" && e.Code == m.Code && o.Status == "ok"
}

func _(v pdf2md.Inspection) {
	are[string](&v.File, &v.Format, &v.PDFVersion, &v.Title, &v.Author, &v.Subject, &v.Keywords, &v.Creator)
	are[string](&v.Producer, &v.Created, &v.Modified, &v.Encryption, &v.Command)
	are[int](&v.Bytes, &v.Pages, &v.FormFields, &v.Annotations, &v.Images)
	are[[]pdf2md.PageSize](&v.PageSizes)
	are[bool](&v.Encrypted, &v.NeedsPassword, &v.Tagged, &v.NeedsOCR)
	are[[]pdf2md.Bookmark](&v.Outline)
	are[[]pdf2md.Font](&v.Fonts)
	are[float64](&v.BodySize)
	are[[]pdf2md.HeadingSize](&v.HeadingSizes)
	are[pdf2md.Stats](&v.Stats)
	are[[]int](&v.OCRPages)
	are[[]pdf2md.Message](&v.Messages)
}

func _(v pdf2md.PageSize) {
	are[float64](&v.Width, &v.Height)
	are[int](&v.Pages)
}

func _(v pdf2md.Font) {
	are[string](&v.Name)
	are[int](&v.Characters)
}

func _(v pdf2md.HeadingSize) {
	are[int](&v.Level, &v.Headings)
	are[float64](&v.Size)
}

func _(v pdf2md.Bookmark) {
	are[string](&v.Title)
	are[int](&v.Level, &v.Page)
}

func _(v pdf2md.Options) {
	are[string](&v.Pages, &v.Tables, &v.OCR, &v.OCRLanguages, &v.OCREngine, &v.Images, &v.AssetsDir, &v.To)
	are[string](&v.ChunkBy, &v.Password, &v.From, &v.CacheDir)
	are[bool](&v.PageBreaks, &v.KeepFurniture, &v.NoFrontMatter, &v.FigureText, &v.NoMath, &v.Annotations, &v.Stats)
	are[int](&v.OCRDPI, &v.ImageDPI, &v.ChunkSize, &v.MaxPages)
	are[time.Duration](&v.Timeout)
	are[int64](&v.MaxSize, &v.MaxPixels, &v.MaxDecompressed, &v.MaxStack)
}

func _(v pdf2md.Result) {
	are[[]byte](&v.Output)
	are[[]pdf2md.Asset](&v.Assets)
	are[[]pdf2md.Message](&v.Messages)
	are[*pdf2md.Stats](&v.Stats)
}

func _(v pdf2md.Batch) {
	are[string](&v.Output, &v.FilesFrom, &v.RelativeTo, &v.Report)
	are[bool](&v.Overwrite, &v.SkipExisting, &v.Strict, &v.Watch)
	are[int](&v.Jobs)
	are[io.Reader](&v.Stdin)
	are[io.Writer](&v.Stdout)
	are[func(pdf2md.Outcome)](&v.OnOutcome)
	are[func(pdf2md.Progress)](&v.OnProgress)
	are[func(context.Context, string, bool) string](&v.OnPassword)
}

func _(v pdf2md.Outcome) {
	are[string](&v.Input, &v.Output, &v.Assets)
	are[[]pdf2md.Message](&v.Messages)
	are[*pdf2md.Stats](&v.Stats)
}

func _(v pdf2md.Stats) {
	are[int](&v.Pages, &v.Words, &v.Headings, &v.Tables, &v.Lists, &v.Images)
}

func _(v pdf2md.Progress) {
	are[int](&v.FilesDone, &v.Files, &v.PagesDone, &v.Pages)
}

func _(v pdf2md.Summary) {
	are[int](&v.Converted, &v.Skipped, &v.Failed, &v.Warned)
}

func _(v pdf2md.Asset) {
	are[string](&v.Name)
	are[[]byte](&v.Data)
}

func _(v pdf2md.Message) {
	are[string](&v.Text)
}

func _(v pdf2md.Error) {
	are[error](&v.Err)
}

func _(v md2pdf.Options) {
	are[string](&v.To, &v.Theme, &v.PageSize, &v.Margin, &v.Header, &v.Footer, &v.Lang, &v.Root)
	are[string](&v.Browser)
	are[[]string](&v.CSS)
	are[*bool](&v.Landscape, &v.TOC, &v.NumberSections, &v.PageNumbers, &v.Cover, &v.BreakBeforeH1)
	are[int](&v.TOCDepth)
	are[*md2pdf.Options](&v.Defaults)
	are[bool](&v.Merge, &v.AllowRemote, &v.NoSandbox)
	are[time.Duration](&v.Timeout)
	are[int64](&v.MaxSize)
}

func _(v md2pdf.Result) {
	are[[]byte](&v.Output)
	are[[]md2pdf.Message](&v.Messages)
}

func _(v themes.Theme) {
	are[string](&v.Name, &v.Family, &v.Description, &v.CSS)
}
