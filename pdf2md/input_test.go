package pdf2md

import (
	"archive/zip"
	"bytes"
	"encoding/binary"
	"image"
	"image/png"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"golang.org/x/image/font/gofont/goregular"

	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/testpdf"
)

// archive returns a ZIP file of names and their contents.
func archive(t *testing.T, namesAndContents ...string) []byte {
	t.Helper()
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	for pair := range slices.Chunk(namesAndContents, 2) {
		file, err := w.Create(pair[0])
		if err == nil {
			_, err = file.Write([]byte(pair[1]))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

const sentence = "The wren is a small brown bird that sings very loudly."

func epub(t *testing.T) []byte {
	t.Helper()
	chapter := func(body string) string {
		return `<html xmlns="http://www.w3.org/1999/xhtml"><body>` + body + `</body></html>`
	}
	return archive(t, "mimetype", "application/epub+zip",
		"META-INF/container.xml", `<container><rootfiles><rootfile full-path="book.opf"/></rootfiles></container>`,
		"book.opf", `<package><metadata/><manifest><item id="a" href="a.xhtml"/><item id="b" href="b.xhtml"/></manifest>
			<spine><itemref idref="a"/><itemref idref="b"/></spine></package>`,
		"a.xhtml", chapter(`<h1>One</h1><p>`+sentence+` See <a href="b.xhtml#two">more</a>.</p>`),
		"b.xhtml", chapter(`<h1 id="two">Two</h1><p>`+sentence+` <b>Привет</b>, 中文</p>`))
}

// mobi returns a Palm database with a header record and one of plain text.
func mobi(html string) []byte {
	const headerAt, textAt = 78 + 2*8, 78 + 2*8 + 16
	out := make([]byte, textAt)
	copy(out[60:], "BOOKMOBI")
	for offset, value := range map[int]int{76: 2, 80: headerAt, 88: textAt, headerAt: 1, headerAt + 6: len(html), headerAt + 8: 1, headerAt + 10: 4096} {
		binary.BigEndian.PutUint16(out[offset:], uint16(value))
	}
	return slices.Concat(out, []byte(html))
}

func TestOtherFormats(t *testing.T) {
	const rels = `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">`
	var group sync.WaitGroup // at once, since they share HarfBuzz
	for format, c := range map[string]struct {
		data []byte
		want string
	}{
		"epub": {epub(t), "# One\n\n" + sentence + " See [more](#two).\n\n# Two\n\n" + sentence + " **Привет**, 中文"},
		"mobi": {mobi("<html><body><p>" + sentence + "</p></body></html>"), sentence},
		"fb2":  {[]byte(`<?xml version="1.0"?><FictionBook><body><section><p>` + sentence + `</p></section></body></FictionBook>`), sentence},
		"docx": {archive(t,
			"_rels/.rels", rels+`<Relationship Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument" Target="word/document.xml"/></Relationships>`,
			"word/_rels/document.xml.rels", rels+`</Relationships>`,
			"word/document.xml", `<w:document xmlns:w="w"><w:body><w:p><w:r><w:t>`+sentence+`</w:t></w:r></w:p></w:body></w:document>`), sentence},
		"xps": {archive(t,
			"_rels/.rels", rels+`<Relationship Type="http://schemas.microsoft.com/xps/2005/06/fixedrepresentation" Target="/all.fdseq"/></Relationships>`,
			"all.fdseq", `<FixedDocumentSequence><DocumentReference Source="/one.fdoc"/></FixedDocumentSequence>`,
			"one.fdoc", `<FixedDocument><PageContent Source="/1.fpage"/></FixedDocument>`,
			"font.ttf", string(goregular.TTF),
			"1.fpage", `<FixedPage Width="816" Height="1056"><Glyphs Fill="#FF000000" FontUri="/font.ttf" FontRenderingEmSize="14"
				OriginX="96" OriginY="300" UnicodeString="`+sentence+`"/></FixedPage>`), sentence},
	} {
		group.Go(func() {
			for range 5 {
				result, err := Convert(t.Context(), "", c.data, Options{NoFrontMatter: true})
				if err != nil {
					t.Errorf("%s: %v", format, err)
				} else if string(result.Output) != c.want+"\n" {
					t.Errorf("%s gave %q", format, result.Output)
				}
			}
		})
	}
	group.Wait()
}

func TestAPictureIsAScan(t *testing.T) {
	var picture bytes.Buffer
	if err := png.Encode(&picture, image.NewGray(image.Rect(0, 0, 40, 60))); err != nil {
		t.Fatal(err)
	}
	found, err := Inspect(t.Context(), "a.png", picture.Bytes(), Options{})
	if err != nil || found.Format != "png" || !found.NeedsOCR {
		t.Errorf("got %+v, %v", found, err)
	}
}

func TestEveryCipher(t *testing.T) {
	plain := filepath.Join(t.TempDir(), "plain.pdf")
	if err := os.WriteFile(plain, testpdf.Simple(sentence), 0o644); err != nil {
		t.Fatal(err)
	}
	for key, cipher := range map[string]string{
		"40": "40-bit RC4", "128 --use-aes=n": "128-bit RC4", "128 --use-aes=y": "128-bit AES",
		"256 --force-R5": "R5 256-bit AES", "256": "R6 256-bit AES",
	} {
		lock := func(user string) []byte {
			args := slices.Concat([]string{"--allow-weak-crypto", "--object-streams=generate", "--encrypt", user, "owner"}, strings.Fields(key), []string{"--", plain, "-"})
			pdf, err := exec.CommandContext(t.Context(), "qpdf", args...).Output()
			if err != nil {
				t.Fatalf("qpdf, which make test installs: %v", err)
			}
			return pdf
		}
		locked, unlocked := lock("pass wörd"), lock("")
		for _, c := range []struct {
			pdf      []byte
			password string
			want     diag.Code
		}{
			{locked, "pass wörd", ""}, {locked, "owner", ""}, {locked, "", "needs_password"}, {locked, "guess", "wrong_password"},
			{unlocked, "", ""}, {unlocked, "guess", ""},
		} {
			result, err := Convert(t.Context(), "", c.pdf, Options{Password: c.password, NoFrontMatter: true})
			if err == nil && (c.want != "" || string(result.Output) != sentence+"\n") || err != nil && diag.CodeOf(err) != c.want {
				t.Errorf("%s with %q: got %v, %v", cipher, c.password, result, err)
			}
		}
		if found, err := Inspect(t.Context(), "", locked, Options{}); err != nil || !found.NeedsPassword || !strings.HasSuffix(found.Encryption, cipher) {
			t.Errorf("%s: got %+v, %v", cipher, found, err)
		}
	}
}
