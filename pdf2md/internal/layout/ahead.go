package layout

import (
	"context"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/parallel"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// Less than this is done sooner than a core is woken.
const blocksPerTask, sheetsPerTask = 200, 50

// inShares works through the items on several cores, so many at a time.
func inShares[T any](ctx context.Context, items []T, size, workers int, do func(share []T)) error {
	shares := slices.Collect(slices.Chunk(items, size))
	return parallel.Each(ctx, len(shares), workers, func(_, task int) { do(shares[task]) })
}

// buildAhead builds, in parallel, the blocks that stand alone.
func (w *builder) buildAhead(ctx context.Context, blocks []*block, workers int) error {
	if workers < 2 || len(blocks) <= blocksPerTask {
		return nil
	}
	return inShares(ctx, blocks, blocksPerTask, workers, func(share []*block) {
		alone := &builder{survey: w.survey, targets: w.targets}
		for _, b := range share {
			if b.standsAlone() {
				content := alone.block(b)
				b.built, b.complete = content, !alone.hasBoxes // a text with a box is built again, by the builder that lists the boxes
			}
		}
	})
}

// standsAlone reports whether a block's content depends on no earlier block's:
// no page starts in it, and it refers to no note or comment.
func (b *block) standsAlone() bool {
	alone := len(b.rest) == 0 && !b.isApart() && b.kind != Heading
	b.eachMarked(text.Super|text.Commented, func(*text.Word) { alone = false })
	return alone
}
