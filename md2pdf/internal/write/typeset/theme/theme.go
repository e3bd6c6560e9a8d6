// Package theme gives each block its look. It matches no selectors: parts.go
// lists the ones under which the built-in themes describe each part of a document.
package theme

import (
	"cmp"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/computed"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/css"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/typeface"
)

// Theme is some stylesheets, with the looks that were asked of it so far. It serves one goroutine at a time.
type Theme struct {
	Style *computed.Style
	// Body is the look of the page's text.
	Body  *Look
	Paper computed.Color

	pageRules []css.Rule
	looks     map[lookKey]*Look
}

// White is the colour of a sheet that is not painted.
const White computed.Color = "FFFFFF"

type lookKey struct {
	parent    *Look
	selectors string
}

// browserDefaults are the rules that the themes leave to a browser's own stylesheet.
const browserDefaults = "caption { text-align: center } small { font-size: 0.83em }"

// New reads the base stylesheet and those that follow it.
func New(sheets []string) *Theme {
	t := &Theme{Style: computed.Read(append([]string{browserDefaults}, sheets...)...), looks: map[lookKey]*Look{}}
	for _, sheet := range sheets {
		t.pageRules = append(t.pageRules, pageRules(sheet)...)
	}
	t.Paper = cmp.Or(t.Style.Color("--paper"), White)
	body := t.Style.Body()
	root := &Look{variables: t.Style, Text: Text{
		Families: body.Families, Size: body.Size, Leading: body.Leading, Weight: typeface.Regular, Color: body.Color,
	}}
	root.rem = body.Size
	t.Body = root.derive(t.Style.Of("html").All())
	return t
}

// Of returns the look of an element, given that of the element around it.
func (t *Theme) Of(node *html.Node, parent *Look) *Look {
	return t.look(parent, selectorsOf(node), dom.Get(node, "style"))
}

// Part returns the look of what is no block, such as "li::marker". Later selectors win.
func (t *Theme) Part(parent *Look, selectors ...string) *Look {
	return t.look(parent, tiers{selectors}, "")
}

// Before returns the look of what the theme puts before a block's text, or nil.
func (t *Theme) Before(node *html.Node, own *Look) *Look { return t.generated(node, own, "::before") }

// After returns the look of what the theme puts after a block's text, or nil.
func (t *Theme) After(node *html.Node, own *Look) *Look { return t.generated(node, own, "::after") }

func (t *Theme) generated(node *html.Node, own *Look, pseudo string) *Look {
	if node.Data != "hr" && !dom.HasClass(node, "title-block") && !dom.HasClass(node.Parent, "title-block") {
		return nil
	}
	selectors := selectorsOf(node)
	for _, tier := range selectors {
		for i := range tier {
			tier[i] += pseudo
		}
	}
	if look := t.look(own, selectors, ""); look.content != "" && look.content != "none" {
		return look
	}
	return nil
}

// tiers are lists of selectors. A later tier wins, and within one the order of the stylesheets decides.
type tiers [][]string

func (t *Theme) look(parent *Look, selectors tiers, inline string) *Look {
	key := lookKey{parent, strings.Join(slices.Concat(selectors...), ",") + "{" + inline}
	look := t.looks[key]
	if look == nil {
		var declarations []css.Declaration
		for _, tier := range selectors {
			declarations = append(declarations, t.Style.Of(tier...).All()...)
		}
		look = parent.derive(append(declarations, css.Declarations(inline)...))
		t.looks[key] = look
	}
	return look
}
