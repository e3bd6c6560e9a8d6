package text

import (
	"slices"
	"strings"
	"unicode"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
)

// Each opening bracket is followed by its mirror image.
const brackets = "()[]{}"

// faceBrackets gives the brackets in right-to-left lines the character that
// they look like. Some producers give the one that was typed, which is its
// mirror image there; Logical would then turn it the wrong way.
func faceBrackets(pieces []piece) {
	var sound, mirrored int
	for _, p := range pieces {
		if !p.hasRightToLeft() {
			continue
		}
		for _, f := range facings(p.chars) {
			switch {
			case !f.known:
			case f.opens == opens(p.chars[f.at].r):
				sound++
			default:
				mirrored++
			}
		}
	}
	// A few that face the wrong way may be typing errors, so it takes over a third of them.
	if 2*mirrored <= sound {
		return
	}
	// Every line is mended, since the font that mirrors brackets may set Latin lines too.
	for _, p := range pieces {
		for _, f := range facings(p.chars) {
			c := &p.chars[f.at]
			if f.known && f.opens != opens(c.r) || !f.known && isBesideRightToLeft(p.chars, f.at) {
				c.r = rune(brackets[strings.IndexRune(brackets, c.r)^1])
			}
		}
	}
}

func (p *piece) hasRightToLeft() bool {
	return slices.ContainsFunc(p.chars, func(c char) bool { return isRightToLeft(c.r) })
}

// opens reports whether a bracket has its hollow on the right.
func opens(bracket rune) bool { return strings.IndexRune(brackets, bracket)%2 == 0 }

// facing is the way that a line's bracket should face, by what is around it.
type facing struct {
	at           int
	opens, known bool
}

func facings(chars []char) []facing {
	var found []facing
	for i := range chars {
		if strings.ContainsRune(brackets, chars[i].r) {
			left, right := hugs(chars, i, i-1), hugs(chars, i, i+1)
			found = append(found, facing{at: i, opens: right, known: left != right})
		}
	}
	if len(found) == 2 && chars[found[0].at].r != chars[found[1].at].r { // most likely a pair
		first, last := &found[0], &found[1]
		if (!first.known || first.opens) && (!last.known || !last.opens) {
			first.opens, first.known, last.opens, last.known = true, true, false, true
		}
	}
	return found
}

// hugs reports whether a bracket touches a neighbour that it could enclose.
func hugs(chars []char, bracket, neighbour int) bool {
	if neighbour < 0 || neighbour == len(chars) {
		return false
	}
	left, right := &chars[min(bracket, neighbour)], &chars[max(bracket, neighbour)]
	r := chars[neighbour].r
	return right.x0-left.x1 < minSpaceEms*left.size && (cue.IsAlphanumeric(r) || chars[neighbour].trails || strings.ContainsRune(`"“”%`+brackets, r))
}

// isBesideRightToLeft reports whether the nearest letter on either side is right-to-left.
func isBesideRightToLeft(chars []char, at int) bool {
	towards := func(step int) bool {
		for i := at; i >= 0 && i < len(chars); i += step {
			if unicode.IsLetter(chars[i].r) {
				return isRightToLeft(chars[i].r)
			}
		}
		return false
	}
	return towards(-1) || towards(1)
}
