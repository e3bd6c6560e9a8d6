package pdf2md

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/cache"
	"github.com/mdbridge/mdbridge/internal/testpdf"
)

// longTable is a ruled table that fills one page and goes on over the next.
func longTable() []byte {
	const rows, height = 28, 21
	doc := testpdf.New()
	for sheet := range 2 {
		p := doc.Page(testpdf.Letter)
		for row := range rows {
			for col, header := range []string{"Name", "Count", "Kind"} {
				x, y := float64(72+150*col), float64(140-60*sheet+height*row)
				p.Box(x, y, 150, height)
				if row == 0 {
					p.Text(x+4, y+15, header, testpdf.HelveticaBold)
				} else {
					p.Text(x+4, y+15, fmt.Sprintf("%c%d", "xy"[sheet], row))
				}
			}
		}
	}
	return doc.Bytes()
}

func TestRowsKnowTheirPage(t *testing.T) {
	var document struct {
		Blocks []struct {
			Cells []struct {
				Page int
				Text string
			}
		}
	}
	if err := json.Unmarshal(mustConvert(t, longTable(), Options{To: "json"}).Output, &document); err != nil || len(document.Blocks) != 1 {
		t.Fatalf("got %v, %v", document, err)
	}
	for _, cell := range document.Blocks[0].Cells {
		if (cell.Page == 2) != strings.HasPrefix(cell.Text, "y") {
			t.Errorf("%s is on page %d", cell.Text, cell.Page)
		}
	}
	chunks := slices.Collect(strings.Lines(string(mustConvert(t, longTable(), Options{To: "chunks", ChunkBy: "page"}).Output)))
	if len(chunks) != 2 || !strings.Contains(chunks[1], `"pages":[2],"text":"| Name`) || strings.Contains(chunks[1], "x27") {
		t.Errorf("by page: %q", chunks)
	}
}

func TestCache(t *testing.T) {
	opts, pdf := Options{CacheDir: t.TempDir(), Stats: true}, withPage(scan)
	fresh, again := mustConvert(t, pdf, opts), mustConvert(t, pdf, opts)
	if !bytes.Equal(again.Output, fresh.Output) || *again.Stats != *fresh.Stats || fmt.Sprint(codesOf(again.Messages)) != "[needs_ocr cached]" {
		t.Errorf("first %+v, then %+v", fresh, again)
	}

	if recall("in.pdf", pdf, opts) == nil {
		t.Error("the same options, name and bytes got no result")
	}
	other := opts
	other.PageBreaks = true
	if recall("in.pdf", pdf, other) != nil || recall("copy.pdf", pdf, opts) != nil || recall("in.pdf", append(pdf, '\n'), opts) != nil {
		t.Error("other options, another name or other bytes got the same result")
	}

	locked := report(1)
	locked.Encrypt("secret", "owner")
	opts.Password = "secret"
	mustConvert(t, locked.Bytes(), opts)
	if usage, err := cache.Measure(opts.CacheDir); usage.Entries != 1 || err != nil {
		t.Errorf("after a locked file, the cache has %+v: %v", usage, err)
	}
}

func TestCacheThatCannotBeWritten(t *testing.T) {
	file := filepath.Join(t.TempDir(), "file")
	if err := os.WriteFile(file, nil, 0o644); err != nil {
		t.Fatal(err)
	}
	result := mustConvert(t, testpdf.Simple("Text."), Options{CacheDir: file, NoFrontMatter: true})
	if string(result.Output) != "Text.\n" || !slices.Contains(codesOf(result.Messages), conversion.CodeCacheFailed) {
		t.Errorf("got %+v", result)
	}
}
