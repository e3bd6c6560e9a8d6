package layout

import "slices"

// markPictured finds the text that belongs to a figure without being a label:
// a chart's title, and the "(a)" and "(b)" captions of its parts.
func markPictured(blocks []*block) {
	figures := slices.DeleteFunc(slices.Clone(blocks), func(b *block) bool { return b.kind != Figure })
	for _, b := range blocks {
		if len(b.rows) == 0 {
			continue
		}
		em := b.first().face.size
		for _, f := range figures {
			b.pictured = b.pictured || f.box.Holds(b.box) && f.isChart
			isBelow := b.box.OverlapX(f.box) > 0 && b.box.Y0 > f.box.Y0 && b.box.Y0 < f.box.Y1+em
			if b.kind == Item && isBelow && (signOf(b) == "(a)" || signOf(b) == "a)" || signOf(b) == "a.") {
				b.kind = Caption
			}
		}
	}
}
