package css

import (
	"fmt"
	"slices"
	"testing"
)

func TestRules(t *testing.T) {
	for sheet, want := range map[string]string{
		"h1,\n main  h2 { COLOR : red ! IMPORTANT; }":         "[h1,main h2{color:red}]",
		`@import "a;b"; /* p { a: b } */ p { a: "; }" /**/ }`: `[p{a:"; }"}]`,
		":is(a, b) { --Own: { a: b }; junk; 1: 2 }":           "[:is(a, b){--Own:{ a: b }}]",
		"p { a:hover { b: c } d: url(data:x;y) }":             "[p{d:url(data:x;y)}]",
		"} @MEDIA print { p { a: b } } q { c: d":              "[@media{} q{c:d}]",
	} {
		if got := fmt.Sprint(Rules(sheet)); got != want {
			t.Errorf("%q gave %s, want %s", sheet, got, want)
		}
	}
	if got := Rules("@media print { p { a: b; a: c } }")[0].Nested[0].Value("a"); got != "c" {
		t.Errorf("the nested rule's value is %q", got)
	}
}

func TestValues(t *testing.T) {
	if got := List(`"a, b", f(c, d),, e`); !slices.Equal(got, []string{`"a, b"`, "f(c, d)", "e"}) {
		t.Errorf("List gave %q", got)
	}
	if got := Words("1pt\tsolid  rgb(1 2 3)"); !slices.Equal(got, []string{"1pt", "solid", "rgb(1 2 3)"}) {
		t.Errorf("Words gave %q", got)
	}
	for value, want := range map[string]bool{`f(";")`: true, "f(a": false, `"a`: false, "a;b": false, "url(a": false} {
		if IsClosed(value) != want {
			t.Errorf("IsClosed(%q) is %v", value, !want)
		}
	}
	got := ReplaceVariables(`calc(var( --a ) + var(--b, var(--c))) "var(--d)"`, func(v Variable) string { return v.Name + "|" + v.Fallback })
	if got != `calc(--a| + --b|var(--c)) "var(--d)"` {
		t.Errorf("ReplaceVariables gave %s", got)
	}
}

func TestReplaceAddresses(t *testing.T) {
	for css, want := range map[string]string{
		`a: URL( 'b)' ) url(c\ d) url(e f)`: `a: url("/b)") url("/c d") url("/e f")`,
		`@import/**/'a' print;`:             `@import url("/sheets/a") print;`,
		`@IMPORT url(a);`:                   `@import url("/sheets/a");`,
		`/* url(a) */ "url(b)" url()`:       `/* url(a) */ "url(b)" url()`,
		`url("\"</style>")`:                 `url("/\000022 \00003c /style>")`,
	} {
		got := ReplaceAddresses(css, func(r Reference) string {
			if r.IsImport {
				return "/sheets/" + r.Address
			}
			return "/" + r.Address
		})
		if got != want {
			t.Errorf("%s gave %s, want %s", css, got, want)
		}
	}
}

func TestReplaceRules(t *testing.T) {
	got := ReplaceImports(`@import "a" print; @import "b"; p{}`, func(address, conditions string) (string, bool) { return conditions, address == "a" })
	if got != `print @import "b"; p{}` {
		t.Errorf("ReplaceImports gave %s", got)
	}
	got = ReplaceFontFaces(`p{} @font-face { src: local(x), url(a), url(b) } q{}`, func(r Rule) string { return FirstAddress(r.Value("src")) })
	if got != "p{} a q{}" {
		t.Errorf("ReplaceFontFaces gave %s", got)
	}
}

func FuzzRead(f *testing.F) {
	for _, seed := range []string{`@import "a"; p { b: var(--c, url(d)) }`, "{[(}", "@font-face{", `url("\`, "a:\x00\\\xf0", "--a{;:"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, css string) {
		Rules(css)
		IsClosed(css)
		ReplaceFontFaces(css, Rule.String)
		ReplaceVariables(css, func(v Variable) string { return v.Fallback })
		ReplaceAddresses(css, func(Reference) string { return "a" })
		if got := ReplaceImports(css, func(string, string) (string, bool) { return "", false }); got != css {
			t.Errorf("%q came back as %q", css, got)
		}
	})
}
