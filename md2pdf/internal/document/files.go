package document

import (
	"context"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/resource"
)

// embedFiles points images and styles at the loader's assets.
func (p *part) embedFiles(ctx context.Context) {
	p.Loader.Prefetch(ctx, p.imageSources())
	for _, node := range dom.Find(p.article) {
		if dom.Has(node, "style") {
			dom.Set(node, "style", p.embedCSS(ctx, dom.Get(node, "style")))
		}
		switch {
		case node.DataAtom == atom.Img:
			p.embedImage(ctx, node, "src")
		case node.DataAtom == atom.Style && node.FirstChild != nil:
			node.FirstChild.Data = p.embedCSS(ctx, node.FirstChild.Data)
		case node.Namespace != "" && node.DataAtom != atom.A && dom.Has(node, "href"):
			p.embedImage(ctx, node, "href")
		}
	}
}

func (p *part) imageSources() []string {
	var sources []string
	for _, image := range dom.Find(p.article, atom.Img) {
		sources = append(sources, strings.TrimSpace(dom.Get(image, "src")))
	}
	return sources
}

func (p *part) embedCSS(ctx context.Context, css string) string {
	css, messages := p.Loader.EmbedCSS(ctx, css)
	for _, m := range messages {
		p.report(nil, m)
	}
	return css
}

// embedImage leaves an image's description where the image cannot be had.
func (p *part) embedImage(ctx context.Context, image *html.Node, attribute string) {
	reference := dom.Get(image, attribute)
	address, err := p.Loader.Embed(ctx, p.siteImage(reference))
	if err != nil {
		p.report(image, resource.Warning("the image", reference, err))
		describeImage(image, reference)
		return
	}
	dom.Set(image, attribute, address)
	dom.Set(image, "data-place", p.place(image))
	dom.Set(image, "data-name", resource.Readable(reference))
}
