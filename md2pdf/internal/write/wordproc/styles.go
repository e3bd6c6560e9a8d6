package wordproc

import (
	"fmt"
	"strings"

	"github.com/mdbridge/mdbridge/md2pdf/internal/style/computed"
)

// Style is a named format with every value worked out. Most names are Word's
// own, so that its navigation pane, contents and galleries know them.
type Style struct {
	computed.Type
	Name   string
	Parent *Style
	// Number is its place among the styles.
	Number int
	// Character is a style of runs. Its Face, Size and colours count only if they are set.
	Character, Custom bool

	Before, After, Start, End, FirstLine float64
	// Bar is a line at the start of each line, and Rule one below the paragraph.
	Bar, Rule                            computed.Color
	KeepWithNext, Underline, Superscript bool
	// Outline is a heading's level, from 1.
	Outline int
	Tabs    []Tab
}

// Tab is a stop that text is centred on, or that it ends at.
type Tab struct {
	At             float64
	Centre, Dotted bool
}

// Styles are all that a document offers, used or not.
type Styles struct {
	All    []*Style
	Table  TableStyle
	byName map[string]*Style
}

// TableStyle is the look of every table.
type TableStyle struct {
	Rule, HeaderRule, HeaderFill computed.Color
	// Grid draws the lines between columns too.
	Grid bool
}

// The measures that no theme sets.
const (
	// ListStep is the indent of each level of a list.
	ListStep = 20.0
	// CellPadding is at each side of a cell's text, and half of it above and below.
	CellPadding = 5.0
	// panelPadding is between a bar or the edge of a fill, and the text.
	panelPadding = 7.0
	// naturalLeading is about what a word processor calls single spacing.
	naturalLeading = 1.3

	listStyles = 5 // Word has no more
)

// Get returns the style of a name.
func (s *Styles) Get(name string) *Style { return s.byName[name] }

// ListStyle names the style of a kind of list, such as "List Bullet", at a level from 0.
func ListStyle(kind string, level int) string {
	return strings.TrimSuffix(fmt.Sprint(kind, " ", min(level+1, listStyles)), " 1")
}

// add derives a style from its parent. A star before the name marks a custom style, which is not one of Word's own.
func (s *Styles) add(name, parent string, change func(*Style)) {
	style := Style{}
	if base := s.byName[parent]; base != nil {
		style = *base
		style.Parent = base
	}
	style.Name, style.Custom = strings.CutPrefix(name, "*")
	style.Number = len(s.All)
	if change != nil {
		change(&style)
	}
	s.All, s.byName[style.Name] = append(s.All, &style), &style
}
