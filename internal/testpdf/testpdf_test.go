package testpdf

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func everything() *Document {
	doc := New()
	doc.Info["Title"] = "Größe (日本)"
	first, second := doc.Page(Letter), doc.Page(Paper{300, 200})
	first.Text(72, 100, "Café ").Then("bold", HelveticaBold, Color{1, 0, 0}).Then(" ﬁsh\nNext line")
	first.Text(40, 500, "Sideways", Angle(90), Times, Size(9))
	first.Line(72, 130, 300, 130, Size(2))
	first.Box(72, 140, 100, 20)
	first.Fill(72, 170, 100, 20, Gray(0.8))
	first.Image(72, 200, 50, 50, nil)
	first.Link(72, 90, 25, 12, "https://example.com/")
	first.LinkTo(72, 104, 45, 12, second, 50)
	second.Rotate = 90
	second.Raw("BT " + second.Resource("Font", Courier.dictionary()) + " 9 Tf 20 20 Td (raw) Tj ET")
	doc.Outline = []Bookmark{{Title: "One", Page: first, Children: []Bookmark{{Title: "Inner", Page: second}}}, {Title: "Two", Page: second}}
	return doc
}

// Poppler shares no code with MuPDF, so it is a fair judge of our files.
func TestPopplerReadsEverything(t *testing.T) {
	for _, password := range []string{"", "secret"} {
		doc := everything()
		if password != "" {
			doc.Encrypt(password, "owner")
		}
		if !bytes.Equal(doc.Bytes(), doc.Bytes()) {
			t.Error("the bytes changed on a second writing")
		}
		file := filepath.Join(t.TempDir(), "test.pdf")
		if err := os.WriteFile(file, doc.Bytes(), 0o644); err != nil {
			t.Fatal(err)
		}
		for command, wants := range map[string][]string{
			"pdfinfo -l 2":    {"Größe (日本)", "300 x 200 pts", "2 rot:   90"},
			"pdfinfo -url":    {"https://example.com/"},
			"pdfimages -list": {"16    16  rgb"},
			"pdftohtml -xml -stdout -i -zoom 1": {
				`top="92" left="72"`, "Café", "<b>bold</b>", "fish", `#2">Next line`, "Sideways", "raw", `page="2">Inner`,
			},
		} {
			args := append(strings.Fields(command), "-upw", password, file)
			out, err := exec.CommandContext(t.Context(), args[0], args[1:]...).CombinedOutput()
			if err != nil || bytes.Contains(out, []byte("Error")) {
				t.Fatalf("%s: %v\n%s", command, err, out)
			}
			for _, want := range wants {
				if !bytes.Contains(out, []byte(want)) {
					t.Errorf("%s with password %q lacks %q:\n%s", command, password, want, out)
				}
			}
		}
	}
}
