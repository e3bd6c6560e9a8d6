// Package textfile decodes the small files that users type, however an editor
// or a shell saved them: settings, lists of inputs and passwords.
package textfile

import (
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// Decode returns a file's text, without byte-order marks. UTF-16, as PowerShell
// writes it, is known by its byte-order mark. Other bytes stay as they are.
func Decode(data []byte) string {
	// This replaces what is broken, and never fails.
	data, _, _ = transform.Bytes(unicode.BOMOverride(transform.Nop), data)
	// A second tool may add a second mark, and DOS tools end a file with Ctrl-Z.
	return strings.TrimSuffix(strings.TrimLeft(string(data), "\ufeff"), "\x1a")
}
