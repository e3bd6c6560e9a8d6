package highlight

import (
	"slices"
	"strings"
	"testing"
)

func TestSpans(t *testing.T) {
	for _, c := range []struct{ language, code, class, text string }{
		{"go", "x := `raw`\n", "code-string", "`raw`"},
		{"go", "f(1)", "code-function", "f"},
		{"py", "def f(): pass", "code-keyword", "def"},
		{"c++", "int n = 42;\n\n", "code-number", "42"},
		{"html", "<p><script>let a</script>", "code-keyword", "let"},
		{"sh", "ls # all\n", "code-comment", "# all"},
		{"diff", "+new\n-old\n", "code-deleted", "-old\n"},
		{"md", "# Head\n", "code-keyword", "# Head\n"},
		{"no-such-language", "if x", "", "if x"},
	} {
		spans := Spans(c.language, c.code)
		var whole strings.Builder
		for _, span := range spans {
			whole.WriteString(span.Text)
		}
		if whole.String() != c.code || !slices.Contains(spans, Span{c.class, c.text}) {
			t.Errorf("%s: got %q", c.language, spans)
		}
	}
}
