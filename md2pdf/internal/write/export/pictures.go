package export

import (
	"bytes"
	"cmp"
	"context"
	"encoding/base64"
	"errors"
	"slices"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/resource"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/computed"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/export/picture"
)

func (e *Input) readPictures() {
	e.Pictures = map[*html.Node]picture.Picture{}
	if !e.Reader.Web {
		e.liftDrawings(e.Document.Body)
	}
	keep := picture.PNG
	if e.Reader.GIF {
		keep = picture.GIF
	}
	for _, image := range dom.Find(e.Document.Body, atom.Img) {
		found, err := picture.Read(e.File(dom.Get(image, "src")))
		if err == nil && !e.Reader.Web {
			found, err = found.Plain(keep)
		}
		if err != nil {
			e.Warn(conversion.CodeBadImage, image, "the image %q is left out: %v", dom.Get(image, "data-name"), err)
			e.describe(image)
		} else {
			e.Pictures[image] = found
		}
	}
}

// describe leaves an image's description in its place.
func (e *Input) describe(image *html.Node) {
	delete(e.Pictures, image)
	dom.Replace(image, dom.New(atom.Span, "missing-image", dom.NewText(cmp.Or(dom.Get(image, "alt"), dom.Get(image, "data-name"), "?"))))
}

// File returns what the address of an asset, or a data: address, holds.
func (e *Input) File(address string) []byte {
	if asset, found := e.Assets[address]; found {
		return asset.Data
	}
	kind, content, _ := strings.Cut(address, ",")
	content = resource.Unescape(content)
	if !strings.HasSuffix(strings.ToLower(kind), ";base64") {
		return []byte(content)
	}
	data, _ := base64.RawStdEncoding.DecodeString(strings.TrimRight(strings.Join(strings.Fields(content), ""), "="))
	return data
}

// DataAddress returns an address that holds its file.
func DataAddress(mediaType string, data []byte) string {
	opening := "data:" + strings.ReplaceAll(mediaType, " ", "") + ";base64,"
	var address strings.Builder
	address.Grow(len(opening) + base64.StdEncoding.EncodedLen(len(data)))
	address.WriteString(opening)
	encoder := base64.NewEncoder(base64.StdEncoding, &address)
	_, _ = encoder.Write(data) // a builder takes everything
	_ = encoder.Close()
	return address.String()
}

// liftDrawings turns each svg element into an image.
func (e *Input) liftDrawings(parent *html.Node) {
	for _, node := range dom.Children(parent) {
		if node.DataAtom != atom.Svg {
			e.liftDrawings(node)
			continue
		}
		node.Attr = slices.DeleteFunc(node.Attr, func(a html.Attribute) bool { return a.Namespace == "xmlns" || strings.HasPrefix(a.Key, "xmlns") })
		dom.Set(dom.Set(node, "xmlns", "http://www.w3.org/2000/svg"), "xmlns:xlink", "http://www.w3.org/1999/xlink")
		e.InlineAssets(node)
		var file bytes.Buffer
		_ = html.Render(&file, node) // what fails here fails as an image, with a warning
		image := dom.Set(dom.New(atom.Img, ""), "src", DataAddress(picture.SVG.MediaType(), file.Bytes()))
		dom.Set(image, "alt", cmp.Or(dom.Get(node, "aria-label"), dom.Line(node)))
		dom.Replace(node, dom.Set(image, "data-name", "<svg>"))
	}
}

// Size returns the size in points that an img asks for, within the room that there is.
func (e *Input) Size(image *html.Node, roomWidth, roomHeight float64) (width, height float64) {
	natural, style := e.Pictures[image], computed.Inline(dom.Get(image, "style"))
	ratio := natural.Height / natural.Width
	width, _ = computed.Points(cmp.Or(style.Value("width"), dom.Get(image, "width")), roomWidth)
	height, _ = computed.Points(cmp.Or(style.Value("height"), dom.Get(image, "height")), roomHeight)
	width = min(cmp.Or(width, height/ratio, natural.Width), roomWidth, roomHeight/ratio)
	return max(width, 1), max(width*ratio, 1)
}

// ReadCover reads the image that the front matter names for a book's cover.
func (e *Input) ReadCover(ctx context.Context, loader resource.Loader) {
	name := e.FrontMatter.Get("cover-image")
	if name == "" {
		return
	}
	// The image gets a page of its own, so it leaves the title block.
	if block := e.Document.Body.FirstChild; dom.HasClass(block, "cover") && dom.HasClass(block.FirstChild, "cover-image") {
		dom.Remove(block.FirstChild)
	}
	address, err := loader.Embed(ctx, name)
	if err != nil {
		e.Messages = append(e.Messages, resource.Warning("the cover", name, err))
		return
	}
	cover, err := picture.Read(e.File(address))
	if err == nil && cover.Kind == picture.AVIF {
		err = errors.New("e-book readers show no AVIF; save it as JPEG")
	}
	if err == nil {
		cover, err = cover.Plain(picture.GIF)
	}
	if err != nil {
		e.Warn(conversion.CodeBadImage, nil, "the cover %q is left out: %v", resource.Readable(name), err)
		return
	}
	e.Cover = &cover
}
