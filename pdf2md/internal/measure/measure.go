// Package measure counts what a document has: words, blocks, fonts and sizes.
package measure

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/layout"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// PageSize is a size that some pages have, as a viewer shows them.
type PageSize struct {
	Width, Height float64
	Pages         int
}

// Font is a typeface, and how much visible text is set in it.
type Font struct {
	Name       string
	Characters int
}

// HeadingSize is the usual size of the headings at one level.
type HeadingSize struct {
	Level    int
	Size     float64
	Headings int
}

// commonest returns the keys from the highest count down; equals stay in order.
func commonest[K cmp.Ordered](counts map[K]int) []K {
	keys := slices.Sorted(maps.Keys(counts))
	slices.SortStableFunc(keys, func(a, b K) int { return cmp.Compare(counts[b], counts[a]) })
	return keys
}

// PageSizes has the commonest first.
func PageSizes(sheets []*text.Sheet) []PageSize {
	sizes, index := []PageSize{}, map[PageSize]int{}
	for _, sheet := range sheets {
		box := sheet.OnPage(sheet.Box)
		size := PageSize{Width: math.Round(box.Width()), Height: math.Round(box.Height())}
		if _, seen := index[size]; !seen {
			index[size], sizes = len(sizes), append(sizes, size)
		}
		sizes[index[size]].Pages++
	}
	slices.SortStableFunc(sizes, func(a, b PageSize) int { return cmp.Compare(b.Pages, a.Pages) })
	return sizes
}

// Fonts has the most used first.
func Fonts(sheets []*text.Sheet) []Font {
	glyphs := map[string]int{}
	for _, sheet := range sheets {
		for _, line := range slices.Concat(sheet.Lines, sheet.Garbled) {
			for i := range line.Words {
				glyphs[line.Words[i].Style.Font] += int(line.Words[i].Glyphs)
			}
		}
	}
	used := []Font{}
	for _, name := range commonest(glyphs) {
		used = append(used, Font{Name: name, Characters: glyphs[name]})
	}
	return used
}

// TypeSizes finds the size of most running text, and of most headings at each level.
func TypeSizes(sheets []*text.Sheet, accounts []*layout.Account) (body float64, headings []HeadingSize) {
	const running = 0                   // stands for a level
	glyphs := map[int]map[float64]int{} // by level, then size
	counts := map[int]int{}
	for i, account := range accounts {
		for _, region := range account.Regions {
			level := running
			if region.Kind == layout.Heading {
				level = region.Level
			} else if region.Kind != layout.Paragraph && region.Kind != layout.Item {
				continue
			}
			if !region.Continued {
				counts[level]++
			}
			for _, line := range sheets[i].Lines {
				if region.Box.Holds(sheets[i].OnPage(line.Box)) {
					if glyphs[level] == nil {
						glyphs[level] = map[float64]int{}
					}
					glyphs[level][line.Size()] += line.Glyphs()
				}
			}
		}
	}
	headings = []HeadingSize{}
	for _, level := range slices.Sorted(maps.Keys(glyphs)) {
		if size := commonest(glyphs[level])[0]; level == running {
			body = size
		} else {
			headings = append(headings, HeadingSize{Level: level, Size: size, Headings: counts[level]})
		}
	}
	return body, headings
}
