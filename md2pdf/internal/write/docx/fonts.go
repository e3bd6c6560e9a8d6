package docx

import (
	"crypto/sha256"
	"fmt"
	"io/fs"
	"strings"

	"github.com/mdbridge/mdbridge/internal/bundle"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/computed"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/export"
)

// fontTable embeds the theme's faces, and names a stand-in for programs that ignore embedded fonts.
func (p *part) fontTable() {
	for _, face := range p.doc.Styles.Faces() {
		family, pitch, panose := "swiss", "variable", "020B0604020202020204"
		switch face.Kind {
		case "serif":
			family, panose = "roman", "02020603050405020304"
		case "monospace":
			family, pitch, panose = "modern", "fixed", "02070309020205020404"
		}
		p.putf(`<w:font w:name="%s">`, export.EscapeXML(face.Name))
		p.putIf(face.Name != face.StandIn(), `<w:altName w:val="`+face.StandIn()+`"/>`)
		p.putf(`<w:panose1 w:val="%s"/><w:charset w:val="00"/><w:family w:val="%s"/><w:pitch w:val="%s"/>`, panose, family, pitch)
		isOnlyForCode := face == p.doc.Styles.Get("Source Code").Face && face != p.doc.Styles.Get("Normal").Face
		if !isOnlyForCode || p.HasCode() {
			p.embedFace(face)
		}
		p.put(`</w:font>`)
	}
}

// embedFace does nothing for a face that is not bundled.
func (p *part) embedFace(face computed.Face) {
	for _, style := range []string{"Regular", "Bold", "Italic", "Bold Italic"} {
		font, err := fs.ReadFile(bundle.Files(), "office/"+face.Name+"/"+style+".ttf")
		if err != nil {
			return
		}
		// The format wants a font's first 32 bytes scrambled with a key, last byte first.
		key := sha256.Sum256(font)
		for i := range 32 {
			font[i] ^= key[15-i%16]
		}
		name := fmt.Sprintf("fonts/%x.odttf", key[:8])
		p.add(export.ZipEntry{Name: "word/" + name, Data: font}, officeType+"obfuscatedFont")
		p.putf(`<w:embed%s r:id="%s" w:fontKey="{%X-%X-%X-%X-%X}"/>`,
			strings.ReplaceAll(style, " ", ""), p.relate(relations+"/font", name, false), key[:4], key[4:6], key[6:8], key[8:10], key[10:16])
	}
}
