package formula

import (
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// pictured adds a picture of a formula at the pen, with a text over it.
func (s sketch) pictured(shown, alt string) sketch {
	s.Tag = &page.Tag{Role: "Formula", Alt: alt, Index: len(s.Images)}
	s.Images = append(s.Images, page.Image{Box: page.Rect{X0: s.X, Y0: s.Y - 8, X1: s.X + 30, Y1: s.Y + 2}, Tag: s.Tag})
	s.Then(&page.Style{Font: "Blank", Size: body.Size}, shown)
	s.Tag = nil
	return s
}

func TestPicturesThatComeWithTheirTeX(t *testing.T) {
	s := newSketch().line(100, "With speed ").pictured(`\omega_i + 1`, `$\omega_i + 1$`).prose(", the height is")
	s.X, s.Y = 250, 130
	s.pictured(`h = \cos t`, "$$h =\n\\cos t$$").check(t, `With speed $\omega_i + 1$, the height is`, `$$h = \cos t$$`)
}

func TestAnInlineFormulaAloneOnItsLineIsNoDisplay(t *testing.T) {
	s := newSketch().line(100, "The height of the water is")
	s.X, s.Y = 72, 112
	s.pictured("h_0", "$h_0$").check(t, "The height of the water is", "$h_0$")
}

func TestOtherDescriptionsOfFormulasAreNotTeX(t *testing.T) {
	for shown, alt := range map[string]string{
		"x + 1": "x + 1", "x + 2": "$x + 3$", "x % y": "$x % y$", "a $ b": "$a $ b$", "</p>": "$</p>$", "[a](b)": "$[a](b)$",
	} {
		newSketch().line(100, "It is ").pictured(shown, alt).check(t, "It is "+shown)
	}
}
