package appearance

import (
	"fmt"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/internal/lazy"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/css"
)

// running is a header or a footer: the templates of its left, centre and right parts.
type running [3]string

// The places of the header's parts, then the footer's.
var boxes = [6]string{"top-left", "top-center", "top-right", "bottom-left", "bottom-center", "bottom-right"}

const bottomLeft, bottomCentre, bottomRight = 3, 4, 5

var (
	placeholder  = lazy.Pattern(`\{\{\s*(.*?)\s*\}\}`)
	placeholders = []string{"title", "subtitle", "author", "date", Chapter, "page", "pages"}
)

// parseRunning takes "centre", "left|right" or "left|centre|right"; \| is a bar.
func parseRunning(value string) (running, error) {
	if value == "none" {
		return running{}, nil
	}
	for _, match := range placeholder().FindAllStringSubmatch(value, -1) {
		if !slices.Contains(placeholders, match[1]) {
			return running{}, fmt.Errorf("%s is none of {{%s}}", match[0], strings.Join(placeholders, "}}, {{"))
		}
	}
	value = placeholder().ReplaceAllString(value, "{{$1}}")
	parts := strings.Split(strings.ReplaceAll(value, `\|`, "\x00"), "|")
	for i, part := range parts {
		parts[i] = strings.ReplaceAll(strings.TrimSpace(part), "\x00", "|")
	}
	switch len(parts) {
	case 1:
		return running{"", parts[0], ""}, nil
	case 2:
		return running{parts[0], "", parts[1]}, nil
	case 3:
		return running(parts), nil
	}
	return running{}, fmt.Errorf(`%q has more parts than left|centre|right; write \| for a bar`, value)
}

func (r running) uses(field string) bool {
	return strings.Contains(strings.Join(r[:], "|"), "{{"+field+"}}")
}

// Asks reports whether the user's own header or footer shows a field, such as "date".
func (s *Settings) Asks(field string) bool {
	return s.Chosen("header") && s.header.uses(field) || s.Chosen("footer") && s.footer.uses(field)
}

// Shows reports whether the header or the footer has a field, whoever chose them.
func (s *Settings) Shows(field string) bool { return s.header.uses(field) || s.footer.uses(field) }

// templates returns what each box holds, counting only the settings that pass.
func (s *Settings) templates(passes func(key string) bool) (all [6]string) {
	if passes("header") {
		copy(all[:3], s.header[:])
	}
	if passes("footer") {
		copy(all[3:], s.footer[:])
	}
	if !s.pageNumbers || !passes("page-numbers") || s.header.uses("page") || s.footer.uses("page") {
		return all
	}
	number := strings.Join(s.pageNumber[:], "")
	// Where the theme's place is taken, the number moves to a free one at the foot.
	taken := slices.Concat(s.header[:], s.footer[:])
	for _, box := range []int{slices.Index(boxes[:], s.pageNumberPosition), bottomRight, bottomCentre, bottomLeft} {
		if box >= 0 && taken[box] == "" {
			all[box] = number
			return all
		}
	}
	if s.Chosen("page-numbers") {
		all[bottomRight] = strings.TrimPrefix(all[bottomRight]+" · "+number, " · ")
	}
	return all
}

// RunningCSS returns the rules for headers, footers and page numbers.
func (s *Settings) RunningCSS(fields map[string]string) string {
	first, others := s.Running(fields)
	var css strings.Builder
	for i, box := range boxes {
		if others[i] != nil {
			fmt.Fprintf(&css, "@page{@%s{content:%s}}\n", box, content(others[i]))
		}
		if !slices.Equal(first[i], others[i]) {
			fmt.Fprintf(&css, "@page :first{@%s{content:%s}}\n", box, content(first[i]))
		}
	}
	return css.String()
}

// RunningText returns the characters that headers and footers may show, for their fonts to be loaded.
func (s *Settings) RunningText(fields map[string]string) string {
	templates := s.templates(func(string) bool { return true })
	return placeholder().ReplaceAllStringFunc(strings.Join(templates[:], ""), func(found string) string {
		return fields[strings.Trim(found, "{}")] + "0"
	})
}

// content returns the value of CSS's content property.
func content(pieces []Piece) string {
	if pieces == nil {
		return "none"
	}
	var values []string
	for _, piece := range pieces {
		if piece.Counter != "" && piece.Counter != Chapter {
			values = append(values, "counter("+piece.Counter+")")
		} else {
			values = append(values, css.Quote(piece.Text))
		}
	}
	return strings.Join(values, " ")
}
