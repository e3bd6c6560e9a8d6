package markdown

import "testing"

func TestPlaceholdersPrintAsTyped(t *testing.T) {
	wantHTML(t, english, map[string]string{
		"cp <source> <input file>":        "cp &lt;source&gt; &lt;input file&gt;",
		"<table> is *a* name":             "<p>&lt;table&gt; is <em>a</em> name",
		"a <code> or <code>real</code> b": "a &lt;code&gt; or <code>real</code> b",
	})
	wantOrdinary(t, "a<br>b", "a <b>b</b>", `a <input type="checkbox">`, "`<source>`", "[a](<link>)", "<details>\n\n`<details>`\n\n</details>", "<pre>\na <b> c\n</pre>")
}
