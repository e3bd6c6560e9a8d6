package cmd

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"

	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/pdf2md"
)

// explain writes an explanation for a person. Blocks have the numbers that --draw gives them.
func explain(e *pdf2md.Explanation) []byte {
	var out bytes.Buffer
	fmt.Fprintln(&out, diag.Printable(cmp.Or(e.File, "stdin")))
	for _, page := range e.Pages {
		fmt.Fprintf(&out, "\nPage %d\n", page.Number)
		for i, block := range page.Blocks {
			writeDecision(&out, fmt.Sprintf("%3d", i+1), block)
		}
		for _, piece := range page.LeftOut {
			writeDecision(&out, "out", piece)
		}
	}
	return out.Bytes()
}

func writeDecision(out *bytes.Buffer, label string, d pdf2md.Decision) {
	fmt.Fprintf(out, "%s %s", label, d.Kind)
	if d.Continued {
		out.WriteString(", continued")
	}
	if d.Text != "" {
		fmt.Fprintf(out, ": %s", diag.Printable(d.Text))
	}
	out.WriteByte('\n')
	writeGuess(out, "chosen", d.Chosen)
	writeGuess(out, "runner-up", d.RunnerUp)
	for i := range d.Joints {
		writeGuess(out, "joint", &d.Joints[i])
	}
}

func writeGuess(out *bytes.Buffer, role string, g *pdf2md.Guess) {
	if g == nil {
		return
	}
	isSettled := slices.ContainsFunc(g.Clues, func(c pdf2md.Clue) bool { return c.Decisive })
	fmt.Fprintf(out, "      %s: %s (%s)\n", role, g.Name, points(g.Score, isSettled))
	for _, c := range g.Clues {
		fmt.Fprintf(out, "      %7s  %s\n", points(c.Weight, c.Decisive), c.Name)
	}
}

func points(weight float64, decisive bool) string {
	switch {
	case decisive && weight > 0:
		return "yes"
	case decisive:
		return "no"
	case weight == 0:
		return "0"
	default:
		return fmt.Sprintf("%+g", weight)
	}
}
