package cmd

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/mdbridge/mdbridge/pdf2md"
)

func newPDF2MDCommand(c *console) *cobra.Command {
	command := &cobra.Command{
		Use:   "pdf2md [flags] INPUT...",
		Short: "Convert PDFs to Markdown",
		Long:  "Convert PDFs to Markdown, with their headings, lists, tables, code and links.",
		Example: `  mdbridge pdf2md report.pdf                  # writes report.md beside it
  mdbridge pdf2md report.pdf -o - | less
  mdbridge pdf2md book.pdf --pages 1-3,7,10- -o part.md
  mdbridge pdf2md scan.pdf --ocr --ocr-lang eng+por
  mdbridge pdf2md archive/ -o notes/          # the whole tree, mirrored
  mdbridge pdf2md archive/ --to chunks --chunk-size 2000 -o - > chunks.jsonl
  mdbridge pdf2md '**/*.pdf' --skip-existing --report report.jsonl`,
	}
	var (
		opts         pdf2md.Options
		passwordFile string
		cached       bool
	)
	flags := command.Flags()
	flags.StringVar(&opts.Pages, "pages", "", "convert only the pages in `LIST`, as in 1-3,7,10-")
	flags.BoolVar(&opts.PageBreaks, "page-breaks", false, "put <!-- page N --> where each page starts")
	flags.BoolVar(&opts.KeepFurniture, "keep-furniture", false, "keep running heads, footers and page numbers")
	flags.BoolVar(&opts.FigureText, "figure-text", false, "keep the text in charts and diagrams, such as axis labels")
	flags.BoolVar(&opts.NoComments, "no-comments", false, "omit the comments that hold figures' labels and likely running heads")
	flags.BoolVar(&opts.NoMath, "no-math", false, "leave formulas as plain text, not as LaTeX")
	flags.StringVar(&opts.Images, "images", "none", "keep pictures and charts in this `WAY`: extract (to NAME_assets/), embed or none")
	flags.IntVar(&opts.ImageDPI, "image-dpi", 0, "draw charts at `N` dots per inch (default 150)")
	flags.BoolVar(&opts.Annotations, "annotations", false, "add readers' highlights and comments")
	flags.StringVar(&opts.Tables, "tables", "pipe", "write tables in this `STYLE`: pipe, html or none")
	flags.BoolVar(&opts.NoFrontMatter, "no-front-matter", false, "omit the YAML front matter")
	flags.StringVar(&opts.OCR, "ocr", "", "recognise the text of scanned pages; as its `MODE`, --ocr=force does\nall pages, and --ocr=images adds the pictures on ordinary pages")
	flags.Lookup("ocr").NoOptDefVal = "auto"
	flags.StringVar(&opts.OCRLanguages, "ocr-lang", "eng", "with --ocr, read these `LANGUAGES`, as in eng+por")
	flags.IntVar(&opts.OCRDPI, "ocr-dpi", 300, "with --ocr, draw pages at `N` dots per inch")
	flags.StringVar(&opts.OCREngine, "ocr-engine", "tesseract", "with --ocr, run this `PROGRAM`: tesseract or ocrmypdf")
	flags.StringVar(&opts.To, "to", "markdown", "write this `FORMAT`: markdown, text, json or chunks")
	flags.IntVar(&opts.ChunkSize, "chunk-size", 0, "limit each chunk to `N` characters")
	flags.StringVar(&opts.ChunkBy, "chunk-by", "", "cut chunks at each `UNIT`: heading (the default) or page")
	flags.BoolVar(&opts.Stats, "stats", false, "count pages, words, headings, tables, lists and images")
	flags.StringVar(&opts.From, "from", "pdf", "take these `KINDS` from a folder: pdf, epub, xps, mobi, fb2, docx, image or all")
	flags.StringVar(&passwordFile, "password-file", "", passwordFileHelp)
	flags.BoolVar(&cached, "cache", false, "store results, and reuse them for unchanged files")
	memory := limitFlags(flags, &opts, "--ocr")

	return asConverter(command, c, func(ctx context.Context, inputs []string, b pdf2md.Batch) (pdf2md.Summary, error) {
		var err error
		if opts.Password, err = c.password(passwordFile, &b); err == nil && cached {
			opts.CacheDir, err = cacheDir()
		}
		if err != nil {
			return pdf2md.Summary{}, err
		}
		ctx, wait := c.withWorkers(ctx, *memory)
		defer wait()
		return pdf2md.ConvertAll(ctx, inputs, opts, b)
	})
}
