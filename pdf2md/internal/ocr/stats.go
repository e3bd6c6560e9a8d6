package ocr

import (
	"cmp"
	"slices"
)

// median sorts the values, of which there is at least one.
func median(values []float64) float64 {
	slices.Sort(values)
	return values[len(values)/2]
}

// middleMean is the mean of the middle half of the values, which it sorts. It
// ignores strays as a median does, but is finer than a pixel. With none it is 0.
func middleMean(values []float64) float64 {
	slices.Sort(values)
	quarter := (len(values) + 1) / 4
	return mean(values[quarter : len(values)-quarter])
}

func mean(values []float64) float64 {
	var sum float64
	for _, v := range values {
		sum += v
	}
	return sum / float64(max(len(values), 1))
}

func clamp(v, limit float64) float64 { return min(max(v, -limit), limit) }

// sample is a measured value that may be moved to agree with others.
type sample struct {
	value, weight float64
	// slack is how far the measure may be off.
	slack float64
	set   func(float64)
}

// snap finds where the samples crowd most within a reach, gives that value to
// all whose slack allows it, and repeats with the rest.
func snap(samples []sample, reach float64) {
	slices.SortStableFunc(samples, func(a, b sample) int { return cmp.Compare(a.value, b.value) })
	for len(samples) > 0 {
		var peak, most, weight, moment float64
		low := 0
		for _, s := range samples {
			weight, moment = weight+s.weight, moment+s.weight*s.value
			for ; samples[low].value < s.value-reach; low++ {
				weight, moment = weight-samples[low].weight, moment-samples[low].weight*samples[low].value
			}
			if weight > most {
				peak, most = moment/weight, weight
			}
		}
		samples = slices.DeleteFunc(samples, func(s sample) bool {
			slack := max(s.slack, reach)
			far := s.value < peak-slack || s.value > peak+slack
			if !far {
				s.set(peak)
			}
			return !far
		})
	}
}

// stretches decides a yes or a no for each of a line's words. It follows the
// evidence, which is positive for yes, but each change of mind has a cost.
func stretches(evidence []float64, cost float64) []bool {
	// lead[i] is by how much the best reading up to word i gains by ending in yes.
	lead := make([]float64, len(evidence))
	carried := 0.0
	for i, e := range evidence {
		lead[i] = carried + e
		carried = clamp(lead[i], cost)
	}
	choices := make([]bool, len(evidence))
	pull := 0.0
	for i := len(choices) - 1; i >= 0; i-- {
		if choices[i] = lead[i]+pull > 0; choices[i] {
			pull = cost
		} else {
			pull = -cost
		}
	}
	return choices
}
