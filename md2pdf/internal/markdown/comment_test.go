package markdown

import "testing"

func TestComments(t *testing.T) {
	wantHTML(t, english, map[string]string{
		"a %%b `c`%% d":                       "<p>a d</p>",
		"in 2024%%secret%%.":                  "<p>in 2024.</p>",
		"a\n\n%%\n# b\n\n```\n%%\n```\n%%\nc": "<p>a</p><p>c</p>",
		"> a\n> %% b %%\n> c":                 "<p>ac</p>",
		"a %%b\n\nc%%\n\nd":                   "<p>a</p><p>d</p>",
	})
	wantOrdinary(t, "50%% or 60%%", "%d%% of %s%%", "%%time and %%bash", "`%%a%%`", "```mermaid\n%% a\n%% b\n```", `\%%a%%`, "a %% b\n\nc %% d")
	wantWarning(t, english, "%%\na\n%%\n\n%%\nb", "line 5: a comment is never closed")
}
