package cmd

import (
	"cmp"
	"os"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/mdbridge/mdbridge/internal/batch"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/settings"
)

const configVariable = "MDBRIDGE_CONFIG_DIR"

// personalFile returns the path of the user's own settings, or "" if they have no folder for it.
func personalFile() string {
	dir := os.Getenv(configVariable)
	if dir == "" {
		parent, err := os.UserConfigDir()
		if err != nil {
			return ""
		}
		dir = filepath.Join(parent, "mdbridge")
	}
	return filepath.Join(dir, "config.yaml")
}

// A configuration is where a command looks for settings, and what it found.
type configuration struct {
	sources  settings.Sources
	noConfig bool
	// inForce are the settings that the running converter took.
	inForce []settings.Setting
}

func (c *configuration) flags(flags *pflag.FlagSet) {
	flags.StringVar(&c.sources.Named, "config", "", "read settings from `FILE`, in place of the nearest "+settings.ProjectName)
	flags.BoolVar(&c.noConfig, "no-config", false, "read no settings file but the one that --config names")
}

func (c *configuration) load(schema settings.Schema) (*settings.Stack, error) {
	if c.noConfig {
		return settings.Load(schema, settings.Sources{Named: c.sources.Named})
	}
	return settings.Load(schema, c.sources)
}

func presetFlag(command *cobra.Command) *string {
	return command.Flags().String("preset", "", "use the settings called `NAME`: paper, slides, scan, llm, or your own")
}

// withSettings fills in the flags that the user did not give, from the preset and the settings files.
func withSettings(command *cobra.Command, c *console) *cobra.Command {
	presetName := presetFlag(command)
	saveAs := command.Flags().String("save-preset", "", "store these flags in your personal settings as `NAME`")
	convert := command.RunE
	command.RunE = func(command *cobra.Command, inputs []string) error {
		schema := schemaOf(command.Root())
		stack, err := c.config.load(schema)
		if err != nil {
			return err
		}
		preset, err := presetFor(command.Name(), stack, *presetName)
		if err != nil {
			return err
		}
		given := givenFlags(command.Name(), schema)
		if command.Flags().Changed("save-preset") {
			chosen := append(settings.Beneath(command.Name(), given, preset), given...)
			err := c.savePreset(command, schema, *saveAs, chosen)
			if err != nil || len(inputs) == 0 && !command.Flags().Changed("files-from") {
				return err
			}
		}
		if err := c.apply(active(given, stack.Resolve(command.Name(), given, preset))); err != nil {
			return err
		}
		return blame(command.Context(), c.config.inForce, convert(command, inputs))
	}
	return command
}

func presetFor(command string, stack *settings.Stack, name string) ([]settings.Setting, error) {
	preset, err := stack.Preset(name)
	if len(preset) > 0 && !slices.ContainsFunc(preset, func(s settings.Setting) bool { return s.Command == command }) {
		return nil, diag.Errorf(diag.Usage, "the preset %q is for %s, and sets nothing for %s", name, preset[0].Command, command)
	}
	return preset, err
}

// givenFlags returns the flags on the command line that could be settings.
func givenFlags(command string, schema settings.Schema) []settings.Setting {
	var given []settings.Setting
	for _, key := range schema[command] {
		if !key.Changed || key.Trust == settings.FlagOnly {
			continue
		}
		values := []string{key.Value.String()}
		if list, ok := key.Value.(pflag.SliceValue); ok {
			values = list.GetSlice()
		}
		given = append(given, settings.Setting{Key: key, Command: command, Values: values})
	}
	return given
}

// active drops the settings that need a flag which this run lacks, such as chunk-size
// without --to chunks. Given as flags, they would be usage errors.
func active(given, resolved []settings.Setting) []settings.Setting {
	all := slices.Concat(given, resolved)
	return slices.DeleteFunc(resolved, func(s settings.Setting) bool { return s.IsIdle(all) })
}

// apply sets a flag for each setting. It leaves those of appearance to settleLook,
// since the front matter must be able to override them.
func (c *console) apply(inForce []settings.Setting) error {
	c.config.inForce = inForce
	for _, s := range inForce {
		if !isLook(s.Flag) {
			if err := set(s, s.Flag); err != nil {
				return err
			}
		}
	}
	if c.verbose { // checked last, since a setting may have turned it on
		for _, s := range inForce {
			c.linef("Using %s (%s)", s.Line(), source(s.Origin))
		}
	}
	return nil
}

func set(s settings.Setting, flag *pflag.Flag) error {
	for _, value := range s.Values {
		if err := flag.Value.Set(value); err != nil {
			return s.Errorf("%s: %q is wrong: %w", s.Name, value, err)
		}
		flag.Changed = true
	}
	return nil
}

// fences returns the folders that outputs must stay in, if a project's file set output or overwrite.
func (c *configuration) fences() (fences batch.Fences) {
	for _, s := range c.inForce {
		switch s.Name {
		case "output":
			fences.Output = s.Fence
		case "overwrite":
			fences.Overwrite = s.Fence
		}
	}
	return fences
}

func (c *console) savePreset(command *cobra.Command, schema settings.Schema, name string, chosen []settings.Setting) error {
	path := c.config.sources.Personal
	if len(chosen) == 0 {
		return diag.Errorf(diag.Usage, "--save-preset has nothing to store; add the flags that the preset should hold")
	}
	if err := cmp.Or(needPersonal(path), trial(command.Context(), chosen...)); err != nil {
		return err
	}
	content, err := settings.WithPreset(schema, path, name, command.Name(), chosen)
	if err != nil {
		return err
	}
	if err := batch.WriteFile(path, content); err != nil {
		return err
	}
	c.linef("Saved the preset %s in %s", name, path)
	return nil
}

func needPersonal(path string) error {
	if path == "" {
		return diag.Errorf(diag.Usage, "there is no folder for personal settings; set %s", configVariable)
	}
	return nil
}
