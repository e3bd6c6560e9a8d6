package table

import "slices"

// gridRow is the tiers of one row of a table.
type gridRow []tier

// findRows groups the tiers into rows: at rules, and between rules by their text.
func (g *grid) findRows() {
	header := g.headerTiers()
	g.rows = g.splitHeader(g.tiers[:header])
	g.headerRows = max(len(g.rows), 1)

	body := g.tiers[header:]
	var bands []gridRow
	for i, t := range body {
		if i == 0 || g.isRuledBetween(body[i-1], t) {
			bands = append(bands, nil)
		}
		bands[len(bands)-1] = append(bands[len(bands)-1], t)
	}
	w := g.newWrapping(body)
	for _, band := range bands {
		if rows := w.split(band); g.areRows(rows, len(bands)) {
			g.rows = append(g.rows, rows...)
		} else {
			g.rows = append(g.rows, band)
		}
	}
}

// isRuledBetween reports whether a rule parts two tiers in any column.
func (g *grid) isRuledBetween(above, below tier) bool {
	return slices.ContainsFunc(between(g.across, span{above.middle(), below.middle()}), func(r rule) bool {
		isAlong := func(p *phrase) bool { return r.has(p.Box.MidX()) }
		return g.framed || slices.ContainsFunc(above.phrases, isAlong) || slices.ContainsFunc(below.phrases, isAlong)
	})
}

// areRows reports whether the text between two rules really is several rows.
// The more bands the rules make, the likelier it is that each is one row.
func (g *grid) areRows(rows []gridRow, bands int) bool {
	valued := filter(rows, func(r gridRow) bool {
		return slices.ContainsFunc(phrasesOf(r), func(p *phrase) bool { return p.isValue() && g.reach(p).first > 0 })
	})
	records := count(valued, func(r gridRow) bool { return slices.ContainsFunc(r, g.hasKey) })
	whole := count(rows, func(r gridRow) bool { return slices.ContainsFunc(r, g.isKeyedRow) })
	if g.statement && !g.striped {
		return true
	}
	if g.framed {
		unwrapped := share(rows, func(r gridRow) bool { return len(r) == 1 }) > nearlyAll
		enough := whole > 2 || !crosses(g.down, span{g.box.X0, g.box.X0}.grow(g.em/2), g.box.MidY()) // an open side is not a box
		return records > 1 && 2*len(valued) >= len(rows) || enough && 2*whole > len(rows) && (bands == 1 || whole > bands && unwrapped)
	}
	return count(valued, func(r gridRow) bool { return slices.ContainsFunc(r, tier.isBeside) }) > 1 || bands <= 2 || whole > 2
}
