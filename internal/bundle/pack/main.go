// Command pack builds files/bundle.zip from node_modules and chroma. Run it
// in internal/bundle, after npm ci; make does both.
package main

import (
	"archive/zip"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"log"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"

	"go.yaml.in/yaml/v3"
)

// contents maps a name in the bundle to its bytes.
type contents map[string][]byte

func main() {
	files := contents{}
	if err := errors.Join(files.addScripts(), files.addHyphenation(), files.addFonts(), files.addLexers()); err != nil {
		log.Fatal(err)
	}
	if err := errors.Join(writeSummary("files/summary.txt"), files.writeZip("files/bundle.zip")); err != nil {
		log.Fatal(err)
	}
}

func (c contents) addScripts() error {
	errs := []error{
		c.copy("katex", "node_modules/katex/dist/katex.min.*"),
		c.copy("katex", "node_modules/katex/dist/contrib/mhchem.min.js"),
		c.copy("katex/fonts", "node_modules/katex/dist/fonts/*.woff2"),
		c.copy("mermaid", "node_modules/mermaid/dist/mermaid.min.js"),
		c.copy("hyphen", "node_modules/hyphen/hyphen.js"),
	}
	for _, name := range []string{"katex", "mermaid", "hyphen"} {
		errs = append(errs, c.copy("licences/"+name, "node_modules/"+name+"/LICENSE"))
	}
	return errors.Join(errs...)
}

// addHyphenation adds the patterns that the languages' files name.
func (c contents) addHyphenation() error {
	languages := contents{}
	if err := languages.copy(".", "../../md2pdf/internal/document/locale/data/*.yaml"); err != nil {
		return err
	}
	for name, data := range languages {
		var language struct {
			Hyphenation string `yaml:"hyphenation"`
		}
		err := yaml.Unmarshal(data, &language)
		if err == nil && language.Hyphenation != "" {
			err = c.copy("hyphen", "node_modules/hyphen/patterns/"+language.Hyphenation+".js")
		}
		if err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
	}
	return nil
}

// copy puts the files that match glob into a folder of the bundle.
func (c contents) copy(folder, glob string) error {
	matches, err := filepath.Glob(glob)
	if err != nil || len(matches) == 0 {
		return fmt.Errorf("nothing matches %s; run npm ci first", glob)
	}
	for _, match := range matches {
		if c[path.Join(folder, filepath.Base(match))], err = os.ReadFile(match); err != nil {
			return err
		}
	}
	return nil
}

func (c contents) writeZip(name string) error {
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	for _, file := range slices.Sorted(maps.Keys(c)) {
		header := &zip.FileHeader{Name: file, Method: zip.Deflate}
		// WOFF2 is compressed already, and the rest of fonts/ is read by every run.
		if path.Ext(file) == ".woff2" || path.Dir(file) == "fonts" {
			header.Method = zip.Store
		}
		entry, err := archive.CreateHeader(header)
		if err != nil {
			return err
		}
		if _, err := entry.Write(c[file]); err != nil {
			return err
		}
	}
	if err := archive.Close(); err != nil {
		return err
	}
	return os.WriteFile(name, packed.Bytes(), 0o644)
}

func writeSummary(name string) error {
	var manifest struct {
		Dependencies map[string]string `json:"dependencies"`
	}
	if err := readJSON("package.json", &manifest); err != nil {
		return err
	}
	summary := fmt.Sprintf("KaTeX %s, Mermaid %s, %d font families, hyphenation patterns\n",
		manifest.Dependencies["katex"], manifest.Dependencies["mermaid"], len(families))
	return os.WriteFile(name, []byte(summary), 0o644)
}

func readJSON[T any](name string, value *T) error {
	data, err := os.ReadFile(name)
	if err != nil {
		return err
	}
	return json.Unmarshal(data, value)
}
