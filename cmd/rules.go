package cmd

import (
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/mdbridge/mdbridge/internal/batch"
	"github.com/mdbridge/mdbridge/internal/limit"
	"github.com/mdbridge/mdbridge/internal/settings"
)

// rules has a row for each flag of the converters, under "flag" or "command flag".
// A project's file may be a stranger's, so before calling a flag safe, ask whether
// any value of it runs a program, reaches the network, or leads to a file.
// A flag with no row is closed to projects, and fails a test.
func rules() map[string]settings.Rule {
	var (
		safe     = settings.Rule{Trust: settings.Safe}
		personal = settings.Rule{Trust: settings.Personal}
		flagOnly = settings.Rule{Trust: settings.FlagOnly}
		path     = settings.Rule{Trust: settings.InFolder, IsPath: func(string) bool { return true }}
		stream   = settings.Rule{Trust: settings.InFolder, IsPath: func(value string) bool { return value != batch.Stdio }}
	)
	oneOf := func(choices ...string) settings.Rule { return settings.Rule{Trust: settings.Safe, Choices: choices} }
	rivalOf := func(flag string) settings.Rule { return settings.Rule{Trust: settings.Safe, Rival: flag} }
	when := func(rule settings.Rule, flag string, values ...string) settings.Rule {
		rule.Needs, rule.NeedsValues = flag, values
		return rule
	}
	return map[string]settings.Rule{
		"help":        flagOnly,
		"config":      flagOnly,
		"no-config":   flagOnly,
		"preset":      flagOnly, // a project could otherwise pick a personal preset, which has no limits
		"save-preset": flagOnly,
		"watch":       flagOnly, // as a setting, it would make a Makefile hang
		"files-from":  flagOnly,

		"output":        stream,
		"report":        stream,
		"overwrite":     rivalOf("skip-existing"), // the run also keeps it within the project's folder
		"skip-existing": rivalOf("overwrite"),
		"quiet":         rivalOf("verbose"),
		"verbose":       rivalOf("quiet"),
		"jobs":          safe,
		"strict":        safe,
		"no-progress":   safe,
		"no-color":      safe,
		"timeout":       {Trust: settings.Safe, Longest: limit.DefaultTime},
		"relative-to":   path,

		// The limits guard against strangers' files, so a project may not raise them.
		"max-size":         personal,
		"max-pages":        personal,
		"max-pixels":       personal,
		"max-decompressed": personal,
		"max-stack":        personal,
		"max-memory":       personal,

		"pages":           safe,
		"page-breaks":     safe,
		"keep-furniture":  safe,
		"figure-text":     safe,
		"no-comments":     safe,
		"no-front-matter": safe,
		"stats":           safe,
		"tables":          oneOf("pipe", "html", "none"),
		"pdf2md to":       oneOf("markdown", "text", "json", "chunks"),
		"chunk-size":      when(safe, "to", "chunks"),
		"chunk-by":        when(oneOf("heading", "page"), "to", "chunks"),
		"from":            oneOf("pdf", "epub", "xps", "mobi", "fb2", "docx", "image", "all"),
		"no-math":         safe,
		"annotations":     safe,
		"images":          oneOf("extract", "embed", "none"),
		"image-dpi":       when(safe, "images", "extract", "embed"),
		"ocr":             oneOf("auto", "force", "images"),
		"ocr-lang":        safe, // names, which pdf2md checks, and never paths
		"ocr-dpi":         safe,
		"ocr-engine":      {Trust: settings.Personal, Choices: []string{"tesseract", "ocrmypdf"}},
		"password-file":   path,
		"cache":           personal, // it writes outside the project

		"theme":           {Trust: settings.InFolder, IsPath: func(value string) bool { return strings.ContainsAny(value, `./\`) }},
		"md2pdf to":       oneOf("pdf", "html", "docx", "epub", "rtf"),
		"css":             path,
		"root":            path,
		"page-size":       oneOf("A4", "Letter", "Legal", "A5", "A3"),
		"margin":          oneOf("normal", "tight", "loose"),
		"landscape":       safe,
		"toc":             safe,
		"toc-depth":       safe,
		"number-sections": safe,
		"page-numbers":    safe,
		"cover":           safe,
		"break-before-h1": safe,
		"header":          safe,
		"footer":          safe,
		"lang":            safe,
		"dialect":         oneOf("auto", "gfm"),
		"hard-breaks":     safe,
		"merge":           safe,
		"engine":          oneOf("auto", "browser", "builtin"),
		"allow-remote":    personal,
		"no-sandbox":      personal,
		"browser":         {Trust: settings.Personal, IsPath: func(value string) bool { return filepath.Base(value) != value }},
	}
}

func ruleFor(all map[string]settings.Rule, command, flag string) settings.Rule {
	if rule, specific := all[command+" "+flag]; specific {
		return rule
	}
	return all[flag]
}

// isConverter reports whether the command takes settings, as pdf2md and md2pdf do.
func isConverter(command *cobra.Command) bool { return command.Flags().Lookup("save-preset") != nil }

// schemaOf derives the keys of the settings file from the converters' flags.
func schemaOf(root *cobra.Command) settings.Schema {
	schema, all := settings.Schema{}, rules()
	for _, command := range root.Commands() {
		if !isConverter(command) {
			continue
		}
		name := command.Name()
		add := func(flag *pflag.Flag) {
			if _, added := schema.Key(name, flag.Name); !added {
				schema[name] = append(schema[name], settings.Key{Flag: flag, Rule: ruleFor(all, name, flag.Name)})
			}
		}
		command.Flags().VisitAll(add)
		root.PersistentFlags().VisitAll(add)
	}
	return schema
}
