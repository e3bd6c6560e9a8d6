// Package svg draws SVG images as lines and text: shapes, paths, gradients,
// clips, markers, pictures and plain stylesheets. It says what else an image uses.
package svg

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"golang.org/x/text/encoding/charmap"

	"github.com/mdbridge/mdbridge/md2pdf/internal/style/css"
)

// Image is a parsed file.
type Image struct {
	root *element
	byID map[string]*element
	// Beyond names a feature that the image uses and Draw leaves out, or is empty.
	Beyond string
}

// element has no name if it is text. Its attributes hold the properties of its styles too.
type element struct {
	name, text string
	attributes map[string]string
	parent     *element
	children   []*element
}

const deepest = 200

// Parse reads a file. It fetches nothing that the file refers to.
func Parse(data []byte) (*Image, error) {
	decoder := xml.NewDecoder(bytes.NewReader(data))
	decoder.Strict, decoder.Entity = false, xml.HTMLEntity
	decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return charmap.Windows1252.NewDecoder().Reader(r), nil }
	image, open := &Image{byID: map[string]*element{}}, []*element{{}}
	var all []*element
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) && len(all) > 0 {
			break
		}
		if err != nil || len(open) > deepest {
			return nil, fmt.Errorf("it is damaged (%w)", cmp.Or(err, errors.New("its elements nest too deeply")))
		}
		parent := open[len(open)-1]
		switch token := token.(type) {
		case xml.StartElement:
			e := &element{name: token.Name.Local, attributes: map[string]string{}, parent: parent}
			for _, a := range token.Attr {
				e.attributes[a.Name.Local] = strings.TrimSpace(a.Value)
			}
			image.byID[e.attributes["id"]] = e
			parent.children, open, all = append(parent.children, e), append(open, e), append(all, e)
		case xml.EndElement:
			open = open[:max(len(open)-1, 1)]
		case xml.CharData:
			parent.children = append(parent.children, &element{text: string(token)})
		}
	}
	delete(image.byID, "")
	image.root = all[0]
	applyStyles(all)
	for _, e := range all {
		image.Beyond = cmp.Or(image.Beyond, image.beyond(e))
	}
	return image, nil
}

func (image *Image) beyond(e *element) string {
	for _, property := range []string{"filter", "mask"} {
		if image.target(e.attributes[property]) != nil {
			return "a " + property
		}
	}
	switch e.name {
	case "pattern":
		return "a pattern"
	case "textPath":
		return "text on a path"
	case "foreignObject":
		return "HTML"
	}
	return ""
}

// target returns the element that "#id" or "url(#id)" names, or nil.
func (image *Image) target(reference string) *element {
	_, id, _ := strings.Cut(reference, "#")
	id, _, _ = strings.Cut(id, ")")
	return image.byID[strings.Trim(id, `"' `)]
}

func (e *element) content() string {
	var text strings.Builder
	text.WriteString(e.text)
	for _, child := range e.children {
		text.WriteString(child.content())
	}
	return text.String()
}

// applyStyles folds the style elements, and then each style attribute, into the attributes.
func applyStyles(all []*element) {
	type rule struct {
		steps        []string
		weight       int
		declarations []css.Declaration
	}
	var rules []rule
	for _, e := range all {
		if e.name != "style" {
			continue
		}
		for _, r := range css.Rules(e.content()) {
			for _, selector := range r.Selectors {
				const idWeight = 100
				weight := idWeight*strings.Count(selector, "#") + strings.Count(selector, ".")
				rules = append(rules, rule{strings.Fields(strings.ReplaceAll(selector, ">", " ")), weight, r.Declarations})
			}
		}
	}
	slices.SortStableFunc(rules, func(a, b rule) int { return a.weight - b.weight })
	for _, e := range all {
		for _, r := range rules {
			if e.matches(r.steps) {
				e.declare(r.declarations)
			}
		}
		if style := e.attributes["style"]; style != "" {
			e.declare(css.Declarations(style))
		}
	}
}

func (e *element) declare(declarations []css.Declaration) {
	for _, d := range declarations {
		if e.attributes[d.Property] = d.Value; d.Property == "font" {
			e.declareFont(css.Words(d.Value))
		}
	}
}

// declareFont reads the shorthand: a slant and a weight, a size, and then the families.
func (e *element) declareFont(words []string) {
	for i, word := range words {
		switch size, _, _ := strings.Cut(word, "/"); {
		case word == "italic", word == "oblique":
			e.attributes["font-style"] = word
		case strings.ContainsAny(size, "0123456789") && strings.Trim(size, "0123456789") != "":
			e.attributes["font-size"], e.attributes["font-family"] = size, strings.Join(words[i+1:], " ")
			return
		default:
			e.attributes["font-weight"] = word
		}
	}
}

// matches knows tags, classes and ids, of the element and of those around it.
func (e *element) matches(steps []string) bool {
	if len(steps) == 0 || !e.is(steps[len(steps)-1]) {
		return false
	}
	steps = steps[:len(steps)-1]
	for outer := e.parent; outer != nil && len(steps) > 0; outer = outer.parent {
		if outer.is(steps[len(steps)-1]) {
			steps = steps[:len(steps)-1]
		}
	}
	return len(steps) == 0
}

func (e *element) is(step string) bool {
	for step != "" {
		end := 1 + strings.IndexAny(step[1:]+".", ".#")
		name := step[1:end]
		isClass := step[0] == '.' && slices.Contains(strings.Fields(e.attributes["class"]), name)
		if !isClass && step[:end] != "#"+e.attributes["id"] && step[:end] != e.name && step[:end] != "*" {
			return false
		}
		step = step[end:]
	}
	return true
}
