package document

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/locale"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/resource"
	"github.com/mdbridge/mdbridge/md2pdf/internal/markdown"
	"github.com/mdbridge/mdbridge/md2pdf/internal/markdown/source"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/appearance"
)

const (
	twoBooks = "@book{okoro2019, author={Okoro, Nneka}, title={Walls}, year=2019}\n@book{berg, author={Bo Berg}, title={<script>}, year=2020}"
	withBib  = "---\nbibliography: refs.bib\n---\n"
)

// paper builds chapters beside a refs.bib, which is also outside the root. It returns their
// text, HTML and messages as one string, with plain spaces.
func paper(t *testing.T, syntax markdown.Syntax, chapters ...string) string {
	t.Helper()
	root := filepath.Join(t.TempDir(), "root")
	if err := os.Mkdir(root, 0o755); err != nil {
		t.Fatal(err)
	}
	for _, folder := range []string{root, filepath.Dir(root)} {
		if err := os.WriteFile(filepath.Join(folder, "refs.bib"), []byte(twoBooks), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	var sources []Source
	for _, text := range chapters {
		s := Source{Syntax: syntax, Loader: resource.Loader{Assets: resource.Assets{}, Folder: root, Roots: []string{root}}}
		s.Fields, s.Markdown, _ = source.Split(text)
		sources = append(sources, s)
	}
	english, _ := locale.For("en")
	doc, err := Build(t.Context(), sources, &appearance.Settings{NumberSections: true}, english, ".pdf")
	if err != nil {
		t.Fatal(err)
	}
	all := dom.Line(doc.Body) + "\n" + bareHTML(doc)
	all += fmt.Sprintf("\n%d messages", len(doc.Messages))
	for _, m := range doc.Messages {
		all += fmt.Sprintf(" %s: %s", m.Code, m.Text)
	}
	return strings.ReplaceAll(all, "\u00a0", " ")
}

func wantInPapers(t *testing.T, opening string, cases map[string]string) {
	t.Helper()
	for text, want := range cases {
		if got := paper(t, markdown.Syntax{}, opening+text); !strings.Contains(got, want) {
			t.Errorf("%q\ngave %s\nwant %s", text, got, want)
		}
	}
}

func TestCitations(t *testing.T) {
	wantInPapers(t, withBib, map[string]string{
		"A [see @okoro2019, p. 4; also\n@berg 7].": "A (see Okoro 2019, p. 4; also Berg 2020, 7).",
		"@berg [ch. 2] and @okoro2019's [-@berg]":  "Berg (2020, ch. 2) and Okoro (2019)’s (2020)",
		"[@{berg}, *passim*]":                      `(<a href="#ref-berg">Berg 2020</a>, <em>passim</em>)`,
		"# T\n\n## S\n\n@berg":                     `id="references">References</h2><div class="references"><p class="reference" id="ref-berg">Berg, Bo. 2020. <i>&lt;script&gt;</i>.`,
		"a^[As @berg says.]\n\n# Sources":          `Sources</h1><div class="references">`,
		"<div id=refs></div>\n\n@berg":             `<div id="refs"><div class="references">`,
		"[@berg; @lost]":                           "(Berg 2020; @lost)",
		"a\n[@lost] [@lost]":                       "1 messages unknown_citation: line 5: @lost is printed as typed",
		"@ana, a@berg.org, \\@berg, `@berg`, [@berg](#top)": "<p>@ana, <a href=\"mailto:a@berg.org\">a@berg.org</a>, @berg, <code class=\"word\">@berg</code>, " +
			"<a href=\"#top\">@berg</a></p></article></main></body>\n0 messages",
	})
}

func TestFrontMatterForCitations(t *testing.T) {
	wantInPapers(t, "---\n", map[string]string{
		"bibliography: refs.bib\ncsl: ieee.csl\n---\n[@okoro2019] @berg":            "[1] Berg [2] References",
		"bibliography: refs.bib\ncsl: apa.csl\n---\n[@berg]":                        `unknown_citation_style: the citation style "apa.csl" is not built in, so the author-date`,
		"bibliography: refs.bib\nnocite: '@*'\n---\n":                               "2020. <script>.Okoro, Nneka.",
		"bibliography: refs.bib\nsuppress-bibliography: true\n---\n[@berg]":         `"citation">(Berg 2020)</span></p></article>`,
		"bibliography: ../refs.bib\n---\n[@berg]":                                   "1 messages outside_root",
		"bibliography: lost.bib\n---\n[@berg]":                                      "1 messages missing_file",
		"references:\n- {id: a, author: Ana Lima, issued: {year: 2001}}\n---\n[@a]": "(Lima 2001)",
		"bibliography: refs.bib\nabstract: As @berg says\n---\n":                    "As Berg (2020) says",
		"title: T\n---\n[@ana] and @bo2020":                                         "0 messages",
		"title: U\n---\n[@a2019] [@b2020]":                                          "1 messages unknown_citation",
	})
}

func TestABookHasOneReferenceList(t *testing.T) {
	if got := paper(t, markdown.Syntax{}, withBib+"[@berg]", "[@okoro2019]"); !strings.Contains(got, "(Berg 2020) (Okoro 2019) ReferencesBerg") {
		t.Error(got)
	}
}

func TestGitHubHasNoCitationsOrLabels(t *testing.T) {
	got := paper(t, markdown.Syntax{OnlyGFM: true}, "---\nbibliography: refs.bib\nnocite: '@*'\n---\n[@berg] @fig:a\n\n<figure id=fig:a>b</figure>")
	if !strings.HasPrefix(got, "[@berg] @fig:a b\n") {
		t.Error(got)
	}
}
