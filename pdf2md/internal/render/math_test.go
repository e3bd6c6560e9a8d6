package render

import (
	"bytes"
	"html"
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
)

func latex(tex string) doc.Span { return styled(doc.Math, tex) }

func display(tex string) *doc.Block { return &doc.Block{Kind: doc.Formula, Text: doc.Text{latex(tex)}} }

func TestInlineMath(t *testing.T) {
	checkBlocks(t, Options{}, `Let $a_1 \ast b_1 < \lbrace c\rbrace$.`, paragraph(plain("Let "), latex(`a_1 * b_1 < \{c\}`), plain(".")))
	checkBlocks(t, Options{}, `$n^2$th, $x_1$ 2 and a $y_1$`,
		paragraph(latex("n^2"), plain("th, "), latex("x_1"), plain("2 and a"), latex("y_1")))
	checkBlocks(t, Options{}, `\$5 for $x_1$ or \$6`, paragraph(plain("$5 for "), latex("x_1"), plain(" or $6")))
	checkBlocks(t, Options{}, `## On $L^2$`, &doc.Block{Kind: doc.Heading, Level: 2, Text: doc.Text{plain("On "), latex("L^2")}})
}

func TestDisplayedMath(t *testing.T) {
	checkBlocks(t, Options{}, "a\n\n$$\nx = 1 \\tag{2}\n$$", words("a"), display(`x = 1 \tag{2}`))
	checkBlocks(t, Options{}, "- a\n\n  $$\n  {}> x\n  $$", bullets(item(words("a"), display("> x"))))
}

// GitHub reads a formula as Markdown before it reads it as LaTeX.
func TestFormulasPassThroughMarkdownUnchanged(t *testing.T) {
	for _, formulas := range [][]string{
		{`\left\{x\right\} \|y\|`},
		{`\begin{pmatrix} a \\ b \end{pmatrix}`},
		{`a^* + b^{*}c^*`},
		{`\mathbf{x}_{i} = y_{j}`},
		{`\mathbf{x}_i`, `y_{j}`},
		{`a<b c>d`},
	} {
		var text doc.Text
		for _, tex := range formulas {
			text = append(text, latex(tex), plain(" and "))
		}
		markdown := Markdown(&doc.Document{Blocks: []*doc.Block{paragraph(text...)}}, Options{})
		var rendered bytes.Buffer
		if err := reader.Convert(markdown, &rendered); err != nil {
			t.Fatal(err)
		}
		if got := html.UnescapeString(rendered.String()); got != "<p>"+strings.TrimSpace(string(markdown))+"</p>\n" || strings.Contains(rendered.String(), "<b") {
			t.Errorf("%s reads as %s", markdown, got)
		}
	}
	checkBlocks(t, Options{}, `$\text{a*\{b\}} \ast c$`, paragraph(latex(`\text{a*\{b\}} * c`)))
	checkBlocks(t, Options{}, "$$\n\\begin{cases} a \\\\\n{}- b \\end{cases}\n$$", display(`\begin{cases} a \\ - b \end{cases}`))
}

func TestMathInTables(t *testing.T) {
	table := &doc.Block{Kind: doc.Table, Grid: &doc.Grid{Rows: 1, Cols: 1, HeaderRows: 1, Cells: []doc.Cell{
		{RowSpan: 1, ColSpan: 1, Text: doc.Text{latex(`|x| < \|y\|`)}},
	}}}
	for style, want := range map[TableStyle]string{
		PipeTables: `| $\vert x\vert < \Vert y\Vert$ |`,
		HTMLTables: "<th>\n\n$|x| < \\Vert y\\Vert$\n\n</th>",
	} {
		if got := string(Markdown(&doc.Document{Blocks: []*doc.Block{table}}, Options{Tables: style})); !strings.Contains(got, want) {
			t.Errorf("%s: got %q, want %q in it", style, got, want)
		}
	}
}

func TestChunksCutAroundFormulas(t *testing.T) {
	blocks := onPage(1, paragraph(plain("We know that "), latex("a + b = c"), plain(" holds")), display("x + y + z = a + b + c"))
	var got []string
	for _, c := range chunksOf(&doc.Document{Blocks: blocks}, ChunkOptions{Size: 18}) {
		got = append(got, c.Text)
	}
	if want := "We know that|$a + b = c$ holds|x + y + z = a + b|\\+ c"; strings.Join(got, "|") != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
