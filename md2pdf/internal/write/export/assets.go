package export

import (
	"io/fs"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/internal/bundle"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/resource"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/fonts"
)

var (
	cssImport  = pattern(`(?i)@import\s*url\("(/assets/\w+)"\)([^;]*);?`)
	cssAddress = pattern(`url\("?(/assets/\w+|/bundle/[\w/.-]+)"?\)`)
	fontFace   = pattern(`font-family:"([^"]+)".*url\(/bundle/.*unicode-range:([^}]+)`)
)

func pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}

// WithImports returns CSS with the sheets that it imports written out in it.
func (e *Input) WithImports(css string) string {
	return cssImport().ReplaceAllStringFunc(css, func(rule string) string {
		match := cssImport().FindStringSubmatch(rule)
		imported := e.WithImports(string(e.Assets[match[1]].Data))
		if media := strings.TrimSpace(match[2]); media != "" && !strings.HasPrefix(media, "layer") {
			return "@media " + media + "{" + imported + "}"
		}
		return imported
	})
}

// Relocate gives each file that CSS refers to, the user's or a bundled font, a new address.
func (e *Input) Relocate(css string, address func(resource.Asset) string) string {
	return cssAddress().ReplaceAllStringFunc(e.WithImports(css), func(found string) string {
		old := cssAddress().FindStringSubmatch(found)[1]
		asset := e.Assets[old]
		if name, bundled := strings.CutPrefix(old, "/bundle/"); bundled {
			asset.ContentType = "font/woff2"
			asset.Data, _ = fs.ReadFile(bundle.Files(), name)
		}
		return `url("` + address(asset) + `")`
	})
}

// InlineCSS returns CSS that holds the files that it refers to.
func (e *Input) InlineCSS(css string) string {
	return e.Relocate(css, func(asset resource.Asset) string { return DataAddress(asset.ContentType, asset.Data) })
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
func StyleText(css string) string { return strings.ReplaceAll(css, "</", `<\/`) }

// Faces returns the @font-face rules of the bundled fonts that css names,
// less the alphabets that the document has no use for.
func (e *Input) Faces(css string) string {
	var used []rune
	for _, r := range dom.Text(e.Document.Body) + e.Document.Meta.Title + e.Appearance.RunningText(e.Fields) {
		if r > '~' {
			used = append(used, r)
		}
	}
	slices.Sort(used)
	used = slices.Compact(slices.Insert(used, 0, 'a'))
	var rules strings.Builder
	for rule := range strings.Lines(fonts.Faces(css)) {
		if match := fontFace().FindStringSubmatch(rule); match != nil && covers(match[2], used) {
			rules.WriteString(rule)
		}
	}
	return rules.String()
}

// covers reports whether ranges such as "U+0000-00FF,U+0131" hold any of some sorted characters.
func covers(ranges string, characters []rune) bool {
	for span := range strings.SplitSeq(ranges, ",") {
		ends := strings.Split(strings.TrimPrefix(span, "U+"), "-")
		first, _ := strconv.ParseInt(ends[0], 16, 32)
		last, _ := strconv.ParseInt(ends[len(ends)-1], 16, 32)
		if i, _ := slices.BinarySearch(characters, rune(first)); i < len(characters) && characters[i] <= rune(last) {
			return true
		}
	}
	return false
}

// HasCode reports whether the document has any use for the face of code.
func (e *Input) HasCode() bool {
	return slices.ContainsFunc(dom.Find(e.Document.Body), func(node *html.Node) bool {
		return slices.Contains([]atom.Atom{atom.Pre, atom.Code, atom.Kbd, atom.Samp, atom.Tt}, node.DataAtom) || dom.HasClass(node, "source")
	})
}
