package markdown

import (
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
)

func TestIncludes(t *testing.T) {
	options := inFolder(t, map[string]string{
		"n.txt":       "one\ntwo\nthree\n",
		"a.rs":        "x\n// ANCHOR: all\n// ANCHOR: in\n%%y%%\n// ANCHOR_END: in\nz\n// ANCHOR_END: all\n",
		"sub/part.md": "---\ntitle: T\n---\n*b* ![](p.png) {{#include ../n.txt:1}}",
		"sub/p.png":   "",
		"../out.txt":  "private",
	})
	wantHTML(t, options, map[string]string{
		"{{#include n.txt:2}}":                      "<p>two</p>",
		"{{#include n.txt::2}}":                     "<p>onetwo</p>",
		"{{ #include n.txt:2: }}":                   "<p>twothree</p>",
		"> {{#include n.txt:2:9}}":                  "<blockquote><p>twothree</p>",
		"- ```\n  {{#include a.rs:all}}\n  ```":     ">%%y%%z</code></pre></li>",
		"{{#include sub/part.md}}":                  `<p><em>b</em> <img src="sub/p.png" alt=""> one</p>`,
		"```\n\\{{#include n.txt}}\n```":            ">{{#include n.txt}}<",
		`--8<-- "n.txt:1:2"`:                        "<p>onetwo</p>",
		"<!--@include: ./n.txt{2,}-->":              "<p>twothree</p>",
		"<<< @/a.rs#in":                             `<b>a.rs</b></p><pre><code class="language-rs">%%y%%<`,
		"{{< include n.txt >}}":                     "<p>onetwothree</p>",
		"`{{#include n.txt}}`":                      "<code>{{#include n.txt}}</code>",
		"```text verbatim\n{{#include n.txt}}\n```": ">{{#include n.txt}}<",
		"{{#include ../out.txt}}":                   "{{#include ../out.txt}}",
	})
	for markdown, want := range map[string]string{
		"{{#include ../out.txt}}":                 `line 1: "../out.txt" is not included: it is outside`,
		"{{#include n.txt}}\n\n{{#include none}}": `line 3: "none" is not included`,
		"{{#include a.rs:none}}":                  `line 1: "a.rs" is not included: it has no anchor`,
		"{{#include n.txt:7}}":                    `line 1: "n.txt" is not included: none of its 3 lines`,
		"{{#include n.txt}}\n\n[^a]: b":           "line 3: nothing refers",
	} {
		wantWarning(t, options, markdown, want)
	}
}

func TestACycleIsAnError(t *testing.T) {
	options := inFolder(t, map[string]string{"main.md": "{{#include a.md}}", "a.md": "\n![[main]]"})
	_, _, err := ToHTML("{{#include a.md}}", options)
	if diag.CodeOf(err) != conversion.CodeBadInclude || err.Error() != "line 1: in a.md: line 2: main.md includes itself" {
		t.Errorf("got %v", err)
	}
}

func TestIncludesAreBounded(t *testing.T) {
	r := newReading("{{#include a}}\n{{#include a}}", inFolder(t, map[string]string{"a": "x"}))
	r.inclusions.count = maxIncludes - 1
	if expandIncludes(r); r.err == nil || !strings.HasPrefix(r.err.Error(), "line 2: there are more than") {
		t.Errorf("got %v", r.err)
	}
}
