package table

import (
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
)

// gridRow is the tiers of one row of a table.
type gridRow []tier

func (r gridRow) last() tier { return r[len(r)-1] }

// group cuts tiers into rows, before each tier that does not continue the row above it.
func group(tiers []tier, continues func(gridRow, tier) bool) (rows []gridRow) {
	for len(tiers) > 0 {
		n := 1
		for n < len(tiers) && continues(tiers[:n], tiers[n]) {
			n++
		}
		rows, tiers = append(rows, tiers[:n]), tiers[n:]
	}
	return rows
}

// findRows groups the tiers into rows: at rules, and between rules by their text.
func (g *grid) findRows() {
	header := g.headerTiers()
	g.spanHeadings(g.tiers[:header])
	g.rows = g.splitHeader(g.tiers[:header])
	g.headerRows = max(len(g.rows), 1)

	body := g.tiers[header:]
	bands := group(body, func(band gridRow, t tier) bool { return !g.isRuledBetween(band.last(), t) })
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
	if g.knowsHeader() && (!g.striped || opensSection(rows)) {
		return true
	}
	if len(rows) == 1 {
		return true
	}
	valued := filter(rows, func(r gridRow) bool {
		return slices.ContainsFunc(phrasesOf(r), func(p *phrase) bool { return p.isValue() && p.reach.first > 0 })
	})
	whole := countRows(rows, g.isKeyedRow)
	if !g.framed {
		return countRows(valued, tier.isBeside) > 1 || bands <= 2 || whole > 2 || g.followsTotal(rows)
	}
	if records := countRows(valued, g.hasKey); records > 1 && 2*len(valued) >= len(rows) {
		return true
	}
	isBox := crosses(g.down, span{g.box.X0, g.box.X0}.grow(g.em/2), g.box.MidY())
	if isBox && whole <= 2 || 2*whole <= len(rows) || readsOn(rows) {
		return false
	}
	unwrapped := feature.Share(rows, func(r gridRow) bool { return len(r) == 1 }) > nearlyAll
	return bands == 1 || unwrapped && (whole > bands || areLabelled(rows))
}

// countRows counts the rows that have a tier which passes a test.
func countRows(rows []gridRow, test func(tier) bool) int {
	return feature.Count(rows, func(r gridRow) bool { return slices.ContainsFunc(r, test) })
}

// followsTotal reports whether a plain label stands below a bold one that has its amount.
func (g *grid) followsTotal(rows []gridRow) bool {
	if len(rows) < 2 {
		return false
	}
	total, next := rows[0][0], rows[1][0]
	return total.isSplit() && total.isBold() && g.hasKey(next) && !next.isBold() && next.phrases[0].startsCapital()
}

// opensSection reports whether the first of some rows is a heading over the second.
func opensSection(rows []gridRow) bool {
	if len(rows) < 2 {
		return false
	}
	heading, next := rows[0].last(), rows[1][0]
	return !heading.isSplit() && (heading.phrases[0].lastRune() == ':' || heading.isBold() != next.phrases[0].isBold())
}

// areLabelled reports whether rows start with labels that no sentence runs through, and have values beside them.
func areLabelled(rows []gridRow) bool {
	return feature.Share(rows, func(r gridRow) bool {
		key := r[0].phrases[0]
		return r[0].isSplit() && key.startsCapital() && !key.isLong() && !r[0].phrases[1].startsWithBullet()
	}) == 1
}

// readsOn reports whether the first cells of some rows are the lines of one sentence.
func readsOn(rows []gridRow) bool {
	return rows[0][0].phrases[0].startsCapital() && feature.Share(rows[1:], func(r gridRow) bool { return r[0].phrases[0].startsSmall() }) > half
}
