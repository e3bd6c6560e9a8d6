package markdown

import "testing"

func TestMarkdownInHTML(t *testing.T) {
	wantHTML(t, english, map[string]string{
		"<figure markdown=\"span\">\n    ![a](b.png)\n    <figcaption>c</figcaption>\n</figure>": `<p><img src="b.png" alt="a"></p><figcaption>c`,
		`<div class="x" markdown>*a*</div>`: "<em>a</em>",
	})
	wantOrdinary(t, "<div class=\"markdown\">\n*a*\n</div>", "<div markdown=\"0\">\n*a*\n</div>", "`<div markdown>`")
}
