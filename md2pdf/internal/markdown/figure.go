package markdown

import (
	"strings"

	"github.com/yuin/goldmark/ast"
)

// labelledFigures makes a figure of ![The caption](a.png){#fig:a}, in a paragraph with no text.
func labelledFigures(r *reading) {
	r.transform(60, func(root *ast.Document) {
		for _, paragraph := range all[*ast.Paragraph](root) {
			images := r.labelledImages(paragraph)
			for _, image := range images {
				paragraph.Parent().InsertBefore(paragraph.Parent(), paragraph, r.newFigure(image))
			}
			if len(images) > 0 {
				remove(paragraph)
			}
		}
	})
}

// labelledImages returns nothing if the paragraph holds anything else.
func (r *reading) labelledImages(paragraph ast.Node) []*ast.Image {
	var images []*ast.Image
	for node := paragraph.FirstChild(); node != nil; node = node.NextSibling() {
		id := attribute(node, "id")
		if image, ok := node.(*ast.Image); ok && (strings.HasPrefix(id, "fig:") || strings.HasPrefix(id, "fig-")) {
			images = append(images, image)
		} else if words, ok := node.(*ast.Text); !ok || strings.TrimSpace(r.text(words.Segment)) != "" {
			return nil
		}
	}
	return images
}

// newFigure takes over the image's id, so that a figure keeps its number when its file is missing.
func (r *reading) newFigure(image *ast.Image) ast.Node {
	figure, caption := &element{tag: "figure"}, &element{tag: "figcaption"}
	others := image.Attributes()
	image.RemoveAttributes()
	for _, a := range others {
		if string(a.Name) == "id" {
			figure.SetAttribute(a.Name, a.Value)
		} else {
			image.SetAttribute(a.Name, a.Value)
		}
	}
	description := typedText(image, r.source)
	if moveChildren(image, caption); !caption.HasChildren() {
		caption.AppendChild(caption, ast.NewString(image.Title))
	}
	image.AppendChild(image, rawString(description))
	figure.AppendChild(figure, image)
	figure.AppendChild(figure, caption)
	return figure
}
