package epub

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
	"golang.org/x/text/language"

	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
)

const (
	// Containers may hold blocks; other blocks, and inline elements, may not.
	containerTags = "aside blockquote dd div dl figcaption figure li ol section table tbody td tfoot th thead tr ul"
	blockTags     = containerTags + " caption dt h1 h2 h3 h4 h5 h6 hr p pre"
	inlineTags    = "a abbr b bdi br cite code del em i img ins kbd mark q rp rt ruby s samp small span strong sub sup u var"
	// These become a div, since they are obsolete, have rules of their own, or need a reader to open them.
	plainBlockTags = "address article center details footer header hgroup nav summary"
)

// validTag returns an element's own tag if that may stand here, and else the nearest that may.
func validTag(node *html.Node, c context) string {
	tag := cmp.Or(map[string]string{"tt": "code", "strike": "s", "dfn": "i"}[node.Data], node.Data)
	isBlock := dom.Among(blockTags, tag) || dom.Among(plainBlockTags, tag)
	switch {
	case isBlock && c.inlineOnly:
		return "span"
	case isBlock && (dom.Among(plainBlockTags, tag) || !fits(node, c.parent)):
		return "div"
	case !isBlock && (!dom.Among(inlineTags, tag) || tag == "a" && c.inLink || !fits(node, c.parent)):
		return "span"
	}
	return tag
}

// fits checks the elements that need a certain parent, or certain children.
func fits(node *html.Node, parent string) bool {
	switch node.DataAtom {
	case atom.Li:
		return parent == "ul" || parent == "ol"
	case atom.Dt, atom.Dd:
		return parent == "dl"
	case atom.Rt, atom.Rp:
		return parent == "ruby"
	case atom.Ruby:
		return slices.ContainsFunc(dom.Children(node), func(n *html.Node) bool { return n.DataAtom == atom.Rt })
	case atom.Figcaption:
		siblings := dom.Content(node.Parent)
		return parent == "figure" && !isRepeat(node) && (node == siblings[0] || node == siblings[len(siblings)-1])
	case atom.Dl:
		content := dom.Content(node)
		return len(content) > 0 && content[0].DataAtom == atom.Dt && content[len(content)-1].DataAtom == atom.Dd &&
			!slices.ContainsFunc(content, func(n *html.Node) bool { return n.DataAtom != atom.Dt && n.DataAtom != atom.Dd })
	}
	return true
}

func isRepeat(node *html.Node) bool {
	for before := node.PrevSibling; before != nil; before = before.PrevSibling {
		if before.DataAtom == node.DataAtom {
			return true
		}
	}
	return false
}

// validID spells out the characters that readers stumble over, and keeps different ids apart.
func validID(id string) string {
	var valid []byte
	for _, r := range id {
		if unicode.IsLetter(r) || unicode.IsDigit(r) || r == '-' || r == '_' {
			valid = append(valid, string(r)...)
		} else {
			valid = fmt.Appendf(valid, ".%x.", r)
		}
	}
	return string(valid)
}

func validLanguage(name string) string {
	if tag, err := language.Parse(name); err == nil {
		return tag.String()
	}
	return ""
}

func isName(name string) bool {
	return name != "" && name[0] != '-' && strings.Trim(name, "abcdefghijklmnopqrstuvwxyz-") == ""
}

// isValidInMath refuses our own attributes, and the width that KaTeX gives a cell.
func isValidInMath(tag string, a html.Attribute) bool {
	isOurs := dom.Among("xmlns id href", a.Key) || strings.HasPrefix(a.Key, "data-")
	isCellWidth := tag == "mtd" && a.Key == "width"
	return a.Namespace == "" && isName(a.Key) && !isOurs && !isCellWidth
}
