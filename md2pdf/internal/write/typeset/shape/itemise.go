package shape

import (
	"slices"
	"unicode"

	"github.com/go-text/typesetting/language"

	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/typeface"
)

// item is a stretch of a word with one font and one script.
type item struct {
	start, end int
	font       *typeface.Font
	script     language.Script
}

const joiner, emojiStyle = '\u200d', '\ufe0f'

func (f *Face) itemise(runes []rune) (items []item) {
	for i, r := range runes {
		script := language.LookupScript(r)
		neutral := script == language.Common || script == language.Inherited || script == language.Unknown
		if neutral {
			script = language.Latin
		}
		if i == 0 {
			items = append(items, item{0, 1, f.fontOf(runes), script})
			continue
		}
		last := &items[len(items)-1]
		found := last.font
		continuesCluster := (isAttached(r) || runes[i-1] == joiner) && found.Has(r)
		if !isInvisible(r) && !continuesCluster {
			found = f.fontOf(runes[i:])
		}
		if found == last.font && (neutral || script == last.script) {
			last.end++
		} else {
			items = append(items, item{i, i + 1, found, script})
		}
	}
	return items
}

func isInvisible(r rune) bool {
	return r > unicode.MaxASCII && unicode.In(r, unicode.Cf, unicode.Variation_Selector) && !unicode.Is(unicode.Prepended_Concatenation_Mark, r)
}

// isAttached is true of what changes the character before it: an accent or a skin tone.
func isAttached(r rune) bool { return r > unicode.MaxLatin1 && unicode.In(r, unicode.M, unicode.Sk) }

// fontOf returns the font for the first of some characters.
func (f *Face) fontOf(runes []rune) *typeface.Font {
	r := runes[0]
	if len(runes) > 1 && runes[1] == emojiStyle {
		if found := f.stack.Find(r, true); found != nil {
			return found
		}
	}
	found := f.found[r]
	if found == nil {
		// The shaper makes the spaces and the unbreakable hyphen of what any font has.
		if r != '\u2011' && !unicode.IsSpace(r) && !isInvisible(r) {
			found = f.stack.Find(r, isEmoji(r))
		}
		if found == nil {
			found = f.Primary
		}
		f.found[r] = found
	}
	return found
}

// isEmoji is true of the characters that are in colour unless they are told otherwise.
func isEmoji(r rune) bool {
	return r >= 0x1f1e6 && r <= 0x1faff || r > unicode.MaxLatin1 && slices.Contains([]rune("⌚⌛⏩⏪⏰⏳☔☕♿⚓⚡⚪⚫⚽⚾⛄⛅⛔⛪⛲⛳⛵⛺⛽✅✊✋✨❌❎❓❔❕❗➕➖➗⬛⬜⭐⭕"), r)
}
