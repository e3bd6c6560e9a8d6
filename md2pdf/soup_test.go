package md2pdf

import (
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"strings"
	"testing"
)

// However raw HTML is nested, each format keeps every word, in files that are well formed.
func TestTagSoupLosesNoWord(t *testing.T) {
	pieces := strings.Split(`<table>|</table>|<tr>|<td>|<td colspan=2>|<th rowspan=3>|<thead>|<tfoot>|<caption>|<ul>|<ol start=0>|</ul>|</ol>|<li>|<dl>|<dt>|<dd>|`+
		`<p>|<h1>|</h1>|<h2>|</h2>|<pre>|</pre>|<blockquote>|</blockquote>|<b>|<a href="#top">|</a>|<br>|<hr>|<figure>|<figcaption>|<details>|<summary>|`+
		`<div class="title-block">|<div class="alert-tip">|<p class="alert-title">|<nav class="toc">|</div>|<input type=checkbox>|<!-- pagebreak -->|<span class="code-">|`+
		"\n\n|\n\n- |\n\n> |\n\n# |[^n]", "|")
	random := rand.New(rand.NewPCG(1, 2))
	o := Options{Browser: filepath.Join(t.TempDir(), "none"), TOC: new(true), NumberSections: new(true), Cover: new(false), Theme: "github"}
	for range 40 {
		var markdown strings.Builder
		var words []string
		for i := range 40 {
			if markdown.WriteString(pieces[random.IntN(len(pieces))]); random.IntN(3) == 0 {
				words = append(words, fmt.Sprintf("word%dx", i))
				markdown.WriteString(words[len(words)-1])
			}
		}
		markdown.WriteString("\n\nEnd[^n]\n\n[^n]: Note[^n]\n")
		for _, o.To = range exportFormats {
			source := exportText(t, markdown.String(), o).source()
			for _, word := range append(words, "End", "Note") {
				if !strings.Contains(source, word) {
					t.Fatalf("%s lost %s of %q", o.To, word, markdown.String())
				}
			}
		}
	}
}
