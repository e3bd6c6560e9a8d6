package diag

import (
	"errors"
	"fmt"
	"testing"
)

func TestPrintable(t *testing.T) {
	for text, want := range map[string]string{
		`C:\é "報告" �.pdf`:   `C:\é "報告" �.pdf`,
		"a\nb\r\t":          `a\nb\r\t`,
		"\x1b[2J\x7f\u009b": `\x1b[2J\x7f\u009b`,
		"\xff\u202efdp.exe": `\xff\u202efdp.exe`,
	} {
		if got := Printable(text); got != want {
			t.Errorf("Printable(%q) = %q, want %q", text, got, want)
		}
	}
}

func TestFromError(t *testing.T) {
	wrapped := fmt.Errorf("page 2: %w", Errorf(Usage, "no"))
	if got, want := FromError(wrapped), (Message{Level: LevelError, Code: Usage, Text: "page 2: no"}); got != want {
		t.Errorf("got %v, want %v", got, want)
	}
	if got := FromError(errors.New("plain")).Code; got != Internal {
		t.Errorf("an error without a code has the code %q, want %q", got, Internal)
	}
}
