package batch

import (
	"context"
	"slices"
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/internal/diag"
)

func TestMergeOrdersByNumber(t *testing.T) {
	for args, want := range map[string]string{
		"b":               "b/01.in b/2.in b/10.in b/part9/c.in b/part10/a.in",
		"b/**/*.in":       "b/01.in b/2.in b/10.in b/part9/c.in b/part10/a.in",
		"b/10.in;b/?.in":  "b/10.in b/2.in",
		"b/10.in;b/01.in": "b/10.in b/01.in",
	} {
		t.Run(args, func(t *testing.T) {
			enter(t, files{"b/01.in": "", "b/2.in": "", "b/10.in": "", "b/part9/c.in": "", "b/part10/a.in": ""})
			var got []string
			conv := shout
			conv.Merge = func(_ context.Context, docs ...Document) ([]byte, []diag.Message, error) {
				for _, doc := range docs {
					got = append(got, doc.Path)
				}
				return nil, nil, nil
			}
			run(t.Context(), conv, Batch{Output: "book.out"}, strings.Split(args, ";")...)
			if !slices.Equal(got, strings.Fields(want)) {
				t.Errorf("got %v, want %s", got, want)
			}
		})
	}
}

func TestMergeNamesTheChapterOfAMessage(t *testing.T) {
	enter(t, files{"1.in": "", "2.in": ""})
	conv := shout
	conv.Merge = func(context.Context, ...Document) ([]byte, []diag.Message, error) {
		return nil, []diag.Message{diag.Warnf("odd", "2.in: line 3: odd"), diag.Warnf("odd", "the book: odd")}, nil
	}
	var got []string
	b := Batch{Output: "book.out", OnOutcome: func(o Outcome) {
		for _, m := range o.Messages {
			input, m := Attribute(o, m)
			got = append(got, input, m.Text)
		}
	}}
	if _, err := Run(t.Context(), []string{"."}, conv, b); err != nil {
		t.Fatal(err)
	}
	if want := []string{"2.in", "line 3: odd", "1.in", "the book: odd"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
