package cmd

import (
	"cmp"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/settings"
	"github.com/mdbridge/mdbridge/themes"
)

// addCompletions tells the shells what each argument and each flag's value may be.
func addCompletions(root *cobra.Command, c *console) {
	documents := files("pdf", "epub", "xps", "oxps", "mobi", "prc", "fb2", "docx", "png", "jpg", "jpeg", "tif", "tiff", "gif", "bmp", "jp2")
	folders := cobra.FixedCompletions(nil, cobra.ShellCompDirectiveFilterDirs)
	arguments := map[string]cobra.CompletionFunc{
		"pdf2md":         documents,
		"inspect":        documents,
		"md2pdf":         files("md", "markdown", "mdown", "mkd"),
		"themes show":    completeThemes,
		"themes preview": completeThemes,
	}
	values := map[string]cobra.CompletionFunc{
		"theme":       completeThemeOrFile,
		"preset":      c.completePresets,
		"save-preset": c.completePresets,
		"css":         files("css"),
		"config":      files("yaml", "yml"),
		"root":        folders,
		"relative-to": folders,
		"family":      words("serif", "sans", "mono"),
	}
	all := rules()
	var visit func(command *cobra.Command, path string)
	visit = func(command *cobra.Command, path string) {
		if command.ValidArgsFunction = arguments[path]; command.ValidArgsFunction == nil {
			command.ValidArgsFunction = cobra.NoFileCompletions
		}
		register := func(flag *pflag.Flag) {
			complete := values[flag.Name]
			if rule := ruleFor(all, command.Name(), flag.Name); complete == nil && rule.IsPath == nil && rule.Trust != settings.FlagOnly {
				complete = words(rule.Choices...) // no choices means no suggestions, not even files
			}
			if complete != nil && flag.Value.Type() != "bool" {
				_ = command.RegisterFlagCompletionFunc(flag.Name, complete) // fails only if the flag already has one
			}
		}
		command.Flags().VisitAll(register)
		command.PersistentFlags().VisitAll(register)
		for _, child := range command.Commands() {
			visit(child, strings.TrimSpace(path+" "+child.Name()))
		}
	}
	visit(root, "")
}

func words(choices ...string) cobra.CompletionFunc {
	return cobra.FixedCompletions(choices, cobra.ShellCompDirectiveNoFileComp)
}

// files offers folders, and the files with these extensions. Bash and zsh filter by
// extension themselves. Fish and PowerShell cannot, so we list the files for them;
// we recognise their scripts because those turn cobra's active help off.
func files(extensions ...string) cobra.CompletionFunc {
	for _, extension := range extensions {
		extensions = append(extensions, strings.ToUpper(extension))
	}
	return func(command *cobra.Command, _ []string, typed string) ([]cobra.Completion, cobra.ShellCompDirective) {
		if cobra.GetActiveHelpConfig(command) == "0" {
			if names := matchingFiles(typed, extensions); len(names) > 0 {
				directive := cobra.ShellCompDirectiveNoFileComp
				if strings.HasSuffix(names[0], "/") && len(names) == 1 {
					directive |= cobra.ShellCompDirectiveNoSpace
				}
				return names, directive
			}
		}
		return extensions, cobra.ShellCompDirectiveFilterFileExt
	}
}

func matchingFiles(typed string, extensions []string) []cobra.Completion {
	dir, start := filepath.Split(typed)
	entries, _ := os.ReadDir(cmp.Or(dir, ".")) // if we offer nothing, the shell offers its own list
	var names []cobra.Completion
	for _, entry := range entries {
		name := entry.Name()
		if !strings.HasPrefix(name, start) || name[0] == '.' && start == "" || diag.Printable(name) != name {
			continue
		}
		if info, err := os.Stat(dir + name); err == nil && info.IsDir() {
			names = append(names, dir+name+"/")
		} else if slices.Contains(extensions, strings.TrimPrefix(filepath.Ext(name), ".")) {
			names = append(names, dir+name)
		}
	}
	return names
}

func completeThemes(_ *cobra.Command, _ []string, typed string) ([]cobra.Completion, cobra.ShellCompDirective) {
	var names []cobra.Completion
	for _, theme := range themes.All() {
		if strings.HasPrefix(theme.Name, typed) {
			names = append(names, cobra.CompletionWithDesc(theme.Name, theme.Description))
		}
	}
	return names, cobra.ShellCompDirectiveNoFileComp
}

func completeThemeOrFile(command *cobra.Command, args []string, typed string) ([]cobra.Completion, cobra.ShellCompDirective) {
	if names, directive := completeThemes(command, args, typed); len(names) > 0 {
		return names, directive
	}
	return files("css")(command, args, typed)
}

// completePresets offers the presets that set something for the command, with what they set.
func (c *console) completePresets(command *cobra.Command, _ []string, _ string) ([]cobra.Completion, cobra.ShellCompDirective) {
	schema := schemaOf(command.Root())
	stack, err := c.config.load(schema)
	if err != nil { // the run will say what is wrong
		stack, _ = settings.Load(schema, settings.Sources{})
	}
	presets, _ := stack.Presets()
	var names []cobra.Completion
	for _, name := range slices.Sorted(maps.Keys(presets)) {
		var keys []string
		for _, s := range presets[name] {
			if s.Command == command.Name() || !isConverter(command) {
				keys = append(keys, s.Name)
			}
		}
		if len(keys) > 0 {
			names = append(names, cobra.CompletionWithDesc(name, "sets "+strings.Join(keys, ", ")))
		}
	}
	return names, cobra.ShellCompDirectiveNoFileComp
}
