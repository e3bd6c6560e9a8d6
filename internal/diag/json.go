package diag

import (
	"bytes"
	"encoding/json"
	"fmt"
	"unicode"
	"unicode/utf8"
)

// JSONLine encodes a value as one line that is safe to show on a terminal.
func JSONLine[T any](value T) ([]byte, error) {
	var buffer bytes.Buffer
	encoder := json.NewEncoder(&buffer)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(value); err != nil {
		return nil, err
	}
	// JSON escapes only the controls below the space, but terminals obey these too.
	isLeftRaw := func(r rune) bool { return r > ' ' && unicode.IsControl(r) }
	var line []byte
	for rest := buffer.Bytes(); ; {
		at := bytes.IndexFunc(rest, isLeftRaw)
		if at < 0 {
			return append(line, rest...), nil
		}
		control, size := utf8.DecodeRune(rest[at:])
		line, rest = fmt.Appendf(append(line, rest[:at]...), `\u%04x`, control), rest[at+size:]
	}
}
