package source

import "testing"

func TestPandocNames(t *testing.T) {
	for _, c := range []struct{ yaml, key, want string }{
		{"numbersections: true", "number-sections", "true"},
		{"numbersections: true\nnumber-sections: false", "number-sections", "false"},
		{"table-of-contents: yes", "toc", "yes"},
		{"titlepage: true", "cover", "true"},
		{"papersize: us-letter", "page-size", "letter"},
		{"geometry: a5paper, margin=2cm", "page-size", "a5"},
		{"geometry: [margin=2cm, left = 1in]", "margin", "2cm 2cm 2cm 1in"},
		{"margin-top: 1in", "margin", "1in 12% 12% 12%"},
		{"classoption: [oneside, landscape]", "landscape", "true"},
		{"documentclass: report", "break-before-h1", "true"},
		{"footer-left: a|b\nfooter-right: Page \\thepage", "footer", `a\|b |  | Page {{page}}`},
		{"format:\n  pdf:\n    geometry:\n      - margin=1in", "margin", "1in 1in 1in 1in"},
		{"output:\n  pdf_document:\n    toc_depth: 2", "toc-depth", "2"},
		{"format:\n  html:\n    toc: true", "toc", ""},
		{"references:\n- id: a", "references", "- id: a\n"},
	} {
		fields, _, _ := Split("---\n" + c.yaml + "\n---\n")
		if got := fields.WithPandocNames().Get(c.key); got != c.want {
			t.Errorf("%q gave %s %q, want %q", c.yaml, c.key, got, c.want)
		}
	}
}
