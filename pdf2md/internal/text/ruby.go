package text

import (
	"cmp"
	"math"
	"slices"
	"unicode"
)

// Furigana are about half as large as their kanji, and sit right above them.
const (
	minRubySize, maxRubySize = 0.3, 0.7
	minRubyRise, maxRubyRise = 0.7, 1.35 // from baseline to baseline, in the kanji's ems
	// A long reading reaches this far to each side of its kanji.
	maxOverhangEms = 1.0
)

// isReading reports whether r is kana or bopomofo.
func isReading(r rune) bool { return r >= 'ぁ' && r <= 'ㄯ' }

// takeReadings removes the pieces that are furigana. It returns the reading of
// each kanji that has one, by the number that it gives that char.
func takeReadings(pieces []piece) (rest []piece, readings [][]char) {
	byBaseline := make([]*piece, len(pieces))
	for i := range pieces {
		byBaseline[i] = &pieces[i]
	}
	slices.SortStableFunc(byBaseline, func(a, b *piece) int { return cmp.Compare(a.y, b.y) })
	readings = [][]char{nil} // 0 is for a char with none
	var owners []*char
	for i, ruby := range byBaseline {
		if slices.ContainsFunc(ruby.chars, func(c char) bool { return !isReading(c.r) }) {
			continue
		}
		kanji := kanjiUnder(ruby, byBaseline[i+1:])
		for j, base := range kanji {
			if base.reading == 0 {
				base.reading, readings, owners = int32(len(readings)), append(readings, nil), append(owners, base)
			}
			kana := &ruby.chars[j]
			if !slices.ContainsFunc(readings[base.reading], func(c char) bool { return isTwin(&c, kana) }) {
				readings[base.reading] = append(readings[base.reading], *kana)
			}
		}
		if kanji != nil {
			ruby.chars = nil
		}
	}
	// The room that a long reading makes beside its kanji is no space.
	for _, base := range owners {
		reading := readings[base.reading]
		slices.SortStableFunc(reading, func(a, b char) int { return cmp.Compare(a.x0, b.x0) })
		reach := base.size / 2
		base.x0 = max(min(base.x0, reading[0].x0), base.x0-reach)
		base.x1 = min(max(base.x1, reading[len(reading)-1].x1), base.x1+reach)
	}
	rest = slices.DeleteFunc(pieces, func(p piece) bool { return p.chars == nil })
	for i := range rest {
		p := &rest[i]
		p.x0, p.x1 = min(p.x0, p.chars[0].x0), max(p.x1, p.chars[len(p.chars)-1].x1)
	}
	return rest, readings
}

// kanjiUnder returns the kanji that each char of a piece stands over, or nil if some char has none.
func kanjiUnder(ruby *piece, below []*piece) []*char {
	const maxNeighbours = 512 // bounds the search on a page of scattered labels
	var near []*char
	for _, p := range below[:min(len(below), maxNeighbours)] {
		rise := p.y - ruby.y
		if rise > maxRubyRise*ruby.size/minRubySize {
			break
		}
		isBase := ruby.size >= minRubySize*p.size && ruby.size <= maxRubySize*p.size && rise >= minRubyRise*p.size && rise <= maxRubyRise*p.size
		for i := 0; isBase && i < len(p.chars); i++ {
			if c := &p.chars[i]; c.x1 > ruby.x0-p.size && c.x0 < ruby.x1+p.size && unicode.Is(unicode.Han, c.r) {
				near = append(near, c)
			}
		}
	}
	if len(near) == 0 || len(near) > maxNeighbours {
		return nil
	}
	kanji := make([]*char, len(ruby.chars))
	for i, kana := range ruby.chars {
		away := func(c *char) float64 { return math.Abs(c.x0+c.x1-kana.x0-kana.x1) / 2 / c.size }
		kanji[i] = slices.MinFunc(near, func(a, b *char) int { return cmp.Compare(away(a), away(b)) })
		if away(kanji[i]) > 0.5+maxOverhangEms {
			return nil
		}
	}
	return kanji
}

// addReadings puts the reading of each word in brackets after it. The brackets
// and the reading take no room on the line.
func addReadings(chars []char, readings [][]char) []char {
	var read, pending []char
	for i, c := range chars {
		read, pending = append(read, c), append(pending, readings[c.reading]...)
		if len(pending) == 0 || continuesReading(chars[i+1:]) {
			continue
		}
		c.x0, c.trails, c.spaced = c.x1, true, false
		for _, kana := range slices.Concat([]char{{r: '（'}}, pending, []char{{r: '）'}}) {
			c.r = kana.r
			read = append(read, c)
		}
		pending = pending[:0]
	}
	return read
}

// continuesReading allows for a short reading that is spread over a longer word, and so skips a kanji.
func continuesReading(next []char) bool {
	isReadAt := func(i int) bool { return i < len(next) && next[i].reading != 0 }
	return isReadAt(0) || isReadAt(1) && unicode.Is(unicode.Han, next[0].r)
}
