// Package notices collects the licences of all that the binary links or
// bundles. Anything without a known licence is an error.
package notices

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// notice is one work and the terms that it comes under.
type notice struct{ title, terms string }

const preface = `mdbridge is free software, under the GNU Affero General Public License, version 3.
Its source is at https://github.com/mdbridge/mdbridge. Each release there offers, beside
its binaries and at no charge, their source: ours in mdbridge_VERSION_source.tar.gz, and
that of MuPDF, the GNU C Library and the Go modules in mdbridge_VERSION_linked_source.tar.

It contains the works below. Those with the same terms are listed together.
`

// Collect returns the notices as plain text. It needs a checkout after make bundle.
func Collect(ctx context.Context, checkout string) (string, error) {
	npm := filepath.Join(checkout, "internal", "bundle")
	known, err := knownComponents()
	if err != nil {
		return "", err
	}
	listed, listedErr := known.notices(npm)
	modules, modulesErr := goModules(ctx, checkout)
	packages, packagesErr := npmPackages(npm, known)
	if err := errors.Join(listedErr, modulesErr, packagesErr, known.coverPatterns()); err != nil {
		return "", err
	}
	return format(slices.Concat(listed, modules, packages)), nil
}

func format(notices []notice) string {
	var order []string
	titles := map[string][]string{}
	for _, n := range notices {
		if titles[n.terms] == nil {
			order = append(order, n.terms)
		}
		titles[n.terms] = append(titles[n.terms], n.title)
	}
	var text strings.Builder
	text.WriteString(preface)
	for _, terms := range order {
		fmt.Fprintf(&text, "\n%s\n%s\n%s\n\n%s\n", strings.Repeat("=", 80), strings.Join(titles[terms], "\n"), strings.Repeat("-", 80), terms)
	}
	return text.String()
}

var licenceFile = regexp.MustCompile(`(?i)^(licen[cs]e|copying|notice|patents)(-\w+)?(\.md|\.txt)?$`)

// readNotice joins the licence files at the top of a module or package.
func readNotice(title, folder string) (notice, error) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return notice{}, err
	}
	var texts []string
	for _, entry := range entries {
		if !entry.IsDir() && licenceFile.MatchString(entry.Name()) {
			text, err := os.ReadFile(filepath.Join(folder, entry.Name()))
			if err != nil {
				return notice{}, err
			}
			texts = append(texts, strings.Trim(strings.ReplaceAll(string(text), "\r", ""), "\n"))
		}
	}
	if len(texts) == 0 {
		return notice{}, fmt.Errorf("%s has no licence file; find its terms, and add it to components.yaml", title)
	}
	return notice{title, strings.Join(texts, "\n\n")}, nil
}
