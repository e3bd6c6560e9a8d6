package locale

import (
	"fmt"
	"maps"
	"slices"
	"testing"
)

func TestFor(t *testing.T) {
	for name, want := range map[string]string{
		"pt_br": "pt-BR Sumário pt false", "en-GB": "en-GB Contents en-gb false", "es": "es Índice es false",
		"fr-CA": "fr-CA Table des matières fr false", "fa": "fa Contents  true",
	} {
		l, err := For(name)
		if got := fmt.Sprintf("%s %s %s %v", l.Tag, l.Labels["contents"], l.Hyphenation, l.RightToLeft); got != want || err != nil {
			t.Errorf("%s gave %q, %v", name, got, err)
		}
	}
}

func TestFilesHaveEveryLabelOrNone(t *testing.T) {
	english, _ := For("en")
	entries, err := files.ReadDir("data")
	if err != nil {
		t.Fatal(err)
	}
	for _, entry := range entries {
		var l Locale
		err := l.overlay(entry.Name()[:len(entry.Name())-len(".yaml")])
		if err != nil || l.Labels != nil && !slices.Equal(slices.Sorted(maps.Keys(l.Labels)), slices.Sorted(maps.Keys(english.Labels))) {
			t.Errorf("%s has %v, %v", entry.Name(), l.Labels, err)
		}
	}
}
