package cmd

import (
	"context"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/internal/batch"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/settings"
	"github.com/mdbridge/mdbridge/internal/spelling"
)

// trial runs a converter with these settings as flags and no input, and returns its
// usage error, if any. This way, settings are checked by the same code as flags.
func trial(ctx context.Context, list ...settings.Setting) error {
	if len(list) == 0 {
		return nil
	}
	args := []string{list[0].Command}
	for _, s := range list {
		if s.IsIdle(list) {
			args = append(args, "--"+s.Needs+"="+s.NeedsValues[0])
		}
	}
	for _, s := range list {
		for _, value := range s.Values {
			args = append(args, "--"+s.Name+"="+value)
		}
	}
	root := newRootCommand(&console{in: strings.NewReader(""), out: io.Discard, err: io.Discard})
	root.SetArgs(args)
	if err := root.ExecuteContext(ctx); isObjection(err) {
		return err
	}
	return nil
}

func isObjection(err error) bool {
	return diag.CodeOf(err) == diag.Usage && !errors.Is(err, batch.ErrNoInput)
}

// blame gives a usage error the file and the line of the setting that causes it, if one does.
func blame(ctx context.Context, inForce []settings.Setting, err error) error {
	if !isObjection(err) || len(inForce) == 0 {
		return err
	}
	for _, s := range inForce {
		if alone := trial(ctx, s); alone != nil && alone.Error() == err.Error() {
			return objection(s, err)
		}
	}
	return diag.Errorf(diag.Usage, "%w (settings are in force; 'mdbridge config' shows them)", err)
}

func objection(s settings.Setting, err error) error {
	text := strings.TrimPrefix(err.Error(), "--"+s.Name+": ")
	// A value that starts with a digit is a wrong length, not a mistyped name.
	if len(s.Choices) == 0 || slices.Contains(s.Choices, s.Values[0]) || strings.IndexAny(s.Values[0], "0123456789") == 0 {
		return s.Errorf("%s: %s", s.Name, text)
	}
	return s.Errorf("%s: %s; did you mean %q?", s.Name, text, spelling.Nearest(s.Values[0], s.Choices))
}
