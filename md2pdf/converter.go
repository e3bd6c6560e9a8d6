package md2pdf

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"time"

	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/locale"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/appearance"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/pdf/printer"
)

// converter is checked options and a printer: what the documents of a run share.
type converter struct {
	Options
	printer *printer.Printer
	builtin *builtin
	format  format
	base    appearance.Settings
	theme   *stylesheet // nil leaves it to the front matter
	css     []stylesheet
	// defaults lie beneath the front matter.
	defaults *converter
	// epoch dates the documents that give no date.
	epoch time.Time
}

// newConverter finds the mistakes in the options, so that they are one usage
// error and not a failure of each document.
func newConverter(o Options, p *printer.Printer) (*converter, error) {
	c := &converter{Options: o, printer: p}
	for _, step := range []func() error{c.readStylesheets, c.readDefaults, c.checkFormat, c.checkEngine, c.checkLook, c.checkSettings, c.readEpoch} {
		if err := step(); err != nil {
			return nil, diag.Errorf(diag.Usage, "%w", err)
		}
	}
	return c, nil
}

// readDefaults loads Options.Defaults as a converter of its own, which serves
// only for its stylesheets and its choices.
func (c *converter) readDefaults() error {
	c.defaults = &converter{}
	if c.Defaults == nil {
		return nil
	}
	c.defaults.Options = *c.Defaults
	if err := c.defaults.readStylesheets(); err != nil {
		return err
	}
	return c.defaults.checkSettings()
}

func (c *converter) checkLook() (err error) {
	if c.base, err = appearance.New(); err != nil {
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
func (c *converter) choose(settings *appearance.Settings) error {
	choices := c.choices()
	for _, key := range appearance.Keys {
		if choices[key] != "" {
			if err := settings.Choose(key, choices[key]); err != nil {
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
	if c.Dialect != "" && c.Dialect != DialectAuto && c.Dialect != DialectGFM {
		return fmt.Errorf("--dialect: %q is neither auto nor gfm", c.Dialect)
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
