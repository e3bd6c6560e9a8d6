package batch

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

// NewAsset names a file after its content. A new one then never takes the place
// of one that an old result links to, and ours can be told from a user's.
func NewAsset(prefix, extension string, data []byte) Asset {
	sum := sha256.Sum256(data)
	return Asset{Name: fmt.Sprintf("%s-%x%s", prefix, sum[:4], extension), Data: data}
}

var assetName = lazy.Pattern(`^(.+)-[0-9a-f]{8}(\.[a-z]+)$`)

// isAsset reports whether a file is as NewAsset named it.
func isAsset(path string) bool {
	name := filepath.Base(path)
	parts := assetName().FindStringSubmatch(name)
	if parts == nil || regularFile(path) == nil {
		return false
	}
	data, err := os.ReadFile(path)
	return err == nil && NewAsset(parts[1], parts[2], data).Name == name
}

// AssetsFolder returns the folder for the assets of an output.
func AssetsFolder(output string) string { return stem(output, []string{".jsonl"}) + "_assets" }

// takeFolder reserves the assets folder of a name. One that exists is given out
// only as a file would be, and never through a link.
func (n *names) takeFolder(name string) bool {
	folder := AssetsFolder(name)
	at := n.places.of(folder)
	if info, err := os.Lstat(folder); n.taken[at] || err == nil && (!n.reuse || !info.IsDir()) {
		return false
	}
	n.taken[at] = true
	return true
}

// nextFolder takes the first free assets folder for a name that is not written.
func (n *names) nextFolder(wanted string) string {
	n.mu.Lock()
	defer n.mu.Unlock()
	name := wanted
	for number := 1; !n.takeFolder(name); number++ {
		name = withNumber(wanted, number)
	}
	return AssetsFolder(name)
}

// assignFolders gives each job its assets folder. What goes to a stream has its
// folder in the working directory, where a redirection most likely puts it.
func (p *plan) assignFolders(conv Converter) {
	for i := range p.jobs {
		switch j := &p.jobs[i]; j.kind {
		case toNowhere:
		case toStream:
			if j.wanted = "stdin" + conv.To; !j.stream {
				j.wanted = stem(filepath.Base(j.path), conv.From) + conv.To
			}
			j.folder = p.names.nextFolder(j.wanted)
		default:
			j.folder = AssetsFolder(j.output)
		}
	}
}

// errNameTaken means that another process took a job's file or folder after its
// result was made. The links in that result are then wrong.
var errNameTaken = errors.New("the name was taken")

// moveOn gives a job the next free name.
func (r *runner) moveOn(j job) job {
	if j.kind == toStream {
		j.folder = r.plan.names.nextFolder(j.wanted)
	} else {
		j.output = r.plan.names.next(j.wanted)
		j.folder = AssetsFolder(j.output)
	}
	return j
}

// withAssets writes a job's assets, and then its result, which links to them.
// After a failure, the folder is as it was.
func (r *runner) withAssets(j job, assets []Asset, writeResult func() error) error {
	replaces := j.kind == toGivenFile || r.batch.Overwrite
	added, err := addAssets(j.folder, assets, replaces || r.batch.SkipExisting)
	if err == nil {
		err = writeResult()
	}
	if err != nil {
		for _, path := range slices.Backward(added) {
			os.Remove(path)
		}
	} else if replaces && j.folder != "" {
		r.removeStale(j.folder, assets)
	}
	return err
}

// addAssets returns the folder and the files that it made, even after a failure.
func addAssets(folder string, assets []Asset, mayExist bool) (added []string, err error) {
	if len(assets) == 0 {
		return nil, nil
	}
	if err = makeParent(folder); err == nil {
		err = os.Mkdir(folder, folderMode)
	}
	switch {
	case err == nil:
		added = append(added, folder)
	case !errors.Is(err, fs.ErrExist):
		return nil, WriteError(folder, err)
	case !mayExist:
		return nil, errNameTaken
	case isLink(folder): // one in a stranger's folder could lead anywhere
		return nil, WriteError(folder, errors.New("a link stands where the folder of images is needed"))
	case !isFolder(folder):
		return nil, WriteError(folder, errors.New("a file stands where the folder of images is needed"))
	}
	for _, asset := range assets {
		path := join(folder, asset.Name)
		_, absent := os.Lstat(path)
		if absent == nil && holds(path, asset.Data) {
			continue
		}
		if err := replace(path, asset.Data); err != nil {
			return added, WriteError(path, err)
		}
		if absent != nil {
			added = append(added, path)
		}
	}
	return added, nil
}

func holds(path string, data []byte) bool {
	if regularFile(path) == nil {
		return false
	}
	stored, err := os.ReadFile(path)
	return err == nil && bytes.Equal(stored, data)
}

// removeStale deletes the assets of the result that was replaced. A file that
// the user added or changed stays, and so does an input.
func (r *runner) removeStale(folder string, current []Asset) {
	if info, err := os.Lstat(folder); err != nil || !info.IsDir() {
		return
	}
	entries, _ := os.ReadDir(folder) // what cannot be listed stays
	isCurrent := map[string]bool{}
	for _, asset := range current {
		isCurrent[asset.Name] = true
	}
	removed := 0
	for _, entry := range entries {
		if path := join(folder, entry.Name()); !isCurrent[entry.Name()] && isAsset(path) && !r.isInput(path) && os.Remove(path) == nil {
			removed++
		}
	}
	if removed > 0 && removed == len(entries) {
		os.Remove(folder)
	}
}

func (r *runner) isInput(path string) bool {
	r.plan.names.mu.Lock()
	defer r.plan.names.mu.Unlock()
	return r.plan.names.isProtected(path)
}
