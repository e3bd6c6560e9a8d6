package sign

import (
	"strings"
	"unicode/utf8"
)

// A stretch is the characters of consecutive codes. Each is the common sign
// nearest to the picture, and a space is a picture that has none.
type stretch struct {
	first      byte
	characters string
}

var (
	wingdings = []stretch{
		{0x21, "✎✂✂    ☎✆✉✉"}, {0x36, "⌛"}, {0x3F, "✍✍✌ 👍👎☜☞☝☟ ☺😐☹"}, {0x51, "✈☼ ❄✝✝✝✠✡☪☯"},
		{0x6C, "●○▪☐☐☐☐♦♦◆❖♦☒ ⌘✿✿“”"}, {0x80, "⓪①②③④⑤⑥⑦⑧⑨⑩⓿❶❷❸❹❺❻❼❽❾❿"},
		{0x9E, "••▪○○○◉◎○▪☐✦✦★✶✴✹✵"}, {0xB5, "✪☆"}, {0xD5, "⌫⌦◀➢▲▼←→↑↓←→↑↓↖↗↙↘←→↑↓↖↗↙↘←→↑↓↔↕↖↗↙↘▫▫✗✓☒☑"},
	}
	wingdings2 = []stretch{
		{0x21, "✎✎✎✎✂✂☎✆"}, {0x3C, "👍👎☜☞☜☞☜☞☜☞"}, {0x4F, "✗✓☒☑☒☒⊗⊗⊘⊘"},
		{0x69, "⓪①②③④⑤⑥⑦⑧⑨⑩⓿❶❷❸❹❺❻❼❽❾❿"}, {0x85, "††"},
		{0x95, "•••●○○○○◉◉▪▪▪■☐☐☐☐▣▣▣▣♦♦♦◆◇◈◈◈◈♦♦♦◇"}, {0xC6, "✚✚✚✚✚✚✚✗✗✗✗✗✗✗✱✱✱✱✱✱✱✱✱✱✱✱✱✱✱✱✱✦✦✦✦★★✶✶✴✴✹✹✦✦★✶✹✦✧※⁂"},
	}
	wingdings3 = []stretch{
		{0x21, "←→↑↓↖↗↙↘←→↑↓↖↘↑↓↔↕←→↑↓"}, {0x38, "↲↳↰↱"}, {0x40, "↲↳↲↳⇄⇅"}, {0x5A, "←→←→←→←→←→←→←→↑↓↖↗↙↘↔↕▲▼△▽◀▶◁▷◣◢◤◥◀▶▲"},
		{0x80, "▼▲▼◀▶◀➤▲▼" + strings.Repeat("←→↑↓", 7) + strings.Repeat("→", 16) + strings.Repeat("←→↑↓", 5)},
		{0xC9, "↲↳↰↱"}, {0xD1, strings.Repeat("←→↑↓↖↗↙↘", 3) + "◀▶▲▼◀▶▲▼"},
	}
	webdings = []stretch{{0x33, "◀▶▲▼"}, {0x3C, "■●"}, {0x61, "✓ ☐   ■"}, {0x6E, "●"}, {0x72, "✗"}}
)

func tableOf(font string) []stretch {
	name := strings.ToLower(font)
	if strings.Contains(name, "webdings") {
		return webdings
	}
	_, rest, found := strings.Cut(name, "wingdings")
	switch rest = strings.TrimLeft(rest, " -_"); {
	case !found:
		return nil
	case strings.HasPrefix(rest, "2"):
		return wingdings2
	case strings.HasPrefix(rest, "3"):
		return wingdings3
	default:
		return wingdings
	}
}

// Dingbat returns the picture at a code of a dingbat font, or U+FFFD.
func Dingbat(font string, code byte) rune {
	for _, s := range tableOf(font) {
		characters := []rune(s.characters)
		if at := int(code) - int(s.first); at >= 0 && at < len(characters) && characters[at] != ' ' {
			return characters[at]
		}
	}
	return utf8.RuneError
}
