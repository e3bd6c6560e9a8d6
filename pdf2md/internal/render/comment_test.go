package render

import (
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
)

// That no text escapes a comment is part of TestBlocksSurviveARoundTrip.

func aside(kind doc.Kind, text string) *doc.Block {
	return &doc.Block{Kind: kind, Page: 1, Text: doc.Text{plain(text)}}
}

func TestCommentsInEachFormat(t *testing.T) {
	d := &doc.Document{Blocks: onPage(1, aside(doc.Furniture, "Rivers 7"), words("Text"), aside(doc.FigureText, "a --> b"))}
	checkBlocks(t, Options{}, "<!-- furniture: Rivers 7 -->\n\nText\n\n<!-- figure: a - -> b -->", d.Blocks...)
	if got := string(Text(d, false)); got != "Text\n" {
		t.Errorf("got the text %q", got)
	}
	for _, want := range []string{`"kind":"furniture"`, `"text":"Rivers 7"`, `"kind":"figure_text"`, `"text":"a --> b"`} {
		if got := string(JSON(d, nil)); !strings.Contains(got, want) {
			t.Errorf("%s lacks %s", got, want)
		}
	}
}

func TestALongCommentIsCutIntoWholeComments(t *testing.T) {
	labels := strings.Repeat("10 20 May ", 20) + strings.Repeat("-", 90)
	var kept string
	for _, c := range chunksOf(&doc.Document{Blocks: []*doc.Block{aside(doc.FigureText, labels)}}, ChunkOptions{Size: 50}) {
		for piece := range strings.SplitSeq(c.Text, blockGap) {
			inside, opens := strings.CutPrefix(piece, "<!-- figure: ")
			inside, closes := strings.CutSuffix(inside, " -->")
			if kept += inside; !opens || !closes || strings.Contains(inside, "--") || len(c.Text) > 50 {
				t.Errorf("got the chunk %q", c.Text)
			}
		}
	}
	if strings.ReplaceAll(kept, " ", "") != strings.ReplaceAll(labels, " ", "") {
		t.Errorf("the chunks hold %q", kept)
	}
}
