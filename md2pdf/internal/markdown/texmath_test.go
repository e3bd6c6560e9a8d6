package markdown

import "testing"

func TestTeXDelimiters(t *testing.T) {
	for markdown, want := range map[string]string{
		`\( a_1 * b_2 \), \(n\)th, \(2\), \(f(x)\)`: `⟦ a_1 * b_2 ⟧, ⟦n⟧th, ⟦2⟧, ⟦f(x)⟧`,
		"So\n\\[\na \\\\[2pt]\n- b\n\\]\nand":       "So\n⟦a \\\\[2pt]\n- b⟧\nand",
		`\[ E = mc^2 \]`:                            `⟦E = mc^2⟧`,
		`\[ ab \]`:                                  `⟦ab⟧`,
		`thus \[x \in (0,1]\].`:                     `thus ⟦x \in (0,1]⟧.`,
		"1. a\n   \\[\n   b\n   =\n   c\n   \\]":    "<ol>\n<li>a\n⟦b\n=\nc⟧\n</li>\n</ol>",
		"\\begin{align*}\na\n\n+ b\n\\end{align*}":  "⟦\\begin{align*}\na\n\n+ b\n\\end{align*}⟧",
		`so \begin{equation}a\end{equation} is`:     `so ⟦\begin{equation}a\end{equation}⟧ is`,
		"a $$\n\\begin{cases}b\\end{cases}\n$$ c":   "a ⟦\n\\begin{cases}b\\end{cases}\n⟧ c",
		`\ce{SO4^{2-}} by \eqref{eq:a}`:             `⟦\ce{SO4^{2-}}⟧ by ⟦\eqref{eq:a}⟧`,
	} {
		if got := brief(t, markdown); got != want {
			t.Errorf("%q gave %q, want %q", markdown, got, want)
		}
	}
	wantOrdinary(t, `\[3\]`, `\[x\] done`, `\[ \] open`, `\[sic\]`, `\[a, b\]`, `\[C++\]`, `\[--name=value\]`, `\[my\_key\]`, `\(see above\)`, `file\(s\)`,
		`\\(x\\)`, `\[a+b\](c)`, "\\[\nnever closed", `C:\center\ref`)
}
