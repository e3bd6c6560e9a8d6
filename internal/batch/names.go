package batch

import (
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"sync"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

// names gives out output names: a.md, a_1.md, a_2.md.
type names struct {
	// reuse lets a name be given though a file has it, to replace or to skip.
	reuse bool
	// folders says that a name is free only with its assets folder.
	folders bool

	mu     sync.Mutex
	places places
	// taken holds the inputs and the names given out.
	taken map[place]bool
	// last is the highest number tried for a wanted name, so that a thousand
	// index.pdf do not each count up from one.
	last map[place]int
}

func newNames(p places, reuse bool) *names {
	return &names{reuse: reuse, places: p, taken: map[place]bool{}, last: map[place]int{}}
}

// protect keeps a path, and the file that it leads to, from being given out.
func (n *names) protect(path string) {
	n.taken[n.places.of(path)] = true
	n.taken[n.places.behind(path)] = true
}

func (n *names) isProtected(path string) bool {
	return n.taken[n.places.behind(path)]
}

// assign names the outputs in input order. Wanted names go first, so that
// a_1.md comes from a_1.pdf and not from a second a.pdf.
func (n *names) assign(jobs []job) {
	for i := range jobs {
		if j := &jobs[i]; j.kind == toChosenName && n.take(j.wanted) {
			j.output = j.wanted
		}
	}
	for i := range jobs {
		if j := &jobs[i]; j.kind == toChosenName && j.output == "" {
			j.output = n.next(j.wanted)
		}
	}
}

// next takes the next free numbered form of wanted. Workers may call it.
func (n *names) next(wanted string) string {
	n.mu.Lock()
	defer n.mu.Unlock()
	at := n.places.of(wanted)
	for {
		n.last[at]++
		name := withNumber(wanted, n.last[at])
		if n.take(name) {
			return name
		}
	}
}

func withNumber(path string, number int) string {
	ext := filepath.Ext(path)
	return strings.TrimSuffix(path, ext) + "_" + strconv.Itoa(number) + ext
}

func (n *names) take(name string) bool {
	at := n.places.of(name)
	if n.taken[at] {
		return false
	}
	// If Lstat fails for another reason than absence, the write will say why.
	if _, err := os.Lstat(name); err == nil && (!n.reuse || isFolder(name) || isStream(name)) {
		return false
	}
	if n.folders && !n.takeFolder(name) {
		return false
	}
	n.taken[at] = true
	return true
}

// likelyExtension tells ".txt" and ".fb2" from the end of "2301.12345" or "report.final".
var likelyExtension = lazy.Pattern(`^\.([A-Za-z]{1,4}|[A-Za-z]{2}[0-9])$`)

// stem returns path without its extension.
func stem(path string, known []string) string {
	ext := filepath.Ext(path)
	if ext != filepath.Base(path) && (hasExtension(path, known) || likelyExtension().MatchString(ext)) {
		return strings.TrimSuffix(path, ext)
	}
	return path
}
