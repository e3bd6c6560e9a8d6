package md2pdf

import (
	"cmp"
	"context"
	"fmt"
	"path/filepath"
	"strings"
	"time"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/batch"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/limit"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/resource"
	"github.com/mdbridge/mdbridge/md2pdf/internal/markdown/source"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/appearance"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/pdf/printer"
)

// draft is one output in the making: everything short of the browser.
type draft struct {
	*converter
	// first is the source whose front matter speaks for them all.
	first document.Source
	// sheets are those of the appearance, in its order.
	sheets   []stylesheet
	assets   resource.Assets
	messages []Message
	// uses, if set, hears of each file before it is read.
	uses func(path string)
}

func (d *draft) prepare(ctx context.Context, inputs []batch.Document) (printer.Job, error) {
	d.assets = resource.Assets{}
	if err := d.follow(inputs[0].Uses); err != nil {
		return printer.Job{}, err
	}
	sources, err := d.readSources(d.followSummary(inputs))
	if err != nil {
		return printer.Job{}, err
	}
	d.first = sources[0]
	settings, err := d.settleAppearance(ctx, d.first)
	if err != nil {
		return printer.Job{}, err
	}
	sheet, err := settings.Sheet()
	if err != nil {
		return printer.Job{}, diag.Errorf(conversion.CodeBadLook, "%w", err)
	}
	if d.format == asPDF && d.Engine == EngineBuiltin {
		d.builtin.Expect(sheet, settings.Stylesheets, d.first.Markdown)
	}
	doc, err := d.build(ctx, sources, settings)
	if err != nil {
		return printer.Job{}, err
	}
	d.messages = append(d.messages, doc.Messages...)
	return printer.Job{Document: doc, Appearance: settings, Sheet: sheet, Assets: d.assets, Fields: d.runningFields(doc.Meta, settings)}, nil
}

func (d *draft) readSources(inputs []batch.Document) ([]document.Source, error) {
	var sources []document.Source
	for _, input := range inputs {
		path, err := filepath.Abs(cmp.Or(input.Path, "stdin"))
		if err != nil {
			return nil, err
		}
		s := document.Source{Loader: d.loader(filepath.Dir(path)), Syntax: d.syntax()}
		if input.Path != "" {
			s.Path = path
		}
		prefix := ""
		if len(inputs) > 1 {
			s.Label = cmp.Or(input.Path, "stdin")
			prefix = s.Label + ": "
		}
		text, decoding, err := source.Decode(input.Data)
		if err != nil {
			return nil, fmt.Errorf("%s%w", prefix, err)
		}
		var splitting []Message
		if s.Fields, s.Markdown, splitting = s.Syntax.Split(text); strings.TrimSpace(text) == "" {
			splitting = append(splitting, diag.Warnf(conversion.CodeEmptyDocument, "the file is empty, so there is nothing to print"))
		}
		if !s.Syntax.OnlyGFM {
			s.Fields = s.Fields.WithPandocNames()
		}
		for _, m := range append(decoding, splitting...) {
			m.Text = prefix + m.Text
			d.messages = append(d.messages, m)
		}
		sources = append(sources, s)
	}
	return sources, nil
}

func (d *draft) loader(folder string) resource.Loader {
	root := d.Root
	if root == "" {
		root = resource.DefaultRoot(folder)
	}
	return resource.Loader{Assets: d.assets, AllowRemote: d.AllowRemote, Folder: folder, Roots: []string{root}, OnRead: d.uses}
}

// build gives up on a document that takes too long. The Markdown parser needs minutes
// for some odd texts and cannot be stopped, so it is left to end by itself.
func (d *draft) build(ctx context.Context, sources []document.Source, settings *appearance.Settings) (*document.Document, error) {
	language := d.settleLanguage(d.first.Fields)
	return limit.Within(ctx, d.timeout(), func(ctx context.Context) (*document.Document, error) {
		return batch.Await(ctx, func() (_ *document.Document, err error) {
			defer diag.Recover(&err)
			return document.Build(ctx, sources, settings, language, d.format.extension())
		})
	})
}

// runningFields returns the values for headers and footers.
func (d *draft) runningFields(meta document.Meta, settings *appearance.Settings) map[string]string {
	fields := map[string]string{"title": meta.Title, "subtitle": meta.Subtitle, "author": meta.Author, "date": meta.Date}
	if meta.Date == "" && !d.epoch.IsZero() {
		fields["date"] = d.epoch.Format(time.DateOnly)
	}
	for _, name := range []string{"title", "subtitle", "author", "date"} {
		if fields[name] == "" && settings.Asks(name) {
			d.messages = append(d.messages, diag.Warnf(conversion.CodeEmptyField, "{{%s}} is left blank; set %[1]q in the front matter", name))
		}
	}
	return fields
}
