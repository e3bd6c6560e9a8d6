package batch

import (
	"context"
	"io"
	"os"
	"path/filepath"

	"golang.org/x/term"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
)

// A job is a source and where its result goes.
type job struct {
	source
	kind   destination
	output string
	// wanted is the name that a chosen output has when nothing is in its way.
	wanted string
	// folder is where its assets go, if the converter has any.
	folder string
	// parts are the sources of a merge, this one first.
	parts []source
	// refresh marks an output that this watch wrote, and that is now out of date.
	refresh bool
}

type destination int

const (
	toNowhere    destination = iota // the source has already failed
	toChosenName                    // a name that we chose
	toGivenFile                     // the file that -o names
	toStream                        // standard output, a device or a pipe
)

// A plan settles every name before any work starts, so that the names depend
// on the order of the inputs and never on which conversion ends first.
type plan struct {
	jobs  []job
	names *names
	// stream is where the toStream jobs go.
	stream string
}

func newPlan(ctx context.Context, inputs []string, conv Converter, b Batch) (*plan, error) {
	found, err := findAll(ctx, inputs, conv, b)
	if err != nil {
		return nil, err
	}
	p, err := routed(found, conv, b)
	if err != nil {
		return nil, err
	}
	p.name(ctx, conv, b)
	return p, p.checkStream(conv, b)
}

// name gives the routed jobs their outputs and folders.
func (p *plan) name(ctx context.Context, conv Converter, b Batch) {
	p.names.folders = conv.Assets
	p.names.assign(p.jobs)
	if conv.Assets {
		p.assignFolders(conv)
	}
	p.fence(ctx, b)
}

// routed returns a plan whose jobs know their kind of destination, but have no chosen names yet.
func routed(found *finder, conv Converter, b Batch) (*plan, error) {
	p := &plan{names: newNames(found.places, b.Overwrite || b.SkipExisting), stream: Stdio}
	for _, s := range found.sources {
		p.jobs = append(p.jobs, job{source: s})
		if s.path != Stdio {
			p.names.protect(s.path)
		}
	}
	if b.FilesFrom != "" && b.FilesFrom != Stdio {
		p.names.protect(b.FilesFrom)
	}
	if b.Report != "" && !isStream(b.Report) {
		if err := p.claim("--report", b.Report, b.Stdin); err != nil {
			return nil, err
		}
	}
	// One match of a search still goes into a folder, since tomorrow there may
	// be two, unless -o plainly names a file.
	several := len(p.jobs) > 1 || found.searched && !hasExtension(b.Output, []string{conv.To})
	if conv.Merge != nil && len(p.jobs) > 0 {
		p.jobs, several = []job{mergedJob(found.sources)}, false
	}
	return p, p.route(conv, b, several)
}

func findAll(ctx context.Context, inputs []string, conv Converter, b Batch) (*finder, error) {
	f := newFinder(conv.From)
	if conv.Merge != nil {
		f.order = naturalOrder
	}
	for _, arg := range inputs {
		f.find(ctx, arg)
	}
	if b.FilesFrom != "" {
		listed, err := readList(b.FilesFrom, b.Stdin)
		if err != nil {
			return nil, err
		}
		f.searched = true
		for _, arg := range listed {
			f.find(ctx, arg)
		}
		if len(f.sources) == 0 {
			f.fail(b.FilesFrom, diag.Errorf(conversion.CodeNoMatch, "the --files-from list is empty"))
		}
	}
	if b.RelativeTo != "" {
		f.mirror(b.RelativeTo)
	}
	return f, ctx.Err()
}

// route applies the rules of -o to each job.
func (p *plan) route(conv Converter, b Batch, several bool) error {
	var kind destination
	switch out := b.Output; {
	case out == "":
		kind = toChosenName
	case isStream(out):
		kind, p.stream = toStream, out
	case several || endsInSlash(out) || isFolder(out):
		if info, err := os.Stat(filepath.Clean(out)); err == nil && !info.IsDir() {
			return diag.Errorf(diag.Usage, "-o %s is a file, but a folder is needed here; name a folder, or - for stdout", out)
		}
		kind = toChosenName
	default:
		if err := p.claim("-o", out, b.Stdin); err != nil {
			return err
		}
		kind = toGivenFile
	}
	for i := range p.jobs {
		switch j := &p.jobs[i]; {
		case j.err != nil:
		case kind != toChosenName:
			j.kind, j.output = kind, b.Output
		case b.Output != "":
			j.kind, j.wanted = kind, join(b.Output, stem(j.rel, conv.From)+conv.To)
		case j.stream:
			j.kind, j.output = toStream, Stdio
		default:
			j.kind, j.wanted = kind, stem(j.path, conv.From)+conv.To
		}
	}
	return nil
}

// claim reserves a file that a flag names, unless the run needs it otherwise.
func (p *plan) claim(flag, path string, stdin io.Reader) error {
	if p.names.isProtected(path) || isStdin(path, stdin) {
		return diag.Errorf(diag.Usage, "%s %s would replace a file that this run uses; choose another name", flag, path)
	}
	p.names.protect(path)
	return nil
}

// isStdin reports whether the shell opened path as our standard input.
func isStdin(path string, stdin io.Reader) bool {
	file, ok := stdin.(*os.File)
	if !ok {
		return false
	}
	opened, err := file.Stat()
	if err != nil {
		return false
	}
	named, err := os.Stat(path)
	return err == nil && os.SameFile(opened, named)
}

// checkStream refuses what would leave a stream unreadable.
func (p *plan) checkStream(conv Converter, b Batch) error {
	results := 0
	for _, j := range p.jobs {
		if j.kind == toStream {
			results++
		}
	}
	toStdout := results > 0 && p.stream == Stdio
	switch {
	case (toStdout || b.Report == Stdio) && b.Stdout == nil:
		return diag.Errorf(diag.Usage, "- means stdout, but Batch.Stdout is not set")
	case toStdout && b.Report == Stdio:
		return diag.Errorf(diag.Usage, "stdout cannot carry both a result and the --report; send one to a file")
	case conv.Binary && results > 1 && p.stream != os.DevNull:
		return diag.Errorf(diag.Usage, "%d %s files cannot share one stream; name a folder with -o", results, conv.To)
	case conv.Binary && toStdout && IsTerminal(b.Stdout):
		return diag.Errorf(diag.Usage, "a %s file would garble the terminal; name a file with -o, or redirect stdout", conv.To)
	}
	return nil
}

// IsTerminal reports whether a stream is a terminal.
func IsTerminal(w io.Writer) bool {
	file, ok := w.(interface{ Fd() uintptr })
	return ok && term.IsTerminal(int(file.Fd()))
}
