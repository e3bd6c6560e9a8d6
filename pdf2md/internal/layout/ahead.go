package layout

import (
	"context"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/parallel"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// Fewer blocks than this are built sooner than a core is woken.
const blocksPerTask = 200

// buildAhead builds, in parallel, the blocks that stand alone.
func (w *builder) buildAhead(ctx context.Context, blocks []*block, workers int) error {
	if workers < 2 || len(blocks) <= blocksPerTask {
		return nil
	}
	shares := slices.Collect(slices.Chunk(blocks, blocksPerTask))
	return parallel.Each(ctx, len(shares), workers, func(_, task int) {
		alone := &builder{survey: w.survey, targets: w.targets}
		for _, b := range shares[task] {
			if b.standsAlone() {
				content := alone.block(b)
				b.built, b.complete = content, !alone.hasBoxes // a box is the whole document's concern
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
