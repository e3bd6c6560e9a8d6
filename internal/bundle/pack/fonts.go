package main

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	sfnt "github.com/tdewolff/font"
)

// families lists the bundled typefaces with their weights, each upright and
// italic. They are static cuts, as variable fonts would print as Type 3.
var families = map[string][]int{
	"Courier Prime":    {400, 700},
	"EB Garamond":      {400, 600},
	"Fraunces":         {400, 600},
	"IBM Plex Sans":    {400, 600},
	"Inter":            {300, 400, 600},
	"JetBrains Mono":   {400, 700},
	"Playfair Display": {400, 700},
	"Source Serif 4":   {400, 600},
	"STIX Two Text":    {400, 700},
}

// addFonts adds each family's files, and fonts/FAMILY.css, which declares them.
func (c contents) addFonts() error {
	var errs []error
	for family, weights := range families {
		errs = append(errs, c.addFamily(family, weights))
	}
	return errors.Join(errs...)
}

func (c contents) addFamily(family string, weights []int) error {
	id := strings.ToLower(strings.ReplaceAll(family, " ", "-"))
	folder := "node_modules/@fontsource/" + id
	var ranges map[string]string
	if err := readJSON(folder+"/unicode.json", &ranges); err != nil {
		return err
	}
	// The last face wins where ranges overlap, so Latin goes last.
	subsets := slices.DeleteFunc(slices.Sorted(maps.Keys(ranges)), func(s string) bool { return s == "latin" })
	var css []byte
	for _, subset := range append(subsets, "latin") {
		for _, weight := range weights {
			for _, style := range []string{"normal", "italic"} {
				file := fmt.Sprintf("%s-%s-%d-%s.woff2", id, subset, weight, style)
				if err := c.addFont(folder, file, subset == "latin"); err != nil {
					return err
				}
				css = fmt.Appendf(css, "@font-face{font-family:%q;font-weight:%d;font-style:%s;src:url(/bundle/fonts/%s);unicode-range:%s}\n",
					family, weight, style, file, ranges[subset])
			}
		}
	}
	c["fonts/"+family+".css"] = css
	return errors.Join(c.addOfficeFonts(family, folder+"/files/"+id, slices.Max(weights)), c.copy("licences/"+id, folder+"/LICENSE"))
}

// addFont adds a WOFF2 file, and for the built-in engine the same font as NAME.ttf in two cases:
// if it has the Latin letters, which no run should wait to unpack, and if the engine could not unpack it.
func (c contents) addFont(folder, file string, isLatin bool) error {
	if err := c.copy("fonts", folder+"/files/"+file); err != nil {
		return err
	}
	name := strings.TrimSuffix(file, ".woff2")
	if unpacked, err := sfnt.ToSFNT(c["fonts/"+file]); err == nil {
		if isLatin {
			c["fonts/"+name+".ttf"] = unpacked
		}
		return nil
	}
	font, err := readWOFF(folder + "/files/" + name + ".woff")
	if err == nil {
		c["fonts/"+name+".ttf"] = font.bytes()
	}
	return err
}
