package md2pdf

import (
	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
)

// follow arranges for a watched document to call uses with each file that it reads. The
// options' stylesheets are read again, as they may have changed since the start.
func (d *draft) follow(uses func(path string)) error {
	if d.uses = uses; uses == nil {
		return nil
	}
	for _, sheet := range d.givenStylesheets() {
		if sheet.path != "" {
			uses(sheet.path)
		}
	}
	fresh := *d.converter
	fresh.theme, fresh.css = nil, nil
	for _, step := range []func() error{fresh.readStylesheets, fresh.readDefaults} {
		if err := step(); err != nil {
			return diag.Errorf(conversion.CodeBadLook, "%w", err)
		}
	}
	d.converter = &fresh
	return nil
}
