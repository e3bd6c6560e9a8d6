package markdown

import (
	"regexp"
	"strings"
	"testing"
)

var english = Options{Quotes: [4]string{"“", "”", "‘", "’"}}

// brief writes formulas as ⟦tex⟧, and drops line numbers and paragraph tags.
func brief(t *testing.T, markdown string) string {
	t.Helper()
	out, _, err := ToHTML(markdown, english)
	if err != nil {
		t.Fatal(err)
	}
	out = regexp.MustCompile(`(?s)<(?:span|div) class="math[^>]*>(.*?)</(?:span|div)>`).ReplaceAllString(out, "⟦$1⟧")
	return strings.TrimSpace(regexp.MustCompile(` data-line="\d+"|</?p>`).ReplaceAllString(out, ""))
}

func TestMath(t *testing.T) {
	for markdown, want := range map[string]string{
		`$a_1 * b_2 * c$ and $\$$`:       `⟦a_1 * b_2 * c⟧ and ⟦\$⟧`,
		"the $n$th, $`x`$, $$ y $$":      "the ⟦n⟧th, ⟦x⟧, ⟦ y ⟧",
		"$a +\nb$":                       "⟦a +\nb⟧",
		"Then\n$$\na \\\\\n- b\n$$\nand": "Then\n⟦a \\\\\n- b⟧\nand",
		"Then $$\na\n$$\nand\n$$\nb\n$$": "Then ⟦\na\n⟧\nand\n⟦b⟧",
		"> $$\n> a\n> $$":                "<blockquote>\n⟦a⟧\n</blockquote>",
		"```math\nx\n```":                "⟦x\n⟧",
		"$5 or $x$":                      "$5 or ⟦x⟧",
		"$5 for `a$`":                    "$5 for <code>a$</code>",
		`\$x$`:                           "$x$",
	} {
		if got := brief(t, markdown); got != want {
			t.Errorf("%q gave %q, want %q", markdown, got, want)
		}
	}
}

func TestTextThatStaysAsTyped(t *testing.T) {
	for _, text := range []string{
		"$5 and $10", "$5-$10", "$5/$10", "US$5 or CA$7", "5$ or 6$", "$HOME/$USER", "$ x $", "costs ($) and ($)", "$$\nnever closed",
		"$$ or $$$", "pass --verbose (--quiet)", "end.\nNext",
	} {
		if got := brief(t, text); got != text {
			t.Errorf("%q gave %q", text, got)
		}
	}
}

func TestSmartPunctuationFollowsTheLanguage(t *testing.T) {
	got, _, _ := ToHTML(`"Geht's" -- 1--2 --- so... \"x\"`, Options{Quotes: [4]string{"„", "“", "‚", "‘"}})
	if want := "<p>„Geht&rsquo;s“ – 1–2 — so&hellip; &quot;x&quot;</p>\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestSlugsAreGitHubs(t *testing.T) {
	for heading, want := range map[string]string{
		"What's *new* in 2.0?":   "whats-new-in-20",
		"A -- B &amp; C":         "a----b--c",
		"`snake_case()` [x](y)":  "snake_case-x",
		":tada: Größe 中文":        "tada-größe-中文",
		"🎉 Party <sup>now</sup>": "-party-now",
	} {
		if got := brief(t, "# "+heading); !strings.Contains(got, `data-slug="`+want+`"`) {
			t.Errorf("%q gave %s, want %q", heading, got, want)
		}
	}
}

func TestDroppedTextIsAWarning(t *testing.T) {
	_, messages, _ := ToHTML("a | b\n-|-\n1 | 2 |\n1 | x|y\n1 |\n\nUsed[^a]\n\n[^a]: A\n[^b]: B\n", english)
	if len(messages) != 2 || !strings.HasPrefix(messages[0].Text, "line 4: this row") || !strings.HasPrefix(messages[1].Text, "line 10: nothing refers") {
		t.Errorf("got %v", messages)
	}
}

func TestABarInATablesFormulaIsABar(t *testing.T) {
	got := brief(t, "| a |\n|-|\n| *$P(A\\|B)$* |\n\n$\\|x\\|$")
	if !strings.Contains(got, "⟦P(A|B)⟧") || !strings.Contains(got, `⟦\|x\|⟧`) {
		t.Errorf("got %s", got)
	}
}

func TestAnOpenCommentIsAWarning(t *testing.T) {
	for markdown, warnings := range map[string]int{
		"a\n\n<!-- b\n\nc": 1, "a\n\n<div>\n<!-- b --> <!-- c\n</div>": 1,
		"<!-- a -->": 0, "<!-- a\n\nb -->": 0, "<div><!-- a\n\n<p>--></div>": 0, "a <!-- b": 0, "    <!-- a": 0,
	} {
		_, messages, _ := ToHTML(markdown, english)
		if len(messages) != warnings || warnings > 0 && !strings.HasPrefix(messages[0].Text, "line 3: a comment") {
			t.Errorf("%q gave %v", markdown, messages)
		}
	}
}
