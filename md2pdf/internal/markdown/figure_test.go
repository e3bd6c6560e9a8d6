package markdown

import "testing"

func TestLabelledFigures(t *testing.T) {
	wantHTML(t, english, map[string]string{
		"![A *hill*](a.png){#fig:a width=50}":           `<figure id="fig:a"><img src="a.png" alt="A hill" width="50"><figcaption>A <em>hill</em></figcaption></figure>`,
		"![A](a.png){#fig-a}\n![](b.png \"B\"){#fig-b}": `</figure><figure id="fig-b"><img src="b.png" alt="" title="B"><figcaption>B</figcaption>`,
		"See ![A](a.png){#fig:a}":                       `<p>See <img`,
	})
}
