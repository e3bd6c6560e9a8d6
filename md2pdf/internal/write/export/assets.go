package export

import (
	"io/fs"
	"slices"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/internal/bundle"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/resource"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/css"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/fonts"
)

// WithImports returns CSS with the sheets that it imports written out in it.
func (e *Input) WithImports(sheet string) string {
	return css.ReplaceImports(sheet, func(address, media string) (string, bool) {
		asset, found := e.Assets[address]
		imported := e.WithImports(string(asset.Data))
		if media != "" && !strings.HasPrefix(media, "layer") {
			imported = "@media " + media + "{" + imported + "}"
		}
		return imported, found
	})
}

// Relocate gives each file that CSS refers to, the user's or a bundled font, a new address.
func (e *Input) Relocate(sheet string, address func(resource.Asset) string) string {
	return css.ReplaceAddresses(e.WithImports(sheet), func(old css.Reference) string {
		if name, bundled := strings.CutPrefix(old.Address, "/bundle/"); bundled {
			data, _ := fs.ReadFile(bundle.Files(), name)
			return address(resource.Asset{ContentType: "font/woff2", Data: data})
		}
		if asset, found := e.Assets[old.Address]; found {
			return address(asset)
		}
		return old.Address
	})
}

// InlineCSS returns CSS that holds the files that it refers to.
func (e *Input) InlineCSS(sheet string) string {
	return e.Relocate(sheet, func(asset resource.Asset) string { return DataAddress(asset.ContentType, asset.Data) })
}

// InlineAssets makes a tree hold the files that it refers to.
func (e *Input) InlineAssets(root *html.Node) {
	for _, node := range append(dom.Find(root), root) {
		for i, a := range node.Attr {
			if asset, found := e.Assets[a.Val]; found && (a.Key == "src" || a.Key == "href") {
				if image, known := e.Pictures[node]; known {
					asset.ContentType = image.Kind.MediaType()
				}
				node.Attr[i].Val = DataAddress(asset.ContentType, asset.Data)
			} else if a.Key == "style" {
				node.Attr[i].Val = e.InlineCSS(a.Val)
			}
		}
		if node.DataAtom == atom.Style && node.FirstChild != nil {
			node.FirstChild.Data = StyleText(e.InlineCSS(node.FirstChild.Data))
		}
	}
}

// StyleText returns CSS that cannot end the style element that holds it.
func StyleText(sheet string) string { return strings.ReplaceAll(sheet, "</", `<\/`) }

// Faces returns the @font-face rules of the bundled fonts that a sheet names,
// less the alphabets that the document has no use for.
func (e *Input) Faces(sheet string) string {
	var used []rune
	for _, r := range dom.Text(e.Document.Body) + e.Document.Meta.Title + e.Appearance.RunningText(e.Fields) {
		if r > '~' {
			used = append(used, r)
		}
	}
	slices.Sort(used)
	used = slices.Compact(slices.Insert(used, 0, 'a'))
	var rules strings.Builder
	for _, face := range css.Rules(fonts.Faces(sheet)) {
		// The fallback faces have no ranges, and are for printing only.
		if ranges := css.ParseRanges(face.Value("unicode-range")); len(ranges) > 0 && slices.ContainsFunc(used, ranges.Has) {
			rules.WriteString(face.String() + "\n")
		}
	}
	return rules.String()
}

// HasCode reports whether the document has any use for the face of code.
func (e *Input) HasCode() bool {
	return slices.ContainsFunc(dom.Find(e.Document.Body), func(node *html.Node) bool {
		return slices.Contains([]atom.Atom{atom.Pre, atom.Code, atom.Kbd, atom.Samp, atom.Tt}, node.DataAtom) || dom.HasClass(node, "source")
	})
}
