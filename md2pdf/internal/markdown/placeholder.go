package markdown

import (
	"slices"
	"strings"

	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

var (
	htmlTag = lazy.Pattern(`<(/?)([A-Za-z][A-Za-z0-9]*)(\s[^<>]*)?>`)
	// HTML that needs no closing tag, or is often left without one.
	openEndedTags = strings.Fields("br hr wbr p li dd dt tr td th thead tbody tfoot col colgroup rt rp center div")
	// Attributes that need no value.
	switchAttributes = strings.Fields("open checked disabled hidden controls markdown reversed compact nowrap setup scoped")
)

// keepPlaceholders prints <source> or <input file> as typed. HTML has elements
// of those names, but a real one has attributes or is closed.
func keepPlaceholders(r *reading) {
	open := map[string][]match{}
	for _, tag := range r.find("<", htmlTag) {
		name := strings.ToLower(tag.group(2))
		switch {
		case atom.Lookup([]byte(name)) == 0, slices.Contains(openEndedTags, name):
		case tag.group(1) == "":
			open[name] = append(open[name], tag)
		case len(open[name]) > 0:
			open[name] = withoutPartner(open[name])
		}
	}
	var edits []edit
	for _, tags := range open {
		for _, tag := range tags {
			if isBare(tag) && r.standsInText(tag) {
				edits = append(edits, edit{tag.start(), tag.start() + 1, "&lt;"})
			}
		}
	}
	r.rewrite(edits)
}

// withoutPartner drops the tag that a closing one ends: the last that is not in
// backticks, since a README's <details> may well mention `<details>`.
func withoutPartner(tags []match) []match {
	last := len(tags) - 1
	for last > 0 && tags[last].source[tags[last].start()-1] == '`' {
		last--
	}
	return slices.Delete(tags, last, last+1)
}

func isBare(tag match) bool {
	isSwitch := func(word string) bool { return slices.Contains(switchAttributes, word) }
	return !strings.ContainsAny(tag.group(3), "=/") && !slices.ContainsFunc(strings.Fields(tag.group(3)), isSwitch)
}

func (r *reading) standsInText(tag match) bool {
	before, after := strings.TrimSpace(r.lineBefore(tag.start())), strings.TrimSpace(r.lineAfter(tag.stop()))
	isAddress := strings.HasSuffix(before, "](") || strings.HasSuffix(before, "]:")
	isMarkup := before == "" && (after == "" || after[0] == '<' && after[len(after)-1] == '>')
	return !isAddress && !isMarkup && r.isLive(tag.start())
}
