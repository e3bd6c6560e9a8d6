package table

import (
	"cmp"
	"slices"
	"sort"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// Baselines closer than this are level, even in different fonts or on a scan.
const levelEms = 0.4

// tier is the phrases on one baseline, from left to right. A row of a table is
// one tier or several.
type tier struct {
	phrases  []*phrase
	box      page.Rect
	baseline float64
	// staggered says that it lies beside another tier, as cells centred in height do.
	staggered bool
}

// tiersOf groups phrases that are sorted by baseline.
func tiersOf(phrases []*phrase) []tier { return regroup(nil, slices.Clone(phrases)) }

// regroup is tiersOf for phrases that it may keep and reorder. It reuses the memory of some old tiers.
func regroup(old []tier, phrases []*phrase) []tier {
	tiers := slices.Grow(old[:0], countBaselines(phrases))
	for len(phrases) > 0 {
		n := 1
		for n < len(phrases) && phrases[n].Baseline-phrases[0].Baseline <= levelEms*min(phrases[0].Size(), phrases[n].Size()) {
			n++
		}
		if n < len(phrases) && areMarksOf(phrases[:n], phrases[n]) {
			for base := phrases[n]; n < len(phrases) && phrases[n].Baseline-base.Baseline <= levelEms*base.Size(); {
				n++
			}
		}
		tiers, phrases = append(tiers, newTier(phrases[:n:n])), phrases[n:]
	}
	return markStaggered(tiers)
}

// areMarksOf reports whether some phrases are notes' marks, raised above the baseline of another.
func areMarksOf(marks []*phrase, base *phrase) bool {
	const maxMarkGlyphs, maxMarkSize, maxRiseEms = len("(a)(b)"), 0.8, 0.55
	return !slices.ContainsFunc(marks, func(p *phrase) bool {
		return p.Size() > maxMarkSize*base.Size() || base.Baseline-p.Baseline > maxRiseEms*base.Size() || p.Glyphs() > maxMarkGlyphs
	})
}

func markStaggered(tiers []tier) []tier {
	for i := 1; i < len(tiers); i++ {
		if above, t := &tiers[i-1], &tiers[i]; t.baseline-above.baseline < minLeadingEms*min(t.size(), above.size()) {
			above.staggered, t.staggered = true, true
		}
	}
	return tiers
}

// countBaselines is the most tiers that phrases in the order of their baselines can make.
func countBaselines(phrases []*phrase) (baselines int) {
	for i, p := range phrases {
		if i == 0 || p.Baseline != phrases[i-1].Baseline {
			baselines++
		}
	}
	return baselines
}

func newTier(phrases []*phrase) tier {
	baseline := phrases[len(phrases)/2].Baseline
	if len(phrases) > 1 {
		slices.SortStableFunc(phrases, func(a, b *phrase) int { return cmp.Compare(a.Box.X0, b.Box.X0) })
	}
	return tier{phrases: phrases, box: boundsOf(phrases), baseline: baseline}
}

// isSplit reports whether the tier has text for more than one cell.
func (t tier) isSplit() bool { return len(t.phrases) > 1 }

// isBeside reports whether any of the tier's text has other text beside it.
func (t tier) isBeside() bool { return t.isSplit() || t.staggered }

func (t tier) isBold() bool { return feature.Share(t.phrases, (*phrase).isBold) == 1 }

// isBoldHeader reports whether a tier is in bold, and is neither a numbered
// heading nor a title with its page number.
func (t tier) isBoldHeader() bool {
	numbered := len(t.phrases) <= 3 && t.phrases[0].isValue() && !startsWithYear(t.phrases[0].String())
	return t.isSplit() && t.isBold() && !numbered && (len(t.phrases) > 2 || !t.phrases[1].isAmount())
}

// endsInPrice reports whether a tier is a label with one price, which no header is.
func (t tier) endsInPrice() bool {
	return t.isSplit() && t.phrases[len(t.phrases)-1].isPrice() && feature.Count(t.phrases, (*phrase).isValue) == 1
}

func (t tier) isSentence() bool {
	return !t.isSplit() && t.phrases[0].isLong() && t.phrases[0].lastRune() == '.'
}

// isLabelAndValue reports whether a tier starts with a label, in bold or with a colon, and goes on with its value.
func (t tier) isLabelAndValue() bool {
	return t.isSplit() && !t.phrases[1].isBold() && (t.phrases[0].isBold() || t.phrases[0].lastRune() == ':')
}

func (t tier) String() string {
	if !t.isSplit() {
		return t.phrases[0].String()
	}
	texts := make([]string, len(t.phrases))
	for i, p := range t.phrases {
		texts[i] = p.String()
	}
	return strings.Join(texts, " ")
}

func (t tier) size() float64 { return t.phrases[0].Size() }

// middle is the height of the middle of its small letters.
func (t tier) middle() float64 { return t.baseline - 0.3*t.size() }

// isApart reports whether the tier starts a caption or a note, which belong to no table.
func (t tier) isApart() bool {
	if len(t.phrases) > 2 {
		return false
	}
	opening := t.phrases[0].opening()
	return cue.IsCaption(opening) || cue.IsCredit(opening)
}

// gaps returns the spaces between its phrases.
func (t tier) gaps() []span {
	gaps := make([]span, 0, len(t.phrases)-1)
	for i, p := range t.phrases[1:] {
		gaps = append(gaps, span{t.phrases[i].Box.X1, p.Box.X0})
	}
	return gaps
}

// beside returns the phrase next to x on its left, and on its right, if there is one.
func (t tier) beside(x float64) (left, right []*phrase) {
	at := sort.Search(len(t.phrases), func(i int) bool { return t.phrases[i].Box.MidX() >= x })
	return t.phrases[max(at-1, 0):at], t.phrases[at:min(at+1, len(t.phrases))]
}

// clear returns the widest part of a gutter that the tier's text leaves open.
func (t tier) clear(gutter span) span {
	best, from := span{}, gutter.lo
	for _, p := range t.phrases {
		if open := (span{from, min(p.Box.X0, gutter.hi)}); open.length() > best.length() {
			best = open
		}
		from = max(from, p.Box.X1)
	}
	if open := (span{from, gutter.hi}); open.length() > best.length() {
		best = open
	}
	return best
}

// narrow returns what the tier leaves open of each gutter, if that is wide enough.
func (t tier) narrow(gutters []span, minWidth float64) []span {
	open := make([]span, 0, len(gutters))
	for _, gutter := range gutters {
		if part := t.clear(gutter); part.length() >= minWidth {
			open = append(open, part)
		}
	}
	return open
}

// phrasesOf returns the phrases of some tiers, in a slice that must not be changed.
func phrasesOf(tiers []tier) []*phrase {
	if len(tiers) == 1 {
		return tiers[0].phrases
	}
	phrases := make([]*phrase, 0, countPhrases(tiers))
	for i := range tiers {
		phrases = append(phrases, tiers[i].phrases...)
	}
	return phrases
}

func countPhrases(tiers []tier) (total int) {
	for i := range tiers {
		total += len(tiers[i].phrases)
	}
	return total
}

func boxOf(tiers []tier) page.Rect {
	var box page.Rect
	for _, t := range tiers {
		box = box.Union(t.box)
	}
	return box
}

// keepOnly returns the tiers with only the phrases that pass a test.
func keepOnly(tiers []tier, test func(*phrase) bool) []tier {
	kept, phrases := make([]tier, 0, len(tiers)), make([]*phrase, 0, countPhrases(tiers))
	for i := range tiers {
		start := len(phrases)
		for _, p := range tiers[i].phrases {
			if test(p) {
				phrases = append(phrases, p)
			}
		}
		if len(phrases) > start {
			kept = append(kept, newTier(slices.Clip(phrases[start:])))
		}
	}
	return markStaggered(kept)
}
