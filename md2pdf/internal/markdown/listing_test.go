package markdown

import "testing"

func TestListingTitles(t *testing.T) {
	for _, info := range []string{`js title="a <b>.js"`, `js {1,3} [a <b>.js]`, `{.js filename='a <b>.js'}`, `js title:"a <b>.js"`} {
		wantHTML(t, english, map[string]string{"```" + info + "\nx\n```": `<b>a &lt;b&gt;.js</b></p><pre><code class="language-js">x`})
	}
	wantHTML(t, english, map[string]string{
		"```js:src/a.js\nx\n```": "<b>src/a.js</b>",
		"```{#lst .js}\nx\n```":  `<pre id="lst">`,
		"```js\n// highlight-next-line\na // [!code focus]\nb // [!code --]\n```": ">ab // [!code --]<",
	})
	wantOrdinary(t, "```js:line-numbers\nx\n```", "```js [1-2]\nx\n```", "```go {hl_lines=[\"2\"]}\nx\n```", "```js verbatim\n// highlight-end\n```")
}
