package md2pdf

import (
	"bytes"
	"encoding/xml"
	"html"
	"image/color"
	"image/png"
	"io/fs"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/internal/batch"
	"github.com/mdbridge/mdbridge/internal/bundle"
)

// shared prints for most tests, so that they need one browser between them.
var shared = newPrinter(Options{})

func TestMain(m *testing.M) {
	defer shared.Close()
	m.Run()
}

// printed is a PDF, as poppler reads it back.
type printed struct {
	t        *testing.T
	file     string
	data     []byte
	messages []Message
}

func printText(t *testing.T, markdown string, o Options) *printed {
	t.Helper()
	return printFiles(t, folderOf(t, map[string]string{"doc.md": markdown}), o, "doc.md")
}

// printFiles prints the named files of a folder as one PDF.
func printFiles(t *testing.T, folder string, o Options, names ...string) *printed {
	t.Helper()
	var files []string
	for _, name := range names {
		files = append(files, filepath.Join(folder, name))
	}
	file := exportFiles(t, o, files...)
	return readBack(t, file.data, file.messages)
}

func readBack(t *testing.T, data []byte, messages []Message) *printed {
	t.Helper()
	folder := folderOf(t, map[string]string{"out.pdf": string(data)})
	return &printed{t: t, file: filepath.Join(folder, "out.pdf"), data: data, messages: messages}
}

func folderOf(t *testing.T, files map[string]string) string {
	t.Helper()
	folder := t.TempDir()
	for name, content := range files {
		if err := batch.WriteFile(filepath.Join(folder, name), []byte(content)); err != nil {
			t.Fatal(err)
		}
	}
	return folder
}

// needBundle names the cause where a test would fail for want of the bundle.
func needBundle(t *testing.T) {
	t.Helper()
	if _, err := fs.Stat(bundle.Files(), "katex"); err != nil {
		t.Fatal("there is no bundle; run make bundle")
	}
}

// run runs a poppler program, with the PDF in place of the argument "PDF".
func (p *printed) run(program string, args ...string) string {
	p.t.Helper()
	args[slices.Index(args, "PDF")] = p.file
	var complaints strings.Builder
	command := exec.CommandContext(p.t.Context(), program, args...)
	command.Stderr = &complaints
	out, err := command.Output()
	if err != nil || strings.Contains(complaints.String(), "Error") {
		p.t.Fatalf("%s: %v: %s", program, err, complaints.String())
	}
	return string(out)
}

// pages returns each page's text, with single spaces between its words.
func (p *printed) pages() []string {
	p.t.Helper()
	pages := strings.Split(strings.TrimSuffix(p.run("pdftotext", "-layout", "PDF", "-"), "\f"), "\f")
	for i, page := range pages {
		pages[i] = strings.Join(strings.Fields(page), " ")
	}
	return pages
}

func (p *printed) text() string {
	p.t.Helper()
	return strings.Join(p.pages(), " ")
}

// pageOf returns the last page that has text, from 1, or else 0.
func (p *printed) pageOf(text string) int {
	p.t.Helper()
	for i, page := range slices.Backward(p.pages()) {
		if strings.Contains(page, text) {
			return i + 1
		}
	}
	return 0
}

type word struct {
	text                     string
	left, top, right, bottom float64
}

var wordBox = regexp.MustCompile(`<word xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*)</word>`)

func (p *printed) words() []word {
	p.t.Helper()
	var words []word
	for _, match := range wordBox.FindAllStringSubmatch(p.run("pdftotext", "-bbox", "PDF", "-"), -1) {
		w := word{text: html.UnescapeString(match[5])}
		for i, side := range []*float64{&w.left, &w.top, &w.right, &w.bottom} {
			*side, _ = strconv.ParseFloat(match[i+1], 64)
		}
		words = append(words, w)
	}
	return words
}

func (p *printed) word(text string) word {
	p.t.Helper()
	for _, w := range p.words() {
		if w.text == text {
			return w
		}
	}
	p.t.Fatalf("no word %q in %q", text, p.text())
	return word{}
}

// markup has the links, as <a href="out.html#PAGE">, the colours and the outline.
func (p *printed) markup() string {
	p.t.Helper()
	return p.run("pdftohtml", "-xml", "-stdout", "-i", "PDF")
}

// bookmarks returns "title:page" for each, after a ">" for each level above it.
func (p *printed) bookmarks() []string {
	p.t.Helper()
	_, outline, _ := strings.Cut(p.markup(), "</page>\n<outline>")
	var marks []string
	depth := 0
	for line := range strings.Lines(outline) {
		var item struct {
			Page  string `xml:"page,attr"`
			Title string `xml:",chardata"`
		}
		depth += strings.Count(line, "<outline>") - strings.Count(line, "</outline>")
		if strings.HasPrefix(line, "<item") && xml.Unmarshal([]byte(line), &item) == nil {
			marks = append(marks, strings.Repeat(">", depth)+item.Title+":"+item.Page)
		}
	}
	return marks
}

// inkOf counts the dark dots of a PNG.
func inkOf(t *testing.T, file []byte) (ink int) {
	t.Helper()
	picture, err := png.Decode(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	for y := range picture.Bounds().Dy() {
		for x := range picture.Bounds().Dx() {
			if color.GrayModel.Convert(picture.At(x, y)).(color.Gray).Y < 0x80 {
				ink++
			}
		}
	}
	return ink
}

func (p *printed) wantCodes(want ...string) {
	p.t.Helper()
	var codes []string
	for _, m := range p.messages {
		codes = append(codes, string(m.Code))
	}
	if !slices.Equal(codes, want) {
		p.t.Fatalf("got %v, want the codes %v", p.messages, want)
	}
}

func has(t *testing.T, text string, wanted ...string) {
	t.Helper()
	for _, want := range wanted {
		if !strings.Contains(text, want) {
			t.Errorf("no %q in:\n%.1000s", want, text)
		}
	}
}

func lacks(t *testing.T, text string, unwanted ...string) {
	t.Helper()
	for _, bad := range unwanted {
		if strings.Contains(text, bad) {
			t.Errorf("%q in:\n%.1000s", bad, text)
		}
	}
}

func same[T comparable](t *testing.T, got []T, want ...T) {
	t.Helper()
	if !slices.Equal(got, want) {
		t.Errorf("got  %v\nwant %v", got, want)
	}
}
