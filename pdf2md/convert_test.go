package pdf2md

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/testpdf"
	"github.com/mdbridge/mdbridge/pdf2md/internal/source"
)

func mustConvert(t *testing.T, pdf []byte, opts Options) *Result {
	t.Helper()
	result, err := Convert(t.Context(), "in.pdf", pdf, opts)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func codesOf(messages []Message) (codes []diag.Code) {
	for _, m := range messages {
		codes = append(codes, m.Code)
	}
	return codes
}

// withPage returns a page of text, and then one that draw makes.
func withPage(draw func(*testpdf.Page)) []byte {
	doc := testpdf.New()
	doc.Page(testpdf.Letter).Text(72, 200, "Readable text.")
	draw(doc.Page(testpdf.Letter))
	return doc.Bytes()
}

func scan(p *testpdf.Page) { p.Image(0, 0, p.Width, p.Height, nil) }

// report has a heading, two paragraphs and a list on each page.
func report(pages int) *testpdf.Document {
	const prose = "The wren is a small brown bird that lives in hedges and sings very loudly\nfor its size, all through the year and in any kind of weather."
	doc := testpdf.New()
	for i := range pages {
		p := doc.Page(testpdf.Letter)
		p.Text(72, 150, fmt.Sprintf("Part %c%c", 'A'+i%26, 'a'+i/26), testpdf.HelveticaBold, testpdf.Size(18))
		p.Text(72, 190, prose)
		p.Text(72, 235, prose)
		p.Text(72, 280, "• spiders\n• beetles")
	}
	return doc
}

func TestPageSelection(t *testing.T) {
	pdf := testpdf.Simple("Ant.", "Bee.", "Cat.", "Dog.")
	for selection, want := range map[string]string{
		"": "Ant. Bee. Cat. Dog.", "2": "Bee.", "3-": "Cat. Dog.", "-2": "Ant. Bee.", "4, 1,1": "Ant. Dog.", "3–99": "Cat. Dog.",
	} {
		output := mustConvert(t, pdf, Options{Pages: selection, NoFrontMatter: true}).Output
		if got := strings.Join(strings.Fields(string(output)), " "); got != want {
			t.Errorf("%q gave %q", selection, got)
		}
	}
}

func TestMetadata(t *testing.T) {
	for _, c := range []struct{ title, date, want string }{
		{" Wrens:\n a \"life\"", "D:20240131120000Z", `title: "Wrens: a \"life\""` + "\nauthor: \"Zoë\"\ndate: \"2024-01-31\""},
		{"Microsoft Word - draft.doc", "D:2024", "title: \"Part Aa\"\nauthor: \"Zoë\"\ndate: \"2024\""},
		{"", "yesterday", "title: \"Part Aa\"\nauthor: \"Zoë\""},
	} {
		doc := report(2)
		doc.Info = map[string]string{"Title": c.title, "Author": "Zoë", "CreationDate": c.date}
		got := string(mustConvert(t, doc.Bytes(), Options{Pages: "1"}).Output)
		if !strings.HasPrefix(got, "---\n"+c.want+"\npages: 2\nsource: \"in.pdf\"\n---\n") {
			t.Errorf("%q gave:\n%s", c.title, got)
		}
	}
}

func TestErrorCodes(t *testing.T) {
	good, locked := testpdf.Simple("Text."), report(1)
	locked.Encrypt("right", "owner")
	for _, c := range []struct {
		want diag.Code
		data []byte
		opts Options
	}{
		{"empty_file", nil, Options{}},
		{"not_pdf", []byte("<html>Not found</html>"), Options{}},
		{"not_pdf", archive(t, "notes.txt", "Text."), Options{}},
		{"truncated", good[:60], Options{}},
		{"damaged", []byte("%PDF-1.7\nnothing\n%%EOF\n"), Options{}},
		{"damaged", testpdf.New().Bytes(), Options{}},
		{"damaged", archive(t, "META-INF/container.xml", "<container/>"), Options{}},
		{"needs_password", locked.Bytes(), Options{}},
		{"wrong_password", locked.Bytes(), Options{Password: "Right"}},
		{"no_such_page", good, Options{Pages: "2-"}},
		{"needs_ocr", withPage(scan), Options{Pages: "2"}},
		{"usage", good, Options{Pages: "0"}},
		{"usage", good, Options{Pages: "3-1"}},
		{"usage", good, Options{Pages: "1,,2"}},
		{"usage", good, Options{Tables: "grid"}},
		{"usage", good, Options{To: "xml"}},
		{"usage", good, Options{From: "pdf,odt"}},
		{"usage", good, Options{ChunkSize: 500}},
		{"usage", good, Options{To: "chunks", ChunkSize: -1}},
		{"usage", good, Options{To: "chunks", ChunkBy: "line"}},
	} {
		_, err := Convert(t.Context(), "", c.data, c.opts)
		if e, ok := errors.AsType[*Error](err); !ok || e.Code != c.want {
			t.Errorf("%.20q with %+v: got %v, want %s", c.data, c.opts, err, c.want)
		}
	}
}

func TestWarnings(t *testing.T) {
	for want, pdf := range map[diag.Code][]byte{
		"needs_ocr":   withPage(scan),
		"hidden_text": withPage(func(p *testpdf.Page) { p.Text(72, 200, "Seen, then ").Then("unseen", testpdf.Invisible) }),
		"damaged_page": withPage(func(p *testpdf.Page) {
			p.Text(72, 200, "Before.")
			p.Raw("/Missing Do")
		}),
		"unmapped_text": withPage(func(p *testpdf.Page) {
			font := p.Resource("Font", "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding << /Differences [1 /odd] >> >>")
			p.Text(72, 200, "Mostly readable text.")
			p.Raw("BT " + font + " 11 Tf 72 500 Td (a \x01 b) Tj ET")
		}),
		"repaired": bytes.Replace(testpdf.Simple("Readable text."), []byte("\nxref\n"), []byte("\nxxxx\n"), 1),
	} {
		result := mustConvert(t, pdf, Options{})
		warnings := slices.DeleteFunc(result.Messages, func(m Message) bool { return m.Level != diag.LevelWarning })
		if len(warnings) != 1 || warnings[0].Code != want || want != "repaired" && !strings.Contains(warnings[0].Text, "page 2") {
			t.Errorf("want %s, got %v", want, warnings)
		}
		if !bytes.Contains(result.Output, []byte("Readable text.")) {
			t.Errorf("%s: the text is lost from %q", want, result.Output)
		}
	}
}

func TestSameBytesForAnyWorkerCount(t *testing.T) {
	doc := report(5 * source.MinPagesPerWorker)
	doc.Encrypt("secret", "owner") // each worker has to unlock it
	pdf := doc.Bytes()
	for _, format := range []string{"markdown", "json"} {
		var first []byte
		for _, workers := range []int{1, 2, 5} {
			result, err := convert(t.Context(), "", pdf, Options{To: format, Password: "secret"}, source.Pace{Workers: workers})
			if err != nil {
				t.Fatal(err)
			}
			if first == nil {
				first = result.Output
			}
			if !bytes.Equal(result.Output, first) || !bytes.Contains(first, []byte("Part Hc")) {
				t.Errorf("%s differs with %d workers, or lacks its last page", format, workers)
			}
		}
	}
}

func TestCancellationStopsTheReading(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	read := 0
	_, err := convert(ctx, "", report(9).Bytes(), Options{}, source.Pace{Workers: 1, Progress: func(done, _ int) {
		if read = done; done == 2 {
			cancel()
		}
	}})
	cancel()
	if !errors.Is(err, context.Canceled) || read != 2 {
		t.Errorf("got %v after %d pages", err, read)
	}
}
