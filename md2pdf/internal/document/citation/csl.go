package citation

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"html"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

// cslItem has the variables of the Citation Style Language that our styles print.
type cslItem struct {
	ID, Type, Title, Genre, Edition        string
	Volume, Issue, Number, Page, Publisher string
	Author, Editor                         cslNames
	Issued                                 yaml.Node
	Container                              string `yaml:"container-title"`
	Place                                  string `yaml:"publisher-place"`
	DOI                                    string `yaml:"DOI"`
	URL                                    string `yaml:"URL"`
	// Pandoc also takes these in lower case.
	LowerDOI string `yaml:"doi"`
	LowerURL string `yaml:"url"`
}

var cslKinds = map[string]Kind{
	"book": Book, "software": Book, "motion_picture": Book,
	"article-journal": Article, "article-magazine": Article, "article-newspaper": Article, "review": Article,
	"chapter": Chapter, "paper-conference": Chapter, "entry-encyclopedia": Chapter, "entry-dictionary": Chapter,
}

// readCSLJSON decodes by way of YAML's nodes, which take a number where text is due.
func readCSLJSON(text string) ([]Work, error) {
	var value any
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.UseNumber()
	if err := decoder.Decode(&value); err != nil {
		return nil, fmt.Errorf("it is not valid JSON: %w", err)
	}
	var root yaml.Node
	if err := root.Encode(value); err != nil {
		return nil, err
	}
	return cslWorks(&root)
}

// ReadCSLYAML reads a list of works, which may be under the key "references".
func ReadCSLYAML(text string) ([]Work, error) {
	var root yaml.Node
	if err := yaml.Unmarshal([]byte(text), &root); err != nil || len(root.Content) == 0 {
		return nil, err
	}
	return cslWorks(root.Content[0])
}

func cslWorks(root *yaml.Node) (works []Work, fault error) {
	list := cmp.Or(child(root, "references"), child(root, "items"), root)
	entries := list.Content
	if child(list, "id") != nil {
		entries = []*yaml.Node{list}
	} else if list.Kind != yaml.SequenceNode {
		return nil, errors.New("it is no list of works in the Citation Style Language")
	}
	for i, entry := range entries {
		var item cslItem
		if err := entry.Decode(&item); err != nil && fault == nil {
			fault = fmt.Errorf("entry %d is not read in full: %s", i+1, strings.Join(strings.Fields(err.Error()), " "))
		}
		if item.ID != "" {
			works = append(works, item.work())
		}
	}
	return works, fault
}

// child returns the value of a mapping's key, or nil.
func child(mapping *yaml.Node, key string) *yaml.Node {
	for rest := mapping.Content; mapping.Kind == yaml.MappingNode && len(rest) >= 2; rest = rest[2:] {
		if rest[0].Value == key {
			return rest[1]
		}
	}
	return nil
}

func (i cslItem) work() Work {
	return Work{
		Key: i.ID, Kind: cslKinds[i.Type], Authors: i.Author, Editors: i.Editor,
		Title: richText(i.Title), Container: richText(i.Container), Genre: richText(i.Genre), Edition: richText(i.Edition),
		Volume: richText(i.Volume), Number: richText(cmp.Or(i.Issue, i.Number)), Pages: richText(i.Page),
		Publisher: richText(i.Publisher), Place: richText(i.Place), Year: richText(cslYear(&i.Issued)),
		DOI: cmp.Or(i.DOI, i.LowerDOI), URL: cmp.Or(i.URL, i.LowerURL),
	}
}

// cslYear finds the year in any of a date's spellings.
func cslYear(date *yaml.Node) string {
	if date.Kind == yaml.SequenceNode && len(date.Content) > 0 {
		return cslYear(date.Content[0])
	}
	for _, key := range []string{"date-parts", "year", "literal", "raw"} {
		if part := child(date, key); part != nil {
			return cslYear(part)
		}
	}
	return cmp.Or(leadingYear().FindString(date.Value), date.Value)
}

type cslNames []Name

// UnmarshalYAML also takes a single name, and names as plain text.
func (names *cslNames) UnmarshalYAML(node *yaml.Node) error {
	people := []*yaml.Node{node}
	if node.Kind == yaml.SequenceNode {
		people = node.Content
	}
	for _, person := range people {
		parts := map[string]string{}
		if person.Kind == yaml.ScalarNode {
			*names = append(*names, bibName(person.Value))
			continue
		}
		if err := person.Decode(&parts); err != nil {
			return err
		}
		*names = append(*names, Name{
			Given: richText(join(" ", parts["given"], parts["dropping-particle"])), Particle: richText(parts["non-dropping-particle"]),
			Family: richText(cmp.Or(parts["family"], parts["literal"], parts["name"])), Suffix: richText(parts["suffix"]),
		})
	}
	return nil
}

var (
	escapedFormat = lazy.Pattern(`&lt;(/?(?:i|b|sup|sub))&gt;`)
	// Spans only guard the case of letters, which we never change. Pandoc spells them [so]{.nocase}.
	caseGuard = lazy.Pattern(`</?span\b[^<>]*>|\[([^\[\]]*)\]\{\.nocase\}`)
)

// richText keeps the four tags that CSL allows, and escapes all else.
func richText(text string) string {
	text = strings.Join(strings.Fields(caseGuard().ReplaceAllString(text, "$1")), " ")
	return escapedFormat().ReplaceAllString(html.EscapeString(strings.ReplaceAll(text, "'", "’")), "<$1>")
}
