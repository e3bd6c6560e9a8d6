package text

// combining returns the combining form of an accent that TeX draws as a glyph
// of its own, or 0.
func combining(r rune) rune {
	switch r {
	case '`':
		return 0x300
	case '´':
		return 0x301
	case 'ˆ', '^':
		return 0x302
	case '˜', '~':
		return 0x303
	case '¯', 'ˉ':
		return 0x304
	case '˘':
		return 0x306
	case '˙':
		return 0x307
	case '¨':
		return 0x308
	case '˚':
		return 0x30A
	case '˝':
		return 0x30B
	case 'ˇ':
		return 0x30C
	case '¸':
		return 0x327
	case '˛':
		return 0x328
	default:
		return 0
	}
}

func isAccent(r rune) bool { return r >= '^' && (r > 'z' || r < 'a') && combining(r) != 0 }

// placeAccents puts each accent that is drawn over a letter after that letter,
// in its combining form.
func placeAccents(chars []char) {
	for i := 0; i < len(chars); i++ {
		accent := chars[i]
		if !isAccent(accent.r) {
			continue
		}
		switch {
		case i+1 < len(chars) && covers(accent, chars[i+1]):
			chars[i] = chars[i+1]
			chars[i].spaced = accent.spaced
			i++
		case i > 0 && covers(accent, chars[i-1]):
		default:
			continue
		}
		base := &chars[i-1]
		if base.r == 'ı' {
			base.r = 'i' // its dot gave way to the accent
		}
		chars[i] = *base
		chars[i].r, chars[i].trails, chars[i].spaced = combining(accent.r), true, false
	}
}

func covers(accent, letter char) bool {
	middle := (accent.x0 + accent.x1) / 2
	return isAlphanumeric(letter.r) && !isAccent(letter.r) && letter.x0 < middle && middle < letter.x1 && !accent.trails
}
