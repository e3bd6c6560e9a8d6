package document

import (
	"strings"
	"testing"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
)

func sanitised(t *testing.T, markup string) string {
	t.Helper()
	root := dom.New(atom.Div, "")
	nodes, err := html.ParseFragment(strings.NewReader(markup), root)
	if err != nil {
		t.Fatal(err)
	}
	dom.Append(root, nodes...)
	(&part{doc: &Document{}}).sanitise(root)
	var out strings.Builder
	if err := html.Render(&out, root.FirstChild); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestKnownAttributesStay(t *testing.T) {
	for _, markup := range []string{
		`<p id="a" class="b" align="center" lang="he" dir="rtl" style="color:red" role="note" aria-label="c" data-kind="d"></p>`,
		`<img src="a.png" alt="b" width="50%" height="20" align="right"/>`,
		`<table border="1" cellpadding="2"><tbody><tr valign="top"><th scope="row" colspan="2" rowspan="3"></th></tr></tbody></table>`,
		`<details open=""><summary></summary></details>`,
		`<ol start="3" type="a" reversed=""><li value="7"></li></ol>`,
		`<input type="checkbox" checked="" disabled=""/>`,
		`<svg viewBox="0 0 1 1" xmlns:xlink="x"><path d="M0 0" stroke-width="2"></path><use xlink:href="#a"></use><feGaussianBlur stdDeviation="1"></feGaussianBlur></svg>`,
		`<math display="block"><mo stretchy="false" mathvariant="bold"></mo></math>`,
	} {
		if got := sanitised(t, markup); got != markup {
			t.Errorf("%s became %s", markup, got)
		}
	}
}

func TestOtherAttributesGo(t *testing.T) {
	for markup, want := range map[string]string{
		`<p ONCLICK=a invented=b contenteditable popover data-place=c>`: `<p></p>`,
		`<p href=a src=b xlink:role=c>`:                                 `<p></p>`,
		`<a ping=a download attributionsrc=b>`:                          `<a></a>`,
		`<img srcset=a lowsrc=b usemap=c loading=lazy name=d>`:          `<img/>`,
		`<input src=a formaction=b autofocus>`:                          `<input/>`,
		`<table background=a></table>`:                                  `<table></table>`,
		`<svg onload=a xml:base=b src=c>`:                               `<svg></svg>`,
		`<math href=a altimg=b>`:                                        `<math></math>`,
	} {
		if got := sanitised(t, markup); got != want {
			t.Errorf("%s became %s, want %s", markup, got, want)
		}
	}
}
