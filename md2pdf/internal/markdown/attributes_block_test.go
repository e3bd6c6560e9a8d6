package markdown

import "testing"

func TestBlockAttributes(t *testing.T) {
	wantHTML(t, english, map[string]string{
		"a\n{: #p .lead }\n\nb":         `<p id="p" class="lead">a</p><p>b</p>`,
		"a\n\n{: .warning }\nb":         `<p>a</p><div class="alert alert-warning"><p class="alert-title">Warning</p><p>b</p></div>`,
		"> a\n{: .prompt-tip }":         `Tip</p><p>a</p></div>`,
		"# A\n{: .no_toc }":             `<h1 class="no_toc">`,
		"| a |\n|-|\n| 1 |\n{.striped}": `<table class="striped">`,
		"x\n\n* TOC\n{:toc}\n\ny":       `<p>x</p><div class="contents-mark"></div><p>y`,
	})
	wantOrdinary(t, "{x=1}", "{name}", "{", `{"a": 1}`)
}
