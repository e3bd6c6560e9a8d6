package markdown

import "testing"

func TestContainers(t *testing.T) {
	wantHTML(t, english, map[string]string{
		":::tip Save *first*\na\n:::\nb":             `alert-tip"><p class="alert-title">Save <em>first</em></p><p>a</p></div><p>b`,
		":::note[A [b]]{#n}\na":                      `alert-note" id="n"><p class="alert-title">A [b]</p><p>a</p></div>`,
		"::: {.callout-warning title=\"T\"}\na\n:::": `alert-warning"><p class="alert-title">T</p>`,
		"::: callout-tip\n## T\na\n:::":              `<p class="alert-title">T</p><p>a</p>`,
		"::: details Open me {open}\na\n:::":         `<details><summary>Open me</summary><p>a</p></details>`,
		"::: {#x .y}\n::: z :::\na\n:::\nb\n:::\nc":  `<div id="x" class="y"><div class="z"><p>a</p></div><p>b</p></div><p>c`,
		"::::tabs\n:::tab A\na\n::::\nb":             `<p>a</p></details></div><p>b`,
		":::info\n```\n:::\n```\n:::\nb":             `:::</code></pre></div><p>b`,
		":::{hint} T\n- a\n  :::\nb":                 `T</p><ul><li>a</li></ul></div><p>b`,
		"::: tip All on a line :::\nb":               `All on a line</p></div><p>b`,
		"/// warning | T\na\n///":                    `alert-warning"><p class="alert-title">T</p><p>a</p></div>`,
		"- a\n\n  :::tip\n  b\n  :::\n- c":           `<p>b</p></div></li>`,
	})
	wantOrdinary(t, ":::", "::: my.module", "::: unclosed", "a ::: b", "/// note", "/// Returns a sum\n///", ":::80")
}
