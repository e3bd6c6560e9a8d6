package source

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"
)

// keepNested keeps what Pandoc's front matter holds in groups: the works under
// "references" as YAML, and other values under keys such as "format.pdf.toc".
func (f Fields) keepNested(key string, value *yaml.Node) {
	if key == "references" && value.Kind == yaml.SequenceNode {
		if works, err := yaml.Marshal(value); err == nil {
			f[key] = []string{string(works)}
		}
	}
	for pairs := value.Content; value.Kind == yaml.MappingNode && len(pairs) >= 2; pairs = pairs[2:] {
		inner := key + "." + Key(pairs[0].Value)
		for _, item := range append([]*yaml.Node{pairs[1]}, pairs[1].Content...) {
			if item.Kind == yaml.ScalarNode && pairs[1].Kind != yaml.MappingNode {
				f[inner] = append(f[inner], item.Value)
			}
		}
		f.keepNested(inner, pairs[1])
	}
}

// Quarto and R Markdown group options by output. Only a printed page's are for us.
var printGroups = []string{"format.pdf.", "format.typst.", "output.pdf-document.", "output.bookdown::pdf-document2."}

// WithPandocNames adds our options for the names that Pandoc, Quarto, R Markdown
// and the Eisvogel template give them. Where both are given, our own name wins.
func (f Fields) WithPandocNames() Fields {
	paper := f.geometry()
	options := map[string]string{
		"toc":             f.forPrint("toc", "table-of-contents"),
		"toc-depth":       f.forPrint("toc-depth"),
		"number-sections": f.forPrint("number-sections", "numbersections"),
		"cover":           f.forPrint("titlepage"),
		"page-size":       paper.size(f.forPrint("papersize")),
		"margin":          paper.margin(),
		"header":          f.running("header"),
		"footer":          f.running("footer"),
	}
	if _, given := paper["landscape"]; given {
		options["landscape"] = cmp.Or(paper["landscape"], "true")
	}
	if f.forPrint("pagestyle") == "empty" {
		options["page-numbers"] = "false"
	}
	if slices.Contains([]string{"book", "report", "scrbook", "scrreprt", "memoir"}, f.forPrint("documentclass")) ||
		f.forPrint("book") == "true" || f.forPrint("top-level-division") == "chapter" {
		options["break-before-h1"] = "true"
	}
	all := Fields{}
	maps.Copy(all, f)
	for key, value := range options {
		if value != "" && len(f[key]) == 0 {
			all[key] = []string{value}
		}
	}
	return all
}

// forPrint returns the first of the keys that has a value, at the top or among the options for a PDF.
func (f Fields) forPrint(keys ...string) string {
	for _, key := range keys {
		for _, group := range append([]string{""}, printGroups...) {
			if value := f.Get(group + key); value != "" {
				return value
			}
		}
	}
	return ""
}

var runningCommands = strings.NewReplacer(
	`\thepage`, "{{page}}", `\pageref{LastPage}`, "{{pages}}", `\thetitle`, "{{title}}", `\theauthor`, "{{author}}", `\thedate`, "{{date}}",
	`\hspace{1cm}`, "", `\ `, " ", "|", `\|`, // the first is how Eisvogel's manual leaves a place empty
)

// running joins Eisvogel's header-left, header-center and header-right, or a footer's.
func (f Fields) running(name string) string {
	if f.Get("disable-header-and-footer") == "true" {
		return "none"
	}
	var places []string
	for _, place := range []string{"-left", "-center", "-right"} {
		places = append(places, runningCommands.Replace(f.Get(name+place)))
	}
	if strings.Join(places, "") == "" {
		return ""
	}
	return strings.Join(places, " | ")
}

// geometry has the options of LaTeX's package of that name, such as margin=1in or a4paper.
type geometry map[string]string

func (f Fields) geometry() geometry {
	g := geometry{}
	for option := range strings.SplitSeq(f.forPrint("classoption")+","+f.forPrint("geometry"), ",") {
		key, value, _ := strings.Cut(strings.ReplaceAll(option, " ", ""), "=")
		g[key] = value
	}
	for _, side := range []string{"top", "right", "bottom", "left", "x", "y"} {
		g[side] = cmp.Or(g[side], f.forPrint("margin-"+side, "margin."+side))
	}
	return g
}

func (g geometry) size(papersize string) string {
	if g["paperwidth"] != "" && g["paperheight"] != "" {
		return g["paperwidth"] + "x" + g["paperheight"]
	}
	name := cmp.Or(papersize, g["paper"])
	for _, key := range slices.Sorted(maps.Keys(g)) {
		if name == "" && strings.HasSuffix(key, "paper") {
			name = key
		}
	}
	return strings.TrimPrefix(strings.TrimSuffix(name, "paper"), "us-")
}

func (g geometry) margin() string {
	const normal = "12%"
	across, down := cmp.Or(g["hmargin"], g["x"], g["margin"]), cmp.Or(g["vmargin"], g["y"], g["margin"])
	sides := []string{cmp.Or(g["top"], down), cmp.Or(g["right"], g["outer"], across), cmp.Or(g["bottom"], down), cmp.Or(g["left"], g["inner"], across)}
	if strings.Join(sides, "") == "" {
		return ""
	}
	for i, side := range sides {
		sides[i] = cmp.Or(side, normal)
	}
	return strings.Join(sides, " ")
}
