package typeface

import (
	"cmp"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/font/opentype/tables"
)

// installed lists the computer's fonts, in the order of their paths. The
// library's own scanner is not used: it writes a cache, and slows every start.
var installed = sync.OnceValue(func() (cuts []*cut) {
	for _, folder := range fontFolders() {
		_ = fs.WalkDir(os.DirFS(folder), ".", func(name string, _ fs.DirEntry, _ error) error { // most of the folders do not exist
			if slices.Contains([]string{".ttf", ".otf", ".ttc", ".otc"}, strings.ToLower(filepath.Ext(name))) {
				cuts = append(cuts, describe(filepath.Join(folder, name))...)
			}
			return nil
		})
	}
	return cuts
})

func fontFolders() []string {
	home, _ := os.UserHomeDir()
	var folders []string
	switch runtime.GOOS {
	case "windows":
		folders = []string{filepath.Join(cmp.Or(os.Getenv("SystemRoot"), `C:\Windows`), "Fonts"), filepath.Join(os.Getenv("LocalAppData"), `Microsoft\Windows\Fonts`)}
	case "darwin":
		folders = []string{"/System/Library/Fonts", "/Library/Fonts", filepath.Join(home, "Library/Fonts")}
	default:
		own := cmp.Or(os.Getenv("XDG_DATA_HOME"), filepath.Join(home, ".local/share"))
		folders = []string{"/usr/share/fonts", "/usr/local/share/fonts", filepath.Join(own, "fonts"), filepath.Join(home, ".fonts")}
	}
	return slices.DeleteFunc(folders, func(folder string) bool { return !filepath.IsAbs(folder) })
}

// eachFont visits the fonts of a file. One that cannot be read has none.
func eachFont(path string, visit func(index int, file *opentype.Loader)) {
	file, err := os.Open(path)
	if err != nil {
		return
	}
	defer file.Close()
	// The library reads a directory in many small steps, and the tables that describe a font are often right behind it.
	const startSize = 1024
	start := make([]byte, startSize)
	n, _ := file.ReadAt(start, 0)
	size, _ := file.Seek(0, io.SeekEnd)
	loaders, _ := opentype.NewLoaders(overlaid(start[:n], file, size))
	for i, loader := range loaders {
		visit(i, loader)
	}
}

// describe reads just the names and styles of a file's fonts.
func describe(path string) (cuts []*cut) {
	data := sync.OnceValues(func() ([]byte, error) { return os.ReadFile(path) })
	eachFont(path, func(index int, file *opentype.Loader) {
		description, _ := font.Describe(file, nil)
		description.Aspect.SetDefaults()
		characters := sync.OnceValue(func() font.Cmap { return readCharacters(path, index) })
		c := &cut{
			family: strings.ToLower(description.Family),
			weight: int(description.Aspect.Weight), italic: description.Aspect.Style == font.StyleItalic,
			color: hasColor(file), narrow: description.Aspect.Stretch != font.StretchNormal,
		}
		c.covers = func(r rune) (found bool) {
			if characters() != nil {
				_, found = characters().Lookup(r)
			}
			return found
		}
		c.load = sync.OnceValue(func() *Font {
			content, _ := data()
			f, _ := parse(content, index)
			return f
		})
		// Apple's last resort has a placeholder for every character.
		if !strings.Contains(c.family, "lastresort") {
			cuts = append(cuts, c)
		}
	})
	return cuts
}

func readCharacters(path string, index int) (characters font.Cmap) {
	eachFont(path, func(i int, file *opentype.Loader) {
		if i != index {
			return
		}
		raw, _ := file.RawTable(opentype.MustNewTag("cmap"))
		if table, _, err := tables.ParseCmap(raw); err == nil {
			characters, _, _ = font.ProcessCmap(table, tables.FPNone)
		}
	})
	return characters
}

func (s *Stack) findInstalled(r rune, colorful bool) *Font {
	if s.others == nil {
		s.others = slices.Clone(installed())
		ranks := map[*cut]int{}
		for _, c := range s.others {
			ranks[c] = s.rank(c)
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

// rank is lower for a family that suits the request better.
func (s *Stack) rank(c *cut) int {
	has := func(words ...string) bool {
		return slices.ContainsFunc(words, func(word string) bool { return strings.Contains(c.family+" ", word) })
	}
	families := strings.ToLower(s.Families)
	wantsSerif := strings.Contains(families, "serif") && !strings.Contains(families, "sans")
	rank := 0
	// The faults, from the worst to the least.
	for _, fault := range []bool{
		c.color,
		has("unifont", "nastaliq", "math") || c.narrow,
		has("mono"),
		!has(hanFamilies(s.Language)...) && has(slices.Concat(hanFamilies("ja"), hanFamilies("ko"), hanFamilies("zh"), hanFamilies("zh-TW"))...),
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
