package pdf2md

import (
	"fmt"
	"testing"

	"github.com/mdbridge/mdbridge/internal/testpdf"
)

// markUp annotates the stretch of a line from x0 to x1.
func markUp(p *testpdf.Page, x0, x1, baseline float64, entries string) testpdf.Ref {
	top, bottom := p.Height-baseline+9, p.Height-baseline-3
	return p.Annotate(x0, baseline-9, x1-x0, 12, fmt.Sprintf("/QuadPoints %v %s", []float64{x0, top, x1, top, x0, bottom, x1, bottom}, entries))
}

func TestAnnotations(t *testing.T) {
	pdf := onePage(func(_ *testpdf.Document, p *testpdf.Page) {
		p.Text(72, 200, "The rent is due monthly, and never late.")
		highlight := markUp(p, 126, 187, 200, "/Subtype /Highlight /T (Ana) /Contents (Make this *quarterly*.)")
		p.Annotate(500, 190, 20, 20, fmt.Sprintf("/Subtype /Text /T (Ben) /Contents (Agreed.) /IRT %v", highlight))
		markUp(p, 246, 262, 200, "/Subtype /StrikeOut")
		p.Text(72, 260, "Pets are welcome.")
		markUp(p, 72, 95, 260, "/Subtype /Underline /Contents (Pets)")
		p.Annotate(20, 248, 20, 20, "/Subtype /Text /Contents (Even eels?)")
		p.Annotate(72, 320, 200, 20, "/Subtype /FreeText /DA (/Helv 11 Tf) /Contents (Typed by the tenant.)")
		p.Annotate(72, 600, 50, 50, "/Subtype /Square /Contents (Stamp here.)")
	})
	wantBody(t, pdf, Options{}, "The rent is due monthly, and never ~~late~~.\n\nPets are welcome.\n\nTyped by the tenant.")
	wantBody(t, pdf, Options{Annotations: true}, `The rent is <mark>due monthly</mark>[^c1], and never ~~late~~.

<mark>Pets</mark> are welcome.[^c2]

Typed by the tenant.

> **Comment:** Stamp here.

[^c1]: **Comment by Ana:** Make this \*quarterly\*.

    **Comment by Ben:** Agreed.

[^c2]: **Comment:** Even eels?`)
}

func TestTypedTextThatOnlyItsAppearanceHas(t *testing.T) {
	wantBody(t, onePage(func(doc *testpdf.Document, p *testpdf.Page) {
		look := doc.Stream("/Subtype /Form /BBox [0 0 200 20] /Resources << /Font << /F << /Type /Font /Subtype /Type1 /BaseFont /Helvetica >> >> >>",
			[]byte("BT /F 11 Tf 0 5 Td (Paid in full.) Tj ET"))
		p.Annotate(72, 300, 200, 20, fmt.Sprintf("/Subtype /FreeText /AP << /N %v >>", look))
	}), Options{}, "Paid in full.")
}

func TestRepliesThatAnswerEachOtherAreKept(t *testing.T) {
	wantBody(t, onePage(func(_ *testpdf.Document, p *testpdf.Page) {
		first := p.Annotate(72, 500, 20, 20, "/Subtype /Text /Contents (One) /IRT 5 0 R")
		if second := p.Annotate(72, 600, 20, 20, fmt.Sprintf("/Subtype /Text /Contents (Two) /IRT %v", first)); second != 5 {
			t.Fatalf("the second note is %v", second)
		}
	}), Options{Annotations: true}, "> **Comment:** One\n\n> **Comment:** Two")
}

func TestHiddenThingsStayHidden(t *testing.T) {
	pdf := onePage(func(doc *testpdf.Document, p *testpdf.Page) {
		on, off := doc.Object("<< /Type /OCG /Name (On) >>"), doc.Object("<< /Type /OCG /Name (Off) >>")
		doc.Catalog = fmt.Sprintf("/OCProperties << /OCGs [%v %v] /D << /OFF [%[2]v] >> >>", on, off)
		p.Raw("/OC " + p.Resource("Properties", on.String()) + " BDC")
		p.Text(72, 200, "This layer is shown.")
		p.Raw("EMC /OC " + p.Resource("Properties", off.String()) + " BDC")
		p.Text(72, 250, "This layer is secret.")
		p.Image(72, 300, 200, 100, nil)
		p.Raw("EMC")
		for i, hidden := range []string{"/F 2", "/F 32", "/OC " + off.String()} {
			y := float64(450 + 40*i)
			p.Annotate(72, y, 200, 20, "/Subtype /FreeText /Contents (secret) "+hidden)
			p.Annotate(300, y, 20, 20, "/Subtype /Text /Contents (secret) "+hidden)
			field(p, 400, y, 100, "secret", hidden)
			markUp(p, 72, 170, 200, "/Subtype /StrikeOut "+hidden)
		}
	})
	wantBody(t, pdf, Options{Annotations: true, Images: "extract"}, "This layer is shown.")
}
