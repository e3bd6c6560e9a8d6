package md2pdf

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/locale"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/resource"
	"github.com/mdbridge/mdbridge/md2pdf/internal/markdown/source"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/appearance"
	"github.com/mdbridge/mdbridge/themes"
)

// Front matter comes with the document, so it may not widen what is read, fetched or run.
var refusedKeys = []string{"allow-remote", "browser", "no-sandbox", "root"}

// settleAppearance applies the stylesheets, the defaults, the front matter, then the options.
func (d *draft) settleAppearance(ctx context.Context, s document.Source) (*appearance.Settings, error) {
	sheets, err := d.stylesheets(s)
	if err != nil {
		return nil, err
	}
	settings := d.base
	d.sheets = sheets
	for _, sheet := range sheets {
		if err := settings.AddStylesheet(d.embedCSS(ctx, sheet, s.Loader)); err != nil {
			return nil, diag.Errorf(conversion.CodeBadLook, "%s: %w", filepath.Base(sheet.path), err)
		}
	}
	if err := d.defaults.choose(&settings); err != nil {
		return nil, err
	}
	choices := d.choices()
	for _, key := range appearance.Keys {
		if _, given := s.Fields[key]; given && choices[key] == "" {
			d.ignore(key, chooseFromFrontMatter(&settings, key, s.Fields[key]))
		}
	}
	for _, key := range refusedKeys {
		if _, given := s.Fields[key]; given {
			d.ignore(key, fmt.Errorf("only the flag --%s may set it", key))
		}
	}
	return &settings, d.choose(&settings)
}

// chooseFromFrontMatter allows for other tools, where a header or a footer is a switch or a group of keys.
func chooseFromFrontMatter(settings *appearance.Settings, key string, values []string) error {
	value, isRunning := strings.Join(values, " | "), key == "header" || key == "footer"
	switch {
	case len(values) == 0:
		return errors.New("it has no plain value")
	case isRunning && strings.EqualFold(value, "true"):
		return errors.New("give its text, such as '{{title}} | {{page}}'")
	case isRunning && strings.EqualFold(value, "false"):
		value = "none"
	}
	return settings.Choose(key, value)
}

// ignore warns of a key of front matter, unless err is nil. The key may be meant for another tool.
func (d *draft) ignore(key string, err error) {
	if err != nil {
		d.messages = append(d.messages, diag.Warnf(conversion.CodeBadFrontMatter, "%q in the front matter is ignored: %v", key, err))
	}
}

// stylesheets returns the theme, then the CSS of the defaults, the front matter and the options, in that order.
func (d *draft) stylesheets(s document.Source) ([]stylesheet, error) {
	read := func(name string) (stylesheet, error) {
		path := s.Loader.Locate(name)
		data, err := s.Loader.Read(path)
		if err != nil {
			return stylesheet{}, fmt.Errorf("cannot use the stylesheet %q that the front matter names: %w", name, err)
		}
		return decodeStylesheet(path, data)
	}
	theme := d.theme
	if name := s.Fields.Get("theme"); theme == nil && name != "" {
		found, err := findTheme(name, read)
		if d.ignore("theme", err); err == nil {
			theme = &found
		}
	}
	if theme = cmp.Or(theme, d.defaults.theme); theme == nil {
		builtIn, err := themes.Get(themes.Default)
		if err != nil {
			return nil, err
		}
		theme = &stylesheet{css: builtIn.CSS}
	}
	sheets := append([]stylesheet{*theme}, d.defaults.css...)
	for _, name := range s.Fields["css"] {
		sheet, err := read(name)
		if diag.CodeOf(err) == conversion.CodeMissingFile {
			return nil, err
		}
		if d.ignore("css", err); err == nil {
			sheets = append(sheets, sheet)
		}
	}
	return append(sheets, d.css...), nil
}

// embedCSS reads what a stylesheet refers to. One that the options name may
// lie outside the document's root, and then has a root of its own.
func (d *draft) embedCSS(ctx context.Context, sheet stylesheet, loader resource.Loader) string {
	if sheet.path == "" {
		return sheet.css
	}
	loader.Folder = filepath.Dir(sheet.path)
	if _, err := loader.Stat(sheet.path); diag.CodeOf(err) == conversion.CodeOutsideRoot {
		own := loader.Folder
		if d.Root == "" {
			own = resource.DefaultRoot(own)
		}
		loader.Roots = append(slices.Clip(loader.Roots), own)
	}
	css, messages := loader.EmbedCSS(ctx, sheet.css)
	d.messages = append(d.messages, messages...)
	return css
}

func (d *draft) settleLanguage(fields source.Fields) locale.Locale {
	language, err := locale.For(cmp.Or(d.Lang, fields.Get("lang", "language"), d.defaults.Lang, "en"))
	if err != nil {
		d.ignore("lang", err)
		language, _ = locale.For("en")
	}
	return language
}
