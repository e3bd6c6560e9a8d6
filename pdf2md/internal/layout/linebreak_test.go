package layout

import "testing"

func TestScriptsWithoutSpacesGainNoneAtALineEnd(t *testing.T) {
	for pair, want := range map[string]bool{"นแ": true, "้ว": true, "ລາ": true, "”于": true, "す―": true, "นA": false, "1น": false, "”T": false, "한글": false} {
		if ends := []rune(pair); joinsUnspaced(ends[0], ends[1]) != want {
			t.Errorf("%q joins without a space: want %t", pair, want)
		}
	}
}
