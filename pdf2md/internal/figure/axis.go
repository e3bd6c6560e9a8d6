package figure

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// tick is a label that is a number.
type tick struct {
	value float64
	box   page.Rect
}

// hasAxis reports whether some labels are numbers that stand in a line, and
// grow in equal steps at equal distances: upwards, or to the right.
func (c *candidate) hasAxis() bool {
	// The search is quadratic, so it looks at no more numbers than this.
	const maxTicks = 200
	var ticks []tick
	for _, l := range c.labels {
		if isWorded(l) {
			continue
		}
		for _, w := range l.Words {
			if cue.Digits(w.Text) == 0 || len(ticks) == maxTicks {
				continue
			}
			digits := strings.Trim(strings.ReplaceAll(strings.ReplaceAll(w.Text, ",", ""), "−", "-"), "$€£%kKMB")
			if value, err := strconv.ParseFloat(digits, 64); err == nil {
				ticks = append(ticks, tick{value, w.Box})
			}
		}
	}
	return slices.ContainsFunc(ticks, func(t tick) bool {
		above := func(o tick) (float64, bool) { return t.box.MidY() - o.box.MidY(), t.box.OverlapX(o.box) > 0 }
		right := func(o tick) (float64, bool) { return o.box.MidX() - t.box.MidX(), t.box.OverlapY(o.box) > 0 }
		return t.startsAxis(ticks, above) || t.startsAxis(ticks, right)
	})
}

// startsAxis follows the ticks that lie along one direction from t.
func (t tick) startsAxis(ticks []tick, along func(tick) (distance float64, inLine bool)) bool {
	const minTicks = 4
	step, pitch := 0.0, math.Inf(1)
	for _, o := range ticks {
		if distance, inLine := along(o); inLine && distance > t.box.Height()/2 && distance < pitch {
			step, pitch = o.value-t.value, distance
		}
	}
	for n := 2.0; n < minTicks && step > 0; n++ {
		if !slices.ContainsFunc(ticks, func(o tick) bool {
			distance, inLine := along(o)
			return inLine && math.Abs(distance-n*pitch) < pitch/5 && math.Abs(o.value-t.value-n*step) < step/100
		}) {
			return false
		}
	}
	return step > 0
}
