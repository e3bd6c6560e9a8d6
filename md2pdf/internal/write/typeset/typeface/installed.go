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
	"syscall"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/font/opentype/tables"
)

// installed lists the computer's fonts, in the order of their paths. The
// library's own scanner is not used: it writes a cache, and slows every start.
var installed = sync.OnceValue(func() (cuts []*cut) {
	var buffer []byte
	for _, folder := range fontFolders() {
		_ = fs.WalkDir(os.DirFS(folder), ".", func(name string, _ fs.DirEntry, _ error) error { // most of the folders do not exist
			if slices.Contains([]string{".ttf", ".otf", ".ttc", ".otc"}, strings.ToLower(filepath.Ext(name))) {
				cuts = append(cuts, describe(filepath.Join(folder, name), &buffer)...)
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

// open returns an installed font's file, and what closes it.
func open(path string) (fontFile, io.Closer, error) {
	// A named pipe must not stall us, and the flag spares Go four calls to set and clear it.
	file, err := os.OpenFile(path, os.O_RDONLY|syscall.O_NONBLOCK, 0)
	if err != nil {
		return fontFile{}, nil, err
	}
	size, _ := file.Seek(0, io.SeekEnd)
	return fontFile{file, size}, file, nil
}

// eachFont visits the fonts of a file. One that cannot be read has none.
func eachFont(path string, visit func(index int, file *opentype.Loader)) {
	file, closer, err := open(path)
	if err != nil {
		return
	}
	defer closer.Close()
	defer recoverFromDamage(&err)
	// The library reads a directory in many small steps, and the tables that describe a font are often right behind it.
	const startSize = 1024
	start := make([]byte, startSize)
	n, _ := file.ReadAt(start, 0)
	loaders, _ := opentype.NewLoaders(file.startingWith(start[:n]))
	for i, loader := range loaders {
		visit(i, loader)
	}
}

// describe reads just the names and styles of a file's fonts, through a buffer that all files share.
func describe(path string, buffer *[]byte) (cuts []*cut) {
	eachFont(path, func(index int, file *opentype.Loader) {
		var description font.Description
		description, *buffer = font.Describe(file, *buffer)
		description.Aspect.SetDefaults()
		characters := sync.OnceValue(func() font.Cmap { return readCharacters(path, index) })
		c := &cut{
			family: strings.ToLower(description.Family),
			weight: int(description.Aspect.Weight), italic: description.Aspect.Style == font.StyleItalic,
			color: hasColor(file), narrow: description.Aspect.Stretch != font.StretchNormal,
			load: sync.OnceValue(func() *Font { return loadInstalled(path, index) }),
		}
		c.covers = func(r rune) (found bool) {
			if characters() != nil {
				_, found = characters().Lookup(r)
			}
			return found
		}
		// Apple's last resort has a placeholder for every character.
		if !strings.Contains(c.family, "lastresort") {
			cuts = append(cuts, c)
		}
	})
	return cuts
}

// loadInstalled leaves the file open, as the font reads its outlines later.
func loadInstalled(path string, index int) *Font {
	file, closer, err := open(path)
	if err != nil {
		return nil
	}
	f, err := read(file, index)
	if err != nil {
		_ = closer.Close()
	}
	return f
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
