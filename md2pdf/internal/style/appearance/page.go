package appearance

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

// Lengths in points.
const (
	inch  = 72.0
	mm    = inch / 25.4
	pixel = inch / 96

	// The limits of a sheet; PDF viewers stop at 200 inches.
	smallestSheet, largestSheet = inch, 200 * inch
	smallestText                = inch / 2
)

var (
	units  = map[string]float64{"mm": mm, "cm": 10 * mm, "in": inch, "pt": 1, "pc": 12, "px": pixel, "em": 12, "rem": 12}
	sheets = map[string]string{"a3": "297x420mm", "a4": "210x297mm", "a5": "148x210mm", "letter": "8.5x11in", "legal": "8.5x14in"}
	// The presets grow and shrink with the sheet.
	margins = map[string]string{"tight": "7%", "normal": "12%", "loose": "17%"}

	sizePattern   = lazy.Pattern(`^([\d.]+) ?(mm|cm|in|pt|pc|px)? ?[x×] ?([\d.]+) ?(mm|cm|in|pt|pc|px)?$`)
	lengthPattern = lazy.Pattern(`^([\d.]+)([a-z%]*)$`)
)

// length is in points, plus a share of the sheet's shorter side.
type length struct{ points, share float64 }

func parseLength(text string) (length, bool) {
	match := lengthPattern().FindStringSubmatch(text)
	if match == nil {
		return length{}, false
	}
	number, err := strconv.ParseFloat(match[1], 64)
	if match[2] == "%" {
		return length{share: number / 100}, err == nil
	}
	unit, known := units[match[2]]
	return length{points: number * unit}, err == nil && (known || number == 0)
}

func parsePageSize(value string) (width, height float64, err error) {
	text := strings.ToLower(value)
	if size, named := sheets[text]; named {
		text = size
	}
	match := sizePattern().FindStringSubmatch(text)
	if match == nil {
		return 0, 0, fmt.Errorf("%q is none of A4, Letter, Legal, A5 and A3, nor a size such as 6x9in or 170x240mm", value)
	}
	if match[4] == "" {
		match[4] = "mm"
	}
	if match[2] == "" {
		match[2] = match[4]
	}
	w, _ := parseLength(match[1] + match[2])
	h, _ := parseLength(match[3] + match[4])
	if min(w.points, h.points) < smallestSheet || max(w.points, h.points) > largestSheet {
		return 0, 0, fmt.Errorf("the sides of %q are not from 1 to 200 inches; give the unit, as in 6x9in", value)
	}
	return w.points, h.points, nil
}

// parseMargin takes one to four lengths, in the order of CSS.
func parseMargin(value string) ([4]length, error) {
	text := strings.ToLower(value)
	if preset, named := margins[text]; named {
		text = preset
	}
	wrong := fmt.Errorf("%q is not tight, normal or loose, nor one to four lengths such as 20mm or '1in 2cm'", value)
	var sides []length
	for field := range strings.FieldsSeq(strings.ReplaceAll(text, ",", " ")) {
		side, ok := parseLength(field)
		if !ok {
			return [4]length{}, wrong
		}
		sides = append(sides, side)
	}
	if len(sides) == 0 || len(sides) > 4 {
		return [4]length{}, wrong
	}
	for len(sides) < 4 {
		sides = append(sides, sides[max(0, len(sides)-2)]) // the opposite side
	}
	return [4]length(sides), nil
}

// Sheet is a page's geometry in points.
type Sheet struct {
	Width, Height            float64
	Top, Right, Bottom, Left float64
}

// TextWidth is the width between the margins.
func (s Sheet) TextWidth() float64 { return s.Width - s.Left - s.Right }

// TextHeight is the height between the margins.
func (s Sheet) TextHeight() float64 { return s.Height - s.Top - s.Bottom }

// Sheet returns the geometry, or an error if it has no room for text.
func (s *Settings) Sheet() (Sheet, error) {
	sheet := Sheet{Width: s.width, Height: s.height}
	if s.landscape != nil && *s.landscape != (sheet.Width > sheet.Height) {
		sheet.Width, sheet.Height = sheet.Height, sheet.Width
	}
	for i, side := range []*float64{&sheet.Top, &sheet.Right, &sheet.Bottom, &sheet.Left} {
		*side = s.margin[i].points + s.margin[i].share*min(sheet.Width, sheet.Height)
	}
	// The browser rounds the text's width up to a whole pixel, then cuts off the excess, and borders with it.
	sheet.Left = math.Round(sheet.Left/pixel) * pixel
	const slack = 0.02 // more than CSS, with its two decimals, rounds away
	sheet.Right += math.Mod(sheet.TextWidth(), pixel) + slack
	if min(sheet.TextWidth(), sheet.TextHeight()) < smallestText {
		return sheet, errors.New("the margins leave no room for text; choose smaller ones or a larger page")
	}
	return sheet, nil
}

// CSS returns the rules that set the sheet, and tell themes its measures.
func (s Sheet) CSS() string {
	return fmt.Sprintf("@page{size:%.2fpt %.2fpt;margin:%.2fpt %.2fpt %.2fpt %.2fpt}\n:root{--text-width:%.2fpt;--text-height:%.2fpt}\n",
		s.Width, s.Height, s.Top, s.Right, s.Bottom, s.Left, s.TextWidth(), s.TextHeight())
}
