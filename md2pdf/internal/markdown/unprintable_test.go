package markdown

import "testing"

func TestWhatCannotBePrintedIsOneWarning(t *testing.T) {
	const table = "a\n\n\\vspace{1cm}\n\\begin{tabular}{ll}\na & b \\\\\n\n\\end{tabular}\nb"
	wantWarning(t, english, table, "line 3: raw LaTeX")
	wantHTML(t, english, map[string]string{table: `<pre><code>\vspace{1cm}\begin{tabular}{ll}a &amp; b \\\end{tabular}</code></pre><p>b</p>`})
	wantWarning(t, english, "\n```plantuml\nA -> B\n```", "line 2: PlantUML is printed as source")
	wantOrdinary(t, "```latex\n\\vspace{1cm}\n```", `\server\share`, "```flow\ntype A = 1\n```")
}
