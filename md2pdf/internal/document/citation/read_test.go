package citation

import (
	"reflect"
	"strings"
	"testing"
)

func TestTheThreeFormatsGiveTheSameWork(t *testing.T) {
	want := []Work{{
		Key: "berg:20", Kind: Article, Authors: []Name{{Given: "Zoë", Particle: "van der", Family: "Berg"}, {Family: "Salt and Sea Ltd"}},
		Title: "Tides &amp; <i>Fucus</i>", Container: "Shore Letters", Volume: "7", Pages: "3-9", Year: "2020", DOI: "10.1/a_b",
	}}
	for name, text := range map[string]string{
		"a.bib": `Mail me@example.org. @comment{ @book{no, title={No}} }
			% @book{old, title={Old}}
			@STRING{sh = "Shore"}
			@Article(berg:20, Author = "Zo\"e van der Berg AND {Salt and Sea Ltd}", % a remark
			  title = {{T}ides \& \emph{Fucus}}, journal = sh # { Letters}, volume = 7, pages = {3-9}, date = {2020-03-01}, doi = {10.1/a\_b},)`,
		"a.json": `[{"id": "berg:20", "type": "article-journal", "title": "Tides & <i>Fucus<\/i>", "container-title": "Shore Letters",
			"author": [{"given": "Zo\u00eb", "non-dropping-particle": "van der", "family": "Berg"}, {"literal": "Salt and Sea Ltd"}],
			"volume": 7, "page": "3-9", "issued": {"date-parts": [[2020, 3]]}, "DOI": "10.1/a_b"}]`,
		"a.YML": "---\nreferences:\n- id: berg:20\n  type: article-journal\n  title: '[Tides]{.nocase} & <i>Fucus</i>'\n  container-title: Shore Letters\n" +
			"  author:\n  - van der Berg, Zoë\n  - literal: Salt and Sea Ltd\n  volume: 7\n  page: 3-9\n  issued: 2020-03-01\n  doi: 10.1/a_b\n...\n",
	} {
		if got, err := Read(name, text); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%s: got %+v, %v", name, got, err)
		}
	}
}

func TestABrokenEntryCostsOnlyItself(t *testing.T) {
	works, err := Read("a.bib", "@book{a, title={A}}\n@book{b, title={B,\n year=1}\n@book{c, title={C}}")
	if len(works) != 2 || works[1].Key != "c" || err == nil || !strings.Contains(err.Error(), "line 2") {
		t.Errorf("got %+v, %v", works, err)
	}
}

func TestWhatIsNoBibliographyIsAnError(t *testing.T) {
	for name, text := range map[string]string{"a.ris": "TY  - BOOK", "a.json": "[{", "b.json": `{"a": 1}`, "a.yaml": "- id: [a]"} {
		if _, err := Read(name, text); err == nil {
			t.Errorf("%s gives no error", name)
		}
	}
}

func TestAPartInheritsFromItsBook(t *testing.T) {
	works, _ := Read("a.bib", "@incollection{a, title={Part}, crossref={b}} @book{b, title={Whole}, year=1999}")
	if w := works[0]; w.Title != "Part" || w.Container != "Whole" || w.Year != "1999" {
		t.Errorf("got %+v", w)
	}
}

func TestAnArticleCopiedFromAWebPage(t *testing.T) {
	works, err := Read("a.bib", "@misc{a,\n\u00a0\u00a0journal\u00a0=\u00a0{Shore}, volume=7}")
	if err != nil || works[0].Container != "Shore" || works[0].Kind != Article {
		t.Errorf("got %+v, %v", works, err)
	}
}

func TestLaTeX(t *testing.T) {
	for source, want := range map[string]string{
		`{\"O}zt\"{u}rk \c{C}a\u glar Mart\'{\i}n {\ss} \v{S}`: "Öztürk Çağlar Martín ß Š",
		"``a'' -- b --- 5\\% <b>":                              "“a” – b — 5% &lt;b&gt;",
		`CO$_2$ and $\alpha^{2}$ for $5`:                       "CO<sub>2</sub> and α<sup>2</sup> for $5",
		`{\em a} \textsc{b} \unknown c`:                        "<i>a</i> b unknown c",
		`\url{http://a.b/~c}`:                                  "http://a.b/~c",
	} {
		if got := fromLaTeX(source); got != want {
			t.Errorf("%s: got %s, want %s", source, got, want)
		}
	}
}

func TestBibTeXNames(t *testing.T) {
	names, more := bibNames(`King, Jr., Martin L. and Jos\'e~Mu\~noz and de la Cruz Vega, Ana and Plato and others`)
	want := []Name{
		{Given: "Martin L.", Family: "King", Suffix: "Jr."}, {Given: "José", Family: "Muñoz"},
		{Given: "Ana", Particle: "de la", Family: "Cruz Vega"}, {Family: "Plato"},
	}
	if !more || !reflect.DeepEqual(names, want) {
		t.Errorf("got %+v, %v", names, more)
	}
}
