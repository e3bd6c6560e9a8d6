package batch

import (
	"sync"
	"time"
)

// How long a document's files must stand still before it is converted.
const (
	// An editor's save, even by renaming, is over well within this.
	restAfterChange = 150 * time.Millisecond
	// A new file is often being copied or downloaded, which goes in bursts.
	restWhenNew = time.Second
	// A file with no proper end is most likely stalled, but may just be damaged.
	restWhenUnfinished = 10 * time.Second
)

// watched is what a watch knows of one result and the files behind it.
type watched struct {
	// seen is how its files have looked since the time given.
	seen  stamps
	since time.Time
	// arrived is set for an input that came after the watch began, until it is first converted.
	arrived bool

	// output is the file that we last wrote, and written how it looked then.
	output  string
	written stamp
	// refreshing is set while a conversion is under way that will replace it.
	refreshing bool

	mu sync.Mutex
	// converted is how its files looked just before they were last read.
	converted stamps
	// used lists the files among them that are not inputs.
	used []string
}

// due takes another look, and reports whether the files have changed and come to rest.
func (d *watched) due(inputs []source, now time.Time) bool {
	current := stamps{}
	for _, s := range inputs {
		current[s.path] = stampOf(s.path)
	}
	for _, path := range d.used {
		current[path] = stampOf(path)
	}
	if !current.equal(d.seen) {
		d.seen, d.since = current, now
	}
	rested := now.Sub(d.since)
	if current.equal(d.converted) || rested < restAfterChange || d.arrived && rested < restWhenNew {
		return false
	}
	for _, s := range inputs {
		if version := current[s.path]; rested < restWhenUnfinished && !version.equal(d.converted[s.path]) && looksUnfinished(s.path, version) {
			return false
		}
	}
	return true
}

// begin notes the inputs as they are about to be read, so that a change during
// the conversion leads to another. The other files announce themselves anew.
func (d *watched) begin(inputs []source) {
	d.converted, d.used, d.arrived = stamps{}, nil, false
	for _, s := range inputs {
		d.converted[s.path] = d.seen[s.path]
	}
}

func (d *watched) use(path string) {
	d.mu.Lock()
	defer d.mu.Unlock()
	if _, known := d.converted[path]; !known {
		d.converted[path], d.used = stampOf(path), append(d.used, path)
	}
}

// forget stops following the used files that match.
func (d *watched) forget(matches func(path string) bool) {
	kept := d.used[:0]
	for _, path := range d.used {
		if matches(path) {
			delete(d.converted, path)
		} else {
			kept = append(kept, path)
		}
	}
	d.used = kept
}

// owns reports whether the output is still as we wrote it.
func (d *watched) owns() bool {
	return d.output != "" && regularFile(d.output) != nil && stampOf(d.output).equal(d.written)
}
