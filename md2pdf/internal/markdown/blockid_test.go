package markdown

import "testing"

func TestBlockIDs(t *testing.T) {
	wantHTML(t, english, map[string]string{"- a ^37066d": `<li>a <span id="block-37066d"></span></li>`})
	wantOrdinary(t, "x ^2", "press ^C", "x^abcd", "2 ^1000", "a ^abcd\nb")
}
