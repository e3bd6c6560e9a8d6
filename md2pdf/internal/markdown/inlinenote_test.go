package markdown

import (
	"strings"
	"testing"
)

func TestInlineNotes(t *testing.T) {
	wantHTML(t, english, map[string]string{
		"Cave.^[Or a *cool*\n[cellar](c).] Turn":      `<li id="fn:1"><p>Or a <em>cool</em><a href="c">cellar</a>.&#160;`,
		"Cave.^[Ibid.] Turn":                          `>1</a></sup> Turn</p>`,
		"a[^x] b^[Two too] c[^y]\n\n[^y]: Y\n[^x]: X": `<li id="fn:2"><p>Two too`,
		"a^[See https://example.org/a] b":             `<a href="https://example.org/a">`,
		"a^[The `]` sign] b":                          `The <code>]</code> sign`,
	})
	wantOrdinary(t, "x^[n]", "2^[n + 1]", "match ^[a-z]+$ or ^[A-Za-z0-9_ ]*", `^[\w.]+`, "a^[never closed", `a\^[b c]`, "^[a link](b)")
}

func TestInlineNotesEndAtALimitOfNesting(t *testing.T) {
	nested := func(depth int) string {
		return "a^[See " + strings.Repeat("[", depth) + "b" + strings.Repeat("]", depth) + " too]"
	}
	wantHTML(t, english, map[string]string{
		nested(20): `<li id="fn:1"><p>See [[`,
		strings.Repeat("^[ ", 100) + "a^[The last one]": `<li id="fn:1"><p>The last one`,
	})
	wantOrdinary(t, nested(40))
}
