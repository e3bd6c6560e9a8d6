package markdown

import "testing"

func TestEmbeddedNotes(t *testing.T) {
	options := inFolder(t, map[string]string{
		"notes/Stock.md": "---\ntags: a\n---\nFirst %%private%% ^one1\n\n## Salt\nLittle[^1]\n### Sea\nFine\n## End\nLast\n\n[^1]: Inner",
	})
	wantHTML(t, options, map[string]string{
		"a\n![[stock]]\nb":                        `<p>a</p><p>First <span id="block-one1"></span></p><h2>Salt`,
		"> ![[Stock#Sea]]":                        "<h3>Sea</h3><p>Fine</p></blockquote>",
		"![[Stock#^one1]]":                        "<p>First</p>",
		"a[^1]\n\n![[Stock#Salt]]\n\n[^1]: Outer": `<li id="fn:2"><p>Inner`,
		"| a |\n|-|\n| ![[Stock]] |":              `<td><a href="notes/Stock.md">Stock</a></td>`,
	})
	wantWarning(t, options, "![[Stock#Pepper]]", "line 1: Stock.md is not embedded")
}
