package markdown

import "testing"

func TestRawBlocks(t *testing.T) {
	wantHTML(t, english, map[string]string{
		"a\n\n```{=html}\n<b>b</b>\n```":   "<p>a</p><b>b</b>",
		"a\n\n```{=latex}\n\\newpage\n```": "<p>a</p><!-- pagebreak -->",
	})
	wantWarning(t, english, "a\n\n```{=latex}\n\\vfill\n```", "line 3: raw latex is printed as source")
}
