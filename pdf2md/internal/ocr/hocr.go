package ocr

import (
	"encoding/xml"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// element is a part of an hOCR file: a page, a block, a line or a word.
type element struct {
	Class    string    `xml:"class,attr"`
	Title    string    `xml:"title,attr"`
	Text     string    `xml:",chardata"`
	Children []element `xml:",any"`
}

// parseHOCR returns the lines of a picture that has so many pixels to a point.
func parseHOCR(hocr []byte, dots float64) ([]*line, error) {
	var root element
	if err := xml.Unmarshal(hocr, &root); err != nil {
		return nil, fmt.Errorf("its output is not hOCR: %w", err)
	}
	return root.lines(dots), nil
}

func (e *element) lines(dots float64) []*line {
	var lines []*line
	var words []*word
	for i := range e.Children {
		if child := &e.Children[i]; child.Class != "ocrx_word" {
			lines = append(lines, child.lines(dots)...)
		} else if w := child.word(dots); len(w.letters) > 0 && w.box.Area() > 0 {
			words = append(words, w)
		}
	}
	if len(words) > 0 {
		lines = append(lines, e.line(words, dots))
	}
	return lines
}

func (e *element) line(words []*word, dots float64) *line {
	// x_size runs from the foot of a p to the head of a d.
	const rowEms = 0.9
	box := e.box(dots)
	l := &line{words: words, size: max(e.property("x_size")[0]/dots/rowEms, 1)}
	if l.upward = e.property("textangle")[0] == 90; l.upward {
		l.baseline = box.X1 - 0.2*l.size
	} else {
		baseline := e.property("baseline")
		l.baseline = box.Y1 + baseline[0]*box.Width()/2 + baseline[1]/dots
	}
	return l
}

func (e *element) word(dots float64) *word {
	w := &word{letters: []rune(strings.TrimSpace(e.text())), box: e.box(dots), confidence: e.property("x_wconf")[0] / 100}
	if slices.ContainsFunc(w.letters, isRightToLeft) {
		reverseAroundNumbers(w.letters)
	}
	return w
}

func reverseAroundNumbers(letters []rune) {
	slices.Reverse(letters)
	for start := 0; start < len(letters); start++ {
		end := start
		for end < len(letters) && unicode.IsDigit(letters[end]) {
			end++
		}
		slices.Reverse(letters[start:end])
		start = end
	}
}

func (e *element) text() string {
	var text strings.Builder
	text.WriteString(e.Text)
	for i := range e.Children {
		text.WriteString(e.Children[i].text())
	}
	return text.String()
}

func (e *element) box(dots float64) page.Rect {
	edges := e.property("bbox")
	return scaled(page.Rect{X0: edges[0], Y0: edges[1], X1: edges[2], Y1: edges[3]}, 1/dots)
}

// property returns the numbers after a name in the title, as in "bbox 1 2 3 4;
// x_wconf 96". Those that are missing, or fit no picture, are 0.
func (e *element) property(name string) (numbers [4]float64) {
	for part := range strings.SplitSeq(e.Title, ";") {
		if fields := strings.Fields(part); len(fields) > 0 && fields[0] == name {
			for i, field := range fields[1:min(len(fields), len(numbers)+1)] {
				if number, _ := strconv.ParseFloat(field, 64); math.Abs(number) <= MaxPixels {
					numbers[i] = number
				}
			}
		}
	}
	return numbers
}
