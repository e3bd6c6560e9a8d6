package document

import (
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/md2pdf/internal/style/appearance"
)

func TestMarkupInATitle(t *testing.T) {
	for _, c := range []struct{ typed, shown, plain string }{
		{"On *Rana* and `go`", `On <em>Rana</em> and <code class="word">go</code>`, "On Rana and go"},
		{"H<sub>2</sub>O", "H<sub>2</sub>O", "H2O"},
		{"Of $x^2$", `Of <span class="math">x^2</span>`, "Of x^2"},
		{`Five \* six`, "Five * six", "Five * six"},
		{"1. Scope", "1. Scope", "1. Scope"},
		{"# of users", "# of users", "# of users"},
		{"The <table> element", "The &lt;table&gt; element", "The <table> element"},
		{"The <b> element", "The &lt;b&gt; element", "The <b> element"},
		{"Why __init__.py", "Why __init__.py", "Why __init__.py"},
	} {
		doc, got := build(t, "---\ntitle: '"+c.typed+"'\n---\nText", appearance.Settings{})
		if !strings.Contains(got, `id="title">`+c.shown+"</h1>") || doc.Meta.Title != c.plain {
			t.Errorf("%q gave %s and the metadata %q", c.typed, got, doc.Meta.Title)
		}
	}
}

func TestMarkupInAnAbstract(t *testing.T) {
	for abstract, want := range map[string]string{
		"One *line*":                  `<p class="abstract">One <em>line</em></p>`,
		"One\n\n  See [this](#place)": `<div class="abstract"><p>One</p><p>See <a href="#place">this</a></p></div>`,
		"<script>x</script>":          `<p class="abstract">&lt;script&gt;`,
	} {
		if doc, got := build(t, "---\nabstract: |\n  "+abstract+"\n---\n## Place", appearance.Settings{}); !strings.Contains(got, want) || len(doc.Messages) > 0 {
			t.Errorf("%q gave %s and %v, want %s", abstract, got, doc.Messages, want)
		}
	}
}
