package cmd

import (
	"context"
	"fmt"
	"io"
	"os"
	"strings"
	"time"

	"golang.org/x/term"

	"github.com/mdbridge/mdbridge/internal/batch"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/textfile"
)

// No flag takes a password, since other users can see arguments.
const (
	passwordVariable = "MDBRIDGE_PASSWORD"
	passwordFileHelp = "read the password of locked PDFs from `FILE` (or set " + passwordVariable + ")"
)

// A run that is left overnight must not wait at its first locked file.
const promptPatience = 2 * time.Minute

// password returns the first line of the file, if one is named, or else the
// variable. Without either, it lets the batch ask at the terminal.
func (c *console) password(file string, b *batch.Batch) (string, error) {
	if file != "" {
		return readPassword(file)
	}
	if in, ok := c.in.(*os.File); ok && batch.IsTerminal(in) && batch.IsTerminal(c.err) {
		b.OnPassword = (&prompter{console: c, keyboard: in, patience: promptPatience}).ask
	}
	return os.Getenv(passwordVariable), nil
}

func readPassword(path string) (string, error) {
	const enoughBytes = 4096 // a PDF uses at most 127
	var content []byte
	file, err := os.Open(path)
	if err == nil {
		defer file.Close()
		content, err = io.ReadAll(io.LimitReader(file, enoughBytes))
	}
	if err != nil {
		return "", diag.Errorf(diag.Usage, "cannot read the --password-file: %w", err)
	}
	line, _, _ := strings.Cut(textfile.Decode(content), "\n")
	switch line = strings.TrimSuffix(line, "\r"); {
	case line == "":
		return "", diag.Errorf(diag.Usage, "the first line of the --password-file %s is empty", path)
	case strings.Contains(line, "\x00"):
		return "", diag.Errorf(diag.Usage, "the --password-file %s is not UTF-8 text; save it as that", path)
	}
	return line, nil
}

// A prompter asks for passwords, and does not show what is typed.
type prompter struct {
	*console
	keyboard *os.File
	patience time.Duration
	// unattended is set once a prompt has had no answer.
	unattended bool
}

func (p *prompter) ask(ctx context.Context, input string, again bool) string {
	fd := int(p.keyboard.Fd())
	echoing, err := term.GetState(fd)
	if err != nil || p.unattended {
		return ""
	}
	// A read cannot be interrupted, so it would leave the echo off.
	defer term.Restore(fd, echoing) //nolint:errcheck // the terminal is gone
	if p.terminal {
		fmt.Fprint(p.err, eraseLine) // the progress bar
	}
	if again {
		fmt.Fprint(p.err, "That is not it. ")
	}
	fmt.Fprintf(p.err, "Password for %s (Enter skips): ", diag.Printable(input))
	defer fmt.Fprintln(p.err)

	answer := make(chan []byte, 1)
	go func() {
		typed, _ := term.ReadPassword(fd) // the end of input is no answer
		answer <- typed
	}()
	select {
	case typed := <-answer:
		return string(typed)
	case <-ctx.Done():
	case <-time.After(p.patience):
	}
	p.unattended = true
	return ""
}
