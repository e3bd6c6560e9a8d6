package typeface

import (
	"cmp"
	"slices"
	"strings"

	"github.com/go-text/typesetting/font"
)

// findInstalled returns the most suitable installed font that has a character, or nil.
func (s *Stack) findInstalled(r rune, colorful bool) *Font {
	if s.others == nil {
		s.others = slices.Clone(installed())
		ranks, rank := make(map[*cut]int, len(s.others)), s.ranking()
		for _, c := range s.others {
			ranks[c] = rank(c)
		}
		slices.SortStableFunc(s.others, func(a, b *cut) int { return cmp.Or(ranks[a]-ranks[b], s.distance(a)-s.distance(b)) })
		s.emoji = slices.DeleteFunc(slices.Clone(s.others), func(c *cut) bool { return !c.color })
	}
	candidates := s.others
	if colorful {
		candidates = s.emoji
	}
	for i := range candidates {
		if f := firstWith(candidates[i:i+1], r); f != nil && f.draws(r) {
			return f
		}
	}
	return nil
}

// draws is false for an emoji that is only gradients and layers, which we do not paint.
func (f *Font) draws(r rune) bool {
	if !f.Color {
		return true
	}
	glyph, _ := f.NominalGlyph(r)
	face := font.NewFace(f.Font)
	_, hasBitmap := face.GlyphDataBitmap(glyph)
	outline, _ := face.GlyphDataOutline(glyph)
	return hasBitmap || len(outline.Segments) > 0
}

// ranking returns a function that is lower for a family that suits the request better.
func (r Request) ranking() func(*cut) int {
	families := strings.ToLower(r.Families)
	wantsSerif := strings.Contains(families, "serif") && !strings.Contains(families, "sans")
	ownHan, anyHan := hanFamilies(r.Language), slices.Concat(hanFamilies("ja"), hanFamilies("ko"), hanFamilies("zh"), hanFamilies("zh-TW"))
	return func(c *cut) (rank int) {
		name := c.family + " "
		has := func(words ...string) bool {
			return slices.ContainsFunc(words, func(word string) bool { return strings.Contains(name, word) })
		}
		// The faults, from the worst to the least.
		for _, fault := range []bool{
			c.color,
			has("unifont", "nastaliq", "math") || c.narrow,
			has("mono"),
			!has(ownHan...) && has(anyHan...),
			!has("noto ", "segoe", "arial", "dejavu"),
			wantsSerif != has("serif", "naskh", "mincho", "song"),
			!has("noto "),
		} {
			if rank *= 2; fault {
				rank++
			}
		}
		return rank
	}
}

// hanFamilies returns what marks the families with a language's forms of Han characters.
func hanFamilies(language string) []string {
	switch primary, region, _ := strings.Cut(language, "-"); {
	case primary == "ja":
		return []string{" jp ", "hiragino", "yu gothic", "meiryo", "ipa"}
	case primary == "ko":
		return []string{" kr ", "malgun", "apple sd", "nanum"}
	case primary == "zh" && (strings.HasPrefix(region, "Hant") || region == "TW" || region == "HK"):
		return []string{" tc ", " hk ", "jhenghei"}
	}
	return []string{" sc ", "yahei", "wenquanyi"}
}
