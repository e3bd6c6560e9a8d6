// Package source turns a file's bytes into clean text and front matter.
package source

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
)

// Decode returns data as UTF-8 with plain line feeds, whatever way an editor saved it.
func Decode(data []byte) (string, []diag.Message, error) {
	if bytes.HasPrefix(data, []byte("%PDF-")) {
		return "", nil, diag.Errorf(conversion.CodeNotMarkdown, "this is a PDF, not Markdown; pdf2md converts the other way")
	}
	if wide := wideEncoding(data); wide != nil {
		data, _ = wide.NewDecoder().Bytes(data) // bad units become U+FFFD
	}
	// A stray zero in good text is only a character that cannot be shown.
	const bytesPerStrayZero = 100
	if zeros := bytes.Count(data, []byte{0}); zeros > len(data)/bytesPerStrayZero || zeros > 0 && !utf8.Valid(data) {
		return "", nil, diag.Errorf(conversion.CodeNotMarkdown, "this is a binary file, not Markdown")
	}
	text := strings.TrimLeft(string(data), "\ufeff")
	var messages []diag.Message
	if !utf8.ValidString(text) {
		var line int
		text, line = repair(text)
		messages = append(messages, diag.Warnf(conversion.CodeNotUtf8, "line %d is not UTF-8, so such bytes were read as Windows-1252; if letters look wrong, save the file as UTF-8", line))
	}
	// DOS tools end a file with Ctrl-Z.
	text = strings.TrimSuffix(text, "\x1a")
	return strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n"), messages, nil
}

// wideEncoding recognises UTF-16 and UTF-32 by their mark, and unmarked UTF-16
// by the zero half of its ASCII characters.
func wideEncoding(data []byte) encoding.Encoding {
	var zeros [2]int
	for i, b := range data {
		if b == 0 {
			zeros[i%2]++
		}
	}
	// A quarter of the characters are ASCII, and few others have a zero in their other half.
	const bytesPerZero, zerosPerException = 8, 16
	mostly := func(side int) bool {
		return zeros[side] > len(data)/bytesPerZero && zeros[1-side] <= zeros[side]/zerosPerException
	}
	starts := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	switch {
	case starts("\xff\xfe\x00\x00"), starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case starts("\xff\xfe"), starts("\xfe\xff"), mostly(1):
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case mostly(0):
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	}
	return nil
}

// repair reads the bytes that are not UTF-8 as Windows-1252, and returns the
// line of the first. Where most are such, the few that pass as UTF-8 do so by chance.
func repair(text string) (string, int) {
	var mixed strings.Builder
	good, bad, line := 0, 0, 0
	for i, r := range text {
		if r == utf8.RuneError && !strings.HasPrefix(text[i:], "\ufffd") {
			if bad++; bad == 1 {
				line = 1 + strings.Count(text[:i], "\n")
			}
			r = charmap.Windows1252.DecodeByte(text[i])
		} else if r >= utf8.RuneSelf {
			good++
		}
		mixed.WriteRune(r)
	}
	if good >= bad {
		return mixed.String(), line
	}
	whole, _ := charmap.Windows1252.NewDecoder().String(text)
	return whole, line
}
