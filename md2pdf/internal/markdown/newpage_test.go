package markdown

import "testing"

func TestNewPages(t *testing.T) {
	const want = "<p>a</p><!-- pagebreak --><p>b</p>"
	wantHTML(t, english, map[string]string{"a\n\n\\newpage\n\nb": want, "a\n\\clearpage{}\nb": want, "a\n\n{{< pagebreak >}}\n\nb": want})
	wantOrdinary(t, `Type \newpage there`, "`\\newpage`", `    \newpage`, `\\newpage`)
}
