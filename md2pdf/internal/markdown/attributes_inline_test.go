package markdown

import "testing"

func TestInlineAttributes(t *testing.T) {
	wantHTML(t, english, map[string]string{
		"## Oil {#oil .wide}":              `<h2 id="oil" class="wide">Oil</h2>`,
		"## `Oil` {-}":                     `<h2 class="unnumbered"><code>Oil</code></h2>`,
		"Oil { #o }\n---":                  `<h2 id="o">Oil</h2>`,
		"![a](b.png){width=40% height=30}": `<img src="b.png" alt="a" style="width:40%;" height="30"></p>`,
		`![a](b.png){width=0.5\textwidth}`: `style="width:50.0%;"`,
		"![a](b.png){ loading=lazy }":      `alt="a"></p>`,
		"[a](b){: target=\"_blank\" } c":   `<a href="b">a</a> c`,
		"`x`{.go} *y*{.z}":                 `<code class="go">x</code> <em class="z">y</em>`,
		"a [b *c* [d]]{.mark} e":           `a <mark class="mark">b <em>c</em> [d]</mark> e`,
		"[]{#here}x":                       `<span id="here"></span>x`,
		"- {: .first} a":                   `<li> a</li>`,
	})
	wantOrdinary(t, "## The set {x=1}", "## Use {name}", "a {#b} c", "f(x){.y}", "`a`{b}", "x]{.y}", `[a\]{.b}`)
}
