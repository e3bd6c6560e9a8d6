package picture

import "testing"

func TestPathAddress(t *testing.T) {
	if got, want := pathAddress("a: b#(é)?%&\xff_assets/x.png"), "a%3A%20b%23%28é%29%3F%25%26%FF_assets/x.png"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
