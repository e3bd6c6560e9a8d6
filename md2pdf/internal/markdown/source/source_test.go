package source

import (
	"strings"
	"testing"
)

func TestDecode(t *testing.T) {
	for _, c := range []struct {
		data, want string
		warnings   int
	}{
		{"\xef\xbb\xbfé\r\nb\rc", "é\nb\nc", 0},
		{"\xff\xfe\x2d\x4e", "中", 0},
		{"a\x00\xe9\x00", "aé", 0},
		{"\xff\xfe\x00\x00a\x00\x00\x00", "a", 0},
		{"\x93caf\xe9\x94", "“café”", 1},
		{"é and ü, but one \x92", "é and ü, but one ’", 1},
	} {
		if got, messages, err := Decode([]byte(c.data)); got != c.want || len(messages) != c.warnings || err != nil {
			t.Errorf("%q gave %q, %v, %v", c.data, got, messages, err)
		}
	}
	for _, data := range []string{"%PDF-1.7", "PK\x03\x04\x14\x00\x00\x00"} {
		if _, _, err := Decode([]byte(data)); err == nil {
			t.Errorf("%q passed as text", data)
		}
	}
}

func TestSplit(t *testing.T) {
	fields, rest, _ := Split("---\nTitle: 1.10\npage_size: A5\ndate: 2025-01-02\nauthor:\n- name: Ana\n- Bo\nnone:\n...\nText")
	got := strings.Join([]string{fields.Get("title"), fields.Get("page-size"), fields.Get("date"), fields.Get("none", "author")}, "|")
	if got != "1.10|A5|2025-01-02|Ana, Bo" || rest != strings.Repeat("\n", 9)+"Text" {
		t.Errorf("got %q and %q", got, rest)
	}
}

func TestWhatIsNoFrontMatterStaysInTheText(t *testing.T) {
	for text, warnings := range map[string]int{
		"---\nA heading\n---\n": 0, "---\n# Slide\n---\n": 0, "---\n\nNote: prose\n\n---\n": 0, "---\ntitle: never closed": 0,
		"---\ntitle: a: b\n---\n": 1,
	} {
		if fields, rest, messages := Split(text); len(fields) > 0 || rest != text || len(messages) != warnings {
			t.Errorf("%q gave %v, %q, %v", text, fields, rest, messages)
		}
	}
}

func TestFrontMatterAsPeopleTypeIt(t *testing.T) {
	for _, c := range []struct {
		block, title string
		warnings     int
	}{
		{"title:\u00a0A\u00a0b", "A\u00a0b", 0},
		{"title:\n\u00a0\u00a0-\u00a0A\n\u00a0 - b", "A, b", 0},
		{"title: {{ page }}", "{{page}}", 0},
		{"title: Issue #5", "Issue", 1},
		{"title: C# # a comment", "C#", 0},
		{"title: 'A' #comment", "A", 0},
	} {
		if fields, _, messages := Split("---\n" + c.block + "\n---\n"); fields.Get("title") != c.title || len(messages) != c.warnings {
			t.Errorf("%q gave %q, %v", c.block, fields, messages)
		}
	}
}
