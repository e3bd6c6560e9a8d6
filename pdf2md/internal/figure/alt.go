package figure

import (
	"slices"
	"strings"
	"unicode"

	"github.com/mdbridge/mdbridge/internal/lazy"
	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
)

// Programs name a picture by one of these and a number.
var genericWords = []string{
	"image", "img", "picture", "pic", "photo", "figure", "fig", "graphic", "graphics", "chart", "diagram", "logo", "icon", "shape", "group", "object",
	"rectangle", "oval", "textbox", "contentplaceholder", "pictureplaceholder", "screenshot", "untitled", "alt", "alttext", "none", "nodescription",
	"decorative", "embeddedimage", "imageremovedbysender", "dsc", "bild", "grafik", "imagen", "imagem", "immagine", "afbeelding", "рисунок", "图片", "図",
}

// Microsoft Office adds one of these to each description that it has guessed.
var machineSignatures = []string{
	"automatically generated", "description generated with", "ai-generated content", "no description available", "automatisch generierte",
	"ki-generierte", "générée automatiquement", "generada automáticamente", "gerada automaticamente", "generata automaticamente", "automatisch gegenereerde", "自动生成",
}

var fileName = lazy.Pattern(`\.(png|jpe?g|gif|bmp|tiff?|svg|eps|[ew]mf|pdf|psd|ai|webp|heic)$|^(https?://|file:|cid:)\S+$|^([a-z]:\\|\\\\)|^[0-9a-f_-]{16,}$`)

// realAlt returns alternative text on one line, or "" if no person wrote it to
// describe a picture.
func realAlt(alt string) string {
	alt = strings.Join(strings.FieldsFunc(alt, func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) }), " ")
	lower := strings.ToLower(alt)
	isSigned := slices.ContainsFunc(machineSignatures, func(s string) bool { return strings.Contains(lower, s) })
	if isSigned || cue.Letters(alt) == 0 || slices.Contains(genericWords, cue.Key(alt)) || fileName().MatchString(lower) {
		return ""
	}
	return alt
}
