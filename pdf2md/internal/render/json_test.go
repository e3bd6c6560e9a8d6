package render

import (
	"bytes"
	"encoding/json"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"pgregory.net/rapid"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// everyKind has each kind of block, span and style.
func everyKind() *doc.Document {
	title, task := heading("Top"), item(words("done"))
	title.Box, task.Check = page.Rect{X0: 72, Y0: 80.126, X1: 100, Y1: 92}, doc.Checked
	note := &doc.Note{Mark: "†", Blocks: onPage(1, words("Note"))}
	return &doc.Document{
		Meta: doc.Meta{Title: "<T>", Author: "A", Date: "2024-01", Source: "a.pdf", Pages: 2}, Notes: []*doc.Note{note},
		Blocks: onPage(1,
			pageStart(1), title,
			paragraph(bold("a "), bold("b"), plain(" c"), doc.Span{Text: "†", Note: note}, plain(" "), doc.Span{PageStart: 2},
				doc.Span{Text: "up", Target: title}, plain("\n"), styled(doc.Italic|doc.Mono|doc.Struck|doc.Super, "d"),
				styled(doc.Sub, "e"), styled(doc.Math, "x^2")),
			numbered(0, item(words("one"), bullets(task))),
			&doc.Block{Kind: doc.Quote, Children: []*doc.Block{{Kind: doc.Code, Lines: []string{"if x:", "\ty"}}}},
			&doc.Block{Kind: doc.Formula, Text: doc.Text{styled(doc.Math, `\pi`)}},
			table(1, []string{"h", "i"}, []string{"", "j"}),
		),
	}
}

// The JSON is a contract: this file may gain lines, but none may change.
func TestJSONOfEveryKind(t *testing.T) {
	want, err := os.ReadFile("testdata/every-kind.json")
	if err != nil {
		t.Fatal(err)
	}
	var compact bytes.Buffer
	if err := json.Compact(&compact, want); err != nil {
		t.Fatal(err)
	}
	if got := string(JSON(everyKind(), []Page{{1, page.Rect{X1: 612, Y1: 792}}})); got != compact.String()+"\n" {
		t.Errorf("got %s", got)
	}
}

func TestTextOfEveryKind(t *testing.T) {
	const want = "Top\n\na b c[note-1] \fup\nde$x^2$\n\n0. one\n   - [x] done\n\n    if x:\n    \ty\n\n$$\\pi$$\n\nh\ti\n\tj\n\n[note-1] Note\n"
	if got := string(Text(everyKind(), true)); got != want {
		t.Errorf("got %q", got)
	}
	if got := string(Text(everyKind(), false)); got != strings.ReplaceAll(want, "\f", "") {
		t.Errorf("without page breaks: %q", got)
	}
}

// checker returns a check of JSON lines against a schema. A schema lets new
// fields and kinds through, so it also checks that this one names all of ours.
func checker(t *testing.T, name string) func(fail func(...any), lines []byte) {
	t.Helper()
	path := "../../../docs/schema/" + name + ".schema.json"
	schema, err := jsonschema.NewCompiler().Compile(path)
	if err != nil {
		t.Fatal(err)
	}
	source, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	names := regexp.MustCompile(`[{,]("\w+"):(?:"\w+")?`)
	return func(fail func(...any), lines []byte) {
		for line := range bytes.Lines(lines) {
			value, err := jsonschema.UnmarshalJSON(bytes.NewReader(line))
			if err == nil {
				err = schema.Validate(value)
			}
			if err != nil {
				fail(err, string(line))
			}
			for _, match := range names.FindAllSubmatch(line, -1) {
				kind, isKind := bytes.CutPrefix(match[0][1:], []byte(`"kind":`))
				if !bytes.Contains(source, match[1]) || isKind && !bytes.Contains(source, kind) {
					fail("the schema does not name ", string(match[0]))
				}
			}
		}
	}
}

func TestOutputMatchesTheSchemas(t *testing.T) {
	checkDocument, checkChunks := checker(t, "document"), checker(t, "chunk")
	checkDocument(t.Fatal, JSON(everyKind(), []Page{{Number: 1}}))
	checkChunks(t.Fatal, Chunks(everyKind(), ChunkOptions{}))
	rapid.Check(t, func(t *rapid.T) {
		g := &generator{T: t}
		d := &doc.Document{Meta: doc.Meta{Pages: 3}, Blocks: onPage(1, g.blocks(1)...)}
		for _, note := range g.notes {
			onPage(1, note.Blocks...)
		}
		checkDocument(t.Fatal, JSON(d, nil))
		checkChunks(t.Fatal, Chunks(d, ChunkOptions{}))
	})
}

func TestSpansJoinToTheText(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := (&generator{T: t}).text(6)
		got := (&jsonWriter{notes: labelNotes(nil), splitter: splitter{keepPages: true}}).text(text)
		var joined strings.Builder
		for _, span := range got.Spans {
			joined.WriteString(span.Text)
		}
		bare := func(s string) string { return strings.Join(strings.Fields(cleanText(s)), "") }
		if joined.String() != got.Text || bare(got.Text) != bare(text.String()) {
			t.Fatalf("%q gave the text %q and the spans %q", text.String(), got.Text, &joined)
		}
	})
}
