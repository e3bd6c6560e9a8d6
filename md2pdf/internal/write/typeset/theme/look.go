package theme

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/mdbridge/mdbridge/md2pdf/internal/style/computed"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/css"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/typeface"
)

// Look is how a block is set. Lengths are in points.
type Look struct {
	Text
	Box
	// Fits makes a table as narrow as its text, and Centred puts a narrow block in the middle.
	Fits, Centred bool
	Hidden        bool
	// Block is for generated text with a line of its own, and Hangs for that in the padding beside the text.
	Block, Hangs bool
	// Inline lets a block share its line with the next such block. Grid sets a list's terms beside their definitions.
	Inline, Grid bool
	// Floats sets text against the end of its line.
	Floats                  bool
	BreakBefore, BreakAfter bool
	KeepWithNext            bool
	// Grows takes the room that a cover has to spare.
	Grows bool
	// Order places a part of the title block among the others.
	Order int
	// Width and Height are zero unless the theme sets them.
	Width, Height float64
	// Zoom enlarges a picture; it is zero for none.
	Zoom float64
	// Bottom aligns a cell's text with the foot of its row.
	Bottom bool
	// ColumnGap and ColumnRule are between the columns of the text or of a grid, and RowGap between a grid's rows.
	ColumnGap, RowGap float64
	ColumnRule        Border

	content   string
	ruled     bool
	variables *computed.Style
	rem       float64
}

// Text is what a block hands down to those within it.
type Text struct {
	Families string
	// Leading is in sizes.
	Size, Leading float64
	Weight        int
	Color         computed.Color
	// Align is as in computed.Type.
	Align               string
	Indent, WordSpacing float64
	// Figures lists OpenType features for digits.
	Figures string
	// Marker is a value of list-style-type.
	Marker string

	Italic, Caps, Underline, Hyphenated, Balanced bool

	// fixedLeading is a leading that was given as a length, and so does not follow the size.
	fixedLeading float64
}

// Content returns generated text, for an element with a label.
func (l *Look) Content(label string) string {
	var text strings.Builder
	for _, word := range css.Words(l.content) {
		if word == "attr(data-label)" {
			text.WriteString(label)
		} else {
			text.WriteString(css.Unquote(word))
		}
	}
	return text.String()
}

// derive returns the look of a block within this one.
func (l *Look) derive(declarations []css.Declaration) *Look {
	look := &Look{Text: l.Text, variables: l.variables, rem: l.rem}
	for _, d := range declarations {
		if strings.HasPrefix(d.Property, "--") {
			look.variables = look.variables.With(d.Property, d.Value)
		}
	}
	for i, d := range declarations {
		declarations[i].Value = look.variables.Expand(d.Value)
	}
	// The size and the colour come first, as lengths and borders depend on them.
	for _, d := range declarations {
		look.setFont(d.Property, d.Value, l)
	}
	for _, d := range declarations {
		look.setText(d.Property, d.Value, l)
		look.setBox(d.Property, d.Value)
		look.setPlace(d.Property, d.Value)
	}
	if look.fixedLeading > 0 {
		look.Leading = look.fixedLeading / look.Size
	}
	const tightest, loosest = 1, 5
	look.Leading = min(max(look.Leading, tightest), loosest)
	if look.ruled {
		look.Ruling = look.Leading * look.Size
	}
	return look
}

func (l *Look) setFont(property, value string, parent *Look) {
	const smallest, largest = 1, 400
	switch property {
	case "font-family":
		if value != "inherit" && value != "" {
			l.Families = value
		}
	case "font-size":
		if size, ok := l.length(value, parent.Size); ok {
			l.Size = min(max(size, smallest), largest)
		}
	case "font-weight":
		l.Weight = typeface.ParseWeight(value, parent.Weight)
	case "font-style":
		l.Italic = value != "normal"
	case "color":
		l.Color = cmp.Or(computed.ParseColor(value), parent.Color)
	case "font":
		for _, part := range fontParts(value) {
			l.setFont(part.Property, part.Value, parent)
		}
	}
}

// fontParts reads the shorthand, in the form "italic 600 1em / 1.2 families".
func fontParts(value string) []css.Declaration {
	words := css.Words(value)
	slash := slices.Index(words, "/")
	if slash < 1 || slash+2 >= len(words) {
		return nil
	}
	parts := []css.Declaration{
		{Property: "font-style", Value: "normal"}, {Property: "font-weight", Value: "normal"}, {Property: "font-size", Value: words[slash-1]},
		{Property: "line-height", Value: words[slash+1]}, {Property: "font-family", Value: strings.Join(words[slash+2:], " ")},
	}
	for _, word := range words[:slash-1] {
		if word == "italic" {
			parts[0].Value = word
		} else {
			parts[1].Value = word
		}
	}
	return parts
}

func (l *Look) setText(property, value string, parent *Look) {
	switch property {
	case "font":
		for _, part := range fontParts(value) {
			l.setText(part.Property, part.Value, parent)
		}
	case "line-height":
		if sizes, err := strconv.ParseFloat(value, 64); err == nil && sizes > 0 {
			l.Leading, l.fixedLeading = sizes, 0
		} else if points, ok := l.length(value, l.Size); ok {
			l.fixedLeading = points
		} else {
			l.Leading, l.fixedLeading = parent.Leading, parent.fixedLeading
		}
	case "text-align":
		l.Align = computed.Alignment(value, parent.Align)
	case "text-indent":
		size, hangs := strings.CutPrefix(value, "-")
		if l.Indent, _ = l.length(size, l.Size); hangs {
			l.Indent = -l.Indent
		}
	case "word-spacing":
		l.WordSpacing, _ = l.length(value, l.Size)
	case "text-transform":
		l.Caps = value == "uppercase"
	case "text-decoration":
		l.Underline = strings.HasPrefix(value, "underline")
	case "text-wrap":
		l.Balanced = value == "balance"
	case "hyphens":
		l.Hyphenated = value == "auto"
	case "list-style", "list-style-type":
		l.Marker = value
	case "font-variant-numeric":
		l.Figures = strings.NewReplacer("lining-nums", "lnum", "oldstyle-nums", "onum", "tabular-nums", "tnum", " ", "").Replace(value)
		if strings.Trim(l.Figures, "lotnum") != "" || len(l.Figures)%len("lnum") != 0 {
			l.Figures = ""
		}
	}
}

func (l *Look) setPlace(property, value string) {
	switch property {
	case "display":
		l.Hidden, l.Block = value == "none", value == "block"
		l.Inline, l.Grid = value == "inline-block", value == "grid"
	case "position":
		l.Hangs = value == "absolute"
	case "float":
		l.Floats = value == "inline-end"
	case "flex":
		l.Grows = value == "1"
	case "order":
		l.Order, _ = strconv.Atoi(value)
	case "content":
		l.content = value
	case "break-before":
		l.BreakBefore = value == "page"
	case "break-after":
		l.BreakAfter, l.KeepWithNext = value == "page", value == "avoid"
	case "vertical-align":
		l.Bottom = value == "bottom"
	case "width", "min-width":
		if l.Fits = value == "auto"; !strings.HasSuffix(value, "%") {
			l.Width, _ = l.length(value, l.Size)
		}
	case "height":
		if !strings.HasSuffix(value, "%") {
			l.Height, _ = l.length(value, l.Size)
		}
	case "zoom":
		l.Zoom, _ = strconv.ParseFloat(value, 64)
	case "column-gap":
		l.ColumnGap, _ = l.length(value, l.Size)
	case "gap":
		if gaps := css.Words(value); len(gaps) > 0 {
			l.RowGap, _ = l.length(gaps[0], l.Size)
			l.ColumnGap, _ = l.length(gaps[len(gaps)-1], l.Size)
		}
	case "column-rule":
		l.ColumnRule = l.border(value)
	}
}
