package notices

import (
	_ "embed"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/mdbridge/mdbridge/internal/bundle"
)

//go:embed components.yaml
var componentsYAML []byte

type component struct {
	Name, Copyright, Licence string
	Covers                   []string
}

type components []component

func knownComponents() (components, error) {
	var known components
	err := yaml.Unmarshal(componentsYAML, &known)
	return known, err
}

func (known components) cover(name string) bool {
	return slices.ContainsFunc(known, func(c component) bool { return slices.Contains(c.Covers, name) })
}

// coverPatterns checks that each bundled file of hyphenation patterns has an entry.
func (known components) coverPatterns() error {
	files, err := fs.ReadDir(bundle.Files(), "hyphen")
	errs := []error{err}
	for _, file := range files {
		if name := file.Name(); name != "hyphen.js" && !known.cover(name) {
			errs = append(errs, fmt.Errorf("the hyphenation patterns %s have no entry in components.yaml", name))
		}
	}
	return errors.Join(errs...)
}

// SPDX's text of a short licence has a sample copyright line, which we replace with the
// real one. In a long licence, that line is the copyright of the licence itself, and stays.
const longestTemplateBytes = 2000

var sampleHolder = regexp.MustCompile(`(?m)^Copyright .*\n+`)

func (known components) notices(npm string) ([]notice, error) {
	var notices []notice
	for _, c := range known {
		var licence struct{ LicenseText string }
		if err := readJSON(filepath.Join(npm, "node_modules", spdxPackage, "licenses", c.Licence+".json"), &licence); err != nil {
			return nil, fmt.Errorf("%s: %w", c.Name, err)
		}
		terms := strings.TrimSpace(licence.LicenseText)
		if len(terms) <= longestTemplateBytes {
			terms = sampleHolder.ReplaceAllString(terms, "")
		}
		notices = append(notices, notice{c.Name + "\n  Copyright (C) " + c.Copyright, terms})
	}
	return notices, nil
}

func readJSON[T any](name string, value *T) error {
	data, err := os.ReadFile(name)
	if err != nil {
		return err
	}
	return json.Unmarshal(data, value)
}
