package cmd

import (
	"fmt"
	"io"
	"time"

	"github.com/schollz/progressbar/v3"

	"github.com/mdbridge/mdbridge/internal/batch"
)

// redrawEvery is often enough to look smooth, and seldom enough to cost nothing.
const redrawEvery = 80 * time.Millisecond

const eraseLine = "\r\x1b[K"

// A progressBar counts files, or the pages of a lone file, on the terminal's
// last line. It appears once there is more than one thing to count.
type progressBar struct {
	w io.Writer
	// bar renders to a string. We draw it, so that messages can pass above it.
	bar   *progressbar.ProgressBar
	drawn time.Time
}

func (p *progressBar) update(at batch.Progress) {
	unit, done, total := "Files", at.FilesDone, at.Files
	if at.Files == 1 {
		unit, done, total = "Pages", at.PagesDone, at.Pages
	}
	if total < 2 || time.Since(p.drawn) < redrawEvery {
		return
	}
	if p.bar == nil {
		p.bar = progressbar.NewOptions(total,
			progressbar.OptionSetWriter(io.Discard),
			progressbar.OptionSetDescription(unit),
			progressbar.OptionSetWidth(24),
			progressbar.OptionShowCount(),
			progressbar.OptionSetRenderBlankState(true))
	}
	_ = p.bar.Set(done) // fails only past the total
	p.redraw()
}

func (p *progressBar) redraw() {
	if p.bar == nil {
		return
	}
	// Wrapping is off meanwhile, so a narrow window cuts the line short.
	fmt.Fprint(p.w, "\x1b[?7l", p.bar.String(), "\x1b[K\x1b[?7h")
	p.drawn = time.Now()
}

func (p *progressBar) erase() {
	if p.bar != nil {
		fmt.Fprint(p.w, eraseLine)
	}
}
