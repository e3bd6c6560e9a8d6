//go:build linux

package cmd

import (
	"bufio"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/creack/pty"
	"golang.org/x/sys/unix"

	"github.com/mdbridge/mdbridge/internal/testpdf"
)

// A session is the command on a terminal of its own.
type session struct {
	*testing.T
	command  *exec.Cmd
	terminal *os.File
	screen   *bufio.Reader
	seen     strings.Builder
}

// startOnLocked runs the command on a.pdf, b.pdf and so on, which have these passwords.
func startOnLocked(t *testing.T, subcommand string, passwords ...string) *session {
	t.Helper()
	t.Setenv(passwordVariable, "")
	s := &session{T: t, command: exec.CommandContext(t.Context(), "mdbridge", subcommand, ".")}
	s.command.Dir = t.TempDir()
	for i, password := range passwords {
		doc := testpdf.New()
		doc.Page(testpdf.Letter).Text(72, 200, "Locked text.")
		doc.Encrypt(password, "owner")
		if err := os.WriteFile(filepath.Join(s.command.Dir, string(rune('a'+i))+".pdf"), doc.Bytes(), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	var err error
	if s.terminal, err = pty.Start(s.command); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { s.terminal.Close() })
	s.screen = bufio.NewReader(io.TeeReader(s.terminal, &s.seen))
	return s
}

func (s *session) echoes() bool {
	state, err := unix.IoctlGetTermios(int(s.terminal.Fd()), unix.TCGETS)
	if err != nil {
		s.Fatal(err)
	}
	return state.Lflag&unix.ECHO != 0
}

// answer waits for a prompt, and types.
func (s *session) answer(keys string) {
	for text := ""; !strings.HasSuffix(text, "(Enter skips):"); {
		var err error
		if text, err = s.screen.ReadString(':'); err != nil {
			s.Fatalf("no prompt in %q", &s.seen)
		}
	}
	for s.echoes() {
		time.Sleep(time.Millisecond)
	}
	if _, err := s.terminal.WriteString(keys); err != nil {
		s.Fatal(err)
	}
}

func (s *session) finish(status int, shows string) {
	_, _ = io.Copy(io.Discard, s.screen) // a terminal ends with an error
	_ = s.command.Wait()
	screen := s.seen.String()
	if got := s.command.ProcessState.ExitCode(); got != status || !strings.Contains(screen, shows) || strings.Contains(screen, "sesame") || !s.echoes() {
		s.Errorf("status %d, echo %t, screen %q", got, s.echoes(), screen)
	}
}

func TestPrompt(t *testing.T) {
	t.Run("one answer opens every file that it fits", func(t *testing.T) {
		s := startOnLocked(t, "pdf2md", "sesame", "sesame", "sesame")
		s.answer("sesame\n")
		s.finish(exitOK, "3 converted")
	})
	t.Run("a second try", func(t *testing.T) {
		s := startOnLocked(t, "inspect", "sesame")
		s.answer("guess\n")
		s.answer("sesame\n")
		s.finish(exitOK, "2 words")
	})
	t.Run("three wrong answers", func(t *testing.T) {
		s := startOnLocked(t, "pdf2md", "sesame")
		for range 3 {
			s.answer("guess\n")
		}
		s.finish(exitFailed, "wrong_password")
	})
	t.Run("Enter skips", func(t *testing.T) {
		s := startOnLocked(t, "pdf2md", "sesame")
		s.answer("\n")
		s.finish(exitFailed, "needs_password")
	})
	t.Run("Ctrl-C gives the echo back", func(t *testing.T) {
		s := startOnLocked(t, "pdf2md", "sesame")
		s.answer("\x03")
		s.finish(exitInterrupted, "Password for")
	})
}

func TestAnUnansweredPromptIsTheLast(t *testing.T) {
	terminal, keyboard, err := pty.Open()
	if err != nil {
		t.Fatal(err)
	}
	defer terminal.Close()
	defer keyboard.Close()
	var screen strings.Builder
	p := &prompter{console: &console{err: &screen}, keyboard: keyboard, patience: time.Millisecond}
	answers := p.ask(t.Context(), "a.pdf", false) + p.ask(t.Context(), "b.pdf", false)
	if answers != "" || screen.String() != "Password for a.pdf (Enter skips): \n" {
		t.Errorf("got %q after %q", answers, &screen)
	}
}
