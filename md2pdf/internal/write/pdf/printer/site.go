package printer

import (
	"embed"
	"io/fs"
	"path"
	"strings"

	"github.com/mdbridge/mdbridge/internal/bundle"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/fonts"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/pdf/browser"
)

//go:embed page/*.js
var scripts embed.FS

// The policy lets only the bundle's scripts run; ours come through DevTools, which it does not bind.
const emptyPage = `<!doctype html><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="` +
	`default-src 'none'; script-src ` + browser.Origin + `/bundle/; style-src 'self' 'unsafe-inline' data:; ` +
	`img-src 'self' data:; font-src 'self' data:; base-uri 'none'; form-action 'none'"><body>`

// pageScript defines the functions that a tab is called with, once its page has a body.
func pageScript() string {
	var script []byte
	for _, name := range []string{"page", "typeset", "fit", "columns", "listings", "legible", "draw"} {
		text, _ := scripts.ReadFile("page/" + name + ".js")
		script = append(script, text...)
	}
	return string(script) + `new Promise((ready) => document.readyState === "loading" ? addEventListener("DOMContentLoaded", () => ready()) : ready())`
}

var contentTypes = map[string]string{".js": "text/javascript; charset=utf-8", ".css": "text/css; charset=utf-8", ".woff2": "font/woff2"}

// serve answers a tab with our own files, and with the assets of the document that it shows.
func (t *tab) serve(address string) (browser.Response, bool) {
	if address == "/" {
		return browser.Response{ContentType: "text/html", Body: []byte(emptyPage)}, true
	}
	if name, ok := strings.CutPrefix(address, "/bundle/"); ok {
		data, err := fs.ReadFile(bundle.Files(), name)
		return browser.Response{ContentType: contentTypes[path.Ext(name)], Body: data}, err == nil
	}
	if font, ok := fonts.File(address); ok {
		return browser.Response{ContentType: "font/ttf", Body: font}, true
	}
	if assets := t.assets.Load(); assets != nil {
		asset, ok := (*assets)[address]
		return browser.Response{ContentType: asset.ContentType, Body: asset.Data}, ok
	}
	return browser.Response{}, false
}
