package cmd

import (
	"fmt"
	"io"
	"os"

	"github.com/mdbridge/mdbridge/internal/batch"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/settings"
)

// A console is the streams of a command, and how the user wants them used.
// Results go to out, and everything else to err.
type console struct {
	in       io.Reader
	out, err io.Writer
	// terminal is set when err is a terminal that can redraw a line.
	terminal bool
	// ownsProcess is set when this program is mdbridge, and so can be its own worker.
	ownsProcess bool

	quiet, verbose, noColor bool
	// config reads no file unless it is told where, as by systemConsole.
	config configuration
}

func systemConsole() *console {
	terminal := batch.IsTerminal(os.Stderr) && os.Getenv("TERM") != "dumb"
	config := configuration{sources: settings.Sources{Personal: personalFile(), Search: true}}
	return &console{in: os.Stdin, out: os.Stdout, err: os.Stderr, terminal: terminal, ownsProcess: true, config: config}
}

// A style is an ANSI graphic rendition.
type style string

const (
	bold   style = "1"
	faint  style = "2"
	red    style = "1;31"
	yellow style = "1;33"
)

func (c *console) paint(s style, text string) string {
	if !c.terminal || c.noColor || os.Getenv("NO_COLOR") != "" {
		return text
	}
	return "\x1b[" + string(s) + "m" + text + "\x1b[0m"
}

// shows reports whether --quiet and --verbose let a message through.
func (c *console) shows(m diag.Message) bool {
	return m.Level == diag.LevelError || m.Level == diag.LevelWarning && !c.quiet || c.verbose
}

// message prints "name: level: text [code]", as compilers do.
func (c *console) message(name string, m diag.Message) {
	if !c.shows(m) {
		return
	}
	colour := map[diag.Level]style{diag.LevelInfo: faint, diag.LevelWarning: yellow, diag.LevelError: red}[m.Level]
	fmt.Fprintln(c.err,
		c.paint(bold, diag.Printable(name)+":"),
		c.paint(colour, string(m.Level)+":"),
		diag.Printable(m.Text),
		c.paint(faint, "["+string(m.Code)+"]"))
}

// linef prints a line of status, which has no level or code. --quiet hides it.
func (c *console) linef(format string, args ...any) {
	if !c.quiet {
		fmt.Fprintln(c.err, diag.Printable(fmt.Sprintf(format, args...)))
	}
}

// outIsFile reports whether stdout is redirected to a file, and so is neither
// the terminal nor a pager that draws on it.
func (c *console) outIsFile() bool {
	file, ok := c.out.(*os.File)
	if !ok {
		return false
	}
	info, err := file.Stat()
	return err == nil && info.Mode().IsRegular()
}
