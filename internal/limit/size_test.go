package limit

import "testing"

func TestSize(t *testing.T) {
	for text, want := range map[string]Size{
		"512": 512, "1b": 1, "64k": 64 * KB, "500MB": 500 * MB, "1.5G": 1536 * MB, " 8 GiB": 8 * GB, "2TB": 2 * TB,
		"": 0, "0": 0, "-1G": 0, "MB": 0, "NaN": 0, "Inf": 0, "1e30": 0, "5 pages": 0,
	} {
		var got Size
		if err := got.Set(text); got != want || (err != nil) != (want == 0) {
			t.Errorf("%q gave %d, %v; want %d", text, got, err, want)
		}
		var again Size
		if _ = again.Set(got.String()); again != got {
			t.Errorf("%d is written as %v, which is read as %d", got, got, again)
		}
	}
}
