package pdf2md

import (
	"fmt"
	"image"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/limit"
	"github.com/mdbridge/mdbridge/internal/testpdf"
)

type embedded struct {
	key  string
	data []byte
	// entries are more of the file's specification.
	entries string
}

// embed gives a document the files, and returns the tree of their names.
func embed(doc *testpdf.Document, files ...embedded) testpdf.Ref {
	var names string
	for _, f := range files {
		stream := doc.Stream(fmt.Sprintf("/Params << /Size %d >>", len(f.data)), f.data)
		name := f.key[strings.Index(f.key, ">")+1:]
		names += fmt.Sprintf("%s << /UF %s /EF << /F %v >> %s >> ", testpdf.String(f.key), testpdf.String(name), stream, f.entries)
	}
	return doc.Object("<< /Names [" + names + "] >>")
}

func portfolio(collection string, files ...embedded) []byte {
	doc := testpdf.New()
	doc.Page(testpdf.Letter).Text(72, 200, "Open this in another viewer.")
	doc.Catalog = fmt.Sprintf("/Collection << %s >> /Names << /EmbeddedFiles %v >>", collection, embed(doc, files...))
	return doc.Bytes()
}

func saying(key string, pages ...string) embedded {
	return embedded{key: key, data: testpdf.Simple(pages...)}
}

func headingsOf(markdown string) (headings []string) {
	for line := range strings.Lines(markdown) {
		if strings.HasPrefix(line, "#") {
			headings = append(headings, strings.TrimSpace(line))
		}
	}
	return headings
}

func TestAPortfolioNumbersItsPagesStraightThrough(t *testing.T) {
	illustrated := testpdf.New()
	p := illustrated.Page(testpdf.A4)
	p.Text(72, 200, "The roof leaks.")
	p.Image(72, 300, 300, 200, quarters())
	pdf := portfolio("", saying("bid *1*.pdf", "We offer a price.", "It includes tax."), embedded{key: "survey.pdf", data: illustrated.Bytes()})

	for name, c := range map[string]struct {
		opts Options
		want []string
	}{
		"markdown": {Options{PageBreaks: true, Images: "extract"}, []string{"<!-- page 2 -->\n\n# bid \\*1\\*.pdf\n\nWe offer", "<!-- page 3 -->", "<!-- page 4 -->\n\n# survey.pdf", "![](p4)"}},
		"text":     {Options{To: "text"}, []string{"survey.pdf\n\nThe roof leaks."}},
		"json":     {Options{To: "json"}, []string{`"pages":4}`, `{"number":4,"width":595,`, `"kind":"heading","page":4,`}},
		"chunks":   {Options{To: "chunks"}, []string{`"headings":["bid *1*.pdf"],"pages":[2,3]`, `"headings":["survey.pdf"],"pages":[4]`}},
	} {
		got := outputOf(t, pdf, c.opts)
		for _, want := range c.want {
			if !strings.Contains(got, want) {
				t.Errorf("%s lacks %q:\n%s", name, want, got)
			}
		}
	}
	if got, want := outputOf(t, pdf, Options{Pages: "3"}), "# bid \\*1\\*.pdf\n\nIt includes tax.\n"; got != want {
		t.Errorf("page 3 is %q", got)
	}
	if _, err := Convert(t.Context(), "", pdf, Options{Pages: "5"}); diag.CodeOf(err) != conversion.CodeNoSuchPage {
		t.Errorf("page 5 gives %v", err)
	}
	if stats := mustConvert(t, pdf, Options{Stats: true}).Stats; stats.Pages != 4 || stats.Images != 1 {
		t.Errorf("the stats are %+v", stats)
	}
	var drawn []int
	err := Draw(t.Context(), pdf, Options{Pages: "4"}, func(page int, _ image.Image) error { drawn = append(drawn, page); return nil })
	if err != nil || !slices.Equal(drawn, []int{4}) {
		t.Errorf("drew %v: %v", drawn, err)
	}
}

func TestMembersKeepTheirOwnHeadingsAndNotes(t *testing.T) {
	doc := report(1)
	p := doc.Page(testpdf.Letter)
	p.Text(72, 200, "A remark is pinned to this sentence.")
	p.Annotate(72, 190, 60, 14, "/Subtype /Highlight /Contents (Is it so?)")
	alone := outputOf(t, doc.Bytes(), Options{Annotations: true})
	got := outputOf(t, portfolio("", embedded{key: "a.pdf", data: doc.Bytes()}, embedded{key: "b.pdf", data: doc.Bytes()}), Options{Annotations: true})

	own := "#" + headingsOf(alone)[0]
	if want := []string{"# a.pdf", own, "# b.pdf", own}; !slices.Equal(headingsOf(got), want) {
		t.Errorf("the headings are %q, want %q", headingsOf(got), want)
	}
	var labels []string
	for line := range strings.Lines(got) {
		if label, _, _ := strings.Cut(line, ":"); strings.HasPrefix(label, "[^") && strings.Count(got, label) == 2 {
			labels = append(labels, label)
		}
	}
	if len(labels) != 2 {
		t.Errorf("the notes are %q in:\n%s", labels, got)
	}
}

func TestTheOrderOfAPortfolio(t *testing.T) {
	ranked := func(key string, rank int) embedded {
		return embedded{key, testpdf.Simple("Some text."), fmt.Sprintf("/CI << /rank %d >>", rank)}
	}
	files := []embedded{ranked("<0>b.pdf", 10), ranked("<0>c.pdf", 2), ranked("<1>a.pdf", 3)}
	for collection, want := range map[string]string{
		"":                     "# b.pdf # c.pdf # a.pdf",
		"/Sort << /S /rank >>": "# c.pdf # a.pdf # b.pdf",
		"/Sort << /S [/name] /A [false] >> /Schema << /name << /Subtype /F >> >>": "# c.pdf # b.pdf # a.pdf",
		"/Folders << /ID 0 /Child << /ID 1 /Name (bids) >> >>":                    "# b.pdf # c.pdf # bids/a.pdf",
	} {
		if got := strings.Join(headingsOf(outputOf(t, portfolio(collection, files...), Options{})), " "); got != want {
			t.Errorf("%s: got %s, want %s", collection, got, want)
		}
	}
}

func TestNoMemberIsDroppedSilently(t *testing.T) {
	locked := report(1)
	locked.Encrypt("secret", "owner")
	nested := testpdf.Simple("Too deep.")
	for range maxPortfolioDepth {
		nested = portfolio("", embedded{key: "in.pdf", data: nested})
	}
	pdf := portfolio("",
		embedded{key: "cut.pdf", data: []byte("%PDF-1.7\n")}, embedded{key: "locked.pdf", data: locked.Bytes()},
		embedded{key: "scan.pdf", data: onCard(scan)}, embedded{key: "sums.csv", data: []byte("1,2")},
		embedded{key: "deep.pdf", data: nested}, saying("last.pdf", "The end."))

	result := mustConvert(t, pdf, Options{})
	for code, parts := range map[diag.Code][]string{
		conversion.CodeMemberFailed: {`"cut.pdf"`, `"locked.pdf"`, `"sums.csv"`, `"deep.pdf/in.pdf/in.pdf/in.pdf/in.pdf"`},
		conversion.CodeNeedsOCR:     {`in "scan.pdf": no usable text on page 2,`},
	} {
		for _, part := range parts {
			if !slices.ContainsFunc(result.Messages, func(m Message) bool { return m.Code == code && strings.Contains(m.Text, part) }) {
				t.Errorf("no %s with %s in %v", code, part, result.Messages)
			}
		}
	}
	if !strings.HasSuffix(string(result.Output), "# last.pdf\n\nThe end.\n") {
		t.Errorf("got:\n%s", result.Output)
	}

	cache := t.TempDir()
	for password, opens := range map[string]bool{"": false, "wrong": false, "secret": true} {
		got := outputOf(t, pdf, Options{Password: password, CacheDir: cache})
		if stored, _ := os.ReadDir(cache); strings.Contains(got, "wren") != opens || len(stored) > 0 {
			t.Errorf("with the password %q, cached %v and got:\n%s", password, stored, got)
		}
	}
}

func TestLimitsBoundAPortfoliosSum(t *testing.T) {
	doc := testpdf.New()
	doc.Page(testpdf.Letter)
	spec := doc.Object(fmt.Sprintf("<< /EF << /F %v >> >>", doc.Stream("", testpdf.Simple("Again."))))
	tree := doc.Object("<< >>")
	doc.Set(tree, fmt.Sprintf("<< /Kids [%v << /Names [%s] >>] >>", tree, strings.Repeat("(a) "+spec.String()+" ", 20)))
	doc.Catalog = fmt.Sprintf("/Collection << >> /Names << /EmbeddedFiles %v >>", tree)
	pdf := doc.Bytes()

	if got := strings.Count(outputOf(t, pdf, Options{}), "Again."); got != 20 {
		t.Errorf("a tree of names with a loop gave %d files", got)
	}
	for flag, opts := range map[string]Options{"--max-pages": {MaxPages: 20}, "--max-size": {MaxSize: int64(len(pdf))}} {
		if _, err := Convert(t.Context(), "", pdf, opts); diag.CodeOf(err) != limit.Exceeded || !strings.Contains(err.Error(), flag) {
			t.Errorf("got %v, want a refusal that names %s", err, flag)
		}
	}
}

func TestOtherAttachmentsAreOnlyListed(t *testing.T) {
	doc := testpdf.New()
	p := doc.Page(testpdf.Letter)
	p.Text(72, 200, "An invoice.")
	p.Annotate(72, 300, 20, 20, "/Subtype /FileAttachment /FS << /F (receipt.png) >>")
	terms := embedded{"terms.pdf", testpdf.Simple("Terms."), "/Desc (Small print)"}
	doc.Catalog = fmt.Sprintf("/Names << /EmbeddedFiles %v >>", embed(doc, terms))

	if got := outputOf(t, doc.Bytes(), Options{}); got != "An invoice.\n" {
		t.Errorf("got %q", got)
	}
	in, err := Inspect(t.Context(), "", doc.Bytes(), Options{})
	want := []Attachment{{Name: "terms.pdf", Description: "Small print", Bytes: len(terms.data)}, {Name: "receipt.png", Page: 1}}
	if err != nil || in.Portfolio || !slices.Equal(in.Attachments, want) {
		t.Errorf("got %+v, %v", in, err)
	}
}

func TestADynamicFormIsNamed(t *testing.T) {
	for catalog, dynamic := range map[string]bool{
		"/AcroForm << /XFA [] /Fields [<< >>] >> /NeedsRendering true": true,
		"/AcroForm << /XFA [] >>":                                      true,
		"/AcroForm << /XFA [] /Fields [<< >>] >>":                      false,
		"/AcroForm << /Fields [] >>":                                   false,
	} {
		doc := testpdf.New()
		doc.Catalog = catalog
		p := doc.Page(testpdf.Letter)
		if _, err := Convert(t.Context(), "", doc.Bytes(), Options{}); (diag.CodeOf(err) == conversion.CodeDynamicForm) != dynamic {
			t.Errorf("%s, blank: got %v", catalog, err)
		}
		p.Text(72, 200, "Please wait.")
		if messages := mustConvert(t, doc.Bytes(), Options{}).Messages; slices.Contains(codesOf(messages), conversion.CodeDynamicForm) != dynamic {
			t.Errorf("%s: got %v", catalog, messages)
		}
	}
}
