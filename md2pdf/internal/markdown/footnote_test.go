package markdown

import "testing"

func TestFootnotesGoInTheOrderOfTheirMarks(t *testing.T) {
	wantHTML(t, english, map[string]string{
		"[^a]: A\n[^b]: B\n\nx[^b] y[^a]":   `<li id="fn:1"><p>B`,
		"x[^a] y[^a]\n\n[^a]: A":            `href="#fnref1:1"`,
		"x[^a]\n\n[^b]: B[^a]\n[^a]: A[^b]": `<li id="fn:2"><p>B<sup id="fnref1:1">`,
		"Stop![^a] [^none]\n\n[^a]: A":      `Stop!<sup id="fnref:1"><a href="#fn:1" class="footnote-ref" role="doc-noteref">1</a></sup> [^none]`,
	})
}
