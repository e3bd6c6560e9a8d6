package document

import (
	"cmp"
	"path"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/internal/lazy"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/resource"
)

// How GitHub, MkDocs, Sphinx and Quarto mark an image for one colour scheme: in its address or its class.
var (
	forDark  = lazy.Pattern(`[# ](gh-dark-mode-only|only-dark|dark-only|dark-content) `)
	forLight = lazy.Pattern(`[# ](gh-light-mode-only|only-light|light-only|light-content) `)

	lightMedia = lazy.Pattern(`^\(\s*prefers-color-scheme:\s*light\s*\)`)
)

// keepLightImages leaves the light one of each light and dark pair. A dark image with no partner stays.
// It needs the source elements, which sanitise removes.
func keepLightImages(article *html.Node) {
	for _, source := range dom.Find(article, atom.Source) {
		addresses := strings.Fields(dom.Get(source, "srcset"))
		if source.Parent.DataAtom == atom.Picture && len(addresses) > 0 && lightMedia().MatchString(dom.Get(source, "media")) {
			for _, image := range dom.Find(source.Parent, atom.Img) {
				dom.Set(image, "src", strings.TrimSuffix(addresses[0], ","))
			}
		}
	}
	images := dom.Find(article, atom.Img)
	hasLight := slices.ContainsFunc(images, func(image *html.Node) bool { return isMarked(image, forLight()) })
	var dark []*html.Node
	for i, image := range images {
		// The light one need not be marked, if it stands next to the other.
		isPartner := func(other *html.Node) bool {
			return !isMarked(other, forDark()) && linked(other).Parent == linked(image).Parent
		}
		if isMarked(image, forDark()) && (hasLight || slices.ContainsFunc(images[max(i-1, 0):min(i+2, len(images))], isPartner)) {
			dark = append(dark, image)
		}
	}
	for _, image := range dark {
		removeImage(image)
	}
}

func isMarked(image *html.Node, scheme *regexp.Regexp) bool {
	marks := []string{dom.Get(image, "src"), dom.Get(linked(image), "href"), dom.Get(image, "class"), ""}
	return scheme.MatchString(strings.Join(marks, " "))
}

// linked returns the link that holds only this image, or else the image.
func linked(image *html.Node) *html.Node {
	if link := image.Parent; link.DataAtom == atom.A && len(dom.Content(link)) == 1 {
		return link
	}
	return image
}

// removeImage leaves no empty link or paragraph behind.
func removeImage(image *html.Node) {
	whole := linked(image)
	parent := whole.Parent
	if dom.Remove(whole); parent.DataAtom == atom.P && len(dom.Content(parent)) == 0 {
		dom.Remove(parent)
	}
}

// A badge is the small picture of a project's status that a service draws.
var badgeAddress = lazy.Pattern(`(?i)^(https?:)?//.*(\bshields?\b|\bbadge(s|n)?\b|\btravis-ci\.|/api/projects/status/|/status\.svg)`)

// describeImage leaves the alternative text, or else the file's name, where an image cannot be had.
// A badge's address names no file, so one without such text just goes.
func describeImage(image *html.Node, reference string) {
	text, isBadge := dom.Get(image, "alt"), badgeAddress().MatchString(reference)
	if isBadge && text == "" {
		removeImage(image)
		return
	}
	standIn := dom.New(atom.Span, "missing-image", dom.NewText(cmp.Or(text, resource.Readable(path.Base(reference)))))
	if isBadge {
		dom.AddClass(standIn, "badge")
	}
	dom.Replace(image, dom.Set(standIn, "title", dom.Get(image, "title")))
}
