package document

import (
	"strings"
	"testing"

	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/appearance"
)

func TestLightAndDarkImages(t *testing.T) {
	for markdown, want := range map[string]string{
		"![](data:,day#gh-light-mode-only)\n![](data:,night#gh-dark-mode-only)":                                          "day",
		"![](data:,night#only-dark)\n\n![](data:,day#only-light)":                                                        "day",
		"[![](data:,day)](http://a.b#gh-light-mode-only)[![](data:,night)](http://a.b#gh-dark-mode-only)":                "day",
		`<img src="data:,day"><img class="logo only-dark" src="data:,night">`:                                            "day",
		`<picture><source media="(prefers-color-scheme: dark)" srcset="data:,night"><img src="data:,day"></picture>`:     "day",
		`<picture><source media="(prefers-color-scheme: light)" srcset="data:,day 2x"><img src="data:,night"></picture>`: "day",
		"![](data:,night#gh-dark-mode-only)\n\n![](data:,other)":                                                         "night other",
	} {
		doc, _ := build(t, markdown, appearance.Settings{})
		var got []string
		for _, image := range dom.Find(doc.Body, atom.Img) {
			name, _, _ := strings.Cut(strings.TrimPrefix(dom.Get(image, "src"), "data:,"), "#")
			got = append(got, name)
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%q gave %v, want %s", markdown, got, want)
		}
	}
}

func TestBlockedBadges(t *testing.T) {
	for markdown, want := range map[string]string{
		"![Build](https://example.org/ci/badge.svg)":         `<p><span class="missing-image badge" title="">Build</span></p>`,
		"A ![](https://img.shields.io/npm/v/a?style=flat) b": `<p>A  b</p>`,
		"![Harbour](https://example.org/harbour.jpg)":        `<figure><span class="missing-image" title="">Harbour</span></figure>`,
	} {
		if doc, got := build(t, markdown, appearance.Settings{}); !strings.Contains(got, want) || len(doc.Messages) != 1 {
			t.Errorf("%q gave %s and %v, want %s", markdown, got, doc.Messages, want)
		}
	}
}
