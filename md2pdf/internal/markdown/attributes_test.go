package markdown

import (
	"reflect"
	"testing"
)

func TestParseAttributes(t *testing.T) {
	for list, want := range map[string]attributes{
		`{#fig:a .wide .b}`:              {id: "fig:a", classes: []string{"wide", "b"}},
		`{: .note }`:                     {classes: []string{"note"}},
		`{-}`:                            {classes: []string{"unnumbered"}},
		`{ width=50% title="a \"b\" }"}`: {values: map[string]string{"width": "50%", "title": `a "b" }`}},
	} {
		if got, length := parseAttributes([]byte(list + " rest")); length != len(list) || !reflect.DeepEqual(got, want) {
			t.Errorf("%s gave %+v of length %d", list, got, length)
		}
	}
	for _, text := range []string{"{}", "{name}", "{a, b}", "{.5}", "{x = 1}", "{#a", `{"a":1}`} {
		if _, length := parseAttributes([]byte(text)); length != 0 {
			t.Errorf("%s is read as attributes", text)
		}
	}
}
