package feature

import (
	"slices"
	"strings"
	"unicode"
)

// styleWords end the names of a family's members.
var styleWords = [...]string{
	"mt", "ps", "regular", "roman", "book", "normal", "italic", "oblique", "it", "bold", "semi", "demi", "extra", "black", "heavy",
	"medium", "light", "condensed", "std", "pro", "lt",
}

// Family returns a font's name without its weight, slant and optical size, in lower case.
func Family(font string) string {
	name, _, _ := strings.Cut(font, "-")
	name, _, _ = strings.Cut(name, ",")
	name, _, _ = strings.Cut(name, ".")
	name = strings.ToLower(strings.ReplaceAll(name, " ", ""))
	if letters := strings.TrimRightFunc(name, unicode.IsDigit); len(letters) < len(name) && isTeXFont(letters) {
		return texFamily(letters)
	} else if len(letters) > 0 {
		name = letters
	}
	for before := ""; before != name; {
		before = name
		for _, word := range styleWords {
			if len(name) > len(word)+2 {
				name = strings.TrimSuffix(name, word)
			}
		}
	}
	return name
}

// TeX's names, such as CMBX12 and SFSS1000, give the collection in two letters and the face in a few more.
func isTeXFont(letters string) bool {
	const shortest, longest = len("cmr"), len("cmssbx")
	return len(letters) >= shortest && len(letters) <= longest && slices.Contains([]string{"cm", "ec", "sf"}, letters[:2])
}

func texFamily(letters string) string {
	if face := letters[2:]; strings.HasPrefix(face, "ss") || face == "sx" {
		return letters[:2] + "ss"
	}
	return letters[:2]
}
