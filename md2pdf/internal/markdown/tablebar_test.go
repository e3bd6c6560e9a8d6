package markdown

import "testing"

func TestABarInASpanStaysInItsCell(t *testing.T) {
	wantHTML(t, english, map[string]string{
		"| a | b |\n|-|-|\n| $P(H|E)$ | c |":    `>P(H|E)</span></td><td>c</td>`,
		"| `x|y` | b |\n|-|-|\n| `a\\|b` | c |": `<th><code>x|y</code></th><th>b</th></tr></thead><tbody><tr><td><code>a|b</code>`,
	})
	wantOrdinary(t, "| a | b |\n|-|-|\n|$5|6$|", "| a | b |\n|-|-|\n| ` | ` |")
}
