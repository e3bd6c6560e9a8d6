package md2pdf

import (
	"bytes"
	"fmt"
	"image"
	"image/png"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"regexp"
	"sync/atomic"
	"testing"
	"time"

	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/resource"
)

// label returns a picture whose text can be found in a PDF.
func label(text string) string {
	return `<svg xmlns="http://www.w3.org/2000/svg" width="200" height="30"><text y="20">` + text + `</text></svg>`
}

func TestImagesResolveAgainstTheDocument(t *testing.T) {
	var raster bytes.Buffer
	if err := png.Encode(&raster, image.NewGray(image.Rect(0, 0, 37, 11))); err != nil {
		t.Fatal(err)
	}
	folder := folderOf(t, map[string]string{
		".git/HEAD": "", "art/né 1.svg": label("First"), "art/b.svg": label("Second"), "docs/c d.png": raster.String(), "docs/bad.png": "junk",
		"docs/doc.md": "![](../art/n%C3%A9%201.svg)\n\n<img src='/art/b.svg?raw=true'>\n\n![](c d.png)\n\n![Its text](gone.png)\n\n![](bad.png)\n",
	})
	p := printFiles(t, folder, Options{}, "docs/doc.md")
	p.wantCodes("missing_file", "bad_image")
	has(t, p.messages[0].Text, `line 7: the image "gone.png"`)
	has(t, p.text(), "First Second Its text")
	has(t, p.run("pdfimages", "-list", "PDF"), " 37 ")
}

func TestRoot(t *testing.T) {
	folder := folderOf(t, map[string]string{
		"private.svg": label("Private"), "private.css": `p::after { content: "Private" }`,
		"docs/doc.md": "---\nroot: ..\ncss: ../private.css\n---\n![](../private.svg)\n\n![](link.svg)\n\n<style>@import '../private.css';</style>\n\nText\n",
	})
	if err := os.Symlink(filepath.Join(folder, "private.svg"), filepath.Join(folder, "docs/link.svg")); err != nil {
		t.Fatal(err)
	}
	p := printFiles(t, folder, Options{}, "docs/doc.md")
	p.wantCodes("bad_front_matter", "bad_front_matter", "outside_root", "outside_root", "outside_root")
	has(t, p.messages[2].Text, "--root")
	lacks(t, p.text(), "Private")

	p = printFiles(t, folder, Options{Root: folder}, "docs/doc.md")
	p.wantCodes("bad_front_matter")
	has(t, p.text(), "Private Private TextPrivate")
}

func TestNothingRuns(t *testing.T) {
	folder := folderOf(t, map[string]string{"note.txt": "Private", "run.svg": label(`Still<script>document.querySelector("text").textContent="Ran"</script>`)})
	const run = `document.body.append('Ran')`
	markdown := fmt.Sprintf("---js\n%[1]s\n---\n<script>%[1]s</script>\n\n<iframe src=\"file://%s/note.txt\"></iframe>\n\n"+
		"<img src=run.svg onload=\"%[1]s\"> <a href=\"java\tscript:x\">link</a>\n\n<meta http-equiv=refresh content='0;url=/bundle/x'>\n\nEnd\n", run, folder)
	if err := os.WriteFile(filepath.Join(folder, "doc.md"), []byte(markdown), 0o600); err != nil {
		t.Fatal(err)
	}
	p := printFiles(t, folder, Options{}, "doc.md")
	p.wantCodes("html_removed", "html_removed", "dead_link")
	same(t, p.pages(), "—js document.body.append(‘Ran’) Still link End")
}

func TestNetworkOnlyWhenAsked(t *testing.T) {
	var requests atomic.Int32
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if requests.Add(1); r.URL.Path != "/a.svg" {
			http.NotFound(w, r)
			return
		}
		fmt.Fprint(w, label("Fetched"))
	}))
	defer server.Close()
	// image-set is one way to an address that only the browser would notice.
	markdown := fmt.Sprintf("---\nallow-remote: true\n---\n![](%s/a.svg) ![](%[1]s/b.png)\n\n<p style='background: image-set(\"%[1]s/c.png\" 1x)'>Text</p>\n", server.URL)

	printText(t, markdown, Options{}).wantCodes("bad_front_matter", "remote_blocked", "remote_blocked")
	same(t, []int32{requests.Load()}, 0)

	p := printText(t, markdown, Options{AllowRemote: true})
	p.wantCodes("bad_front_matter", "remote_failed")
	has(t, p.text(), "Fetched")
	same(t, []int32{requests.Load()}, 2)
}

func TestSilentServerCostsOnlyItsImage(t *testing.T) {
	server := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) { <-r.Context().Done() }))
	defer server.Close()
	defer func(usual time.Duration) { resource.RemoteDeadline = usual }(resource.RemoteDeadline)
	resource.RemoteDeadline = 50 * time.Millisecond
	p := printText(t, "![Its text]("+server.URL+"/a.png)\n\nEnd", Options{AllowRemote: true})
	p.wantCodes("remote_failed")
	has(t, p.messages[0].Text, "no answer within 50ms")
	same(t, p.pages(), "Its text End")
}

func TestCustomCSS(t *testing.T) {
	styles := folderOf(t, map[string]string{
		"house.css":        `@import "parts/more.css"; :root { --page-size: Letter } p { color: #ff00ff } h2::after { content: url(gone.svg) }`,
		"parts/more.css":   `p::after { content: url("mark 1.svg") }`,
		"parts/mark 1.svg": label("Mark"),
	})
	p := printText(t, "Text", Options{Theme: "dark", CSS: []string{filepath.Join(styles, "house.css")}})
	p.wantCodes("missing_file")
	has(t, p.text(), "Mark")
	has(t, p.markup(), `color="#ff00ff"`)
	has(t, p.run("pdfinfo", "PDF"), "612 x 792")

	_, err := Convert(t.Context(), "", nil, Options{CSS: []string{"gone.css"}})
	same(t, []diag.Code{diag.CodeOf(err)}, diag.Usage)
	_, err = Convert(t.Context(), "", []byte("---\ncss: gone.css\n---\n"), Options{})
	same(t, []diag.Code{diag.CodeOf(err)}, "missing_file")
}

// Users keep the themes that they saved, so this one must print in every release.
func TestSavedThemeStillApplies(t *testing.T) {
	needBundle(t)
	p := printFiles(t, "../testdata", Options{Theme: "testdata/saved-theme.css"}, "features.md")
	p.wantCodes()
	has(t, p.run("pdfinfo", "PDF"), "792 x 612")
	has(t, p.pages()[1], "Saved head", "p.2", "Contents", "1 Why the water moves")
	has(t, p.run("pdffonts", "PDF"), "EBGaramond", "PlayfairDisplay", "CourierPrime", "Inter")
	// Each variable and class has a red of its own, which poppler may round down.
	markup := p.markup()
	for red := 0x08; red <= 0xc0; red += 8 {
		if !regexp.MustCompile(fmt.Sprintf(`color="#(%02x|%02x)0000"`, red, red-1)).MatchString(markup) {
			t.Errorf("nothing is printed in #%02x0000", red)
		}
	}
}
