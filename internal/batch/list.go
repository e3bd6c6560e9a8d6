package batch

import (
	"bytes"
	"io"
	"os"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/mdbridge/mdbridge/internal/diag"
)

// readList returns the inputs that the --files-from file names.
func readList(name string, stdin io.Reader) ([]string, error) {
	data, err := readInput(name, stdin)
	if err == nil {
		// PowerShell writes UTF-16. Without a mark, names keep their bytes.
		data, _, err = transform.Bytes(unicode.BOMOverride(transform.Nop), data)
	}
	if err != nil {
		return nil, diag.Errorf(diag.Usage, "cannot read the --files-from list %s: %w", name, cause(err))
	}
	return parseList(data), nil
}

// parseList splits at NUL bytes, as find -print0 writes them, or else at lines.
func parseList(data []byte) []string {
	separators := "\r\n"
	if bytes.IndexByte(data, 0) >= 0 {
		separators = "\x00"
	}
	var names []string
	for name := range strings.FieldsFuncSeq(string(data), func(r rune) bool { return strings.ContainsRune(separators, r) }) {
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
