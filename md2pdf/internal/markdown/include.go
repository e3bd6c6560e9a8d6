package markdown

import (
	"fmt"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/lazy"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/resource"
)

// A few files that each include the next one twice would otherwise fill the memory.
const (
	maxIncludes      = 10_000
	maxIncludedBytes = 64 << 20
)

// includeSyntax is one tool's directive. Its first group is the file, and any others choose a part.
type includeSyntax struct {
	clue    string
	pattern func() *regexp.Regexp
	// worksInCode says that it also fills a fence, and makesCode that it brings its own.
	worksInCode, makesCode bool
}

var includeSyntaxes = []includeSyntax{
	// mdBook
	{clue: "{{", pattern: lazy.Pattern(`\{\{ *#(?:include|rustdoc_include|playground) +("[^"\n]+"|[^\s:}]+)(?::([^\s}]*))?[^}\n]*\}\}`), worksInCode: true},
	// MkDocs
	{clue: "8<-", pattern: lazy.Pattern(`-+8<-+ +["']([^"'\n:]+)(?::([^"'\n]*))?["']`), worksInCode: true},
	// VitePress
	{clue: "@include", pattern: lazy.Pattern(`<!-- *@include: *([^\s#{]+?)(?:#([\w-]+)|\{(\d*,\d*)\})? *-->`)},
	{clue: "<<< ", pattern: lazy.Pattern(`(?m)^<<< +([@.][^\s#{]*/[^\s#{]+)(?:#([\w-]+))?(?: *\{[^}\n]*\})?(?: +\[.*\])?$`), makesCode: true},
	// Quarto and Jekyll
	{clue: "{{<", pattern: lazy.Pattern(`\{\{< *include +("[^"\n]+"|[^\s"=]+) *>\}\}`)},
	{clue: "include_relative", pattern: lazy.Pattern(`\{%-? *include_relative +([^\s%]+) *-?%\}`)},
}

// inclusions is what the readings of a file and of all that it includes share.
type inclusions struct {
	// open lists the files that are being included, each with its part.
	open         []string
	count, bytes int
	names        resource.Index
}

// expandIncludes puts the text of other files in the place of the directives and embeds that name them.
func expandIncludes(r *reading) {
	edits := r.embedNotes()
	for _, syntax := range includeSyntaxes {
		for _, directive := range r.find(syntax.clue, syntax.pattern) {
			if e, ok := r.include(directive, syntax); ok {
				edits = append(edits, e)
			}
		}
	}
	r.rewrite(edits)
}

func (r *reading) include(directive match, syntax includeSyntax) (edit, bool) {
	code := r.codeAt(directive.start())
	_, inFence := code.(*ast.FencedCodeBlock)
	switch isCode := code != nil || r.isListing; {
	case isCode && !syntax.worksInCode, code != nil && !inFence, r.isInVerbatim(directive.start()):
		return edit{}, false
	case r.isEscaped(directive.start()):
		return edit{start: directive.start() - 1, stop: directive.start()}, isCode // in prose, Markdown drops the backslash
	}
	name, part := unquote(directive.group(1)), ""
	for n := 2; n < len(directive.at)/2; n++ {
		part += directive.group(n)
	}
	file := r.Files.LocateUpwards(strings.TrimPrefix(name, "@/"))
	whole, err := r.Files.ReadText(file)
	isListing := inFence || r.isListing || syntax.makesCode
	if part == "" && !isListing {
		_, whole, _ = r.Split(whole)
	}
	var excerpt string
	if err == nil {
		excerpt, err = choosePart(whole, part)
	}
	if err != nil {
		r.warn(directive.start(), diag.CodeOf(err), "%q is not included: %v", name, err)
		return edit{}, false
	}
	if excerpt = r.expand(directive.start(), file, part, excerpt, isListing); syntax.makesCode {
		excerpt = fenced(strings.TrimPrefix(path.Ext(name), ".")+" title="+fmt.Sprintf("%q", path.Base(name)), excerpt)
	}
	return directive.becomes(r.indented(directive.start(), excerpt)), true
}

func fenced(info, code string) string {
	fence := "```"
	for strings.Contains(code, fence) {
		fence += "`"
	}
	return fence + info + "\n" + code + "\n" + fence
}

// expand returns a part of a file with its own includes resolved. A cycle fails the reading.
func (r *reading) expand(offset int, file, part, excerpt string, isListing bool) string {
	shared, key := r.inclusions, resource.Resolve(file)+"#"+part
	shared.count, shared.bytes = shared.count+1, shared.bytes+len(excerpt)
	switch {
	case r.err != nil:
	case slices.Contains(shared.open, key):
		r.err = diag.Errorf(conversion.CodeBadInclude, "line %d: %s includes itself", r.line(offset), filepath.Base(file))
	case shared.count > maxIncludes || shared.bytes > maxIncludedBytes:
		r.err = diag.Errorf(conversion.CodeBadInclude, "line %d: there are more than %d includes, or %d MB of them", r.line(offset), maxIncludes, maxIncludedBytes>>20)
	}
	if r.err != nil {
		return ""
	}
	inner := newReading(excerpt, r.Options)
	inner.Path, inner.Files.Folder, inner.inclusions, inner.isListing = file, filepath.Dir(file), shared, isListing
	shared.open = append(shared.open, key)
	if !isListing {
		dropComments(inner)
	}
	expandIncludes(inner)
	shared.open = shared.open[:len(shared.open)-1]
	if !isListing {
		inner.rebaseAddresses(r.Files.Folder)
	}
	for _, m := range inner.messages {
		r.warn(offset, m.Code, "in %s: %s", filepath.Base(file), m.Text)
	}
	if inner.err != nil {
		r.err = fmt.Errorf("line %d: in %s: %w", r.line(offset), filepath.Base(file), inner.err)
	}
	return strings.Trim(string(inner.source), "\n")
}

var relativeAddress = lazy.Pattern(`\]\(([^\s()<>#:/][^\s()<>#:]*)`)

// rebaseAddresses makes the links and images of an included text start at another folder, if their files lie by its own.
func (r *reading) rebaseAddresses(folder string) {
	way, err := filepath.Rel(folder, r.Files.Folder)
	if err != nil || way == "." {
		return
	}
	var edits []edit
	for _, address := range r.find("](", relativeAddress) {
		if _, err := r.Files.Stat(r.Files.Locate(address.group(1))); err == nil && r.isLive(address.start()) {
			edits = append(edits, address.becomes("]("+path.Join(addressOf(way), address.group(1))))
		}
	}
	r.rewrite(edits)
}
