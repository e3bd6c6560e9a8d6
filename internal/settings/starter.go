package settings

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/pflag"
)

// Starter returns a file that sets nothing, and has as comments each key that it may hold.
func Starter(schema Schema, personal bool) []byte {
	var b strings.Builder
	fmt.Fprintf(&b, `# Settings for mdbridge. The keys are the flags' names, and paths start at this file.
# To use a line, remove its first "# " and put in your value.
# A flag wins over front matter, and that over this file. 'mdbridge config' shows what is in force.
version: %d
`, Version)
	for _, command := range schema.Commands() {
		fmt.Fprintf(&b, "\n%s:\n", command)
		for _, key := range schema[command] {
			if key.Trust != FlagOnly && (personal || slices.Contains([]Trust{Safe, InFolder}, key.Trust)) {
				placeholder, usage := pflag.UnquoteUsage(key.Flag)
				fmt.Fprintf(&b, "  # %-24s # %s\n", key.Name+": "+key.example(placeholder), strings.ReplaceAll(usage, "\n", " "))
			}
		}
	}
	b.WriteString(`
# Choose one with --preset NAME.
presets:
  # handout:
  #   md2pdf:
  #     theme: compact
  #     toc: true
`)
	return []byte(b.String())
}

func (k Key) example(placeholder string) string {
	switch {
	case k.isSwitch():
		return "true"
	case len(k.Choices) > 0:
		return k.Choices[0]
	case k.isList():
		return "[" + placeholder + "]"
	}
	return placeholder
}
