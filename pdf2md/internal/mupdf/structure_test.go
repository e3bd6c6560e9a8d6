package mupdf

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/internal/testpdf"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// lineages gives each run's elements, from the root down.
func lineages(p *page.Page) (all []string) {
	for _, run := range p.Runs {
		var path string
		for tag := run.Tag; tag != nil; tag = tag.Parent {
			path = fmt.Sprintf("/%s:%d%s", tag.Role, tag.Index, path)
		}
		all = append(all, path)
	}
	return all
}

func markedLines(p *testpdf.Page, key, count int) {
	p.Entries = fmt.Sprint("/StructParents ", key)
	for id := range count {
		p.Raw(fmt.Sprintf("/P << /MCID %d >> BDC", id))
		p.Text(72, float64(100+20*id), "Words")
		p.Raw("EMC")
	}
}

// Numbering siblings for each page would take the square of the time.
func TestAFlatTreeIsNumberedOnce(t *testing.T) {
	const pages = 50
	doc := testpdf.New()
	root := doc.Object("")
	var kids, entries strings.Builder
	for i := range pages {
		markedLines(doc.Page(testpdf.Letter), i, 1)
		element := doc.Object(fmt.Sprintf("<< /S /P /P %v /K 0 >>", root))
		fmt.Fprint(&kids, element, " ")
		fmt.Fprintf(&entries, "%d [%v] ", i, element)
	}
	doc.Set(root, fmt.Sprintf("<< /K [%s] /ParentTree << /Nums [%s] >> >>", &kids, &entries))
	doc.Catalog = "/StructTreeRoot " + root.String()
	reader := mustOpen(t, doc.Bytes())
	for number := pages; number >= 1; number-- {
		if got := lineages(mustRead(t, reader, number)); !slices.Equal(got, []string{fmt.Sprint("/P:", number-1)}) {
			t.Errorf("page %d has %v", number, got)
		}
	}
	if placed := reader.c.kids_placed; placed != pages {
		t.Errorf("%d kids were visited, want %d", placed, pages)
	}
}

func TestOddStructureTrees(t *testing.T) {
	// Each case has two elements, $a and $b, and a section, $s.
	for _, c := range []struct {
		name, a, b, listed string
		want               []string
	}{
		{"references to content", "/S /H1 /P $s /K << /MCID 0 >>", "/S /P /P $s /K [<< /MCID 1 >>]", "$a $b", []string{"/Sect:0/H1:0", "/Sect:0/P:1"}},
		{"roles of its own", "/S /Heading /P $s /K 0", "/S /Odd /P $s /K 1", "$a $b", []string{"/Sect:0/H2:0", "/Sect:0/NonStruct:1"}},
		{"listed out of step", "/S /H1 /P $s /K 0", "/S /P /P $s /K 1", "$b $a", []string{"/Sect:0/H1:0", "/Sect:0/P:1"}},
		{"cut off from the root", "/S /H1 /P $s /K 0", "/S /P /P << /S /Div >> /K 1", "$a $b", []string{"/Sect:0/H1:0", "/P:1"}},
		{"a loop", "/S /H1 /P $b /K 0", "/S /P /P $a /K 1", "$a $b", []string{"/P:-1/H1:-1", "/P:-1"}},
	} {
		doc := testpdf.New()
		markedLines(doc.Page(testpdf.Letter), 0, 2)
		root, section, a, b := doc.Object(""), doc.Object(""), doc.Object(""), doc.Object("")
		fill := strings.NewReplacer("$s", section.String(), "$a", a.String(), "$b", b.String()).Replace
		doc.Set(root, fill("<< /K $s /RoleMap << /Heading /Head2 /Head2 /H2 >> /ParentTree << /Nums [0 ["+c.listed+"]] >> >>"))
		doc.Set(section, fill("<< /S /Sect /K [$a $b] /P "+root.String()+" >>"))
		doc.Set(a, fill("<< "+c.a+" >>"))
		doc.Set(b, fill("<< "+c.b+" >>"))
		doc.Catalog = "/StructTreeRoot " + root.String()
		if got := lineages(mustRead(t, mustOpen(t, doc.Bytes()), 1)); !slices.Equal(got, c.want) {
			t.Errorf("%s: got %v, want %v", c.name, got, c.want)
		}
	}
}
