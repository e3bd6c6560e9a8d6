package document

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/md2pdf/internal/document/resource"
)

// pageSource returns the Markdown file that a site would serve at an address
// such as page.html, ../page/ or /guide/page, or "".
func (p *part) pageSource(address string) string {
	if p.Syntax.OnlyGFM {
		return ""
	}
	address, _, _ = strings.Cut(address, "?")
	name := resource.Unescape(address)
	page := strings.TrimSuffix(strings.TrimSuffix(strings.TrimSuffix(name, ".html"), ".htm"), ".md")
	for _, folder := range p.siteFolders(name) {
		stem := filepath.Join(folder, page)
		if filepath.Base(stem) == "index" {
			stem = filepath.Dir(stem)
		}
		for _, ending := range []string{".md", ".mdx", ".markdown", "/index.md", "/README.md", "/_index.md"} {
			if file := filepath.Clean(stem + ending); p.Loader.IsFile(file) {
				return file
			}
		}
	}
	return ""
}

// siteFolders returns where an address may start. The top of a site may be any folder above the page.
func (p *part) siteFolders(address string) []string {
	if strings.HasPrefix(address, "/") {
		return slices.Collect(p.Loader.Upwards())
	}
	// MkDocs and Hugo serve a.md as a/, so its neighbour is ../b/.
	return []string{p.Loader.Folder, filepath.Join(p.Loader.Folder, "page")}
}

// siteImage returns the file for an image's address from the top of a site, or else the address.
func (p *part) siteImage(address string) string {
	name, isAliased := strings.CutPrefix(address, "@site")
	isFromTop := strings.HasPrefix(name, "/") && !strings.HasPrefix(name, "//")
	if p.Syntax.OnlyGFM || !isFromTop || !isAliased && p.Loader.IsFile(p.Loader.Locate(address)) {
		return address
	}
	for folder := range p.Loader.Upwards() {
		for _, assets := range []string{"", "static", "public"} {
			if file := filepath.Join(folder, assets, resource.Unescape(name)); p.Loader.IsFile(file) {
				return file
			}
		}
	}
	return address
}
