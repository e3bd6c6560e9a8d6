package markdown

import (
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func TestGridTables(t *testing.T) {
	wantHTML(t, english, map[string]string{
		"+---+----+\n| a | b  |\n+===+===:+\n| c | *d |\n|   | e* |\n+---+----+\nAfter": `<table><thead><tr><th>a</th><th align="right">b</th></tr></thead>` +
			`<tbody><tr><td>c</td><td align="right"><em>de</em></td></tr></tbody></table><p>After`,
		"+-------+\n| - a   |\n|   - b |\n|       |\n| c[^1] |\n+-------+\n\n[^1]: n": `<td><ul><li>a<ul><li>b</li></ul></li></ul><p>c<sup`,
		"+-----+\n| ``` |\n| a   |\n|  b  |\n| ``` |\n+-----+":                        `>a b</code></pre></td>`,
		"+---+---+\n| a     |\n+---+---+\n| b | c |\n|   +---+\n|   | d |\n+---+---+": `<tr><td colspan="2">a</td></tr><tr><td rowspan="2">b</td><td>c</td></tr><tr><td>d</td></tr>`,
		"+------+---+\n| 東京 | a |\n| b | c |\n+------+---+":                           `<td>東京b</td><td>ac</td>`,
		"+-------+-----+\n| `a|b` | > 5 |\n+-------+-----+":                           `<td><code>a|b</code></td><td>&gt; 5</td>`,
		"> +---+\n> | a |\n> +---+\n\nb":                                              `<blockquote><table><tbody><tr><td>a</td></tr></tbody></table></blockquote><p>b`,
		"+---+---+\n| n | m |\n+---+---+\n| 1 | 2 |\n| 3 | 4 |\n+---+---+":            `<th>m</th></tr></thead><tbody><tr><td>1</td><td>2</td></tr><tr><td>3</td>`,
	})
	wantOrdinary(t, "+---+", "+---+\n| a |", "+---+\n| a | --> b\n+---+", "    +---+\n    | a |\n    +---+", "+---+---+\n| a | b |\n+---+")
}

func TestDrawnTablesAndLetteredListsKeepEachWordOnce(t *testing.T) {
	margins := rapid.SampledFrom([]string{"", "", "", "", "> ", "- ", "  ", "\t", "a. "})
	lines := rapid.SampledFrom([]string{
		"+-----+-----+", "+=====+=====+", "| X   | X   |", "| - X | 1. X|", "| X         |", "|     |     |", "| X   +-----+", "|\tX | > X |",
		"----- -----", "-----------", "X     X", "  X X X X X", "", "", "a. X", "b. X", "(i) X", "(ii) X", ": X", "Table: X", "X^[X X]", `\newpage`,
	})
	rapid.Check(t, func(t *rapid.T) {
		margin := margins.Draw(t, "margin")
		var markdown string
		for _, line := range rapid.SliceOfN(lines, 1, 9).Draw(t, "lines") {
			markdown += margin + line + "\n"
			if margin == "- " || margin == "a. " {
				margin = strings.Repeat(" ", len(margin))
			}
		}
		got, messages, err := ToHTML(markdown, english)
		if got = layoutNoise.ReplaceAllString(got, ""); err != nil || len(messages) == 0 && strings.Count(got, "X") != strings.Count(markdown, "X") {
			t.Fatalf("%q gave %s, %v", markdown, got, err)
		}
	})
}
