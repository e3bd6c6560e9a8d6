package batch

import (
	"io"
	"os"
	"strings"

	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/textfile"
)

// readList returns the inputs that the --files-from file names.
func readList(name string, stdin io.Reader) ([]string, error) {
	data, err := readInput(name, stdin)
	if err != nil {
		return nil, diag.Errorf(diag.Usage, "cannot read the --files-from list %s: %w", name, cause(err))
	}
	list := textfile.Decode(data)
	if strings.HasPrefix(list, "%PDF-") {
		return nil, diag.Errorf(diag.Usage, "%s is a PDF, and no list of names; to convert it, leave out --files-from", name)
	}
	return parseList(list), nil
}

// parseList splits at NUL bytes, as find -print0 writes them, or else at lines.
func parseList(list string) []string {
	separators := "\r\n"
	if strings.Contains(list, "\x00") {
		separators = "\x00"
	}
	var names []string
	for name := range strings.FieldsFuncSeq(list, func(r rune) bool { return strings.ContainsRune(separators, r) }) {
		if _, err := os.Lstat(name); err != nil {
			// Typing leaves spaces, and Explorer's "Copy as path" leaves quotes.
			name = strings.Trim(strings.TrimSpace(name), `"`)
		}
		switch name {
		case "":
		case Stdio:
			names = append(names, "./-")
		default:
			names = append(names, name)
		}
	}
	return names
}

func readInput(path string, stdin io.Reader) ([]byte, error) {
	if path == Stdio {
		return io.ReadAll(stdin)
	}
	return os.ReadFile(path)
}
