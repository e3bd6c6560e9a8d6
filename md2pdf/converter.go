package md2pdf

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"time"

	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document"
	"github.com/mdbridge/mdbridge/md2pdf/internal/locale"
	"github.com/mdbridge/mdbridge/md2pdf/internal/look"
	"github.com/mdbridge/mdbridge/md2pdf/internal/pdf"
	"github.com/mdbridge/mdbridge/md2pdf/internal/printer"
	"github.com/mdbridge/mdbridge/md2pdf/internal/source"
	"github.com/mdbridge/mdbridge/themes"
)

// converter is checked options and a printer: what the documents of a run share.
type converter struct {
	Options
	printer *printer.Printer
	format  format
	base    look.Look
	theme   *stylesheet // nil leaves it to the front matter
	css     []stylesheet
	// defaults lie beneath the front matter.
	defaults *converter
	// epoch dates the documents that give no date.
	epoch time.Time
}

// stylesheet is CSS, and the absolute path of its file unless it is built in.
type stylesheet struct {
	path, css string
}

// newConverter finds the mistakes in the options, so that they are one usage
// error and not a failure of each document.
func newConverter(o Options, p *printer.Printer) (*converter, error) {
	c := &converter{Options: o, printer: p}
	for _, step := range []func() error{c.readStylesheets, c.readDefaults, c.checkFormat, c.checkLook, c.checkSettings, c.readEpoch} {
		if err := step(); err != nil {
			return nil, diag.Errorf(diag.Usage, "%w", err)
		}
	}
	return c, nil
}

func (c *converter) readStylesheets() error {
	if c.Theme != "" {
		theme, err := findTheme(c.Theme, readStylesheet)
		if err != nil {
			return fmt.Errorf("--theme: %w", err)
		}
		c.theme = &theme
	}
	for _, name := range c.CSS {
		sheet, err := readStylesheet(name)
		if err != nil {
			return fmt.Errorf("--css: %w", err)
		}
		c.css = append(c.css, sheet)
	}
	return nil
}

// findTheme takes a name with a dot or a slash for a file, and any other for a built-in theme.
func findTheme(name string, read func(string) (stylesheet, error)) (stylesheet, error) {
	if strings.ContainsAny(name, `./\`) {
		return read(name)
	}
	theme, err := themes.Get(name)
	return stylesheet{css: theme.CSS}, err
}

func readStylesheet(name string) (stylesheet, error) {
	data, err := os.ReadFile(name)
	if err != nil {
		return stylesheet{}, err
	}
	path, err := filepath.Abs(name)
	if err != nil {
		return stylesheet{}, err
	}
	return decodeStylesheet(path, data)
}

func decodeStylesheet(path string, data []byte) (stylesheet, error) {
	css, _, err := source.Decode(data)
	if err != nil {
		return stylesheet{}, fmt.Errorf("%s is not a stylesheet", filepath.Base(path))
	}
	return stylesheet{path: path, css: css}, nil
}

func (c *converter) checkLook() (err error) {
	if c.base, err = look.New(); err != nil {
		return err
	}
	trial := c.base
	for _, sheet := range c.givenStylesheets() {
		if err := trial.AddStylesheet(sheet.css); err != nil {
			return fmt.Errorf("%s: %w", filepath.Base(sheet.path), err)
		}
	}
	if err := cmp.Or(c.defaults.choose(&trial), c.choose(&trial)); err != nil {
		return err
	}
	_, err = trial.Sheet()
	return err
}

// choose applies the options of appearance.
func (c *converter) choose(l *look.Look) error {
	choices := c.choices()
	for _, key := range look.Keys {
		if choices[key] != "" {
			if err := l.Choose(key, choices[key]); err != nil {
				return fmt.Errorf("--%s: %w", key, err)
			}
		}
	}
	return nil
}

func (c *converter) checkSettings() (err error) {
	if c.Timeout < 0 {
		return fmt.Errorf("--timeout: %v is less than nothing", c.Timeout)
	}
	if c.Lang != "" {
		if _, err := locale.For(c.Lang); err != nil {
			return fmt.Errorf("--lang: %w", err)
		}
	}
	if c.Root == "" {
		return nil
	}
	if info, err := os.Stat(c.Root); err != nil || !info.IsDir() {
		return fmt.Errorf("--root: %s is not a folder", c.Root)
	}
	c.Root, err = filepath.Abs(c.Root)
	return err
}

func (c *converter) readEpoch() error {
	value := os.Getenv("SOURCE_DATE_EPOCH")
	if value == "" {
		return nil
	}
	seconds, err := strconv.ParseInt(value, 10, 64)
	if c.epoch = time.Unix(seconds, 0).UTC(); err != nil || c.epoch.Year() > 9999 || seconds < 0 {
		return fmt.Errorf("SOURCE_DATE_EPOCH is %q, which is no count of seconds since 1970", value)
	}
	return nil
}

// The ways of writing a date that can mean only one thing.
var dateLayouts = []string{
	time.RFC3339, "2006-01-02T15:04:05", "2006-01-02 15:04:05 -0700", time.DateTime, "2006-01-02 15:04", "2006-1-2", "2006/1/2",
	"2 January 2006", "January 2, 2006", "2 Jan 2006", "Jan 2, 2006", "2.1.2006", "January 2006", "2006-01", "2006",
}

func (c *converter) metadata(meta document.Meta) pdf.Metadata {
	m := pdf.Metadata{Title: meta.Title, Author: meta.Author, Subject: meta.Subject, Keywords: meta.Keywords, Date: c.epoch}
	for _, layout := range dateLayouts {
		if date, err := time.Parse(layout, meta.Date); err == nil {
			m.Date = date
			break
		}
	}
	return m
}
