package look

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// running is a header or a footer: the templates of its left, centre and right parts.
type running [3]string

// The places of the header's parts, then the footer's.
var boxes = [6]string{"top-left", "top-center", "top-right", "bottom-left", "bottom-center", "bottom-right"}

var (
	placeholder  = regexp.MustCompile(`\{\{\s*(.*?)\s*\}\}`)
	placeholders = []string{"title", "subtitle", "author", "date", "page", "pages"}
)

// parseRunning takes "centre", "left|right" or "left|centre|right"; \| is a bar.
func parseRunning(value string) (running, error) {
	if value == "none" {
		return running{}, nil
	}
	for _, match := range placeholder.FindAllStringSubmatch(value, -1) {
		if !slices.Contains(placeholders, match[1]) {
			return running{}, fmt.Errorf("%s is none of {{%s}}", match[0], strings.Join(placeholders, "}}, {{"))
		}
	}
	value = placeholder.ReplaceAllString(value, "{{$1}}")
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
func (l *Look) Asks(field string) bool {
	return l.Chosen("header") && l.header.uses(field) || l.Chosen("footer") && l.footer.uses(field)
}

// templates returns what each box holds, counting only the settings that pass.
func (l *Look) templates(passes func(key string) bool) (all [6]string) {
	if passes("header") {
		copy(all[:3], l.header[:])
	}
	if passes("footer") {
		copy(all[3:], l.footer[:])
	}
	if !l.pageNumbers || !passes("page-numbers") || l.header.uses("page") || l.footer.uses("page") {
		return all
	}
	number := strings.Join(l.pageNumber[:], "")
	// Where the theme's place is taken, the number moves to a free one at the foot.
	taken := slices.Concat(l.header[:], l.footer[:])
	for _, box := range []int{slices.Index(boxes[:], l.pageNumberPosition), 5, 4, 3} {
		if box >= 0 && taken[box] == "" {
			all[box] = number
			return all
		}
	}
	if l.Chosen("page-numbers") {
		all[5] = strings.TrimPrefix(all[5]+" · "+number, " · ")
	}
	return all
}

// RunningCSS returns the rules for headers, footers and page numbers. A cover
// has none, and a plain first page only those that the user asked for.
func (l *Look) RunningCSS(fields map[string]string) string {
	every := l.templates(func(string) bool { return true })
	first := every
	if l.Cover {
		first = [6]string{}
	} else if l.plainFirstPage {
		first = l.templates(l.Chosen)
	}
	var css strings.Builder
	for i, box := range boxes {
		if every[i] != "" {
			fmt.Fprintf(&css, "@page{@%s{content:%s}}\n", box, content(every[i], fields))
		}
		if first[i] != every[i] {
			fmt.Fprintf(&css, "@page :first{@%s{content:%s}}\n", box, content(first[i], fields))
		}
	}
	return css.String()
}

// RunningText returns the characters that headers and footers may show, for their fonts to be loaded.
func (l *Look) RunningText(fields map[string]string) string {
	templates := l.templates(func(string) bool { return true })
	return placeholder.ReplaceAllStringFunc(strings.Join(templates[:], ""), func(found string) string {
		return fields[strings.Trim(found, "{}")] + "0"
	})
}

// content turns a template into the value of CSS's content property.
func content(template string, fields map[string]string) string {
	if template == "" {
		return "none"
	}
	var values []string
	literals := placeholder.Split(template, -1)
	for i, match := range placeholder.FindAllStringSubmatch(template, -1) {
		value := quote(fields[match[1]])
		if match[1] == "page" || match[1] == "pages" {
			value = "counter(" + match[1] + ")"
		} else if fields[match[1]] == "" && strings.Trim(literals[i+1], " /·–—-,:") == "" {
			literals[i+1] = "" // a blank field takes its separator along
		}
		values = append(values, quote(literals[i]), value)
	}
	return strings.Join(append(values, quote(literals[len(literals)-1])), " ")
}
