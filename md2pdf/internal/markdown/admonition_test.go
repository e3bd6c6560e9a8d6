package markdown

import "testing"

func TestAdmonitions(t *testing.T) {
	wantHTML(t, english, map[string]string{
		"!!! warning \"A `b`\"\n\n    **c**\n\nd": `alert-warning"><p class="alert-title">A <code>b</code></p><p><strong>c</strong></p></div><p>d`,
		"???+ bug\n\ta":                          `alert-caution"><p class="alert-title">Bug</p><p>a</p></div>`,
		"!!! note \"\"\n    a":                   `alert-note"><p>a</p>`,
		"!!! info inline end \"T\"\n  a":         `>T</p><p>a</p></div>`,
		"!!! recipe Two words\n    a":            `>Two words</p><p>a</p></div>`,
		"1. a\n\n    !!! tip\n\n        b\n2. c": `Tip</p><p>b</p></div></li>`,
		"=== \"A\"\n\n    ```\n    x\n    ```\n=== \"B\"\n    !!! tip\n        y": `</pre></details><details><summary>B</summary><div class="alert alert-tip">`,
	})
	wantOrdinary(t, "!!! Do not touch", "??? what", "!!! Hot\n\n> a", "!!!", "!!! Warning this is hot", "Title\n===", `=== "quoted"`)
}
