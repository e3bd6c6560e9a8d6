package appearance

import (
	"regexp"
	"testing"
)

// No template or field can leave its CSS string, or close the style element.
func FuzzRunning(f *testing.F) {
	f.Add("{{title}} | {{ page }} of {{pages}}", "Plain")
	f.Add(`a \| "b" \`, "\"}\n</style>\\")
	f.Add("{{{title}}}|{{\n}}|\x00\f\xff", "")
	const value = `(?:"(?:[^"\\\n\r\f<]|\\[^\n\r\f<])*"|counter\(pages?\)|none)`
	rules := regexp.MustCompile(`^(?:@page(?: :first)?\{@[a-z-]+\{content:` + value + `(?: ` + value + `)*\}\}\n)*$`)
	f.Fuzz(func(t *testing.T, template, title string) {
		s := chosen(t)
		if s.Choose("header", template) != nil {
			return
		}
		if css := s.RunningCSS(map[string]string{"title": title}); !rules.MatchString(css) {
			t.Fatalf("the rules are %q", css)
		}
	})
}
