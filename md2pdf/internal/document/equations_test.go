package document

import (
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/md2pdf/internal/style/appearance"
)

func TestLabelsAndReferences(t *testing.T) {
	doc, got := build(t, `By \eqref{c}, $\ref{d}$, \(\eqref{e}\), $x = \eqref{a}$ and \eqref{none}.

\begin{align}
a \label{a} \\ b \nonumber \\ \begin{matrix}1\\2\end{matrix} \label{c} \\
\end{align}

$$ d \label{d} $$

\[ e \tag{A} \label{e} \]`, appearance.Settings{})
	for _, want := range []string{
		`By <a href="#equation">(2)</a>, <a href="#equation-1">3</a>, <a href="#equation-2">(A)</a>, `, `x = \text{(1)}</span> and (none).`,
		`\begin{equation} d  \end{equation}`, `>e \tag{A} <`,
	} {
		if !strings.Contains(got, want) {
			t.Errorf("%s lacks %s", got, want)
		}
	}
	if len(doc.Messages) != 1 || !strings.HasPrefix(doc.Messages[0].Text, `line 1: \eqref{none}`) {
		t.Errorf("got %v", doc.Messages)
	}
}
