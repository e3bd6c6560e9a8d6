package computed

import "testing"

func TestParseColor(t *testing.T) {
	for value, want := range map[string]Color{
		"#c8362f": "C8362F", "#FA0": "FFAA00", "1pt solid teal": "008080", "rgb(1, 2, 3)": "010203", "rgb(0 0 0 / 50%)": "808080",
		"#00000080": "7F7F7F", "hsl(120deg 100% 25%)": "008000", "transparent": "", "#0000": "", "#ggg": "", "rgb(1)": "", "calc(1 2 3)": "", "": "",
	} {
		if got := ParseColor(value); got != want {
			t.Errorf("ParseColor(%q) = %q, want %q", value, got, want)
		}
	}
}

func TestLaterRulesAndVariablesWin(t *testing.T) {
	s := Read(`:root { --font-size: 10pt; --font-body: "A; }", serif; --x: red; --loop: var(--loop) var(--loop) }
		h1, h2 { color: var(--x); font-size: 2em; font-weight: 600 } /* h1 { color: green } */`,
		`@import "x"; :root { --x: var(--unset, blue) } @media print { h1 { color: black } } h1 { text-align: center !important; content: "`)
	got := s.Heading(1)
	if got.Color != "0000FF" || got.Size != 20 || !got.Bold || got.Face != (Face{"A; }", "serif"}) {
		t.Errorf("got %+v", got)
	}
	if s.Color("--loop") != "" {
		t.Error("a circle of variables has a colour")
	}
}
