package batch

import (
	"math/rand/v2"
	"testing"

	"github.com/mdbridge/mdbridge/internal/cores"
)

func TestSharesAddUpToTheJobs(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 0))
	for total := 1; total <= 24; total++ {
		for holders := 1; holders <= total; holders++ {
			for a := newAllotment(total, holders); len(a.shares) > 0; a.release(a.shares[random.IntN(len(a.shares))]) {
				sum := 0
				for _, share := range a.shares {
					count, _ := cores.Of(cores.With(t.Context(), share))
					sum += count
				}
				if sum != total {
					t.Fatalf("%d of %d holders have %d cores, want %d", len(a.shares), holders, sum, total)
				}
			}
		}
	}
}
