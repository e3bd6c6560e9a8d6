package formula

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/pagetest"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

func TestInlineFormulasLeaveTheSentenceItsOwn(t *testing.T) {
	newSketch().line(100, "Let (").then("α").script(-2, "i").then(" ≤ f(x)").prose("), so 5 hold.").
		check(t, `Let ($\alpha_i \le f(x)$), so 5 hold.`)
	newSketch().line(100, "an ").then("(n + 1)").prose("-gon and ").then("x").prose(" or ").then("β").
		check(t, "an $(n + 1)$-gon and x or β")
	newSketch().line(100, "so ").then("y = ").prose("log ").then("x").prose(" and rank").then("(A)").
		check(t, `so $y = \log x$ and $\mathrm{rank}(A)$`)
}

func TestAFormulaThatStartsWithAColonKeepsItsSpace(t *testing.T) {
	s := newSketch().line(100, "the sum")
	s.math(s.X+2.2, 100, 10, ":= x + y").check(t, "the sum $:= x + y$")
}

func TestNamesAndWords(t *testing.T) {
	newSketch().line(100, "so ").then("f = ").prose("id").script(-2, "X").check(t, `so $f = \mathrm{id}_X$`)
	newSketch().math(200, 100, 10, "f(x) = 0").prose(" for all ").then("x ∈ A").check(t, `$$f(x) = 0 \text{ for all } x \in A$$`)
}

func TestScripts(t *testing.T) {
	s := newSketch().line(100, "is ").then("x")
	x := s.X
	s.script(4, "2").math(x, 102.5, 7, "ij").check(t, "is $x_{ij}^2$")

	s = newSketch().line(100, "is ").then("e").script(4, "−x")
	s.math(s.X, 93, 5, "2").check(t, "is $e^{-x^2}$")

	newSketch().line(100, "is ").then("f").script(4, "′′").then("(x)").check(t, "is $f''(x)$")
}

func TestProseIsNoMath(t *testing.T) {
	s := newSketch().line(100, "Water, H")
	s.Shifted(-2, "2").Then(body, "O, costs $5 = €4 per m").Shifted(4, "3").Then(body, " at 20 ± 2 °C; ").Then(pagetest.Italic, "p")
	s.prose(" = 0.05 for α-helices.").check(t, "Water, H2O, costs $5 = €4 per m3 at 20 ± 2 °C; p = 0.05 for α-helices.")

	newSketch().line(100, "about ").then("3 × 10").script(4, "8").prose(" m/s").check(t, "about 3 × 108 m/s")
}

func TestNoteMarkAfterAFormula(t *testing.T) {
	s := newSketch().line(100, "since ").then("x = 2y")
	s.Shifted(4, "1")
	s.prose(" holds").check(t, "since $x = 2y$1 holds")
}

func TestAPageWithoutMathIsLeftAlone(t *testing.T) {
	sheet := new(text.Reader).Read(&newSketch().line(100, "No formula is here.").then("•").Page.Page)
	if found := Find(sheet.Lines, sheet.Art, *body); found != nil {
		t.Errorf("found %v", found.Lines)
	}
}

func TestAFormulaBrokenOverLines(t *testing.T) {
	newSketch().line(100, "and therefore we have ").then("1 +").math(72, 112, 10, "x").prose(" as well as ").then("y").
		check(t, "and therefore we have $1 +$", "$x$ as well as y")
}

func TestComposedSymbols(t *testing.T) {
	s := newSketch().line(100, "if ").then("a ")
	x := s.X
	s.then("\u0338").Runs[len(s.Runs)-1].Glyphs[0].Advance = 0
	s.math(x, 100, 10, "= b ⇐⇒ x, . . . , z").check(t, `if $a \ne b \Longleftrightarrow x, \ldots, z$`)

	s = newSketch().line(100, "if ").then("a ")
	x = s.X
	s.then("=").math(x, 100, 10, "/ b").check(t, `if $a \ne b$`)

	s = newSketch().line(100, "mean ")
	x = s.X
	s.then("ˆ").math(x, 100, 10, "y").check(t, `mean $\hat{y}$`)
}

func TestUnicodeAlphabets(t *testing.T) {
	s := newSketch().line(100, "for ")
	s.Then(unicodes, "𝐱 ∈ ℝ ∪ 𝒜 − 𝜑𝜖ℎ")
	s.prose(" too").check(t, `for $\mathbf{x} \in \mathbb{R} \cup \mathcal{A} - \varphi\epsilon h$ too`)
}

func TestFractionsAndRoots(t *testing.T) {
	newSketch().math(200, 100, 10, "x =").
		math(216, 93, 10, "a + b").bar(216, 237, 97.5).math(224, 107, 10, "c").
		math(240, 100, 10, "+").math(248, 92, 10, "√").bar(253, 263, 92).math(253, 100, 10, "2y").
		check(t, `$$x = \frac{a + b}{c} + \sqrt{2y}$$`)

	s := newSketch().line(88, "a line of the paragraph above it").line(100, "half ")
	x := s.X
	s.math(x, 96, 7, "1").bar(x, x+3.5, 97.5).math(x, 103.5, 7, "n").Text(x+8, 100, body, "of ")
	x = s.X
	s.then("AB").bar(x, x+10, 92).check(t, "a line of the paragraph above it", `half $\frac{1}{n}$ of $\overline{AB}$`)
}

func TestATableRuleIsNoFractionBar(t *testing.T) {
	newSketch().math(206, 93, 10, "x").bar(200, 217, 97.5).math(206, 107, 10, "y").check(t, "x", "y")

	cells := newSketch().math(200, 93, 10, "a").math(250, 93, 10, "b").math(200, 107, 10, "c").math(250, 107, 10, "d")
	cells.bar(200, 255, 97.5).check(t, "a", "b", "c", "d")
}

func TestKaTeXDrawsItsRoots(t *testing.T) {
	katex := &page.Style{Font: "KaTeX_Math-Italic", Size: 10, Italic: true}
	s := newSketch().line(100, "so")
	s.Text(93, 100, katex, "xy").Rules = []page.Rule{
		{Box: page.Rect{X0: 93, Y0: 91, X1: 103, Y1: 91}}, {Box: page.Rect{X0: 93, Y0: 91, X1: 103, Y1: 91.4}},
	}
	s.check(t, `so $\sqrt{xy}$`)

	// The borders of two cells.
	s.Rules = nil
	s.bar(60, 90, 91).bar(90, 140, 91).check(t, "so", "$xy$")
}

func TestLimits(t *testing.T) {
	newSketch().math(205.5, 87.5, 7, "n").big(200, 90.5, 14.4, "∑").math(202, 112, 7, "i=1").math(216, 100, 10, "x").script(-2, "i").
		check(t, `$$\sum_{i=1}^n x_i$$`)
	newSketch().big(200, 86.4, 5.6, "∫").math(210, 89, 7, "b").math(205.6, 109, 7, "a").math(216, 100, 10, "f dx").
		check(t, `$$\int_a^b fdx$$`)
}

func TestTallDelimiters(t *testing.T) {
	rows := func(s sketch) sketch {
		return s.math(223, 94, 10, "a").math(238, 94, 10, "b").math(223, 106, 10, "c").math(238, 106, 10, "d")
	}
	rows(newSketch().math(200, 100, 10, "M =").big(215.6, 85.9, 7.36, "(")).big(243, 85.9, 7.36, ")").
		check(t, `$$M = \begin{pmatrix} a & b \\ c & d \end{pmatrix}$$`)
	rows(newSketch().math(200, 100, 10, "y =").big(215.5, 85.9, 7.5, "{")).
		check(t, `$$y = \begin{cases} a & b \\ c & d \end{cases}$$`)
	newSketch().big(200, 85.9, 7.36, "(").math(208.5, 93, 10, "a").bar(208.5, 213.5, 97.5).math(208.5, 107, 10, "b").
		big(215, 85.9, 7.36, ")").math(222.4, 88, 7, "2").
		check(t, `$$\left(\frac{a}{b}\right)^2$$`)
}

func TestFallingDots(t *testing.T) {
	s := newSketch().big(200, 85.9, 7.36, "(").math(208, 93, 10, "a").math(223, 93, 10, "b").big(236, 85.9, 7.36, ")")
	for i := range 3 {
		s.math(208, 102+4*float64(i), 10, ".").math(221+4*float64(i), 103+3*float64(i), 10, ".")
	}
	s.check(t, `$$\begin{pmatrix} a & b \\ \vdots & \ddots \end{pmatrix}$$`)
}

func TestUnderbrace(t *testing.T) {
	s := newSketch().math(200, 100, 10, "y = a + b + c")
	for _, x := range []float64{216, 230, 234.5, 248.5} {
		s.big(x, 106, 4.5, "\ufffd")
	}
	s.math(232.7, 115, 7, "n").check(t, `$$y = \underbrace{a + b + c}_n$$`)
}

func TestAlignedLinesAndNumbers(t *testing.T) {
	two := func() sketch { return newSketch().math(200, 100, 10, "x = a + b").math(208, 115, 10, "= c") }
	two().check(t, `$$\begin{aligned} x &= a + b \\ &= c \end{aligned}$$`)

	s := two()
	s.Text(400, 115, body, "(2.1)")
	s.check(t, `$$\begin{aligned} x &= a + b \\ &= c \end{aligned} \tag{2.1}$$`)

	s = newSketch()
	s.math(200, 100, 10, "x = a").Text(400, 100, body, "(1)")
	s.math(200, 115, 10, "y = b").Text(400, 115, body, "(2)")
	s.check(t, `$$x = a \tag{1}$$`, `$$y = b \tag{2}$$`)
}

func TestANumberMakesADisplayAtTheMargin(t *testing.T) {
	s := newSketch().line(88, "and so we find that").math(72, 100, 10, "x = a")
	s.check(t, "and so we find that", "$x = a$")
	s.Text(400, 100, body, "(1)")
	s.check(t, "and so we find that", `$$x = a \tag{1}$$`)
}

func TestANumberIsEvidenceInNamelessFonts(t *testing.T) {
	s := newSketch()
	s.Text(200, 100, pagetest.Italic, "F").Then(body, " = ").Then(pagetest.Italic, "ma")
	s.check(t, "F = ma")
	s.Text(400, 100, body, "(3)")
	s.check(t, `$$F = ma \tag{3}$$`)
}

func TestALastLineIsNoDisplay(t *testing.T) {
	newSketch().line(100, "The paragraph ends with").math(72, 112, 10, "x = y").prose(".").check(t, "The paragraph ends with", "$x = y$.")
}

func TestUnknownGlyphsStayText(t *testing.T) {
	newSketch().math(200, 100, 10, "f(x) \ufffd g(x)").check(t, "$f(x)$ \ufffd $g(x)$")
}

// scatter makes up a page of symbols and bars that nearly fit together.
func scatter(random *rand.Rand) sketch {
	texts := []string{"x", "ab", "=", "+ y", "(", ")", "{", "|", "√", "ˆ", "′", "α, β", "12", "→", "𝐱"}
	s := newSketch()
	for range random.IntN(50) {
		x, y := 200+2.5*float64(random.IntN(24)), 100+2*float64(random.IntN(20))
		switch random.IntN(10) {
		case 0:
			s.bar(x, x+5*float64(1+random.IntN(4)), y)
		case 1:
			signs := []rune("∑∫(){⎡⎣\ufffd")
			s.big(x, y, []float64{3.3, 4.5, 7.4, 14.4}[random.IntN(4)], string(signs[random.IntN(len(signs))]))
		case 2:
			s.Text(x, y, []*page.Style{body, pagetest.Italic, pagetest.Script}[random.IntN(3)], []string{"if a", "lim", "(1)", "50%", "&_"}[random.IntN(5)])
		default:
			s.math(x, y, []float64{10, 10, 7, 5}[random.IntN(4)], texts[random.IntN(len(texts))])
		}
	}
	return s
}

func TestAnyPageKeepsItsGlyphsAndGivesBalancedLaTeX(t *testing.T) {
	literal := strings.NewReplacer(`\\`, "", `\{`, "", `\}`, "", `\leftarrow`, "")
	for seed := range uint64(3000) {
		for line := range strings.Lines(scatter(rand.New(rand.NewPCG(seed, 0))).read(t)) {
			for i, tex := range strings.Split(strings.ReplaceAll(literal.Replace(line), "$$", "$"), "$") {
				if i%2 == 1 && (strings.Count(tex, "{") != strings.Count(tex, "}") || strings.Count(tex, `\left`) != strings.Count(tex, `\right`)) {
					t.Errorf("unbalanced: %s", line)
				}
			}
		}
		if t.Failed() {
			t.Fatalf("with the seed %d", seed)
		}
	}
}
