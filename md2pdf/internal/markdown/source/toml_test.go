package source

import (
	"reflect"
	"strings"
	"testing"
)

func TestTOMLFrontMatter(t *testing.T) {
	fields, text, messages := SplitEither("+++\nTitle = 'A'\ndate = 2025-09-02T23:30:00-05:00\ntoc_depth = 2\n[params]\nauthors = ['B', {name = 'C'}]\n+++\nText")
	want := Fields{"title": {"A"}, "date": {"2025-09-02"}, "toc-depth": {"2"}, "params": nil, "authors": {"B", "C"}}
	if !reflect.DeepEqual(fields, want) || text != "\n\n\n\n\n\n\nText" || messages != nil {
		t.Errorf("got %v, %q and %v", fields, text, messages)
	}
	const broken = "+++\na = 1\ntitle = A b\n+++\n"
	if _, text, messages = SplitEither(broken); text != broken || len(messages) != 1 || !strings.Contains(messages[0].Text, "line 3") {
		t.Errorf("got %q and %v", text, messages)
	}
	if _, text, messages = SplitEither("+++ News +++\n"); text != "+++ News +++\n" || messages != nil {
		t.Errorf("got %q and %v", text, messages)
	}
}
