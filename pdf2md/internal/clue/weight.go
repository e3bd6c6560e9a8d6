//go:build !trials

package clue

func weightOf(_, _ string, weight float64) float64 { return weight }
