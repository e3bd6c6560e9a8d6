package render

import (
	"bytes"
	"encoding/json"
	"fmt"
	"strings"
	"testing"
	"unicode/utf8"

	"pgregory.net/rapid"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
)

func chunksOf(d *doc.Document, opts ChunkOptions) (chunks []jsonChunk) {
	for line := range bytes.Lines(Chunks(d, opts)) {
		var c jsonChunk
		if err := json.Unmarshal(line, &c); err != nil {
			panic(err)
		}
		chunks = append(chunks, c)
	}
	return chunks
}

// onPage gives a page to the blocks, and to all in them, that have none.
func onPage(page int, blocks ...*doc.Block) []*doc.Block {
	for _, b := range blocks {
		if b.Page == 0 {
			b.Page = page
		}
		onPage(b.Page, b.Children...)
	}
	return blocks
}

func checkChunks(t *testing.T, opts ChunkOptions, blocks []*doc.Block, want ...string) {
	t.Helper()
	var got []string
	for _, c := range chunksOf(&doc.Document{Blocks: onPage(1, blocks...)}, opts) {
		got = append(got, fmt.Sprint(c.Headings, c.Pages, " ", c.Text))
	}
	if fmt.Sprintf("%q", got) != fmt.Sprintf("%q", want) {
		t.Errorf("got  %q\nwant %q", got, want)
	}
}

func headingAt(level int, text string) *doc.Block {
	b := heading(text)
	b.Level = level
	return b
}

func TestChunksAreCutAtHeadings(t *testing.T) {
	note := &doc.Note{Mark: "1", Blocks: onPage(1, words("note"))}
	checkChunks(t, ChunkOptions{}, []*doc.Block{
		words("lead"), headingAt(1, "A"), headingAt(2, "B"), paragraph(plain("b"), doc.Span{Note: note}),
		paragraph(plain("over "), doc.Span{PageStart: 2}, plain("leaf")),
		onPage(2, headingAt(2, "C"))[0], onPage(2, headingAt(1, "D"))[0], onPage(3, words("d"))[0],
	}, "[] [1] lead", "[A B] [1 2] # A\n\n## B\n\nb[^1]\n\nover leaf\n\n[^1]: note", "[A C] [2] ## C", "[D] [2 3] # D\n\nd")
}

func TestChunksByPage(t *testing.T) {
	grid := table(1, []string{"h"}, []string{"a"}, []string{"b"})
	grid.Grid.Cells[2].Page = 4
	checkChunks(t, ChunkOptions{ByPage: true}, []*doc.Block{
		heading("A"), paragraph(plain("one "), doc.Span{PageStart: 2}, plain("two")),
		onPage(2, numbered(1, item(words("x")), onPage(3, item(words("y")))[0]))[0], onPage(3, grid)[0],
	}, "[A] [1] ## A\n\none", "[A] [2] two\n\n1. x", "[A] [3] 2. y\n\n| h   |\n| --- |\n| a   |", "[A] [4] | h   |\n| --- |\n| b   |")
}

func TestChunkSizeCutsAtTheLargestJoint(t *testing.T) {
	check := func(size int, b *doc.Block, want ...string) {
		t.Helper()
		for i := range want {
			want[i] = "[] [1] " + want[i]
		}
		checkChunks(t, ChunkOptions{Size: size}, []*doc.Block{b}, want...)
	}
	check(20, words("One two. Three four five. Six."), "One two.", "Three four five.", "Six.")
	check(12, paragraph(bold("one two three")), "**one two**", "**three**")
	check(4, words("中文中文中文"), "中文中文", "中文")
	check(14, paragraph(link("here", "https://e.org/long")), "here https://", "e.org/long")
	check(11, &doc.Block{Kind: doc.Code, Lines: []string{"a", "b", "cdefg"}}, "```\na\nb\n```", "```\ncde\n```", "```\nfg\n```")
	check(9, numbered(1, item(words("a")), item(words("b")), item(words("cc dd ee"))), "1. a\n2. b", "3. cc dd", "3. ee")
	check(31, table(1, []string{"h"}, []string{"a"}, []string{"b"}, []string{"c"}),
		"| h   |\n| --- |\n| a   |\n| b   |", "| h   |\n| --- |\n| c   |")
	check(20, table(1, []string{"h", "i"}, []string{"a", "b"}), "h: a\\\ni: b")

	checkChunks(t, ChunkOptions{Size: 20}, []*doc.Block{heading("A"), words("One two. Three four.")},
		"[A] [1] ## A\n\nOne two.", "[A] [1] Three four.")
}

func TestChunksKeepTheLimitAndTheText(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := &generator{T: t}
		d := &doc.Document{Blocks: onPage(1, g.blocks(2)...)}
		opts := ChunkOptions{Size: 50 + g.below(60), ByPage: g.oneIn(2)}
		var all strings.Builder
		for _, c := range chunksOf(d, opts) {
			if size := utf8.RuneCountInString(c.Text); size == 0 || size > opts.Size || opts.ByPage && len(c.Pages) != 1 {
				t.Fatalf("a chunk of %d characters on pages %v: %q", size, c.Pages, c.Text)
			}
			all.WriteString(c.Text)
		}
		whole := string(Markdown(d, Options{}))
		for _, letter := range []string{"中", "é", "€"} { // these are in no markup
			if strings.Count(all.String(), letter) < strings.Count(whole, letter) && !strings.Contains(whole, "](#") {
				t.Fatalf("%s is lost from %q: %q", letter, whole, &all)
			}
		}
	})
}
