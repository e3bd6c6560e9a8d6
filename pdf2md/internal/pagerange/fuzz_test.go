package pagerange

import (
	"slices"
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/internal/diag"
)

// A selection is refused, or gives pages of the file in order, whose name selects them again.
func FuzzPages(f *testing.F) {
	for _, seed := range []string{"", "1-3,7,10-", "-2", " 4 – 5 ", "3-1", "0", "1,,2", "-", "99999999999", "21"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, selection string) {
		const count = 20
		numbers, err := Select(selection, 0, count)
		if err != nil {
			if code := diag.CodeOf(err); code != diag.Usage {
				t.Fatalf("an error with the code %s: %v", code, err)
			}
			return
		}
		if len(numbers) == 0 {
			return
		}
		if !slices.IsSorted(numbers) || numbers[0] < 1 || numbers[len(numbers)-1] > count {
			t.Fatalf("it selects %v", numbers)
		}
		_, name, _ := strings.Cut(Name(numbers), " ")
		if again, err := Select(name, 0, count); err != nil || !slices.Equal(again, numbers) {
			t.Fatalf("%v is named %q, which selects %v, %v", numbers, name, again, err)
		}
	})
}
